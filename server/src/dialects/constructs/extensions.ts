import { extension, liberty, mistake } from './definition';

/** Quadratic terms, indicators, sets and the other additions to linear rows. */
export const EXTENSIONS = {
  'quadratic-objective': extension('unsupported-syntax', '{} starts quadratic terms in the objective'),
  'quadratic-row': extension('unsupported-syntax', '{} starts quadratic terms in a row'),
  'spaced-power': liberty('unsupported-syntax', '{} has a blank after `^`', 'Write `^2`.'),
  'negated-bracket': liberty(
    'unsupported-syntax',
    'A minus sign stands before {}',
    'Change the signs inside the brackets instead.',
  ),
  'unsigned-bracket': extension('unsupported-syntax', 'No `+` stands before {}', 'Put one there.'),
  'unhalved-objective': liberty(
    'unsupported-syntax',
    '{} closes quadratic terms in the objective without `/ 2`',
    'Double the coefficients and write `] / 2`.',
  ),
  'halved-row': liberty('unsupported-syntax', '{} halves quadratic terms in a row', 'Halve the coefficients instead.'),
  'tight-product': liberty('unsupported-syntax', '{} touches its variables', 'Put blanks round it.'),
  'tight-bracket': liberty('unsupported-syntax', '{} touches the term beside it', 'Put a blank between them.'),
  'bracket-touches-name': liberty('unsupported-syntax', '{} touches the name beside it', 'Put a blank between them.'),
  'implied-product': extension('unsupported-syntax', '{} has no `*` between its variables', 'Put one there.'),
  'linear-in-brackets': mistake(
    'syntax-error',
    '{} is in square brackets, but is not quadratic',
    'Move it out of the brackets.',
  ),
  'bad-power': mistake('syntax-error', '{} is not a square', 'The only power is `^ 2`.'),
  'unclosed-bracket': mistake('syntax-error', 'The bracket is still open at {}', 'Close it.'),
  formula: extension('unsupported-syntax', '{} starts a nonlinear formula'),
  'set-row': extension('unsupported-syntax', '{} makes the row a special ordered set', 'Use an `SOS` section.'),
  'set-order': mistake('syntax-error', '{} is not a kind of set', 'Only `S1` and `S2` exist.'),
  indicator: extension('unsupported-syntax', '{} makes the row an indicator constraint'),
  equivalence: extension('unsupported-syntax', '{} makes the row an equivalence'),
  'indicator-value': mistake(
    'bad-indicator',
    'The condition {} tests for neither 0 nor 1',
    'An indicator is a binary variable.',
  ),
  'indicator-type': liberty('bad-indicator', 'The indicator {} is not a binary variable', 'List it under `Binaries`.'),
  'multi-objective': extension('unsupported-syntax', '{} announces several objectives'),
  'objective-attributes': extension(
    'unsupported-syntax',
    '{} ranks one of several objectives, with no `multi-objectives` after the sense',
  ),
  'second-objective': extension(
    'unsupported-syntax',
    '{} starts a second objective',
    'Write `multi-objectives` after the sense, or `Subject To` above this line if it is a constraint.',
  ),
  'bad-function': mistake(
    'syntax-error',
    '{} is out of place in this constraint',
    'It is written `name: y = …`, with every parenthesis closed.',
  ),
  'bad-set': mistake('syntax-error', '{} is out of place in a set', 'A set is written `name: S1:: x:1 y:2`.'),
  'set-lower-case': extension('unsupported-syntax', '{} is in lower case', 'Write `S1` or `S2`.'),
  'set-without-members': liberty(
    'unsupported-syntax',
    'The set {} has no members',
    'A set is written `name: S1:: x:1 y:2`.',
  ),
  'set-without-weight': extension(
    'unsupported-syntax',
    'The member {} has no weight',
    'A set is written `name: S1:: x:1 y:2`.',
  ),
  'set-tight-label': liberty(
    'unsupported-syntax',
    'The label {} touches the kind of set',
    'Put a blank after the colon.',
  ),
  'set-equal-weights': liberty(
    'equal-weights',
    '{} has the same weight as another member of its set',
    'Weights order the members, so give each its own.',
  ),
  'set-unknown-member': liberty(
    'undeclared-variable',
    '{} is in a set, but nowhere else in the model',
    'Check its spelling, or use it in a row.',
  ),
  'set-member-in-no-row': liberty(
    'unsupported-syntax',
    '{} is in a set, but in no row or objective',
    'Add it to the objective, with the coefficient 0.',
  ),
  'negated-row-bracket': liberty(
    'unsupported-syntax',
    'A minus sign stands before {}',
    'Change the signs inside the brackets instead.',
  ),
  'tight-condition': liberty('unsupported-syntax', '{} touches the text beside it', 'Put blanks round it.'),
  'unclosed-quadratic': mistake('syntax-error', 'The `[` is still open at {}', 'Close it with `]`.'),
  'formula-product': liberty('unsupported-syntax', '{} multiplies within a formula'),
  'expression-tree': extension('unsupported-syntax', '{} gives a function as a tree of operations'),
  'set-row-order': mistake('syntax-error', '{} is not a kind of set', 'Only `S1` and `S2` exist.'),
};
