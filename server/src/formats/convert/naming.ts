import { NameMaker, whyIllegal, type NameKind } from '../../checks/legal-names';
import type { Dialect } from '../../dialects/dialect';

/** The names that a file's readers can carry, and where new ones come from. */
export interface Naming {
  isLegal(name: string, kind: NameKind): boolean;
  makerOf(kind: NameKind, isTaken: (name: string) => boolean): NameMaker;
}

/** Leaves room for a number under the shortest limit of any reader. */
const LONGEST_STEM = 90;
const encoder = new TextEncoder();

export function lpNaming(dialect: Dialect): Naming {
  const { reservedNames = [], longestName = Infinity, longestLabel = Infinity } = dialect.pitfalls ?? {};
  return namingBy(
    (name, kind) =>
      !whyIllegal(dialect, name, kind) &&
      !reservedNames.includes(name.toLowerCase()) &&
      fitsIn(name, kind === 'label' ? longestLabel : longestName),
    dialect,
  );
}

/**
 * New names keep to the rules of `dialect` too. `clean` takes out of a name whatever would keep it illegal even when it
 * is short, and has a number at its end.
 */
export function namingBy(isLegal: Naming['isLegal'], dialect: Dialect, clean = (name: string): string => name): Naming {
  class Maker extends NameMaker {
    override make(wanted: string): string {
      const stem = clean(wanted);
      return super.make(stem.slice(0, encoder.encodeInto(stem, new Uint8Array(LONGEST_STEM)).read));
    }
  }
  return {
    isLegal,
    makerOf: (kind, isTaken) => new Maker(dialect, kind, (name) => isTaken(name) || !isLegal(name, kind)),
  };
}

export function fitsIn(name: string, bytes: number): boolean {
  return 3 * name.length <= bytes || encoder.encode(name).length <= bytes;
}
