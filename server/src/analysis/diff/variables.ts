import { plainColumn } from '../../model/algebra';
import { isSameDomain } from '../../model/domain';
import type { Model } from '../../model/model';
import { nameSpanOf, variableAt, type Variable } from '../../model/views';
import { NameTable } from '../../text/name-table';
import { isSameName, type Names } from '../../text/names';
import type { Span } from '../../text/span';
import { formatInterval } from '../../text/wording';
import type { Evened } from './constant';
import { entriesWhere, type DiffEntry, type DiffGroup } from './entries';
import { isSameNumber } from './numbers';

/** By column: the other model's column of that name, or -1. */
export interface Twins {
  ofOld: Int32Array;
  ofNew: Int32Array;
}

export function twinsOf(old: Names, current: Names): Twins {
  const ofOld = new Int32Array(old.size).fill(-1);
  const ofNew = new Int32Array(current.size);
  let table: NameTable | undefined;
  // Most columns follow the one that they followed before, and need no table.
  for (let column = 0, next = 0; column < current.size; column++) {
    const twin =
      next < old.size && isSameName(old, next, current, column)
        ? next
        : (table ??= NameTable.over(old)).lookUp(current.units, current.bounds[column], current.bounds[column + 1]);
    ofNew[column] = twin;
    if (twin < 0) continue;
    ofOld[twin] = column;
    next = twin + 1;
  }
  return { ofOld, ofNew };
}

/** With `byValues`, two domains are the same if they hold the same values, however they are declared. */
export function diffVariables(old: Evened, current: Evened, { ofOld, ofNew }: Twins, byValues: boolean): DiffGroup {
  const before = old.model;
  const after = current.model;
  const isSame = (twin: number, column: number): boolean =>
    hasSameDomain(before, twin, after, column) ||
    (byValues && hasSameValues(variableAt(before, twin), variableAt(after, column)));
  const wordsOf = (variable: Variable): DiffEntry => ({ name: variable.name, details: [describe(variable)] });
  return {
    added: entriesWhere(
      ofNew.length,
      (column) => ofNew[column] < 0 && column !== current.carrier,
      (column) => ({ new: placeOf(after, column) }),
      (column) => wordsOf(variableAt(after, column)),
    ),
    removed: entriesWhere(
      ofOld.length,
      (column) => ofOld[column] < 0 && column !== old.carrier,
      (column) => ({ old: placeOf(before, column) }),
      (column) => wordsOf(variableAt(before, column)),
    ),
    changed: entriesWhere(
      ofNew.length,
      (column) => ofNew[column] >= 0 && !isSame(ofNew[column], column),
      (column) => ({ old: placeOf(before, ofNew[column]), new: placeOf(after, column) }),
      (column) => {
        const variable = variableAt(after, column);
        const change = {
          what: 'type and bounds',
          old: describe(variableAt(before, ofNew[column])),
          new: describe(variable),
        };
        return { name: variable.name, details: [`${change.old} → ${change.new}`], changes: [change] };
      },
    ),
  };
}

function hasSameDomain(before: Model, twin: number, after: Model, column: number): boolean {
  const was = before.columns;
  const is = after.columns;
  if (!isSameNumber(was.lower[twin], is.lower[column]) || !isSameNumber(was.upper[twin], is.upper[column]))
    return false;
  if (was.types[twin] !== is.types[column]) return isSameDomain(variableAt(before, twin), variableAt(after, column));
  return was.thresholds.get(twin) === is.thresholds.get(column);
}

function hasSameValues(was: Variable, is: Variable): boolean {
  return (
    was.type !== 'partial-integer' && is.type !== 'partial-integer' && isSameDomain(plainColumn(was), plainColumn(is))
  );
}

function describe({ type, lower, upper, threshold }: Variable): string {
  return `${type} in ${formatInterval(lower, upper, 15)}${type === 'partial-integer' ? `, whole up to ${threshold}` : ''}`;
}

function placeOf({ columns }: Model, column: number): Span | undefined {
  return nameSpanOf(columns, column, 'firstDeclarations') ?? nameSpanOf(columns, column, 'firstUses');
}
