// Encodings, comments, and how a line is laid out.
import { groupDigits } from '../../../text/wording';
import type { SolverName } from '../../dialect';
import { allBut, deviation, type MpsCase } from './definition';

const NAME_IT = 'Put a name such as `RHS` or `BND` before the row or column.';
const EXTRA_FIELD = {
  code: 'ignored-text',
  kind: 'slip',
  problem: 'The line is complete before {}',
  usually: 'ignore the rest',
  advice: 'Delete it, or make it a `*` comment on a line of its own.',
} as const;

function longComment(length: number, refusedBy: SolverName[]): MpsCase {
  const problem = `This comment has over ${groupDigits(length)} characters`;
  return { code: 'unsupported-syntax', kind: 'common', problem, advice: 'Break it into shorter lines.', refusedBy };
}

export const LAYOUT_CASES = {
  'utf-16': {
    code: 'file-encoding',
    kind: 'doubtful',
    problem: 'The file is saved as UTF-16',
    advice: 'Save it as UTF-8.',
    refusedBy: allBut('xpress'),
    deviations: [deviation('garbled', ['xpress'], 'read an empty model')],
  },
  'legacy-encoding': {
    code: 'file-encoding',
    kind: 'remark',
    problem: 'The file is not valid UTF-8, and is read as Windows-1252, so names in another code page will look wrong',
    advice: 'Save it as UTF-8.',
  },
  'byte-order-mark': {
    code: 'file-encoding',
    kind: 'doubtful',
    problem: 'The file starts with a byte order mark',
    advice: 'Save it as UTF-8 without one.',
    refusedBy: allBut('xpress', 'highs'),
  },
  'carriage-returns': {
    code: 'file-encoding',
    kind: 'doubtful',
    problem: 'The lines end in a carriage return alone',
    advice: 'Save the file with LF or CRLF line ends.',
    refusedBy: allBut(),
  },
  'empty-line': {
    code: 'unsupported-syntax',
    kind: 'common',
    problem: 'This line is empty',
    advice: 'Delete it, or start it with `*`.',
    refusedBy: ['glpk'],
  },
  'line-of-blanks': {
    code: 'unsupported-syntax',
    kind: 'common',
    problem: 'This line holds only blanks',
    advice: 'Delete it, or start it with `*`.',
    refusedBy: ['mosek', 'glpk'],
  },
  'comment-over-878': longComment(878, ['cbc']),
  'comment-over-1023': longComment(1023, ['mosek', 'scip', 'cbc']),
  'comment-over-2000': longComment(2000, ['gurobi', 'mosek', 'scip', 'cbc']),
  'indented-comment': {
    code: 'unsupported-syntax',
    kind: 'doubtful',
    problem: 'The `*` of this comment is not in column 1',
    advice: 'Remove the blanks before it.',
    refusedBy: allBut('xpress', 'scip'),
    deviations: [deviation('garbled', ['xpress', 'scip'], 'take it for data')],
  },
  'dollar-comment': {
    code: 'unsupported-syntax',
    kind: 'common',
    problem: 'This comment starts with `$`',
    advice: 'Put it on a line of its own, after a `*`.',
    refusedBy: ['mosek', 'cbc', 'lp_solve'],
  },
  'dollar-comment-outside-entries': {
    code: 'unsupported-syntax',
    kind: 'common',
    problem: "This comment, after a row's name or a bound, starts with `$`",
    advice: 'Put it on a line of its own, after a `*`.',
    refusedBy: ['mosek', 'highs', 'cbc', 'lp_solve'],
  },
  'tab-first': {
    code: 'unsupported-syntax',
    kind: 'doubtful',
    problem: 'This line starts with a tab',
    advice: 'Indent it with blanks.',
    refusedBy: ['gurobi', 'mosek', 'cbc', 'lp_solve'],
  },
  'tab-between': {
    code: 'unsupported-syntax',
    kind: 'common',
    problem: 'A tab separates the fields of this line',
    advice: 'Use blanks.',
    refusedBy: ['lp_solve'],
  },
  unindented: {
    code: 'unsupported-syntax',
    kind: 'doubtful',
    problem: 'This line of data starts in column 1, where a heading belongs',
    advice: 'Put a blank before it.',
    refusedBy: allBut('xpress', 'highs'),
    deviations: [deviation('garbled', ['xpress'], 'lose the rest of the section')],
  },
  'crowded-fields': {
    code: 'unsupported-syntax',
    kind: 'common',
    problem: 'These fields stand where the fixed form has a single name, and nothing says that the form is free',
    advice: 'End the `NAME` line with `FREE`, after a name.',
    refusedBy: ['cbc'],
  },
  'extra-field': { ...EXTRA_FIELD, refusedBy: ['highs', 'glpk', 'cbc'] },
  'extra-after-entry': { ...EXTRA_FIELD, refusedBy: allBut('gurobi', 'xpress', 'scip', 'highs') },
  'extra-after-side': {
    ...EXTRA_FIELD,
    refusedBy: allBut('gurobi', 'xpress', 'scip', 'highs'),
    deviations: [deviation('garbled', ['scip'], 'lose the values')],
  },
  'extra-after-pairs': { ...EXTRA_FIELD, refusedBy: ['highs', 'cbc'] },
  'third-pair': {
    code: 'ignored-text',
    kind: 'slip',
    problem: 'A line holds at most two rows with their values, and {} is more',
    usually: 'ignore the rest',
    advice: 'Move it to a line of its own.',
    refusedBy: ['highs'],
    deviations: [deviation('kept', ['cbc'], 'read it')],
  },
  'lower-case-type': {
    code: 'unsupported-syntax',
    kind: 'doubtful',
    problem: 'The type {} is not in capitals',
    advice: 'Write it in capitals.',
    refusedBy: allBut('cplex', 'gurobi', 'lp_solve'),
  },
  'no-column-name': {
    code: 'unsupported-syntax',
    kind: 'doubtful',
    problem: "This line leaves out the column's name, which in the fixed form continues the column above",
    advice: 'Repeat the name on each line.',
    refusedBy: allBut('xpress', 'glpk', 'lp_solve'),
    deviations: [deviation('garbled', ['xpress'], 'take the row for a new column')],
  },
  'blank-vector-name': {
    code: 'unsupported-syntax',
    kind: 'doubtful',
    problem: 'The field that names the set of right-hand sides, ranges or bounds is blank',
    advice: NAME_IT,
    refusedBy: ['cplex', 'mosek'],
    deviations: [deviation('garbled', ['xpress'], 'lose the values')],
  },
  'no-vector-name': {
    code: 'unsupported-syntax',
    kind: 'doubtful',
    problem: 'This line does not name its set of right-hand sides, ranges or bounds',
    advice: NAME_IT,
    refusedBy: ['cplex', 'gurobi', 'mosek', 'glpk', 'cbc'],
    deviations: [deviation('garbled', ['xpress'], 'lose the values')],
  },
  'nameless-range': {
    code: 'unsupported-syntax',
    kind: 'common',
    problem: 'This range belongs to no named set',
    advice: 'Put a name such as `RNG` before the row.',
    refusedBy: ['highs'],
  },
} satisfies Record<string, MpsCase>;
