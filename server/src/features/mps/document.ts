// An MPS text as the features see it: its model, and where its sections lie.
import { MPS_HEADINGS, type MpsSection } from '../../dialects/mps/sections';
import type { DocumentOptions } from '../../document/document';
import type { Line } from '../../formats/mps/line';
import { Lines } from '../../formats/mps/lines';
import { readMps, type MpsFile } from '../../formats/mps/read';
import type { ChunkedText } from '../../text/chunked-text';
import { lastWhere, type Span } from '../../text/span';
import type { Work } from '../../text/work';

/** It runs from its heading to the end of its last line of data. */
export interface SectionSpan extends Span {
  kind: MpsSection;
  /** In capitals. */
  heading: string;
  headingSpan: Span;
  /** Lines of data. */
  lineCount: number;
}

export interface MpsDocument extends MpsFile {
  sections: SectionSpan[];
}

const STAR = 42;
/** The share of the work that is done once the model is read. */
const MODEL_SHARE = 0.75;
/** In these, a line of three fields that starts in column 1 is data, even if its first is spelt like a heading. */
const OF_PAIRS = new Set<MpsSection | undefined>(['columns', 'rhs', 'ranges']);
/** In these, a line of one field is data. */
const OF_WORDS = new Set<MpsSection | undefined>(['sets', 'opaque', 'objective-name']);

/** `listed` is the highest limit that `problems` will be given. */
export function* readMpsDocument(text: ChunkedText, options: DocumentOptions, listed?: number): Work<MpsDocument> {
  const reading = readMps(text, options, listed);
  let step = reading.next();
  for (; !step.done; step = reading.next()) yield MODEL_SHARE * step.value;
  const sections: SectionSpan[] = [];
  const lines = new Lines(text);
  while (sections.at(-1)?.kind !== 'end' && lines.fill()) {
    while (sections.at(-1)?.kind !== 'end' && lines.next()) addLine(sections, lines.line);
    yield MODEL_SHARE + ((1 - MODEL_SHARE) * lines.offset) / text.length;
  }
  return { ...step.value, sections };
}

export function sectionAt({ sections }: MpsDocument, offset: number): SectionSpan | undefined {
  const section = sections.at(lastWhere(sections.length, (index) => sections[index].start <= offset));
  return section && section.start <= offset && offset <= section.end ? section : undefined;
}

export function isComment(line: Line): boolean {
  return line.units[line.start] === STAR;
}

function addLine(sections: SectionSpan[], line: Line): void {
  if (line.count === 0 || isComment(line)) return;
  const current = sections.at(-1);
  const isData =
    line.columnOf(0) > 0
      ? line.count > 1 || OF_WORDS.has(current?.kind)
      : line.count > 2 && OF_PAIRS.has(current?.kind);
  const kind = isData ? undefined : MPS_HEADINGS.get(line.keyword(0));
  if (kind) sections.push({ ...line.rest(), kind, heading: line.keyword(0), headingSpan: line.span(0), lineCount: 0 });
  else if (current) {
    current.end = line.origin + line.ends[line.count - 1];
    current.lineCount++;
  }
}
