import { watchedBy } from '../dialects';
import { detect, DETECTION_LENGTH, type Detection, type DialectRequest } from '../dialects/detect';
import type { Dialect } from '../dialects/dialect';
import type { ParseAhead } from '../syntax/block-parser';
import { SyntaxTree } from '../syntax/tree';
import { ChunkedText } from '../text/chunked-text';
import { PLAIN_FORM, type FileForm } from '../text/decode';
import type { ScanAhead } from '../text/scanned';
import { NameIndex } from './name-index';

export interface DocumentOptions extends DialectRequest {
  /** Further readers to judge the text by. */
  targets?: readonly Dialect[];
  form?: FileForm;
  parseAhead?: ParseAhead;
  scanAhead?: ScanAhead;
  /** Tests make blocks tiny. */
  blockSize?: number;
}

/** Names that editing has left behind are dropped, by starting afresh, once they could fill this much again. */
const SPARE_NAME_VOLUME = 1 << 21;

/** A text with its syntax and its names. After an edit, call `advance` until it returns false before reading it. */
export class LpDocument {
  detection!: Detection;
  tree!: SyntaxTree;
  index!: NameIndex;

  constructor(
    readonly text: ChunkedText,
    public options: DocumentOptions = {},
  ) {
    this.restart(this.detect());
  }

  /** A document that is ready to read. */
  static parse(text: string | ChunkedText, options?: DocumentOptions): LpDocument {
    return new LpDocument(typeof text === 'string' ? new ChunkedText(text) : text, options).ready();
  }

  get dialect(): Dialect {
    return this.detection.dialect;
  }

  get isGenerated(): boolean {
    return this.detection.writer !== undefined;
  }

  edit(start: number, end: number, text: string): void {
    this.text.replace(start, end, text);
    const before = this.detection;
    const after = start <= DETECTION_LENGTH ? this.detect() : this.detection;
    const readsAlike = (['dialect', 'writer', 'source', 'otherLanguage'] as const).every(
      (key) => before[key] === after[key],
    );
    const { variables, labels } = this.tree;
    if (!readsAlike || variables.volume + labels.volume > this.text.length + SPARE_NAME_VOLUME)
      return this.restart(after);
    this.detection = after;
    this.tree.edit(start, end, text.length);
  }

  configure(options: DocumentOptions): void {
    this.options = options;
    this.restart(this.detect());
  }

  /** Does a small step of the work that is due. Returns false when there is none. */
  advance(): boolean {
    return !this.detection.otherLanguage && (this.tree.advance() || this.index.advance());
  }

  /** Does all the work that is due. */
  ready(): this {
    while (this.advance());
    return this;
  }

  variableName(name: number): string {
    return this.tree.variables.text(name);
  }

  labelName(name: number): string {
    return this.tree.labels.text(name);
  }

  private detect(): Detection {
    return detect(this.text.slice(0, DETECTION_LENGTH), this.options);
  }

  private restart(detection: Detection): void {
    const { dialect } = detection;
    const targets = (this.options.targets ?? []).filter((target) => target.language === dialect.language);
    const options = { dialect, watched: watchedBy([dialect, ...targets]), isGenerated: detection.writer !== undefined };
    this.detection = detection;
    this.tree = new SyntaxTree(
      this.text,
      options,
      (block, before) => this.index.update(block, before),
      this.options.blockSize,
      this.options.parseAhead,
    );
    this.index = new NameIndex(this.tree);
  }

  get form(): FileForm {
    return this.options.form ?? PLAIN_FORM;
  }
}
