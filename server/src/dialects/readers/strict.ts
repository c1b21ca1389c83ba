import { COMMON_HEADINGS, forWords, USUAL_DOMAINS, type Dialect } from '../dialect';

export const STRICT: Dialect = {
name: 'strict',
title: 'the strict dialect',
language: 'cplex',
evidence: 'its definition',
headings: [...COMMON_HEADINGS, ...'maximise|minimise|maximum|minimum|subj to|such that|s. t.|gen|gens|int|ints|bin|bins'.split('|')],
declarations: 'required',
domains: { ...USUAL_DOMAINS, integerSection: 'default-upper-one', binaryBounds: 'ignored', infinity: Infinity },
freeLabels: true,
reads: ["left-constant", "left-negative-constant", "left-zero", "objective-inner-constant", "objective-inner-negative-constant", "set-row", "label-blank", "label-number", "label-leading-digit", "label-operator", "label-brackets", "name-brackets", "no-sense", "rows-after-sets", "sets-early"],
refuses: ["bare-relation", "termless-row", "infinite-right-side", "name-slash", "name-pasted", "name-open-parenthesis", "name-exponent", "name-inf", "bound-broken", "bound-fixed-reversed", "listing-shares-line", "heading-blanks", "heading-tab", "empty-objective", "bare-sense", "no-rows-section", "no-bounds-section", "no-end", "bounds-after-types", "bounds-twice", "bounds-again", ...forWords("keyword-name", "bounds|bound|general|generals|gen|integer|integers|binary|binaries|bin|max|min|maximize|minimize|maximum|minimum|maximise|minimise|st|s.t.|gens|int|ints|bins|end|sos|sos1|sos2|s1|s2|free|inf|infinity"), ...forWords("keyword-outside-row", "bounds|bound|general|generals|gen|integer|integers|binary|binaries|bin|max|min|maximize|minimize|maximum|minimum|maximise|minimise|st|s.t.|gens|int|ints|bins|end|sos|sos1|sos2|s1|s2|free|inf|infinity"), ...forWords("keyword-starts-line", "bounds|bound|general|generals|gen|integer|integers|binary|binaries|bin|max|min|maximize|minimize|maximum|minimum|maximise|minimise|st|s.t.|gens|int|ints|bins|end|sos|sos1|sos2|s1|s2|free|inf|infinity"), ...forWords("keyword-in-list", "bounds|bound|general|generals|gen|integer|integers|binary|binaries|bin|max|min|maximize|minimize|maximum|minimum|maximise|minimise|st|s.t.|gens|int|ints|bins|s1|s2|free|inf|infinity")],
misreads: {
},
doubts: ["misspelt-in-list", "text-before", "section-after-end"],
};
