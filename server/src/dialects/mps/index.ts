// How each solver reads free-format MPS. `npm run probe` holds these tables against the real readers.
import type { Ruling } from '..';
import type { SolverName } from '../dialect';
import type { MpsFeature } from './features';
import type { MpsNameRules, MpsReader } from './reader';

const NAMES: MpsNameRules = {
  longest: 255,
  hasDollarComments: false,
  reserved: ["'MARKER'"],
  reservedForColumns: [],
  reservedInSets: ['S1', 'S2'],
};
const LARGE_NUMBERS: MpsFeature[] = ['large-coefficient', 'huge-coefficient', 'huge-cost'];
const QUADRATIC: MpsFeature[] = ['quadratic-objective', 'quadratic-row'];
const COMMERCIAL: MpsFeature[] = [
  ...(['objective-sense', 'semi-continuous', 'set-of-pairs', 'indicator', 'lazy', 'cut'] as const),
  ...QUADRATIC,
];
const LOSES_SET = 'loses the set';
const NEVER_ZERO = 'loses the value 0, and may find no solution';

export const MPS_READERS: Readonly<Record<SolverName, MpsReader>> = {
  cplex: {
    reads: [...COMMERCIAL, ...LARGE_NUMBERS, 'semi-integer-marker'],
    misreads: { 'set-of-triples': LOSES_SET, 'semi-negative': NEVER_ZERO },
    constantSign: -1,
    names: { ...NAMES, hasDollarComments: true },
  },
  gurobi: {
    reads: [
      ...COMMERCIAL,
      ...LARGE_NUMBERS,
      'semi-integer-bound',
      'semi-integer-marker',
      'semi-negative',
      'set-of-triples',
    ],
    misreads: {},
    constantSign: -1,
    names: NAMES,
  },
  xpress: {
    reads: [...COMMERCIAL, ...LARGE_NUMBERS, 'semi-integer-bound'],
    misreads: {},
    constantSign: -1,
    names: NAMES,
  },
  mosek: {
    reads: ['objective-sense', ...QUADRATIC, 'indicator', 'large-coefficient'],
    misreads: {},
    constantSign: -1,
    names: NAMES,
  },
  scip: {
    reads: [...COMMERCIAL, 'large-coefficient', 'semi-integer-bound', 'semi-integer-marker'],
    misreads: { 'set-of-triples': LOSES_SET, 'semi-negative': NEVER_ZERO },
    constantSign: -1,
    names: { ...NAMES, hasDollarComments: true },
  },
  highs: {
    reads: ['objective-sense', 'semi-continuous', 'semi-integer-bound', 'quadratic-objective', 'lazy'],
    misreads: {
      'semi-integer-marker': 'lets the variable take fractions',
      'semi-negative': 'fails when it comes to solve',
      'huge-cost': 'takes it for infinity',
    },
    constantSign: -1,
    names: { ...NAMES, reservedForColumns: ['NAME', 'OBJSENSE', 'QSECTION', 'QCMATRIX', 'CSECTION'] },
  },
  glpk: {
    reads: LARGE_NUMBERS,
    misreads: {},
    constantSign: 1,
    names: { ...NAMES, hasDollarComments: true },
    capacity: { negligibleCoefficient: 9.99e-13, negligibleCost: 9.99e-13 },
  },
  cbc: {
    reads: [...LARGE_NUMBERS, 'semi-continuous', 'semi-integer-marker', 'set-of-pairs'],
    misreads: { 'objective-sense': 'ignores it, and minimises', 'semi-negative': NEVER_ZERO },
    constantSign: -1,
    names: { ...NAMES, longest: 159, reserved: [...NAMES.reserved, '+', '-'] },
    capacity: { negligibleCost: 1e-14 },
  },
  lp_solve: {
    reads: [
      ...LARGE_NUMBERS,
      'objective-sense',
      'semi-continuous',
      'semi-integer-bound',
      'semi-integer-marker',
      'set-of-triples',
    ],
    misreads: { 'semi-negative': 'fails when it comes to solve' },
    constantSign: 1,
    names: NAMES,
  },
};

export function mpsRulingOn(solver: SolverName, feature: MpsFeature): Ruling {
  const { reads, misreads } = MPS_READERS[solver];
  const consequence = misreads[feature];
  if (consequence) return { verdict: 'misreads', consequence };
  return { verdict: reads.includes(feature) ? 'reads' : 'refuses' };
}
