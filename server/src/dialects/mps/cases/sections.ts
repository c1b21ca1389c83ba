// Headings, the order of the sections, and the end of the file.
import { allBut, deviation, type MpsCase } from './definition';

const ORDER = 'The order is NAME, OBJSENSE, ROWS, USERCUTS, LAZYCONS, COLUMNS, RHS, RANGES, BOUNDS, SOS, the rest.';
const CUT_OFF = {
  code: 'missing-end',
  kind: 'mistake',
  problem: 'The file is cut off: it ends {detail}, with no `ENDATA`, so part of the model may be missing',
  advice: 'Get the whole file again; or, if nothing is missing, add `ENDATA` as its last line.',
} as const;

export const SECTION_CASES = {
  'cut-off': { ...CUT_OFF, refusedBy: allBut() },
  'cut-off-late': {
    ...CUT_OFF,
    refusedBy: allBut('cplex'),
    deviations: [deviation('garbled', ['cplex'], 'take what is there for the whole model')],
  },
  'after-end': {
    code: 'ignored-text',
    kind: 'slip',
    problem: 'There is text after `ENDATA`',
    usually: 'ignore it',
    advice: 'Move it above `ENDATA`, or delete it.',
  },
  'indented-heading': {
    code: 'misspelt-heading',
    kind: 'doubtful',
    problem: 'The heading {} does not start in column 1',
    advice: 'Remove the blanks before it.',
    refusedBy: allBut('highs'),
  },
  'lower-case-heading': {
    code: 'misspelt-heading',
    kind: 'doubtful',
    problem: 'The heading {} is not in capitals',
    advice: 'Write it in capitals.',
    refusedBy: ['mosek', 'scip', 'glpk', 'cbc', 'lp_solve'],
    deviations: [deviation('garbled', ['xpress'], 'lose the section')],
  },
  'text-after-heading': {
    code: 'unsupported-syntax',
    kind: 'common',
    problem: '{} follows a heading that takes nothing after it',
    advice: 'Delete it.',
    refusedBy: ['highs'],
  },
  'unknown-section': {
    code: 'unsupported-section',
    kind: 'mistake',
    problem: '{} stands where a heading does, but an MPS file has no such section',
    advice: 'Delete it with any lines of its own, or start it with `*` if it is a comment.',
    refusedBy: allBut('xpress'),
    deviations: [deviation('ignored', ['xpress'], 'skip the section')],
  },
  'no-name': {
    code: 'missing-section',
    kind: 'doubtful',
    problem: 'There is no `NAME` line',
    advice: 'Start the file with one.',
    refusedBy: ['cplex', 'scip', 'glpk'],
    deviations: [deviation('garbled', ['cbc'], 'read an empty model')],
  },
  'no-rhs': {
    code: 'missing-section',
    kind: 'common',
    problem: 'There is no `RHS` section',
    advice: 'Add the heading after the columns, even with nothing under it.',
    refusedBy: ['scip', 'cbc'],
  },
  'ends-with-columns': {
    code: 'missing-section',
    kind: 'doubtful',
    problem: '`ENDATA` comes straight after the columns',
    advice: 'Put an `RHS` heading before it.',
    deviations: [deviation('garbled', ['lp_solve'], 'lose the last column')],
  },
  'section-order': {
    code: 'section-order',
    kind: 'doubtful',
    problem: '{} comes after `{detail}`',
    advice: ORDER,
    refusedBy: allBut('xpress', 'highs', 'lp_solve'),
  },
  'rhs-after-ranges': {
    code: 'section-order',
    kind: 'doubtful',
    problem: '{} comes after `RANGES`',
    advice: ORDER,
    refusedBy: allBut('highs', 'lp_solve'),
    deviations: [deviation('garbled', ['highs'], 'measure each range from 0')],
  },
  'after-quadratic': {
    code: 'section-order',
    kind: 'doubtful',
    problem: '{} comes after `{detail}`',
    advice: ORDER,
    refusedBy: allBut('xpress', 'mosek', 'highs'),
  },
  'cuts-after-lazy': {
    code: 'section-order',
    kind: 'common',
    problem: '{} comes after the lazy constraints',
    advice: ORDER,
    refusedBy: allBut('gurobi', 'scip'),
  },
  'repeated-section': {
    code: 'section-order',
    kind: 'doubtful',
    problem: 'This is a second {} section',
    advice: 'Join the two.',
    refusedBy: allBut('xpress', 'highs', 'lp_solve'),
    deviations: [deviation('garbled', ['xpress'], 'ignore it')],
  },
} satisfies Record<string, MpsCase>;
