// A text that stays where it is stored. Its chunks are read when they are wanted, and only the last few are kept.
import { withRoom } from './arrays';
import { Char } from './characters';
import { lineStartsIn, type Chunk } from './chunk';
import { ChunkedText } from './chunked-text';
import {
  cutNear,
  decoderFor,
  LEGACY_FORM,
  LONGEST_CUT,
  markedForm,
  markLength,
  PLAIN_FORM,
  type Encoding,
  type FileForm,
} from './decode';
import { countLineEnds } from './line-ends';
import type { Work } from './work';

/** Bytes that can be read in any order, such as those of a file. */
export interface Store {
  readonly size: number;
  /** Fills `target` with the bytes from `offset`. */
  read(offset: number, target: Uint8Array): void;
  /** The host's quickest way to tell. */
  isAscii(bytes: Uint8Array): boolean;
  /** Where the host has a way that is much quicker than a loop. */
  includes?(bytes: Uint8Array, byte: number): boolean;
}

/** In bytes. Line starts within a chunk must fit 16 bits. */
const CHUNK_SIZE = 32_768;
const CHUNKS_PER_STEP = 16;
const KEPT_CHUNKS = 16;

/** What a pass over the bytes has found. It is plain data. */
export interface Survey {
  form: FileForm;
  /** Where each chunk starts in the bytes, and at last where they end. */
  offsets: number[];
  /** Of each chunk, in characters. */
  lengths: number[];
  areAscii: boolean[];
}

/** Learns the encoding, as `decode` would, and where each chunk starts. */
export function* surveyOf(store: Store, chunkSize = CHUNK_SIZE): Work<Survey> {
  const head = new Uint8Array(Math.min(store.size, 4));
  store.read(0, head);
  const marked = markedForm(head);
  const survey = yield* surveyAs(store, marked ?? PLAIN_FORM, chunkSize, !marked);
  return survey ?? ((yield* surveyAs(store, LEGACY_FORM, chunkSize, false)) as Survey);
}

export function storedText(store: Store, { form, offsets, lengths, areAscii }: Survey): ChunkedText {
  const pages = new Pages(store, form.encoding);
  return ChunkedText.ofChunks(
    lengths.map((length, i) => new StoredChunk(pages, offsets[i], offsets[i + 1] - offsets[i], length, areAscii[i])),
  );
}

/** Nothing, if `isTrial` and the bytes are not valid in this form. */
function* surveyAs(store: Store, form: FileForm, chunkSize: number, isTrial: boolean): Work<Survey | undefined> {
  const { encoding } = form;
  const decode = decoderFor(encoding, isTrial);
  const buffer = new Uint8Array(CHUNKS_PER_STEP * chunkSize + 2 * LONGEST_CUT);
  let offset = markLength(form);
  const survey: Survey = { form, offsets: [offset], lengths: [], areAscii: [] };
  while (offset < store.size) {
    const bytes = buffer.subarray(0, Math.min(buffer.length, store.size - offset));
    store.read(offset, bytes);
    const isLast = offset + bytes.length === store.size;
    let from = 0;
    while (isLast ? from < bytes.length : from + chunkSize + 2 * LONGEST_CUT <= bytes.length) {
      const chunk = bytes.subarray(from, cutNear(bytes, from + chunkSize, encoding));
      const isAscii = !encoding.startsWith('utf-16') && store.isAscii(chunk);
      const length = isAscii ? chunk.length : decode(chunk)?.length;
      if (length === undefined) return undefined;
      from += chunk.length;
      survey.offsets.push(offset + from);
      survey.lengths.push(length);
      survey.areAscii.push(isAscii);
    }
    offset += from;
    yield offset / store.size;
  }
  return survey;
}

class Pages {
  private buffer = new Uint8Array(0);
  private readonly decode: ReturnType<typeof decoderFor>;
  private readonly kept: StoredChunk[] = [];

  constructor(
    readonly store: Store,
    private readonly encoding: Encoding,
  ) {
    this.decode = decoderFor(encoding, false);
  }

  load(chunk: StoredChunk): string {
    this.kept.push(chunk);
    if (this.kept.length > KEPT_CHUNKS) this.kept.shift()?.forget();
    return this.decode(this.bytesOf(chunk)) ?? '';
  }

  countLines(chunk: StoredChunk): number {
    if (this.encoding.startsWith('utf-16')) return chunk.lineStarts.length;
    const bytes = this.bytesOf(chunk);
    return countLineEnds(bytes, this.store.includes?.(bytes, Char.Return) ?? true);
  }

  private bytesOf({ offset, size }: StoredChunk): Uint8Array {
    this.buffer = withRoom(this.buffer, size);
    const bytes = this.buffer.subarray(0, size);
    this.store.read(offset, bytes);
    return bytes;
  }
}

class StoredChunk implements Chunk {
  start = 0;
  line = 0;
  private loaded: string | undefined;
  private knownLineStarts: Uint16Array | undefined;
  private knownLineCount = -1;

  constructor(
    private readonly pages: Pages,
    readonly offset: number,
    readonly size: number,
    readonly length: number,
    private readonly isAscii: boolean,
  ) {}

  get text(): string {
    return (this.loaded ??= this.pages.load(this));
  }

  get lineStarts(): Uint16Array {
    return (this.knownLineStarts ??= lineStartsIn(this.text));
  }

  get lineCount(): number {
    if (this.knownLineCount < 0) this.knownLineCount = this.knownLineStarts?.length ?? this.pages.countLines(this);
    return this.knownLineCount;
  }

  copyAscii(from: number, target: Uint8Array): boolean {
    if (this.isAscii) this.pages.store.read(this.offset + from, target);
    return this.isAscii;
  }

  forget(): void {
    this.loaded = this.knownLineStarts = undefined;
  }
}
