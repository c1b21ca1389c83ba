// Changes that several reformulations may make to one term, side or objective, added up before they become edits.
import { Section } from '../../dialects/headings';
import { Changes, lastTermOf } from '../changes/changes';
import { negateTerm, removeTerm, setSide, setTerm } from '../changes/terms';
import { objectiveHeading } from '../../document/objective';
import { nextPlace, partAt, sectionOf, statementOf, type Place, type Statement } from '../../document/statements';
import { numberText, terminator, termTexts, tidy, wrap, type NamedTerm, type Relation } from '../../dialects/writing';
import { Flag, Item } from '../../syntax/items';
import type { Edit } from '../../text/span';

export class Rewrite extends Changes {
  private readonly claims = new Set<string>();
  /** By where the term starts. Two changes of sign cancel. */
  private readonly negated = new Map<number, Place>();
  private readonly shifts = new Map<number, { row: Statement; amount: number }>();
  private readonly equations = new Set<number>();
  private offset = 0;

  /** Takes all of these for the caller alone, or, if any is taken, none. */
  claim(keys: readonly string[]): boolean {
    if (keys.some((key) => this.claims.has(key))) return false;
    for (const key of keys) this.claims.add(key);
    return true;
  }

  negate(term: Place): void {
    const { start } = partAt(term);
    if (!this.negated.delete(start)) this.negated.set(start, term);
  }

  /** Adds to every side of a row. */
  shiftSides(row: Statement, amount: number): void {
    this.shifts.set(row.start, { row, amount: amount + (this.shifts.get(row.start)?.amount ?? 0) });
  }

  /** For a row with one side, which has been shifted. */
  makeEquation(row: Statement): void {
    this.equations.add(row.start);
  }

  addToObjective(amount: number): void {
    this.offset += amount;
  }

  /** A new row, under a fresh label like `label`. */
  rowText(label: string | undefined, terms: NamedTerm[], relation: Relation, side: number): string {
    const opening = label === undefined ? [] : [`${this.freshName('label', label)}:`];
    const kept = terms.filter(([, value]) => value !== 0).map(([name, value]): NamedTerm => [name, tidy(value)]);
    return wrap(
      [...opening, ...termTexts(kept), `${relation} ${numberText(side)}${terminator(this.document.dialect)}`],
      this.eol,
    );
  }

  override finish(): Edit[] {
    for (const term of this.negated.values()) negateTerm(this, term);
    for (const { row, amount } of this.shifts.values()) this.writeSides(row, amount);
    if (tidy(this.offset)) this.writeOffset();
    return super.finish();
  }

  private writeSides(row: Statement, amount: number): void {
    for (const side of row.parts.filter(({ kind }) => kind === Item.Side)) {
      const value = tidy(side.value + amount);
      if (!this.equations.has(row.start)) setSide(this, side, value);
      else this.replace(side, side.flags & Flag.Leading ? `${numberText(value)} =` : `= ${numberText(value)}`);
    }
  }

  private writeOffset(): void {
    const { tree } = this.document;
    const heading = objectiveHeading(this.document);
    let place = heading && nextPlace(tree, heading);
    while (place && partAt(place).kind === Item.Mark) place = nextPlace(tree, place);
    const objective = place && sectionOf(place) === Section.Objective ? statementOf(tree, place) : undefined;
    const last = objective && lastTermOf(objective);
    if (!last) throw new Error('There is no objective to add a constant to.');
    if (last.kind !== Item.Constant) return this.insert(last.end, ` ${this.objectiveConstant(tidy(this.offset))}`);
    const sum = tidy(last.value + this.offset);
    const keepsSign = last.value < 0 ? sum < 0 : sum > 0;
    if (sum === 0) removeTerm(this, last);
    else if (keepsSign) setTerm(this, last, sum);
    else this.replace(last, this.objectiveConstant(sum));
  }
}
