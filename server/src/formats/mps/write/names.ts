// Which names the readers of an MPS file can carry.
import type { NameKind } from '../../../checks/legal-names';
import { DIALECTS } from '../../../dialects';
import type { SolverName } from '../../../dialects/dialect';
import { MPS_READERS } from '../../../dialects/mps';
import type { Model } from '../../../model/model';
import { nameAt, nameLength } from '../../../text/names';
import { fitsIn, type Naming } from '../../convert/naming';

/** The names that all of `readers` take. */
export function mpsNaming(readers: readonly SolverName[], model: Model): Naming {
  const rules = readers.map((solver) => MPS_READERS[solver].names);
  const longest = Math.min(...rules.map((rule) => rule.longest));
  const hasDollarComments = rules.some((rule) => rule.hasDollarComments);
  const reserved: Record<NameKind, Set<string>> = {
    label: new Set(rules.flatMap((rule) => rule.reserved)),
    variable: new Set(rules.flatMap((rule) => [...rule.reserved, ...rule.reservedForColumns])),
  };
  const reservedInSets = new Set(rules.flatMap((rule) => rule.reservedInSets));
  const members = shortMembers(model, Math.max(0, ...[...reservedInSets].map((word) => word.length)));
  const isLegal = (name: string, kind: NameKind): boolean => {
    const word = name.toUpperCase();
    if (!name || /[\s\p{Cc}]/u.test(name) || (hasDollarComments && name.startsWith('$'))) return false;
    if (reserved[kind].has(word) || (kind === 'variable' && members.has(name) && reservedInSets.has(word)))
      return false;
    return fitsIn(name, longest);
  };
  // The names that CBC keeps in an LP file are plain ones.
  const clean = (name: string): string => name.replace(/^[$']+|'/g, '').replace(/[\s\p{Cc}]+/gu, '_');
  return { isLegal, dialect: DIALECTS.cbc, clean };
}

/** The names of the members of sets, up to this length. */
function shortMembers({ sets, columns: { names } }: Model, longest: number): Set<string> {
  const members = new Set<string>();
  for (const column of sets.indices) if (nameLength(names, column) <= longest) members.add(nameAt(names, column));
  return members;
}
