// The numbers that the text gives as limits. The model has only what they count as, which may be infinity.
import { readStatement, statementStartAt } from '../document/statements';
import type { ModelFile } from '../formats/file';
import { anchorOf } from '../model/views';
import { Item } from '../syntax/items';
import { nameAt } from '../text/names';

/** Those that set the column's two sides. */
export function writtenBounds({ document, model }: ModelFile, column: number): number[] {
  if (!document) return [];
  const variable = document.tree.variables.find(nameAt(model.columns.names, column));
  const { lowerFrom, upperFrom } = document.index.domainOf(variable);
  return [lowerFrom?.lower, upperFrom?.upper].filter((side) => side !== undefined);
}

export function writtenSides({ document, model }: ModelFile, row: number): number[] {
  const first = document && statementStartAt(document.tree, anchorOf(model.rows, row).end - 1);
  if (!first) return [];
  return readStatement(document.tree, first).parts.flatMap(({ kind, value }) => (kind === Item.Side ? [value] : []));
}
