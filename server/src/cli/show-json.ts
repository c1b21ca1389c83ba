// What `show` prints as JSON. As in `model`, an infinite side or a missing label is null.
import type { Range } from 'vscode-languageserver-textdocument';
import { productsIn } from '../inspect/algebra';
import type { Catalogue, Member } from '../inspect/catalogue';
import { ROLES } from '../model/model';
import { indicatorOf, labelOf, variableAt } from '../model/views';
import { nameAt } from '../text/names';

/** An entry on each line. Its terms come one by one, since there may be millions. */
export function* jsonPieces(catalogue: Catalogue, placed: Iterable<[Member, Range]>): Generator<string> {
  let opener = '[';
  for (const [member, range] of placed) {
    const { kind, index } = member;
    const fields = { row: rowFields, objective: objectiveFields, variable: variableFields }[kind](
      catalogue,
      index,
      range,
    );
    yield `${opener}\n  ${JSON.stringify(fields).slice(0, -1)},"terms":[`;
    const { starts, indices, values } = catalogue.matrixOf(kind).value;
    const names = catalogue.namesOf(kind === 'variable' ? 'row' : 'variable');
    for (let at = starts[index]; at < starts[index + 1]; at++)
      yield `${at > starts[index] ? ',' : ''}${JSON.stringify([nameAt(names, indices[at]) || null, values[at]])}`;
    yield ']';
    if (kind !== 'variable') yield* quadraticPieces(catalogue, member);
    yield '}';
    opener = ',';
  }
  yield '\n]\n';
}

function rowFields({ model, row: { grouping } }: Catalogue, row: number, range: Range): object {
  const { rows, columns } = model;
  const indicator = indicatorOf(model, row);
  return {
    name: labelOf(rows, row) ?? null,
    kind: 'constraint',
    family: grouping.families[grouping.familyOf[row]].name,
    range,
    lower: rows.lower[row],
    upper: rows.upper[row],
    role: rows.roles[row] ? ROLES[rows.roles[row]] : undefined,
    indicator: indicator && {
      variable: nameAt(columns.names, indicator.variable),
      value: indicator.value,
      equivalence: indicator.isEquivalence,
    },
    formula: rows.formulas.get(row),
  };
}

/** It is a row with no sides, as in MPS. */
function objectiveFields({ model: { objectives, sense } }: Catalogue, index: number, range: Range): object {
  return {
    name: labelOf(objectives, index) ?? null,
    kind: 'constraint',
    family: 'objective',
    range,
    lower: null,
    upper: null,
    role: 'objective',
    sense,
    offset: objectives.offsets[index],
    formula: objectives.formulas.get(index),
  };
}

function variableFields({ model, variable: { grouping }, costs }: Catalogue, column: number, range: Range): object {
  const { name, lower, upper, type, threshold } = variableAt(model, column);
  const family = grouping.families[grouping.familyOf[column]].name;
  return { name, kind: 'variable', family, range, lower, upper, type, threshold, cost: costs.value[column] };
}

function* quadraticPieces({ model }: Catalogue, member: Member): Generator<string> {
  const { first, second, values } = (member.kind === 'row' ? model.rows : model.objectives).products;
  const { names } = model.columns;
  const places = productsIn(model, member);
  for (const at of places) {
    const term = JSON.stringify([nameAt(names, first[at]), nameAt(names, second[at]), values[at]]);
    yield `${at === places[0] ? ',"quadratic":[' : ','}${term}`;
  }
  if (places.length) yield ']';
}
