import { whyIllegal, type NameKind } from '../../checks/legal-names';
import type { Dialect } from '../../dialects/dialect';

/**
 * The names that a file's readers can carry. No rule may tell apart two names that differ only within numbers of two
 * digits or more, since one answer serves for all of those.
 */
export interface Naming {
  isLegal(name: string, kind: NameKind): boolean;
  /** New names keep to its rules too. */
  dialect: Dialect;
  /** Takes out of a name whatever would keep it illegal even when it is short, and has a number at its end. */
  clean?(name: string, kind: NameKind): string;
}

/**
 * A label that has a relation or an unclosed bracket, or starts like a comment or an operator, is taken for more of the
 * statement above it. A comma or a semicolon that ends a variable is taken for punctuation.
 */
const MISTAKABLE: Record<NameKind, RegExp> = {
  label: /^(?:[-+*/^\]]|;;|##)|[<>=]|[[(][^\])]*$/,
  variable: /[,;]$/,
};
const encoder = new TextEncoder();

export function lpNaming(dialect: Dialect): Naming {
  const { reservedNames = [], longestName = Infinity, longestLabel = Infinity } = dialect.pitfalls ?? {};
  return {
    dialect,
    isLegal: (name, kind) =>
      !whyIllegal(dialect, name, kind) &&
      !reservedNames.includes(name.toLowerCase()) &&
      fitsIn(name, kind === 'label' ? longestLabel : longestName),
  };
}

/** For names that were never read as LP, and so may look like any other part of it. */
export function lpNamingFromMps(dialect: Dialect): Naming {
  const naming = lpNaming(dialect);
  return {
    dialect,
    isLegal: (name, kind) => !MISTAKABLE[kind].test(name) && naming.isLegal(name, kind),
    clean: (name, kind) => (MISTAKABLE[kind].test(name) ? name.replace(/[^\p{L}\p{N}_]+/gu, '_') : name),
  };
}

export function fitsIn(name: string, bytes: number): boolean {
  return 3 * name.length <= bytes || encoder.encode(name).length <= bytes;
}
