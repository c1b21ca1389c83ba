// Sets, quadratic terms, indicators, lazy rows and cuts, and the sections that are kept as text.
import type { SolverName } from '../../dialect';
import { allBut, deviation, extension, refusing, type MpsCase } from './definition';

const USE_PAIRS = 'Most readers take an `SOS` section with a line `S1 name`, and then a line `column weight` for each.';
const WITHOUT_SETS = 'Model the choice with binary variables, or write the file with `lp-lens convert --for`.';
const LINEARISE = 'Use another solver, or a linear model.';
const USE_ROWS = 'List it under `ROWS`.';
const LOSE_SET = 'lose the set';

function set(kind: MpsCase['kind'], problem: string, refusedBy: SolverName[], lostBy: SolverName[] = []): MpsCase {
  const deviations = lostBy.length ? [deviation('ignored', lostBy, LOSE_SET)] : [];
  return { code: 'unsupported-sos-section', kind, problem, advice: USE_PAIRS, refusedBy, deviations };
}

function section(heading: string, readBy: SolverName[], garbledBy: SolverName[] = [], will = ''): MpsCase {
  return {
    code: 'unsupported-section',
    kind: garbledBy.length ? 'remark' : 'common',
    problem: `The file has a ${heading} section`,
    advice: 'State the same with rows and columns.',
    refusedBy: allBut(...readBy, ...garbledBy),
    deviations: garbledBy.length ? [deviation('garbled', garbledBy, will)] : [],
  };
}

