import type { Position, Range, TextDocument } from 'vscode-languageserver-textdocument';
import { HeldChunk, type Chunk } from './chunk';
import { lastWhere, type Edit, type Span } from './span';

/** An edit copies about this many characters. Line starts within a chunk must fit 16 bits. */
const CHUNK_SIZE = 16_384;

/** A document's text, held so that an edit costs the same at any size. */
export class ChunkedText implements TextDocument {
  version = 0;
  length = 0;
  isEdited = false;
  private chunks: Chunk[];
  /** How many chunks know their line. */
  private numbered = 1;
  private knownEol: string | undefined;

  /** `content` may come in pieces, for text too long to be one string. */
  constructor(
    content: string | Iterable<string>,
    public uri = '',
    readonly languageId = 'lp-model',
    private readonly chunkSize = CHUNK_SIZE,
  ) {
    this.chunks = this.split(typeof content === 'string' ? [content] : content);
    this.renumberFrom(0);
  }

  static ofChunks(chunks: Chunk[]): ChunkedText {
    const text = new ChunkedText('');
    if (chunks.length) text.chunks = chunks;
    text.renumberFrom(0);
    return text;
  }

  get lineCount(): number {
    return this.positionAt(this.length).line + 1;
  }

  /** The line end that new lines should use: the first one in the text. */
  get eol(): string {
    return (this.knownEol ??= /\r\n?|\n/.exec(this.slice(0, 4 * CHUNK_SIZE))?.[0] ?? '\n');
  }

  replace(start: number, end: number, text: string): void {
    // Taking in the neighbour at each edge keeps a CR next to the LF that the edit may bring it.
    const first = this.chunkAt(start - 1);
    const last = this.chunkAt(end);
    const before = this.slice(this.chunks[first].start, start);
    const after = this.chunks[last].text.slice(end - this.chunks[last].start);
    const added = this.split([before + text + after]);
    if (added.length === 1 && first === last) this.chunks[first] = added[0];
    else this.chunks = this.chunks.slice(0, first).concat(added, this.chunks.slice(last + 1));
    this.renumberFrom(first);
    this.knownEol = undefined;
    this.isEdited = true;
  }

  /** The text in the pieces that it is held in; it may be too long for one string. */
  pieces(): string[] {
    return this.chunks.map(({ text }) => text);
  }

  /** What must be replaced to turn this text into `other`: all but their common start and end. */
  changedSpan(other: string): Span {
    const text = this.getText();
    const shorter = Math.min(text.length, other.length);
    let start = 0;
    let kept = 0;
    while (start < shorter && text.charCodeAt(start) === other.charCodeAt(start)) start++;
    while (
      start + kept < shorter &&
      text.charCodeAt(text.length - kept - 1) === other.charCodeAt(other.length - kept - 1)
    )
      kept++;
    return { start, end: text.length - kept };
  }

  /** A copy with edits applied, which are in order and do not overlap. */
  withEdits(edits: readonly Edit[]): ChunkedText {
    return new ChunkedText(this.editedPieces(edits), this.uri);
  }

  slice(start: number, end: number): string {
    start = Math.max(start, 0);
    let text = '';
    for (let i = this.chunkAt(start); i < this.chunks.length && this.chunks[i].start < end; i++) {
      const chunk = this.chunks[i];
      text += chunk.text.slice(Math.max(start - chunk.start, 0), end - chunk.start);
    }
    return text;
  }

  /** Fills `target` with the characters from `start` on, if they are ASCII. */
  copyAscii(start: number, target: Uint8Array): boolean {
    for (let i = this.chunkAt(start), done = 0; done < target.length; i++) {
      const chunk = this.chunks[i];
      const from = start + done - chunk.start;
      const part = target.subarray(done, done + chunk.length - from);
      if (!chunk.copyAscii(from, part)) return false;
      done += part.length;
    }
    return true;
  }

  read(span: Span): string {
    return this.slice(span.start, span.end);
  }

  getText(range?: Range): string {
    if (!range) return this.slice(0, this.length);
    return this.read(this.spanOf(range));
  }

  positionAt(offset: number): Position {
    offset = Math.max(0, Math.min(offset, this.length));
    const index = this.chunkAt(offset);
    this.numberLines(index);
    const chunk = this.chunks[index];
    const starts = chunk.lineStarts;
    const line = chunk.line + lastWhere(starts.length + 1, (i) => starts[i - 1] <= offset - chunk.start);
    const { start, end } = this.lineSpan(line);
    return { line, character: Math.min(offset, end) - start };
  }

