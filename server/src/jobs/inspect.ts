import { Inspection } from '../inspect';
import { doubtsOf } from './doubts';
import type { Input } from './input';
import { otherLanguageOf, readModel } from './read';

/** A file that is cut off would pass for a smaller model. One with mistakes is shown as far as it could be read. */
export function inspect(input: Input): Inspection | { refusal: string } {
  const otherLanguage = otherLanguageOf(input);
  if (otherLanguage) return { refusal: `This looks like ${otherLanguage}, not a model in the LP or MPS format.` };
  const file = readModel(input);
  if (file.isCutOff) return { refusal: file.isEmpty ? 'The file holds no model.' : file.mistakes[0].message };
  const doubts = doubtsOf(file).map(({ message, span }) => ({ message: asSentence(message), span }));
  return new Inspection(file, doubts, fileNameOf(input));
}

function asSentence(message: string): string {
  return `${message[0].toUpperCase()}${message.slice(1)}${/[.?]$/.test(message) ? '' : '.'}`;
}

function fileNameOf({ path = '' }: Input): string | undefined {
  const name = /^[\w+.-]{2,}:/.test(path) ? unescaped(path.replace(/[?#].*/, '')) : path;
  return name.split(/[\\/]/).at(-1) || undefined;
}

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
