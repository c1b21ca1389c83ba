import { USUAL_DOMAINS, type Dialect } from '../dialect';

export const LP_SOLVE: Dialect = {
  name: 'lp_solve',
  title: 'lp_solve',
  language: 'lp_solve',
  headings: [],
  declarations: 'optional',
  pitfalls: { reservedNames: ['sets'], longestName: 150 },
  domains: { ...USUAL_DOMAINS, binaryBounds: 'ignored', twoTypes: 'first', twoBounds: 'tightest', infinity: 1e30 },

  reads: ['overflow'],
  refuses: ['utf-16', 'byte-order-mark', 'byte-order-mark-comment', 'set-without-members', 'crossed-bounds'],
  doubts: ['undeclarable', 'name-division', 'name-of-terms'],
  misreads: {
    'unclosed-comment': 'ignores the rest of the file',
    'sense-without-colon': 'takes it for a variable, and maximises',
    'set-unknown-member': 'skips it',
    'high-set-order': 'drops the set unless its members are integer or semi-continuous',
    'constant-row': 'drops its numbers',
    'range-constant': 'gets one of the sides wrong',
    'name-blank': 'adds its words up as separate variables',
    'name-sum': 'splits it there',
  },
};
