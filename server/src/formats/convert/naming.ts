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
  clean?(name: string): string;
}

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

export function fitsIn(name: string, bytes: number): boolean {
  return 3 * name.length <= bytes || encoder.encode(name).length <= bytes;
}
