import { COMMON_HEADINGS, forWords, USUAL_DOMAINS, type Dialect } from '../dialect';

export const GLPK: Dialect = {
name: 'glpk',
title: 'GLPK',
language: 'cplex',
evidence: 'run: GLPK 5.0',
headings: [...COMMON_HEADINGS, ...'maximum|minimum|such that|st.|subj to|gen|int|bin'.split('|')],
declarations: 'optional',
domains: { ...USUAL_DOMAINS, binaryBounds: 'kept', infinity: Infinity },

reads: ["reversed-relation", "bound-reversed-relation"],
refuses: ["tight-e", "two-signs", "signed-coefficient", "objective-constant", "objective-negative-constant", "termless-row", "infinite-right-side", "row-shares-line", "comment-after-row", "repeated-in-row", "repeated-in-objective", "label-non-ascii", "label-long", "duplicate-label", "name-non-ascii", "name-pasted", "name-over-255", "bound-fixed-reversed", "bound-upper-first", "bound-descending", "bound-unsigned-infinity", "bound-unsigned-infinity-first", "heading-blanks", "indented-heading", "heading-mid-line", "heading-after-row", "text-after-end", "section-after-end", "empty-objective", "bare-sense", "no-rows-section", "empty-rows-section", "bounds-after-types", "bounds-twice", "bounds-again", "byte-order-mark", "byte-order-mark-comment", "utf-16", "carriage-returns", ...forWords("unknown-after-bounds", "semi-continuous|semi-integer"), ...forWords("unknown-after-types", "semi-continuous|semi-integer")],
misreads: {
"name-open-parenthesis": "takes it for part of the name", "name-trailing-punctuation": "takes it for part of the name", "listing-comma": "takes it for part of the name, so that the variable keeps its old type", "misspelt-in-list": "takes it for a name", "unknown-after-types": "takes it for a name, and gives the names below it the type of the section before", "indented-after-types": "takes it for a name, and gives the names below it the type of the section before", "heading-in-list": "takes it for a name"},
};
