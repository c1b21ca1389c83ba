// Which sections a file has, and in what order.
import type { CaseName } from '../../dialects/mps/cases';
import type { MpsSection } from '../../dialects/mps/sections';
import type { Fields } from './fields';

/** The sections whose order readers insist on. Those after the sets may come in any order. */
const ORDER: MpsSection[] = ['name', 'sense', 'rows', 'cuts', 'lazy', 'columns', 'rhs', 'ranges', 'bounds', 'sets'];

export class SectionOrder {
  /** By section: its first heading. */
  private readonly seen = new Map<MpsSection, string>();
  private previous: MpsSection = 'start';

  constructor(private readonly fields: Fields) {}

  has(section: MpsSection): boolean {
    return this.seen.has(section);
  }

  /** At a heading. */
  enter(section: MpsSection, heading: string): void {
    const { fields, seen } = this;
    // Xpress has its own section after the columns.
    if (ORDER.includes(section) && heading !== 'SETS') this.judge(section);
    if (section === 'rows' && !seen.has('name') && !seen.has('rows')) fields.meet('no-name', 0);
    if (section === 'end') this.judgeEnd();
    if (!seen.has(section) && heading !== 'SETS') seen.set(section, heading);
    this.previous = section;
  }

  private judge(section: MpsSection): void {
    const { fields, seen } = this;
    const later = [...ORDER.slice(ORDER.indexOf(section) + 1), 'quadratic' as const].find((each) => seen.has(each));
    const name = seen.has(section) ? 'repeated-section' : later && caseOfOrder(section, later);
    if (name) fields.findings.meet(name, fields.line.span(0), () => (later && seen.get(later)) ?? '');
  }

  private judgeEnd(): void {
    const { fields, seen } = this;
    for (const heading of ['ROWS', 'COLUMNS'] as const) {
      if (seen.has(heading === 'ROWS' ? 'rows' : 'columns') || seen.has('unknown')) continue;
      const explain = (): string => `There is no \`${heading}\` section, so this is not a whole model. Add one.`;
      return fields.findings.fault('missing-section', fields.line.span(0), explain);
    }
    if (!seen.has('rhs')) fields.meet('no-rhs', 0);
    if (this.previous === 'columns') fields.meet('ends-with-columns', 0);
  }
}

/** Of a section that comes after one that it should precede. */
function caseOfOrder(section: MpsSection, later: MpsSection): CaseName {
  if (section === 'name' && later === 'sense') return 'sense-before-name';
  if (section === 'cuts' && later === 'lazy') return 'cuts-after-lazy';
  if (section === 'rhs' && later === 'ranges') return 'rhs-after-ranges';
  return later === 'quadratic' && section !== 'sets' ? 'after-quadratic' : 'section-order';
}
