// Finding one's way in an MPS text: definitions, names and folds.
import { anchorOf, nameSpanOf, sideSpanOf } from '../../model/views';
import { NameTable } from '../../text/name-table';
import { nameAt, type Names } from '../../text/names';
import type { Span } from '../../text/span';
import { MOST_FOLDS, type Fold } from '../folding';
import { bestMatches, type FoundName } from '../search';
import type { MpsDocument } from './document';
import { symbolAt } from './symbols';

/** A row's declaration. A column's bounds; or its first entry, if it has none or the cursor is on one. */
export function definitionsInMps(document: MpsDocument, offset: number): Span[] {
  const { rows, objectives, columns } = document.model;
  const symbol = symbolAt(document, offset);
  if (!symbol || 'word' in symbol) return [];
  const { kind, index, section } = symbol;
  if (kind !== 'column') return [anchorOf(kind === 'row' ? rows : objectives, index)];
  const lower = sideSpanOf(columns, index, 'lower');
  const upper = sideSpanOf(columns, index, 'upper');
  const bounds = [lower, lower?.start === upper?.start ? undefined : upper].filter((span) => span !== undefined);
  return bounds.length && section !== 'bounds' ? bounds : [firstEntryOf(document, index)];
}

export function searchInMps(document: MpsDocument, query: string, limit: number): FoundName[] {
  const { rows, objectives, columns } = document.model;
  const among = (names: Names, kind: FoundName['kind'], spanOf: (index: number) => Span): FoundName[] =>
    bestMatches(NameTable.over(names), query, limit, (id) => nameAt(names, id) !== '').map(({ id, score }) => ({
      name: nameAt(names, id),
      kind,
      score,
      ...spanOf(id),
    }));
  return [
    ...[objectives, rows].flatMap((sums) => among(sums.names, 'label', (index) => anchorOf(sums, index))),
    ...among(columns.names, 'variable', (index) => firstEntryOf(document, index)),
  ]
    .sort((a, b) => a.score - b.score)
    .slice(0, limit);
}

export function foldsOfMps({ text, sections }: MpsDocument, limit = Infinity): Fold[] {
  return sections
    .filter(({ lineCount }) => lineCount > 0)
    .slice(0, Math.min(limit, MOST_FOLDS))
    .map(({ start, end }) => ({
      startLine: text.positionAt(start).line,
      endLine: text.positionAt(end).line,
      isComment: false,
    }));
}

function firstEntryOf({ model }: MpsDocument, column: number): Span {
  return nameSpanOf(model.columns, column, 'firstUses') ?? { start: 0, end: 0 };
}