  offsetAt({ line, character }: Position): number {
    if (line < 0) return 0;
    const { start, end } = this.lineSpan(line);
    return Math.min(start + Math.max(character, 0), end);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  spanOf(range: Range): Span {
    const a = this.offsetAt(range.start);
    const b = this.offsetAt(range.end);
    return { start: Math.min(a, b), end: Math.max(a, b) };
  }

  /** The line without its line end. Past the last line, the empty span at the end of the text. */
  lineSpan(line: number): Span {
    const start = this.lineStart(line) ?? this.length;
    const next = this.lineStart(line + 1);
    if (next === undefined) return { start, end: this.length };
    return { start, end: next - (this.slice(next - 2, next) === '\r\n' ? 2 : 1) };
  }

  /** The line, without its line end, that holds `offset`. */
  lineAround(offset: number): Span {
    return this.lineSpan(this.positionAt(offset).line);
  }

  /** The line number, from 1, as people count it. */
  lineNumber(offset: number): number {
    return this.positionAt(offset).line + 1;
  }

  /** For time to spare: counts the lines of one more chunk, which a position would wait for. False once all are. */
  countMoreLines(): boolean {
    if (this.numbered === this.chunks.length) return false;
    this.numberLines(this.numbered);
    return true;
  }

  /**
   * For a reader that meets every line end anyway, and so spares the counting. `line` is the number of the line that
   * starts at `offset`, and the one before it starts no later than what the last call gave. Call it again for the first
   * line that starts beyond what this one gives.
   */
  learnLine(line: number, offset: number): number {
    // The reader may have begun before the edit.
    if (this.isEdited) return Infinity;
    const { chunks } = this;
    for (; this.numbered < chunks.length && chunks[this.numbered].start < offset; this.numbered++)
      chunks[this.numbered].line = line - 1;
    return this.numbered < chunks.length ? chunks[this.numbered].start : Infinity;
  }

  getLineRange(line: number): Range {
    if (line < 0) return this.rangeOf({ start: 0, end: 0 });
    return this.rangeOf(this.lineSpan(Math.min(line, this.lineCount - 1)));
  }

  getEOLCharacters(line: number): string {
    return line < 0 ? '' : this.slice(this.lineSpan(line).end, this.lineStart(line + 1) ?? this.length);
  }

  private *editedPieces(edits: readonly Edit[]): Generator<string> {
    let done = 0;
    for (const { start, end, text } of [...edits, { start: this.length, end: this.length, text: '' }]) {
      if (start < done) throw new Error('Edits overlap.');
      for (; done < start; done += CHUNK_SIZE) yield this.slice(done, Math.min(start, done + CHUNK_SIZE));
      yield text;
      done = end;
    }
  }

  private lineStart(line: number): number | undefined {
    if (line === 0) return 0;
    const { chunks } = this;
    while (this.numbered < chunks.length && chunks[this.numbered - 1].line < line) this.numberLines(this.numbered);
    const chunk = chunks[lastWhere(this.numbered, (i) => chunks[i].line < line)];
    const starts = chunk.lineStarts;
    return line - chunk.line <= starts.length ? chunk.start + starts[line - chunk.line - 1] : undefined;
  }

  private numberLines(through: number): void {
    for (; this.numbered <= through; this.numbered++) {
      const previous = this.chunks[this.numbered - 1];
      this.chunks[this.numbered].line = previous.line + previous.lineCount;
    }
  }

  private chunkAt(offset: number): number {
    return lastWhere(this.chunks.length, (i) => this.chunks[i].start <= offset);
  }

  private renumberFrom(first: number): void {
    const { chunks } = this;
    let offset = first ? chunks[first - 1].start + chunks[first - 1].length : 0;
    for (let i = first; i < chunks.length; i++) {
      chunks[i].start = offset;
      offset += chunks[i].length;
    }
    this.length = offset;
    this.numbered = Math.max(1, Math.min(this.numbered, first));
  }

  /** Always gives a chunk, so that an empty text has one. */
  private split(pieces: Iterable<string>): Chunk[] {
    const chunks: Chunk[] = [];
    let rest = '';
    for (const piece of pieces) {
      rest += piece;
      let from = 0;
      while (rest.length - from > 2 * this.chunkSize) {
        const to = from + this.chunkSize + (rest.startsWith('\r\n', from + this.chunkSize - 1) ? 1 : 0);
        chunks.push(new HeldChunk(rest.slice(from, to)));
        from = to;
      }
      rest = rest.slice(from);
    }
    if (rest || !chunks.length) chunks.push(new HeldChunk(rest));
    return chunks;
  }
}
