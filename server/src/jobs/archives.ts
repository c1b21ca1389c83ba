// Compressed forms that are not read. Taken for text, each would give pages of errors.
import { textOf } from '../text/names';
import { ShellFailure } from './failure';

const FORMS: [name: string, signature: RegExp, unpacker: string][] = [
  ['bzip2', /^BZh[1-9]1AY&SY/, 'bzcat'],
  ['xz', /^\xfd7zXZ\0/, 'xzcat'],
  ['zstd', /^\x28\xb5\x2f\xfd/, 'zstdcat'],
  ['zip', /^PK\x03\x04/, 'unzip -p'],
  ['7-Zip', /^7z\xbc\xaf\x27\x1c/, '7z x -so'],
  ['gzip twice over', /^\x1f\x8b/, 'zcat'],
];

export const SIGNATURE_LENGTH = 10;

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** `head` is the first bytes after any gzip. */
export function refuseArchive(path: string, head: Uint8Array): void {
  const start = textOf(head, 0, Math.min(head.length, SIGNATURE_LENGTH));
  const form = FORMS.find(([, signature]) => signature.test(start));
  if (!form) return;
  const [name, , unpacker] = form;
  const fact = `${path} is compressed with ${name}, which is not read`;
  throw new ShellFailure(
    `${fact}. Unpack it, or pipe it in: ${unpacker} FILE | lp-lens COMMAND -`,
    `${fact}. Unpack it first`,
  );
}
