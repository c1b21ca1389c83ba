import { liberty, mistake } from './definition';

/** What only lp_solve's own language can get wrong. */
export const LP_SOLVE = {
  'missing-semicolon': mistake('syntax-error', 'The statement stops at {} without `;`', 'End it with one.'),
  'no-statement': mistake('syntax-error', 'The file holds no statement', 'Start it with `min: ;` or `max: ;`.'),
  'name-comma': mistake('invalid-name', 'The name {} holds a comma', 'Rename it.'),
  'name-of-terms': liberty(
    'invalid-name',
    'The name {} has a blank in it, so lp_solve adds its words up as separate variables',
    'Rename it, with `_` instead; or, if these are separate terms, put `+` between them.',
  ),
  'label-character': mistake('invalid-name', 'The label {} holds a character that no label may have', 'Rename it.'),
  'label-comma': mistake('invalid-name', 'The label {} holds a comma', 'Rename it.'),
  'name-character': mistake('invalid-name', 'The name {} holds a character that no name may have', 'Rename it.'),
  'stray-token': mistake(
    'syntax-error',
    '{} cannot stand here',
    'A statement is terms such as `3 x`, a relation, more terms or a number, and `;`.',
  ),
  'stray-in-declaration': mistake(
    'syntax-error',
    '{} cannot stand here',
    'A declaration is written `int x, y;`, and a set `name: x:1, y:2;`.',
  ),
  'backslash-comment': mistake('syntax-error', '{} is a comment of the CPLEX-style format', 'Start it with `//`.'),
  'unclosed-comment': mistake('syntax-error', 'The comment that starts at {} is never closed', 'Close it with `*/`.'),
  'objective-label': mistake(
    'syntax-error',
    '{} is not a sense, and the objective takes no label',
    'Write `max:` or `min:`.',
  ),
  'sense-without-colon': mistake('syntax-error', '{} has no colon after it', 'Add one.'),
  'misplaced-sense': mistake(
    'syntax-error',
    '{} starts an objective, but only the first statement can be one',
    'Remove it, or rename the label.',
  ),
  'indented-declaration': mistake(
    'syntax-error',
    'The declaration {} does not start in the first column',
    'Move it there.',
  ),
  'unknown-declaration': mistake(
    'syntax-error',
    '{} is not a declaration',
    'The declarations are `int`, `bin`, `sec`, `free`, `sos1`, `sos2` and `sos`.',
  ),
  'row-after-declaration': mistake(
    'section-order',
    'The statement at {} follows a declaration',
    'Move it above `int`, `bin`, `sec`, `free` and the sets.',
  ),
  'bad-range': mistake(
    'syntax-error',
    '{} does not make a two-sided row',
    'Write `1 <= x + y <= 5`: a number on each end, the lesser behind the `<=`. If these are two rows, end the first with `;`.',
  ),
  'no-variable': mistake('syntax-error', '{} holds no variable', 'Add one, or remove the statement.'),
  'zero-bound': mistake(
    'bad-bound',
    '{} can never hold, since its coefficient is 0',
    'Remove it, or correct the coefficient.',
  ),
  'crossed-bounds': liberty('bad-bound', '{} puts a lower bound above an upper one', 'Correct one of them.'),
  'bad-other-side': mistake(
    'syntax-error',
    '{} does not add the missing side of an earlier row',
    'That row must have this label, one side only and the opposite relation, and must leave room for this value.',
  ),
  'missing-set-order': mistake(
    'syntax-error',
    'The set stops at {} without its type',
    'End it with `<= 1` or `<= 2`, or put it under `sos1` or `sos2`.',
  ),
  undeclarable: mistake(
    'unused-variable',
    '{} is declared, but is in no row and has no bound, so lp_solve skips it',
    'Check its spelling, or remove it.',
  ),
  'high-set-order': liberty('unsupported-syntax', '{} gives a set a type above 2'),
  'constant-row': mistake('empty-row', 'The row {} holds no variable', 'Add one, or remove the row.'),
  'range-constant': mistake(
    'unsupported-syntax',
    'The row {} runs from its upper side to its lower, with a constant between them',
    'Move the constant to the two ends.',
  ),
};
