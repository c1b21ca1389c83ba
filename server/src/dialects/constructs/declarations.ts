import { extension, liberty, mistake } from './definition';

/** Bounds, and the lists of types. */
export const DECLARATIONS = {
  'bad-bound': mistake(
    'bad-bound',
    '{} cannot stand here in a bound',
    'A bound is written `l <= x <= u`, `x >= l`, `x <= u`, `x = v` or `x free`.',
  ),
  'bound-coefficient': mistake(
    'bad-bound',
    '{} puts a coefficient in a bound',
    'Divide by it, or make this a constraint.',
  ),
  'bound-negated': mistake(
    'bad-bound',
    '{} puts a sign on the variable of a bound',
    'Change the sign of the number instead, and turn the relation round.',
  ),
  'bound-expression': mistake(
    'bad-bound',
    '{} makes this more than a bound on one variable',
    'Move it under `Subject To`.',
  ),
  'bound-variable': mistake(
    'bad-bound',
    'The bound {} is a variable, not a number',
    'Write this as a constraint, under `Subject To`.',
  ),
  'bound-name-only': mistake(
    'bad-bound',
    '{} is given no bound',
    'A bound is written `l <= x <= u`, `x >= l`, `x <= u`, `x = v` or `x free`.',
  ),
  'bound-incomplete': mistake(
    'bad-bound',
    'The bound stops at {}',
    'A bound is written `l <= x <= u`, `x >= l`, `x <= u`, `x = v` or `x free`.',
  ),
  'bound-broken': liberty('bad-bound', 'The bound {} runs over more than one line', 'Put it on one.'),
  'bound-shares-line': liberty('bad-bound', 'The bound at {} starts on the line of another', 'Start a new line.'),
  'bound-opposite': mistake('bad-bound', 'The relations in {} do not point the same way', 'Write `l <= x <= u`.'),
  'bound-fixed-reversed': liberty('bad-bound', '{} puts the value before the variable', 'Write `x = v`.'),
  'bound-lower-first': liberty('bad-bound', '{} puts its only number first', 'Write `x >= l`.'),
  'bound-upper-first': liberty('bad-bound', '{} puts its only number first', 'Write `x <= u`.'),
  'bound-descending': liberty('bad-bound', '{} runs from the upper bound to the lower', 'Write `l <= x <= u`.'),
  'bound-reversed-relation': extension('bad-bound', '{} is written with `=` first', 'Write `<=` or `>=`.'),
  'bound-tight': liberty('bad-bound', '{} touches the text beside it', 'Put blanks round it.'),
  'bound-tight-first': liberty('bad-bound', '{} touches the text beside it', 'Put blanks round it.'),
  'bound-detached-sign': liberty('bad-bound', 'The sign in {} stands apart from its number', 'Remove the blank.'),
  'bound-leading-point': liberty('bad-bound', 'The bound {} starts with a point', 'Write a 0 before it.'),
  'bound-unsigned-infinity': liberty('bad-bound', '{} has no sign', 'Write `+inf`.'),
  'bound-unsigned-infinity-first': liberty('bad-bound', '{} has no sign', 'Write `+inf`.'),
  'bound-infinity-word': liberty('bad-bound', '{} is spelt out', 'Write `inf`.'),
  'bound-wrong-infinity': mistake(
    'bad-bound',
    '{} leaves the variable no value to take',
    'A lower bound can be `-inf` and an upper bound `+inf`; `x free` gives both.',
  ),
  'bound-label': mistake('bad-bound', '{} labels a bound', 'Remove the label, or move the line under `Subject To`.'),
  'bound-semicolon': extension('bad-bound', 'The bound ends in {}', 'Remove it.'),
  'missing-bounds-heading': mistake(
    'missing-section',
    '{} is a bound, but stands among the constraints',
    'Put `Bounds` on a line above it.',
  ),
  'bad-listing': mistake(
    'syntax-error',
    '{} cannot stand in a list of variables',
    'List names only, and give bounds under `Bounds`.',
  ),
  'listing-shares-line': liberty('unsupported-syntax', '{} is not the first name on its line', 'List one name a line.'),
  'listing-comma': mistake('syntax-error', '{} separates names in a list', 'Use blanks or new lines.'),
  'semi-threshold': extension(
    'unsupported-syntax',
    '{} gives a threshold in the list itself',
    'Give it as the lower bound, under `Bounds`.',
  ),
  'missing-threshold': liberty('unsupported-syntax', '{} has no threshold', 'Write `x >= 2`.'),
  'listed-only': liberty(
    'unused-variable',
    '{} is given a type, but is in no row and has no bound',
    'Check its spelling, or remove it.',
  ),
  'integer-after-semi': liberty(
    'unsupported-syntax',
    '{} is listed as integer after it is listed as semi-continuous',
    'Put the General section first.',
  ),
  'semi-after-integer': liberty(
    'unsupported-syntax',
    '{} is listed as semi-continuous after it is listed as integer',
    'Use a `s.i.` section.',
  ),
  'semi-negative': liberty(
    'unsupported-syntax',
    '{} is semi-continuous with a negative lower bound',
    'Give it a positive one.',
  ),
  'threshold-and-lower': liberty(
    'unsupported-syntax',
    '{} has both a threshold and a positive lower bound',
    'Remove the lower bound.',
  ),
  'empty-bounds': liberty('bad-bound', 'The bounds of {} admit no value'),
  'listed-threshold': extension('unsupported-syntax', '{} gives a threshold in the list itself'),
  'semi-after-binary': liberty(
    'unsupported-syntax',
    '{} is listed as semi-continuous after it is listed as binary',
    'Remove one of the two.',
  ),
  'spelt-threshold': extension('unsupported-syntax', '{} gives a threshold in the list itself'),
  'bound-not-equal': mistake('bad-bound', '{} is not a relation that a bound can have', 'Use `<=`, `>=` or `=`.'),
};