export const EXTENSION_CASES = {
  'set-of-pairs': extension('set-of-pairs', 'unsupported-sos-section', WITHOUT_SETS),
  'set-of-triples': set('doubtful', 'The members of this set start with its name', refusing('set-of-triples'), [
    'cplex',
    'scip',
  ]),
  'set-with-priority': set('common', 'This set has a priority', ['xpress']),
  'set-without-weights': set('common', 'The member {} has no weight', allBut('cplex', 'gurobi', 'cbc')),
  'sets-section': set('doubtful', 'The sets are under `SETS`', ['cplex', 'scip', 'highs', 'glpk', 'cbc'], ['mosek']),
  'set-markers': set(
    'doubtful',
    'This set is given by markers',
    ['xpress', 'mosek', 'glpk', 'cbc', 'lp_solve'],
    ['scip', 'highs'],
  ),
  'set-of-higher-type': {
    code: 'unsupported-sos-section',
    kind: 'doubtful',
    problem: 'This set is of type {}',
    advice: 'Use `S1` or `S2`.',
    refusedBy: allBut('gurobi', 'lp_solve'),
    deviations: [deviation('narrowed', ['gurobi'], 'take it for `S2`')],
  },
  'equal-weights': {
    code: 'equal-weights',
    kind: 'slip',
    problem: 'Two members of this set have the weight {detail}, so their order is not defined',
    advice: 'Give each member a weight of its own.',
    refusedBy: ['cplex', 'xpress'],
  },
  'unknown-member': {
    code: 'undeclared-variable',
    kind: 'mistake',
    problem: 'There is no column named {} for this set',
    usually: 'leave it out',
    advice: '{detail}',
    refusedBy: allBut('cplex', 'xpress', 'scip'),
  },
  qmatrix: extension('quadratic-objective', 'unsupported-section', LINEARISE),
  qcmatrix: extension('quadratic-row', 'unsupported-section', LINEARISE),
  quadobj: {
    code: 'unsupported-section',
    kind: 'common',
    problem: 'The objective has quadratic terms, under `QUADOBJ`',
    advice: LINEARISE,
    refusedBy: ['glpk', 'lp_solve'],
    deviations: [deviation('garbled', ['cbc'], 'report a wrong optimum')],
  },
  qsection: {
    code: 'unsupported-section',
    kind: 'doubtful',
    problem: 'The objective has quadratic terms, under `QSECTION`',
    advice: 'Head them `QUADOBJ`.',
    refusedBy: ['cplex', 'scip', 'glpk', 'cbc', 'lp_solve'],
    deviations: [deviation('ignored', ['xpress'], 'drop them')],
  },
  'qsection-row': {
    code: 'unsupported-section',
    kind: 'doubtful',
    problem: 'A row has quadratic terms, under `QSECTION`',
    advice: 'Use `QCMATRIX`, which lists both triangles and is not halved.',
    refusedBy: allBut('gurobi', 'xpress', 'mosek'),
    deviations: [deviation('ignored', ['xpress'], 'drop them')],
  },
  'both-triangles': {
    code: 'readers-differ',
    kind: 'slip',
    problem: 'This section takes one triangle of the matrix, but has the product {} in both orders',
    usually: 'add the two up',
    advice: 'Keep one, or head the section `QMATRIX`.',
    refusedBy: ['cplex', 'glpk', 'lp_solve'],
    deviations: [deviation('first', ['xpress'], 'count it once')],
  },
  'asymmetric-matrix': {
    code: 'readers-differ',
    kind: 'slip',
    problem: 'This section takes a symmetric matrix, but the product {} has no equal entry in the other order',
    usually: 'take the entries as they stand',
    advice: 'Give both orders the same value.',
    refusedBy: allBut('xpress', 'scip'),
    deviations: [deviation('mirrored', ['xpress'], 'fill in the other triangle')],
  },
  'repeated-product': {
    code: 'repeated-variable',
    kind: 'slip',
    problem: 'The product {} is listed already',
    usually: 'add the values up',
    advice: 'Write one entry, with the value that is meant.',
    refusedBy: ['cplex', 'xpress', 'glpk', 'lp_solve'],
  },
  'two-products': {
    code: 'unsupported-syntax',
    kind: 'doubtful',
    problem: '{} is a second product on one line',
    advice: 'Give it a line of its own.',
    refusedBy: ['cplex', 'glpk', 'cbc', 'lp_solve'],
    deviations: [deviation('garbled', ['xpress'], 'drop it')],
  },
  'unknown-factor': {
    code: 'undeclared-variable',
    kind: 'mistake',
    problem: 'There is no column named {} for this product',
    usually: 'drop the product',
    advice: '{detail}',
    refusedBy: ['gurobi', 'mosek', 'glpk', 'cbc', 'lp_solve'],
    deviations: [deviation('kept', ['highs'], 'make a new column of it')],
  },
  indicator: extension('indicator', 'unsupported-section', 'Write it as a big-M row instead.'),
  'indicator-not-binary': {
    code: 'bad-indicator',
    kind: 'mistake',
    problem: '{} switches a row, but is not binary',
    advice: 'Give it a `BV` bound.',
    refusedBy: allBut('cplex', 'gurobi'),
    deviations: [deviation('garbled', ['cplex', 'gurobi'], 'treat it as binary all the same')],
  },
  'indicator-by-bound': {
    code: 'bad-indicator',
    kind: 'common',
    problem: '{} switches a row, and is made integer only by `UI` or `LI`',
    advice: 'Give it a `BV` bound instead.',
    refusedBy: ['scip'],
  },
  'indicator-on-range': {
    code: 'bad-indicator',
    kind: 'slip',
    problem: 'The row that {} switches has a range',
    advice: 'Write a row for each side.',
    refusedBy: allBut('gurobi', 'xpress', 'scip'),
    deviations: [deviation('ignored', ['gurobi'], 'make the row hold always')],
  },
  lazy: extension('lazy', 'unsupported-section', USE_ROWS),
  cut: extension('cut', 'unsupported-section', USE_ROWS),
  'xpress-rows': {
    code: 'unsupported-section',
    kind: 'common',
    problem: "{} is Xpress's own heading",
    advice: 'Write `LAZYCONS` for delayed rows, and `USERCUTS` for model cuts.',
    refusedBy: allBut('xpress'),
  },
  pwlobj: section('`PWLOBJ`', ['gurobi'], ['xpress'], 'add the linear cost that the function replaces'),
  pwlcon: section('`PWLNAM` or `PWLCON`', ['cplex', 'xpress']),
  gencons: section('`GENCONS`', ['gurobi', 'xpress']),
  scenarios: section('`SCENARIOS`', ['gurobi'], ['xpress'], 'skip it'),
  csection: section('`CSECTION`', ['xpress', 'mosek'], ['cbc'], 'solve without the cone'),
} satisfies Record<string, MpsCase>;
