// Tightens a big-M to what the bounds need. Take the row as `terms <= side`, and let `needed` be how far the terms can
// exceed the side at most. A binary whose coefficient is `needed` or more in size switches the row off at one of its
// values. So any such size gives the same solutions, as long as the row is the same at the binary's other value: for a
// positive coefficient, the side must fall by as much as the coefficient does.
import { isSwitchForAny } from '../../checks/numerics/rows';
import { Threshold } from '../../checks/numerics/thresholds';
import type { LpDocument } from '../../document/document';
import { hasAddedSide, type Part, type Statement } from '../../document/statements';
import { Flag, Item } from '../../syntax/items';
import { Decimal } from '../../text/decimal';
import { quote, shortNumber } from '../../text/wording';
import type { Changes } from '../changes/changes';
import { setSide, setTerm } from '../changes/terms';
import type { Fixer, Fixers } from './fix';

const LINEAR = [Item.Label, Item.Term, Item.Constant, Item.Side, Item.Exponent, Item.Word, Item.Mark];
/** The new M is rounded up to this many digits. */
const DIGITS = 6;

const tighten: Fixer = ({ document, finding, statement }) => {
  const row = statement();
  const side = row && onlySideOf(document, row);
  if (!row || !side) return undefined;
  const direction = side.flags & Flag.Upper ? 1 : -1;
  const needed = neededBy(document, row, side, direction);
  const size = needed?.toNumber();
  if (!needed || !size || size < Threshold.Tolerance) return undefined;
  const terms = row.parts.filter(
    ({ kind, name, value, start }) =>
      kind === Item.Term &&
      isSwitchForAny(document.index.facts, name) &&
      Math.abs(value) >= (start === finding.start ? 2 : Threshold.Dwarfing) * size,
  );
  if (!terms.some(({ start }) => start === finding.start)) return undefined;
  const fall = terms
    .filter(({ value }) => direction * value > 0)
    .reduce((sum, { value }) => sum.plus(Decimal.of(Math.abs(value)).minus(needed)), Decimal.ZERO);
  const moveSide = sideMover(row, side, fall.times(-direction));
  if (!moveSide) return undefined;
  const subject =
    terms.length > 1 ? `the ${terms.length} big-Ms` : `the big-M on ${quote(document.variableName(terms[0].name))}`;
  return {
    title: `Tighten ${subject} to ${shortNumber(size)}${fall.sign ? ', and move the right side to match' : ''}`,
    titleForAll: 'Tighten every big-M that the bounds allow',
    apply: (changes) => {
      for (const term of terms) setTerm(changes, term, Math.sign(term.value) * size);
      moveSide(changes);
    },
  };
};

/** Of a linear inequality in which no variable repeats, since solvers differ on repeats. */
function onlySideOf(document: LpDocument, row: Statement): Part | undefined {
  const sides = row.parts.filter(({ kind }) => kind === Item.Side);
  const terms = row.parts.filter(({ kind }) => kind === Item.Term);
  if (sides.length !== 1 || (sides[0].flags & Flag.BothSides) === Flag.BothSides) return undefined;
  if (hasAddedSide(document, row) || new Set(terms.map(({ name }) => name)).size < terms.length) return undefined;
  return row.parts.every(({ kind, value }) => LINEAR.includes(kind) && Number.isFinite(value)) ? sides[0] : undefined;
}

/** By the bounds as any solver reads them, and rounded up. `direction` is 1 for `<=` and -1 for `>=`. */
function neededBy(
  { index: { facts } }: LpDocument,
  row: Statement,
  side: Part,
  direction: number,
): Decimal | undefined {
  let excess = Decimal.of(-direction * side.value);
  for (const { kind, name, value } of row.parts) {
    const factor = direction * value;
    if (kind === Item.Constant) excess = excess.plus(Decimal.of(factor));
    if (kind !== Item.Term || factor === 0) continue;
    const bound = factor > 0 ? facts.greatestForAny(name) : facts.leastForAny(name);
    if (!Number.isFinite(bound)) return undefined;
    if (bound !== 0) excess = excess.plus(Decimal.of(factor).times(bound));
  }
  return excess.sign > 0 ? excess.roundedUp(DIGITS) : undefined;
}

/** What adds `shift` to the side, through the largest number that makes it up. Nothing, if that cannot be exact. */
function sideMover(row: Statement, side: Part, shift: Decimal): ((changes: Changes) => void) | undefined {
  if (!shift.sign) return () => undefined;
  const holder = row.parts
    .filter(({ kind }) => kind === Item.Constant)
    .reduce((largest, part) => (Math.abs(part.value) > Math.abs(largest.value) ? part : largest), side);
  // A side of 0 may have no number of its own.
  if (holder.value === 0) return undefined;
  const written = Decimal.of(holder.value);
  const value = (holder === side ? written.plus(shift) : written.minus(shift)).toNumber();
  if (value === undefined) return undefined;
  return (changes) => (holder === side ? setSide(changes, side, value) : setTerm(changes, holder, value));
}

export const BIG_M_FIXES: Fixers = [[['big-m'], tighten]];
