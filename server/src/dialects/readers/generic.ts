import { USUAL_DOMAINS, type Dialect } from '../dialect';
import { HEADINGS } from '../headings';

export const GENERIC: Dialect = {
name: 'generic',
title: 'the generic dialect',
language: 'cplex',
evidence: 'the other tables',
headings: [...HEADINGS.keys()],
declarations: 'advised',
domains: { ...USUAL_DOMAINS, integerSection: 'default-upper-one', binaryBounds: 'narrow-if-possible' },
isLenient: true,
reads: [],
refuses: [],
misreads: {
},
doubts: ["fraction", "nan-coefficient", "split-relation", "left-constant", "left-negative-constant", "range", "range-before-coefficient", "range-before-sign", "range-before-signed-coefficient", "semicolon", "semicolon-between", "slash-comment", "semicolon-comment", "unhalved-objective", "set-row", "indicator-type", "second-objective", "set-without-members", "set-without-weight", "set-equal-weights", "label-blank", "heading-colon", "name-colon", "name-pasted", "name-open-parenthesis", "name-trailing-punctuation", "bound-broken", "bound-fixed-reversed", "bound-semicolon", "listing-comma", "misspelt-in-list", "sos-section", "empty-sos-section", "sos-order-section", "text-before", "section-after-end", "no-sense", "no-objective", "no-end", "bounds-after-types", "bounds-again", "rows-late"],
};
