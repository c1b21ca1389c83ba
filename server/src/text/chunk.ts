/** A piece of a text. None ends inside a CRLF, and none is longer than 16 bits can count. */
export interface Chunk {
  readonly text: string;
  readonly length: number;
  /** Set by the text that it is in. */
  start: number;
  line: number;
  /** The offset after each line end in it. */
  readonly lineStarts: Uint16Array;
  /** How many those are. */
  readonly lineCount: number;
  /** Fills `target` with its characters from `from` on, if they are ASCII. */
  copyAscii(from: number, target: Uint8Array): boolean;
}

const encoder = new TextEncoder();

/** A chunk that is in memory. */
export class HeldChunk implements Chunk {
  readonly length: number;
  start = 0;
  line = 0;
  private knownLineStarts: Uint16Array | undefined;

  constructor(readonly text: string) {
    this.length = text.length;
  }

  get lineStarts(): Uint16Array {
    return (this.knownLineStarts ??= lineStartsIn(this.text));
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  copyAscii(from: number, target: Uint8Array): boolean {
    return encoder.encodeInto(this.text.slice(from, from + target.length), target).read === target.length;
  }
}

export function lineStartsIn(text: string): Uint16Array {
  const starts: number[] = [];
  if (text.includes('\r')) for (const end of text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
  else for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return new Uint16Array(starts);
}
