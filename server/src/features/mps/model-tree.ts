// The Model view of an MPS document, from its flat model.
import { countNonzeros, type MagnitudeRange } from '../../analysis/statistics';
import { describeDomain } from '../../checks/declarations';
import { VARIABLE_TYPES } from '../../model/domain';
import type { Model, Rows } from '../../model/model';
import { anchorOf, domainSpanOf, nameSpanOf, rowAt, variableAt } from '../../model/views';
import { excerpt } from '../../text/wording';
import { childrenIn, type ModelNode, type Senses, type TreeSource } from '../model-tree';
import { Magnitudes } from '../totals';
import { rowBody } from './algebra';
import type { MpsDocument } from './document';
import { mpsFamiliesByStems, type MpsFamilies } from './families';

export function modelChildrenOfMps({ model }: MpsDocument, id = '', families = mpsFamiliesByStems(model)): ModelNode[] {
  return childrenIn(sourceOf(model, families), id);
}

function sourceOf(model: Model, families: MpsFamilies): TreeSource<number> {
  const { objectives, rows, columns } = model;
  return {
    objective: () => ({
      isMaximised: model.sense === 'max',
      terms: objectives.starts[1] - objectives.starts[0],
      span: anchorOf(objectives, 0).end ? anchorOf(objectives, 0) : model.senseSpan,
    }),
    nonzeros: () => countNonzeros(rows.values),
    senses: () => countSenses(rows),
    ranges: () => ({
      matrix: rangeOf(rows.values),
      objective: rangeOf(objectives.values),
      rhs: rangeOf(rows.lower, rows.upper),
      bounds: rangeOf(columns.lower, columns.upper),
    }),
    rowListings: () => families.rows.list().map((listing) => ({ ...listing, key: String(listing.group) })),
    rowNode(index) {
      const row = rowAt(model, index);
      const description = excerpt(rowBody(model, row).join(' '));
      return { kind: 'row', label: excerpt(row.name ?? ''), description, span: anchorOf(rows, index) };
    },
    variableCount: () => columns.count,
    variableListings: () => families.variables.list(),
    variableNode(column) {
      const variable = variableAt(model, column);
      const span = nameSpanOf(columns, column, 'firstUses') ?? domainSpanOf(model, column);
      return { kind: 'variable', label: excerpt(variable.name), description: describeDomain(variable), span };
    },
    typeOf: (column) => VARIABLE_TYPES[columns.types[column]],
  };
}

function rangeOf(...lists: Float64Array[]): MagnitudeRange {
  const magnitudes = new Magnitudes();
  for (const values of lists) for (let at = 0; at < values.length; at++) magnitudes.add(values[at]);
  return magnitudes.range;
}

function countSenses({ count, lower, upper }: Rows): Senses {
  const senses = { '<=': 0, '>=': 0, '=': 0, 'two-sided': 0 };
  for (let row = 0; row < count; row++) {
    if (lower[row] === upper[row]) senses['=']++;
    else if (upper[row] === Infinity) senses['>=']++;
    else if (lower[row] === -Infinity) senses['<=']++;
    else senses['two-sided']++;
  }
  return senses;
}
