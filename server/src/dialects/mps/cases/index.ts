// Every way of writing MPS on which readers differ. A test holds these tables against what the real readers did.
import type { SolverName } from '../../dialect';
import type { Deviation, MpsCase } from './definition';
import { DOMAIN_CASES } from './domains';
import { EXTENSION_CASES } from './extensions';
import { FIELD_CASES } from './fields';
import { LAYOUT_CASES } from './layout';
import { ROW_CASES } from './rows';
import { SECTION_CASES } from './sections';

const ALL = { ...LAYOUT_CASES, ...SECTION_CASES, ...FIELD_CASES, ...ROW_CASES, ...DOMAIN_CASES, ...EXTENSION_CASES };

export type CaseName = keyof typeof ALL;

export const MPS_CASES: Readonly<Record<CaseName, MpsCase>> = ALL;

export function treatmentOf(solver: SolverName, name: CaseName): 'refuses' | 'usual' | Deviation {
  const { refusedBy = [], deviations = [] } = MPS_CASES[name];
  if (refusedBy.includes(solver)) return 'refuses';
  return deviations.find(({ by }) => by.includes(solver)) ?? 'usual';
}
