// Compressed forms that are not read. Taken for text, each would give pages of errors.
import { Failure } from './command';

const FORMS: [name: string, signature: RegExp, unpacker: string][] = [
  ['bzip2', /^BZh[1-9]1AY&SY/, 'bzcat'],
  ['xz', /^\xfd7zXZ\0/, 'xzcat'],
  ['zstd', /^\x28\xb5\x2f\xfd/, 'zstdcat'],
  ['zip', /^PK\x03\x04/, 'unzip -p'],
  ['7-Zip', /^7z\xbc\xaf\x27\x1c/, '7z x -so'],
  ['gzip twice over', /^\x1f\x8b/, 'zcat'],
];

export const SIGNATURE_LENGTH = 10;

/** `head` is the first bytes after any gzip. */
export function refuseArchive(path: string, head: Buffer): void {
  const form = FORMS.find(([, signature]) => signature.test(head.toString('latin1', 0, SIGNATURE_LENGTH)));
  if (!form) return;
  const [name, , unpacker] = form;
  throw new Failure(
    `${path} is compressed with ${name}, which is not read. Unpack it, or pipe it in: ${unpacker} FILE | lp-lens COMMAND -`,
  );
}
