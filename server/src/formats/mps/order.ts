// Which sections a file has, and in what order.
import type { CaseName } from '../../dialects/mps/cases';
import type { MpsSection } from '../../dialects/mps/sections';
import type { Span } from '../../text/span';
import type { Fields } from './fields';

/** The sections whose order readers insist on. Those after the sets may come in any order. */
const ORDER: MpsSection[] = ['name', 'sense', 'rows', 'cuts', 'lazy', 'columns', 'rhs', 'ranges', 'bounds', 'sets'];

export class SectionOrder {
  /** By section: its first heading. */
  private readonly seen = new Map<MpsSection, string>();
  /** The sections that are read though their headings are missing. */
  private readonly implied = new Set<MpsSection>();
  private previous: MpsSection = 'start';

  constructor(private readonly fields: Fields) {}

  has(section: MpsSection): boolean {
    return this.seen.has(section);
  }

  imply(section: MpsSection): void {
    this.implied.add(section);
    this.previous = section;
  }

  /** At a heading. */
  enter(section: MpsSection, heading: string): void {
    const { fields, seen } = this;
    // Xpress has its own section after the columns.
    if (ORDER.includes(section) && heading !== 'SETS') this.judge(section);
    if (section === 'rows' && !seen.has('name') && !seen.has('rows')) fields.meet('no-name', 0);
    if (!seen.has(section) && heading !== 'SETS') seen.set(section, heading);
    if (section !== 'end') this.previous = section;
  }

  private judge(section: MpsSection): void {
    const { fields, seen } = this;
    const later = [...ORDER.slice(ORDER.indexOf(section) + 1), 'quadratic' as const].find((each) => seen.has(each));
    const name = seen.has(section) ? 'repeated-section' : later && caseOfOrder(section, later);
    if (name) fields.findings.meet(name, fields.line.span(0), () => (later && seen.get(later)) ?? '');
  }

  /** At `ENDATA`. `likeRhs` is the last column, if that may have been meant for the right-hand sides. */
  judgeEnd(likeRhs: Span | undefined): void {
    const { fields, seen } = this;
    for (const heading of ['ROWS', 'COLUMNS'] as const) {
      const section = heading === 'ROWS' ? 'rows' : 'columns';
      if (seen.has(section) || this.implied.has(section) || seen.has('unknown')) continue;
      const explain = (): string => `There is no \`${heading}\` section, so this is not a whole model. Add one.`;
      return fields.findings.fault('missing-section', fields.line.span(0), explain);
    }
    if (!seen.has('rhs') && likeRhs) {
      fields.findings.meet('no-rhs-heading', likeRhs);
      return;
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
