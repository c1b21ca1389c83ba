// Which constraints of two models belong together, and which of those differ.
import { Comparer } from './comparer';
import { differencesBetween, isEmpty, summaryOf } from './content';
import { entriesWhere, type DiffEntry, type DiffGroup } from './entries';
import { hashName, isSameName } from './names';
import { Pairing, type Candidates } from './pairing';
import { Statements } from './statements';
import type { Terms } from './terms';

/** `hasWidths` if either model gave its ranges as MPS does. */
export function diffConstraints(before: Terms, after: Terms, hasWidths: boolean): DiffGroup {
  const old = new Statements(before);
  const current = new Statements(after);
  const comparer = new Comparer(old, current, hasWidths);
  const { twins, isTaken, isChanged } = pairUp(old, current, comparer);
  const entryOf = (side: Statements, statement: number): DiffEntry => ({
    name: side.nameOf(statement),
    details: [summaryOf(side.contentOf(statement))],
    [side === old ? 'old' : 'new']: side.anchorOf(statement),
  });
  return {
    added: entriesWhere(
      current.count,
      (statement) => twins[statement] < 0 && saysAnything(current, statement),
      (statement) => entryOf(current, statement),
    ),
    removed: entriesWhere(
      old.count,
      (statement) => !isTaken[statement] && saysAnything(old, statement),
      (statement) => entryOf(old, statement),
    ),
    changed: entriesWhere(
      current.count,
      (statement) => isChanged[statement] === 1,
      (statement) => ({
        name: current.nameOf(statement),
        details: differencesBetween(...comparer.contentsOf(twins[statement], statement)),
        old: old.anchorOf(twins[statement]),
        new: current.anchorOf(statement),
      }),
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

function saysAnything(side: Statements, statement: number): boolean {
  const { lower, upper } = side.model.rows;
  const row = side.rowOf(statement);
  return (row >= 0 && (lower[row] > -Infinity || upper[row] < Infinity)) || !isEmpty(side.contentOf(statement));
}
