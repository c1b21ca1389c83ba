// Which names the readers of an MPS file can carry.
import type { NameKind } from '../../../checks/legal-names';
import { DIALECTS } from '../../../dialects';
import type { SolverName } from '../../../dialects/dialect';
import { MPS_READERS } from '../../../dialects/mps';
import type { Model } from '../../../document/object-model';
import { fitsIn, namingBy, type Naming } from '../../convert/naming';

/** The names that all of `readers` take. */
export function mpsNaming(readers: readonly SolverName[], model: Model): Naming {
  const rules = readers.map((solver) => MPS_READERS[solver].names);
  const longest = Math.min(...rules.map((rule) => rule.longest));
  const hasDollarComments = rules.some((rule) => rule.hasDollarComments);
  const reserved: Record<NameKind, Set<string>> = {
    label: new Set(rules.flatMap((rule) => rule.reserved)),
    variable: new Set(rules.flatMap((rule) => [...rule.reserved, ...rule.reservedForColumns])),
  };
  const members = new Set(model.sets.flatMap(({ variables }) => variables.map((i) => model.variables[i].name)));
  const reservedInSets = new Set(rules.flatMap((rule) => rule.reservedInSets));
  const isLegal = (name: string, kind: NameKind): boolean => {
    const word = name.toUpperCase();
    if (!name || /[\s\p{Cc}]/u.test(name) || (hasDollarComments && name.startsWith('$'))) return false;
    if (reserved[kind].has(word) || (kind === 'variable' && members.has(name) && reservedInSets.has(word)))
      return false;
    return fitsIn(name, longest);
  };
  // The names that CBC keeps in an LP file are plain ones.
  return namingBy(isLegal, DIALECTS.cbc, (name) => name.replace(/^[$']+|'/g, '').replace(/[\s\p{Cc}]+/gu, '_'));
}
