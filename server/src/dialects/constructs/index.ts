// A construct is a way of writing on which readers differ, or which all refuse. The parser reads the union of
// every dialect and notes the constructs that it meets; a dialect's table then says what each one means there.
import { DECLARATIONS } from './declarations';
import { EXPRESSIONS } from './expressions';
import { EXTENSIONS } from './extensions';
import { LP_SOLVE } from './lp-solve';
import { NAMES } from './names';
import { STRUCTURE } from './structure';

export const CONSTRUCT_GROUPS = {
  'Headings and the file': STRUCTURE,
  'Linear expressions': EXPRESSIONS,
  Names: NAMES,
  'Bounds and types': DECLARATIONS,
  Extensions: EXTENSIONS,
};

export const CONSTRUCTS = { ...STRUCTURE, ...EXPRESSIONS, ...NAMES, ...DECLARATIONS, ...EXTENSIONS, ...LP_SOLVE };

export type Construct = keyof typeof CONSTRUCTS;
