// Bytes to text and back, for files as people save them.

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** How a file is stored. Windows-1252 stands for Latin-1 too, whose printable characters it shares. */
export interface FileForm {
  encoding: Encoding;
  byteOrderMark: boolean;
}

export const PLAIN_FORM: FileForm = { encoding: 'utf-8', byteOrderMark: false };
/** What bytes that are not valid UTF-8 are taken for. */
export const LEGACY_FORM: FileForm = { encoding: 'windows-1252', byteOrderMark: false };
/** The furthest that `cutNear` moves. */
export const LONGEST_CUT = 3;

/** Decoding in pieces keeps each string far below the engine's limit. */
const PIECE_BYTES = 1 << 24;
/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode this encoding as Latin-1, hence the table. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decode(bytes: Uint8Array): { pieces: string[]; form: FileForm } {
  const marked = markedForm(bytes);
  const form = marked ?? PLAIN_FORM;
  const pieces = decodeAs(bytes.subarray(markLength(form)), form.encoding, !marked);
  if (pieces) return { pieces, form };
  return { pieces: decodeAs(bytes, LEGACY_FORM.encoding, false) ?? [], form: LEGACY_FORM };
}

/** For bytes that end between two characters. If `isStrict`, it gives nothing for any that are not valid. */
export function decoderFor(encoding: Encoding, isStrict: boolean): (bytes: Uint8Array) => string | undefined {
  // Told to keep a mark in Windows-1252, which has none, Node drops a `ÿ` at the start.
  const decoder = new TextDecoder(encoding, { fatal: isStrict, ignoreBOM: encoding !== 'windows-1252' });
  if (encoding === 'windows-1252')
    return (bytes) =>
      decoder.decode(bytes).replace(/[\x80-\x9f]/g, (character) => WINDOWS_EXTRAS[character.charCodeAt(0) - 0x80]);
  return (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch (error) {
      if (error instanceof TypeError) return undefined;
      throw error;
    }
  };
}

/** The bytes of the byte order mark. */
export function markLength({ encoding, byteOrderMark }: FileForm): number {
  return !byteOrderMark ? 0 : encoding === 'utf-8' ? 3 : 2;
}

/** The first offset from `at` on that is within no character and no CRLF. */
export function cutNear(bytes: Uint8Array, at: number, encoding: Encoding): number {
  if (at >= bytes.length) return bytes.length;
  if (encoding.startsWith('utf-16')) {
    const high = encoding === 'utf-16le' ? 1 : 0;
    const unitAt = (offset: number): number => (bytes[offset + high] << 8) | bytes[offset + 1 - high];
    const isPair = (unitAt(at - 2) === 13 && unitAt(at) === 10) || (unitAt(at) & 0xfc00) === 0xdc00;
    return Math.min(bytes.length, isPair ? at + 2 : at);
  }
  if (bytes[at - 1] === 13 && bytes[at] === 10) return at + 1;
  for (let moved = 0; encoding === 'utf-8' && moved < LONGEST_CUT && (bytes[at] & 0xc0) === 0x80; moved++) at++;
  return at;
}

/** The inverse of `decode`, for text whose characters all came from a file of this form. */
export function encode(text: string, { encoding, byteOrderMark }: FileForm): Uint8Array {
  if (byteOrderMark) text = `\ufeff${text}`;
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const width = encoding === 'windows-1252' ? 1 : 2;
  const view = new DataView(new ArrayBuffer(text.length * width));
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (width === 2) view.setUint16(2 * i, code, encoding === 'utf-16le');
    else view.setUint8(i, code < 256 ? code : 0x80 + WINDOWS_EXTRAS.indexOf(text[i]));
  }
  return new Uint8Array(view.buffer);
}

/** The form that the first bytes prove, if they prove one. */
export function markedForm(bytes: Uint8Array): FileForm | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return { encoding: 'utf-8', byteOrderMark: true };
  if (a === 0xff && b === 0xfe) return { encoding: 'utf-16le', byteOrderMark: true };
  if (a === 0xfe && b === 0xff) return { encoding: 'utf-16be', byteOrderMark: true };
  // Without a mark, UTF-16 shows in the zero half of its first, ASCII, characters.
  if (a && b === 0 && c && d === 0) return { encoding: 'utf-16le', byteOrderMark: false };
  if (a === 0 && b && c === 0 && d) return { encoding: 'utf-16be', byteOrderMark: false };
  return undefined;
}

/** Node decodes UTF-8 several times faster, and to narrower strings, when not streaming. So it is cut between characters. */
function decodeAs(bytes: Uint8Array, encoding: Encoding, isStrict: boolean): string[] | undefined {
  const decodePiece = decoderFor(encoding, isStrict);
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = cutNear(bytes, start + PIECE_BYTES, encoding);
    const piece = decodePiece(bytes.subarray(start, end));
    if (piece === undefined) return undefined;
    pieces.push(piece);
    start = end;
  }
  return pieces;
}
