// The sections that are kept as text, so that what cannot take them refuses the model and does not lose them.
import { Section } from '../../dialects/headings';
import type { CaseName } from '../../dialects/mps/cases';
import type { OpaqueStatement } from '../../model/model';
import type { Fields } from './fields';

interface Kind {
  section: Section;
  case: CaseName;
  /** What starts a statement: its heading, a line whose first field is new, or a line that is barely indented. */
  startsAt: 'heading' | 'name' | 'type';
}

const KINDS: Record<string, Kind> = {
  PWLOBJ: { section: Section.PwlObjective, case: 'pwlobj', startsAt: 'name' },
  PWLNAM: { section: Section.Pwl, case: 'pwlcon', startsAt: 'name' },
  PWLCON: { section: Section.Pwl, case: 'pwlcon', startsAt: 'name' },
  GENCONS: { section: Section.Functions, case: 'gencons', startsAt: 'type' },
  SCENARIOS: { section: Section.Scenario, case: 'scenarios', startsAt: 'heading' },
  CSECTION: { section: Section.Functions, case: 'csection', startsAt: 'heading' },
};
/** A statement whose text is this long goes on as another, so that no string outgrows the engine. */
const LONGEST_TEXT = 1 << 20;

export class OpaqueReader {
  readonly statements: OpaqueStatement[] = [];
  private kind = KINDS.GENCONS;
  private open: OpaqueStatement | undefined;

  constructor(private readonly fields: Fields) {}

  /** At the heading. */
  begin(heading: string): void {
    this.kind = KINDS[heading];
    this.fields.meet(this.kind.case, 0);
    this.open = undefined;
    if (this.kind.startsAt === 'heading') this.start(1);
  }

  read(): void {
    const { open } = this;
    const { line } = this.fields;
    const { startsAt } = this.kind;
    const isNew = startsAt === 'name' ? line.text(0) !== open?.name : startsAt === 'type' && line.columnOf(0) < 4;
    if (!open || isNew || open.text.length > LONGEST_TEXT) return this.start(startsAt === 'name' ? 0 : 1);
    open.text += ` ${this.words()}`;
    open.end = line.rest().end;
  }

  private start(nameField: number): void {
    const { line } = this.fields;
    const name = nameField < line.count ? line.text(nameField) : undefined;
    this.open = { section: this.kind.section, name, text: this.words(), ...line.rest() };
    this.statements.push(this.open);
  }

  private words(): string {
    const { line } = this.fields;
    return Array.from({ length: line.count }, (_, field) => line.text(field)).join(' ');
  }
}
