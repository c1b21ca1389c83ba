// The numbers that the text gives as limits. The model has only what they count as, which may be infinity.
import { readStatement, statementStartAt } from '../document/statements';
import type { ModelFile } from '../formats/file';
import { anchorOf, sideSpanOf } from '../model/views';
import { Item } from '../syntax/items';
import { nameAt } from '../text/names';

/** Those that set the column's two sides. */
export function writtenBounds(file: ModelFile, column: number): number[] {
  const { document, model } = file;
  if (!document) return file.format === 'mps' ? mpsBounds(file, column) : [];
  const variable = document.tree.variables.find(nameAt(model.columns.names, column));
  const { lowerFrom, upperFrom } = document.index.domainOf(variable);
  return [lowerFrom?.lower, upperFrom?.upper].filter((side) => side !== undefined);
}

/** None for MPS, whose model does not say where a row's right-hand side stands. */
export function writtenSides({ document, model }: ModelFile, row: number): number[] {
  const first = document && statementStartAt(document.tree, anchorOf(model.rows, row).end - 1);
  if (!first) return [];
  return readStatement(document.tree, first).parts.flatMap(({ kind, value }) => (kind === Item.Side ? [value] : []));
}

function mpsBounds({ text, model }: ModelFile, column: number): number[] {
  return (['lower', 'upper'] as const).flatMap((side) => {
    const span = sideSpanOf(model.columns, column, side);
    const value = span && /^(?:LO|UP|FX|LI|UI|SC|SI)\s.*\s(\S+)$/i.exec(text.read(span))?.[1];
    return value ? [Number(value.replace(/d/i, 'e'))] : [];
  });
}
