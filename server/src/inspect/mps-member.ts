// What a place in MPS text is about.
import type { MpsDocument, SectionSpan } from '../features/mps/document';
import { symbolAt } from '../features/mps/symbols';
import type { ModelFile } from '../formats/file';
import { LONGEST_LINE } from '../formats/mps/lines';
import type { MpsFile } from '../formats/mps/read';
import { lastWhere, type Span } from '../text/span';
import type { Member } from './catalogue';
import type { Meant } from './lp-member';

/** No line needs more. */
const MOST_WORDS = 12;
const documents = new WeakMap<ModelFile, MpsDocument>();

type Named = Member & Span & { isEntry: boolean };

export function meantInMps(file: ModelFile, offset: number): Meant | undefined {
  const named = namedOn(file, file.text.lineAround(offset));
  const nearest = named.filter(({ start }) => start <= offset).at(-1) ?? named.at(0);
  if (!nearest?.isEntry) return nearest && { subject: nearest };
  const variable = columnOf(file, named);
  if (nearest.kind === 'variable') return { subject: variable, term: named.at(1) };
  return offset <= nearest.end ? { subject: nearest, term: variable } : { subject: variable, term: nearest };
}

/** Whether it is one of a column's lines under `COLUMNS`. */
export function isEntryOf(file: ModelFile, line: Span, column: number): boolean {
  const named = namedOn(file, line);
  return named.length > 0 && named[0].isEntry && columnOf(file, named).index === column;
}

/** In the fixed form, a line need not repeat its column's name. A name that comes back later may be a second column. */
function columnOf({ text, model: { columns } }: ModelFile, [first]: Named[]): Member {
  const index = lastWhere(columns.count, (column) => columns.firstUses[column] <= first.end);
  const name = text.read(first);
  const end = columns.firstUses[index];
  const isAnother = first.kind === 'variable' && text.slice(end - name.length - 1, end).trimStart() !== name;
  return isAnother ? first : { kind: 'variable', index };
}

/** The rows, objectives and variables that a line names, from left to right. */
function namedOn(file: ModelFile, line: Span): Named[] {
  if (line.end - line.start > LONGEST_LINE) return [];
  const named: Named[] = [];
  for (const word of [...file.text.read(line).matchAll(/[^ \t]+/g)].slice(0, MOST_WORDS)) {
    const symbol = symbolAt(documentOf(file as MpsFile), line.start + word.index);
    if (!symbol || 'word' in symbol || symbol.start === named.at(-1)?.start) continue;
    const { kind, index, start, end, section } = symbol;
    named.push({ kind: kind === 'column' ? 'variable' : kind, index, start, end, isEntry: section === 'columns' });
  }
  return named;
}

/** Its sections are known by where they start, with no second pass to count their lines. */
function documentOf(file: MpsFile): MpsDocument {
  let document = documents.get(file);
  if (document) return document;
  const { sectionStarts, text } = file;
  const sections = sectionStarts.map(({ kind, ...headingSpan }, at): SectionSpan => {
    const end = sectionStarts.at(at + 1)?.start ?? text.length;
    return { kind, start: headingSpan.start, end, heading: '', headingSpan, lineCount: 0 };
  });
  documents.set(file, (document = { ...file, sections }));
  return document;
}
