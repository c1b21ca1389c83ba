import type { Rows } from '../../model/model';
import { changedFacts, LOWER_SIDE, UPPER_SIDE, type Content } from './content';
import { hashText } from './names';
import { hashNumber, isSameNumber } from './numbers';
import type { Statements } from './statements';

/** MPS gives a range as one side and a width. The other side is then off by up to this share of the larger. */
const RANGE_ERROR = 4 * Number.EPSILON;
/** Moves round numbers away from the points where single precision rounds the other way. */
const OFF_ROUND = Math.SQRT2;

/** What two statements say, apart from their labels. Plain rows are compared without being put into words. */
export class Comparer {
  constructor(
    private readonly old: Statements,
    private readonly current: Statements,
    /** Either model gave its ranges as MPS does. */
    private readonly hasWidths: boolean,
  ) {}

  isSame(before: number, after: number): boolean {
    const { old, current } = this;
    if (!old.isPlain(before) || !current.isPlain(after)) {
      const [was, is] = this.contentsOf(before, after);
      return !changedFacts(was, is).length && was.terms().equals(is.terms());
    }
    const was = old.model.rows;
    const is = current.model.rows;
    const twin = old.rowOf(before);
    const row = current.rowOf(after);
    return (
      was.roles[twin] === is.roles[row] &&
      this.isSameSide(was.lower[twin], is.lower[row], twin, row) &&
      this.isSameSide(was.upper[twin], is.upper[row], twin, row) &&
      old.terms.select(was, twin).equals(current.terms.select(is, row))
    );
  }

  /** Equal for two statements that are the same. */
  hashOf(side: Statements, statement: number, seed: number): number {
    const { rows } = side.model;
    const row = side.rowOf(statement);
    let hash = row < 0 ? seed : this.hashSides(rows, row, seed + rows.roles[row]);
    if (side.isPlain(statement)) return hash + side.terms.select(rows, row).hash(seed);
    const { facts, terms } = side.contentOf(statement);
    for (const [what, value] of facts)
      if (what !== LOWER_SIDE && what !== UPPER_SIDE) hash = hashText(hash, what + value);
    return hash + terms().hash(seed);
  }

  /** Without the sides that are the same. */
  contentsOf(before: number, after: number): [Content, Content] {
    const { old, current } = this;
    const contents: [Content, Content] = [old.contentOf(before), current.contentOf(after)];
    const twin = old.rowOf(before);
    const row = current.rowOf(after);
    if (twin < 0 || row < 0) return contents;
    const was = old.model.rows;
    const is = current.model.rows;
    for (const { facts } of contents) {
      if (this.isSameSide(was.lower[twin], is.lower[row], twin, row)) facts.delete(LOWER_SIDE);
      if (this.isSameSide(was.upper[twin], is.upper[row], twin, row)) facts.delete(UPPER_SIDE);
    }
    return contents;
  }

  private isSameSide(was: number, is: number, twin: number, row: number): boolean {
    if (isSameNumber(was, is)) return true;
    const reach = Math.min(this.reachOf(this.old.model.rows, twin), this.reachOf(this.current.model.rows, row));
    return Math.abs(was - is) <= RANGE_ERROR * reach;
  }

  private hashSides(rows: Rows, row: number, hash: number): number {
    const reach = this.reachOf(rows, row);
    if (reach) return hashNumber(hash, Math.fround(reach * OFF_ROUND));
    return hashNumber(hashNumber(hash, rows.lower[row]), rows.upper[row]);
  }

  /** The larger side's magnitude, if a width may have given one of the two; else 0. */
  private reachOf({ lower, upper }: Rows, row: number): number {
    const isRange = this.hasWidths && Number.isFinite(upper[row] - lower[row]) && !isSameNumber(lower[row], upper[row]);
    return isRange ? Math.max(Math.abs(lower[row]), Math.abs(upper[row])) : 0;
  }
}
