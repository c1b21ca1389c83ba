// Reformulations read and rewrite LP text. An MPS file takes part through a conversion that is held in memory.
import type { Problem } from '../checks/problems';
import { unclearText } from '../checks/unclear';
import { LpDocument } from '../document/document';
import { readStatement, statementStartAt } from '../document/statements';
import { joinBatches } from '../formats/bytes';
import { convertFile, type Refusal } from '../formats/convert';
import type { Renamings } from '../formats/convert/draft';
import { buildModel } from '../formats/lp/read';
import type { Model } from '../model/model';
import { anchorOf, domainSpanOf, labelOf } from '../model/views';
import { Item } from '../syntax/items';
import { ChunkedText } from '../text/chunked-text';
import { NameTable } from '../text/name-table';
import { lastWhere, type Span } from '../text/span';
import type { Input } from './input';
import { checkDocument, firstErrorOf, formatOf, readChecked, type CheckedFile } from './read';

export interface AsLp {
  document: LpDocument;
  /** In the input. */
  firstError: Problem | undefined;
  /** Where the input is MPS: its file, and the names that LP could not carry. */
  converted?: { file: CheckedFile; renamed: Renamings };
}

const NOWHERE: Span = { start: 0, end: 0 };

export function asLp(input: Input): AsLp | Refusal {
  if (formatOf(input) === 'lp') {
    const checker = checkDocument(input);
    const obstacles = unclearText(checker.document);
    if (obstacles.length) return { obstacles, total: obstacles.length };
    return { document: checker.document, firstError: firstErrorOf(checker) };
  }
  const file = readChecked(input);
  const result = convertFile(file, 'generic');
  if ('obstacles' in result) return result;
  const document = LpDocument.parse(new ChunkedText([joinBatches(result.batches)]), { forced: 'generic' });
  return { document, firstError: file.firstError, converted: { file, renamed: result.renamed } };
}

/** From the first item of a row, a bound or the objective's heading in the document, to its place in the input. */
export function placesInInput({ document, converted }: AsLp): (anchor: Span) => Span {
  if (!converted) return ({ start, end }) => ({ start, end });
  const { model } = converted.file;
  const originals = { variable: new Map<string, string>(), label: new Map<string, string>() };
  for (const [from, to, kind] of converted.renamed) originals[kind].set(to, from);
  const { rows } = buildModel(document);
  return (anchor) => {
    const first = statementStartAt(document.tree, anchor.end - 1);
    const parts = first ? readStatement(document.tree, first).parts : [];
    if (parts[0]?.kind === Item.Heading) return model.senseSpan ?? NOWHERE;
    const declared = parts.find(({ kind }) => kind === Item.Declared);
    if (!declared) return rowPlace(model, rows, anchor, originals.label);
    const name = document.variableName(declared.name);
    const column = NameTable.over(model.columns.names).find(originals.variable.get(name) ?? name);
    return column < 0 ? NOWHERE : domainSpanOf(model, column);
  };
}

function rowPlace(model: Model, written: Model['rows'], anchor: Span, originals: Map<string, string>): Span {
  const at = lastWhere(written.count, (row) => anchorOf(written, row).start <= anchor.start);
  // The second side of a range has a new label, and follows the first.
  for (let row = at; row >= 0; row--) {
    const label = labelOf(written, row) ?? '';
    const original = NameTable.over(model.rows.names).find(originals.get(label) ?? label);
    if (original >= 0) return anchorOf(model.rows, original);
  }
  return NOWHERE;
}
