// Bytes to text and back, for files as people save them.

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** How a file is stored. Windows-1252 stands for Latin-1 too, whose printable characters it shares. */
export interface FileForm {
  encoding: Encoding;
  byteOrderMark: boolean;
}

export const PLAIN_FORM: FileForm = { encoding: 'utf-8', byteOrderMark: false };

/** Decoding in pieces keeps each string far below the engine's limit. */
const PIECE_BYTES = 1 << 24;
/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode this encoding as Latin-1, hence the table. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decode(bytes: Uint8Array): { pieces: string[]; form: FileForm } {
  const form = markedForm(bytes);
  if (form) return { pieces: decodeAs(bytes, form.encoding, false), form };
  try {
    return { pieces: decodeAs(bytes, 'utf-8', true), form: PLAIN_FORM };
  } catch {
    const pieces = decodeAs(bytes, 'windows-1252', false).map((piece) =>
      piece.replace(/[\x80-\x9f]/g, (character) => WINDOWS_EXTRAS[character.charCodeAt(0) - 0x80]),
    );
    return { pieces, form: { encoding: 'windows-1252', byteOrderMark: false } };
  }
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

function markedForm(bytes: Uint8Array): FileForm | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return { encoding: 'utf-8', byteOrderMark: true };
  if (a === 0xff && b === 0xfe) return { encoding: 'utf-16le', byteOrderMark: true };
  if (a === 0xfe && b === 0xff) return { encoding: 'utf-16be', byteOrderMark: true };
  // Without a mark, UTF-16 shows in the zero half of its first, ASCII, characters.
  if (a && b === 0 && c && d === 0) return { encoding: 'utf-16le', byteOrderMark: false };
  if (a === 0 && b && c === 0 && d) return { encoding: 'utf-16be', byteOrderMark: false };
  return undefined;
}

function decodeAs(bytes: Uint8Array, encoding: Encoding, fatal: boolean): string[] {
  const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: false });
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length;) {
    // Node decodes UTF-8 several times faster, and to narrower strings, when not streaming. So cut between characters.
    let end = Math.min(start + PIECE_BYTES, bytes.length);
    for (let back = 0; back < 3 && encoding === 'utf-8' && (bytes[end] & 0xc0) === 0x80; back++) end--;
    pieces.push(decoder.decode(bytes.subarray(start, end), { stream: encoding !== 'utf-8' && end < bytes.length }));
    start = end;
  }
  return pieces;
}
