// Which constraints of two models belong together, and which of those differ.
import { NameTable } from '../../text/name-table';
import { isSameName, type Names } from '../../text/names';
import { Comparer } from './comparer';
import { differencesBetween, isEmpty, summaryOf } from './content';
import { detailOf, entriesWhere, type DiffEntry, type DiffGroup } from './entries';
import { hashName } from './names';
import { Pairing, type Candidates } from './pairing';
import { Statements } from './statements';
import type { Terms } from './terms';

/** `hasMps` if either model is from that format, which gives a range by its width, and drops a row with no side. */
export function diffConstraints(before: Terms, after: Terms, hasMps: boolean): DiffGroup {
  const old = new Statements(before);
  const current = new Statements(after);
  const comparer = new Comparer(old, current, hasMps);
  const { twins, isTaken, isChanged } = pairUp(old, current, comparer);
  const wordsOf = (side: Statements, statement: number): DiffEntry => ({
    name: side.nameOf(statement),
    details: [summaryOf(side.contentOf(statement))],
  });
  return {
    added: entriesWhere(
      current.count,
      (statement) => twins[statement] < 0 && saysAnything(current, statement, hasMps),
      (statement) => ({ new: current.anchorOf(statement) }),
      (statement) => wordsOf(current, statement),
    ),
    removed: entriesWhere(
      old.count,
      (statement) => !isTaken[statement] && saysAnything(old, statement, hasMps),
      (statement) => ({ old: old.anchorOf(statement) }),
      (statement) => wordsOf(old, statement),
    ),
    changed: entriesWhere(
      current.count,
      (statement) => isChanged[statement] === 1,
      (statement) => ({ old: old.anchorOf(twins[statement]), new: current.anchorOf(statement) }),
      (statement) => {
        const changes = differencesBetween(...comparer.contentsOf(twins[statement], statement));
        return { name: current.nameOf(statement), details: changes.map(detailOf), changes };
      },
    ),
  };
}

function pairUp(
  old: Statements,
  current: Statements,
  comparer: Comparer,
): Pick<Pairing, 'twins' | 'isTaken'> & { isChanged: Uint8Array } {
  const pairing = new Pairing(old.count, current.count);
  const isChanged = new Uint8Array(current.count);
  // Unknown in advance, so that no file can be made to collide. The result does not depend on it.
  const seed = (Math.random() * 2 ** 32) | 0;
  const hasSameLabel = (before: number, after: number): boolean =>
    isSameName(old.labels, before, current.labels, after);
  const isSame = (before: number, after: number): boolean => comparer.isSame(before, after);
  const isUntouched = (before: number, after: number): boolean => hasSameLabel(before, after) && isSame(before, after);
  const byBoth = (side: Statements): Candidates => ({
    takesPart: () => true,
    hashOf: (statement) => hashName(comparer.hashOf(side, statement, seed), side.labels, statement),
  });
  const byLabel = (side: Statements): Candidates => ({
    takesPart: (statement) => side.hasLabel(statement),
    hashOf: (statement) => hashName(seed, side.labels, statement),
  });
  const byContent = (side: Statements, unlabelled: Statements): Candidates => ({
    takesPart: (statement) => side !== unlabelled || !side.hasLabel(statement),
    hashOf: (statement) => comparer.hashOf(side, statement, seed),
  });

  // Most rows stand where they stood, and need no table.
  for (let statement = 0; statement < Math.min(old.count, current.count); statement++)
    if (isUntouched(statement, statement)) pairing.join(statement, statement);
  // Nor does a row need a hash if its label leaves no choice.
  soleTwinsOf(old, current, pairing).forEach((before, after) => {
    if (before < 0) return;
    pairing.join(before, after);
    isChanged[after] = Number(!isSame(before, after));
  });
  pairing.round(byBoth(old), byBoth(current), isUntouched);
  // Whatever shares a label now says something else.
  pairing.round(byLabel(old), byLabel(current), (before, after) => {
    isChanged[after] = Number(hasSameLabel(before, after));
    return isChanged[after] === 1;
  });
  // A writer may have given labels to rows that had none.
  for (const unlabelled of [old, current])
    pairing.round(byContent(old, unlabelled), byContent(current, unlabelled), isSame);
  return { twins: pairing.twins, isTaken: pairing.isTaken, isChanged };
}

/** By new statement: the old one with its label, if those two alone are unpaired and have it; else -1. */
function soleTwinsOf(old: Statements, current: Statements, { twins, isTaken }: Pairing): Int32Array {
  if (!twins.includes(-1) || !isTaken.includes(0)) return new Int32Array(0);
  const table = NameTable.over(old.labels);
  const firstWith = ({ units, bounds }: Names, label: number): number =>
    bounds[label] < bounds[label + 1] ? table.lookUp(units, bounds[label], bounds[label + 1]) : -1;
  /** By the first old statement with a label: how many others that are unpaired have it, up to 2. */
  const claims = new Uint8Array(old.count);
  for (let before = 0; before < old.count; before++) {
    const first = isTaken[before] ? -1 : firstWith(old.labels, before);
    if (first >= 0 && first !== before) claims[first] = 2;
  }
  const found = twins.map((twin, after) => (twin < 0 ? firstWith(current.labels, after) : -1));
  for (const first of found) if (first >= 0 && claims[first] < 2) claims[first]++;
  return found.map((first) => (first >= 0 && claims[first] === 1 && !isTaken[first] ? first : -1));
}

function saysAnything(side: Statements, statement: number, needsSide: boolean): boolean {
  const { lower, upper } = side.model.rows;
  const row = side.rowOf(statement);
  if (row >= 0 && (lower[row] > -Infinity || upper[row] < Infinity)) return true;
  return !(needsSide && side.isPlain(statement)) && !isEmpty(side.contentOf(statement));
}
