// What a keyword means in the dialect in force.
import { reads, rulingOn } from '../dialects';
import type { Dialect, DomainRules } from '../dialects/dialect';
import { headingKey, isSetSection, Section } from '../dialects/headings';
import { languageOf } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { sectionOf, type Part, type Place } from '../document/statements';
import { Flag, Item } from '../syntax/items';
import { codeSpan } from './markdown';

const INTEGER_SECTION: Record<DomainRules['integerSection'], string> = {
  'as-general':
    'Their bounds are [0, +inf) unless `Bounds` sets them, as under General. Some solvers make them [0, 1].',
  'default-upper-one': 'Their bounds are **[0, 1]** where `Bounds` does not set them. Use General for [0, +inf).',
  'binary-unless-bounded': 'Their bounds are **[0, 1]** unless `Bounds` mentions them. Use General for [0, +inf).',
  'upper-one': 'Their upper bound is **1**, whatever `Bounds` says. Use General for [0, +inf).',
};
const BINARY_BOUNDS: Record<DomainRules['binaryBounds'], string> = {
  ignored: 'Bounds on them are ignored.',
  narrow: 'A bound can narrow that, but not widen it.',
  'narrow-if-possible': 'A bound can narrow that, but not widen it.',
  'narrow-earlier': 'A bound above this section can narrow that; one below it replaces it.',
  kept: 'A bound on one of them stands, even beyond [0, 1].',
  'kept-if-finite': 'A finite bound on one of them stands, even beyond [0, 1].',
};
const TWO_BOUNDS: Record<DomainRules['twoBounds'], string> = {
  last: 'Of two bounds on one side, the later wins.',
  'last-unless-default': 'Of two bounds on one side, the later wins, unless it only restates the default.',
  tightest: 'Of two bounds on one side, the tighter wins.',
};
export const SET_TYPES = [
  'Special ordered sets. In one of type 1, at most one member is not zero; in one of type 2, at most two, which are neighbours by weight.',
  'A special ordered set of type 1: at most one member is not zero.',
  'A special ordered set of type 2: at most two members are not zero, and they are neighbours by weight.',
];
export const FREE = 'No bounds: any value, negative ones included.';

export function explainKeyword(document: LpDocument, keyword: Part & Place): string[] {
  const { dialect } = document;
  const written = document.text.read(keyword);
  if (keyword.kind === Item.Free) return [codeSpan(written), FREE];
  if (keyword.kind === Item.SetType) return [codeSpan(written), SET_TYPES[keyword.value] ?? SET_TYPES[0]];
  const section = sectionOf(keyword);
  const key = headingKey(written);
  const isKnown = isSetSection(section)
    ? rulingOn(dialect, section === Section.Sets ? 'sos-section' : 'sos-order-section').verdict !== 'refuses'
    : dialect.headings.includes(key);
  const meaning = meaningOf(section, dialect, (keyword.flags & Flag.Maximise) !== 0);
  const caveat = isKnown || !languageOf(dialect).hasHeadings ? '' : `**This heading is unknown to ${dialect.title}.**`;
  return [`${codeSpan(written)} in ${dialect.title}`, meaning, caveat];
}

export function meaningOf(section: Section, dialect: Dialect, isMaximised = false): string {
  const { domains } = dialect;
  switch (section) {
    case Section.Start:
    case Section.Objective:
      return `The objective, to be made as ${isMaximised ? 'large' : 'small'} as possible.`;
    case Section.Rows:
      return `The constraints: terms, then \`<=\`, \`>=\` or \`=\`, then a number.${reads(dialect, 'left-constant') ? '' : ' Keep constants on the right.'}`;
    case Section.Lazy:
      return 'Constraints that must hold, but that the solver adds only once a candidate solution breaks them.';
    case Section.Cuts:
      return 'Constraints that every integer solution meets anyway. The solver may use them to tighten the relaxation.';
    case Section.Bounds:
      return `Bounds on single variables. A side that is not given stays at its default, 0 below and +inf above. ${TWO_BOUNDS[domains.twoBounds]}`;
    case Section.General:
      return 'Variables that take whole values. Their bounds are [0, +inf) unless a bound sets them.';
    case Section.Integer:
      return `Variables that take whole values. ${INTEGER_SECTION[domains.integerSection]}`;
    case Section.Binary:
      return `Variables that are 0 or 1. ${BINARY_BOUNDS[domains.binaryBounds]}`;
    case Section.Semi:
      return `Variables that are either 0 or within their bounds.${domains.semiDefaultLower ? ` The lower bound is ${domains.semiDefaultLower} by default.` : ''}`;
    case Section.SemiInteger:
      return 'Variables that are either 0 or a whole number within their bounds.';
    case Section.Partial:
      return 'Variables that are whole up to a threshold, and continuous above it.';
    case Section.Free:
      return FREE;
    case Section.Sets:
    case Section.Sets1:
    case Section.Sets2:
      return SET_TYPES[section - Section.Sets];
    case Section.Pwl:
      return 'Constraints that make one variable a piecewise linear function of another.';
    case Section.PwlObjective:
      return 'Piecewise linear costs on single variables.';
    case Section.Functions:
      return 'Constraints that make a variable a function of others, such as `MAX`, `ABS` or `AND`.';
    case Section.NlpData:
      return 'Starting values and other data for a nonlinear solver.';
    case Section.Scenario:
      return 'A variant of the model, given as changes to its costs, sides and bounds.';
    case Section.End:
      return `The end of the model. Text after it is ${reads(dialect, 'text-after-end') ? 'ignored' : 'refused'}.`;
  }
}
