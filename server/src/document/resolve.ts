// From a variable's bounds and type listings to the values that it may take.
import type { DomainRules } from '../dialects/dialect';
import { Section } from '../dialects/headings';
import { limitOf, type Values } from '../model/domain';
import type { Block } from '../syntax/tree';

/** What one bound statement, or one entry in a list of types, says. */
export interface Stated {
  section: Section;
  lower: number | undefined;
  upper: number | undefined;
  isFree: boolean;
}

/** `block` and `index` are those of the name. */
export interface Declaration extends Stated {
  block: Block;
  index: number;
}

export interface Domain<D extends Stated = Declaration> extends Values {
  /** What sets each side: a bound, or the listing whose default it is. Nothing, for the general default. */
  lowerFrom: D | undefined;
  upperFrom: D | undefined;
  /** The winner among General, Integer and Binaries. */
  integerFrom: D | undefined;
  semiFrom: D | undefined;
}

/** `declarations` are in the order of the file. */
export function resolveDomain<D extends Stated>(declarations: readonly D[], rules: DomainRules): Domain<D> {
  const domain: Domain<D> = {
    type: 'continuous',
    lower: 0,
    upper: Infinity,
    lowerFrom: undefined,
    upperFrom: undefined,
    integerFrom: undefined,
    semiFrom: undefined,
  };
  let freeFrom: D | undefined;
  for (const declaration of declarations) {
    const { section } = declaration;
    if (section === Section.Bounds) applyBound(domain, declaration, rules);
    else if (section === Section.Free) freeFrom = declaration;
    else if (section > Section.Binary) domain.semiFrom = declaration;
    else if (!domain.integerFrom || (rules.twoTypes === 'narrowest' && section > domain.integerFrom.section)) {
      domain.integerFrom = declaration;
    } else if (rules.twoTypes === 'last') {
      applyIntegerType(domain, domain.integerFrom, { ...rules, binaryBounds: 'kept' }, declarations);
      domain.integerFrom = declaration;
    }
  }
  if (domain.integerFrom) applyIntegerType(domain, domain.integerFrom, rules, declarations);
  if (freeFrom) {
    setLower(domain, -Infinity, freeFrom);
    setUpper(domain, Infinity, freeFrom);
  }
  if (domain.type === 'binary' && (domain.lower < 0 || domain.upper > 1)) domain.type = 'integer';
  if (domain.semiFrom) applySemiType(domain, domain.semiFrom, rules);
  return domain;
}

function setLower(domain: Domain<Stated>, value: number, from: Stated): void {
  domain.lower = value;
  domain.lowerFrom = from;
}

function setUpper(domain: Domain<Stated>, value: number, from: Stated): void {
  domain.upper = value;
  domain.upperFrom = from;
}

function applyBound(domain: Domain<Stated>, bound: Stated, rules: DomainRules): void {
  const { twoBounds } = rules;
  if (bound.lower !== undefined) {
    const lower = limitOf(bound.lower, rules);
    const yields = twoBounds === 'tightest' ? lower < domain.lower : twoBounds === 'last-unless-default' && lower === 0;
    if (!domain.lowerFrom || !yields) setLower(domain, lower, bound);
  }
  if (bound.upper !== undefined && !(bound.isFree && rules.freeKeepsUpper && domain.upperFrom)) {
    const upper = limitOf(bound.upper, rules);
    const yields =
      twoBounds === 'tightest' ? upper > domain.upper : twoBounds === 'last-unless-default' && upper === Infinity;
    if (!domain.upperFrom || !yields) setUpper(domain, upper, bound);
  }
}

function applyIntegerType(domain: Domain<Stated>, listing: Stated, rules: DomainRules, all: readonly Stated[]): void {
  domain.type = listing.section === Section.Binary ? 'binary' : 'integer';
  if (listing.section === Section.Binary) applyBinaryBounds(domain, listing, rules.binaryBounds, all);
  if (listing.section !== Section.Integer) return;
  const rule = rules.integerSection;
  if (rule === 'upper-one' && domain.lower < 0) setLower(domain, 0, listing);
  const isUnset =
    !domain.upperFrom && (rule === 'default-upper-one' || (rule === 'binary-unless-bounded' && !domain.lowerFrom));
  if (isUnset || rule === 'upper-one') setUpper(domain, 1, listing);
  if (rule !== 'as-general' && !domain.lowerFrom) setLower(domain, 0, listing);
}

function applyBinaryBounds(
  domain: Domain<Stated>,
  listing: Stated,
  rule: DomainRules['binaryBounds'],
  all: readonly Stated[],
): void {
  const isAfter = (bound?: Stated): boolean => bound !== undefined && all.indexOf(bound) > all.indexOf(listing);
  const isKept =
    rule === 'kept' ||
    rule === 'kept-if-finite' ||
    (rule === 'narrow-earlier' && isAfter(domain.upperFrom ?? domain.lowerFrom));
  const isIgnored = rule === 'ignored' || (rule === 'narrow-if-possible' && (domain.lower > 1 || domain.upper < 0));
  if (!domain.lowerFrom || isIgnored || (!isKept && domain.lower < 0)) setLower(domain, 0, listing);
  // Only a written `inf` gives way: 1e30 is a number when the listing is read, and infinite afterwards.
  const isTooHigh = rule === 'kept-if-finite' ? domain.upperFrom?.upper === Infinity : !isKept && domain.upper > 1;
  if (!domain.upperFrom || isIgnored || isTooHigh) setUpper(domain, 1, listing);
}

/** For a partial integer, the listing's number is the threshold, and no bound. */
function applySemiType(domain: Domain<Stated>, listing: Stated, rules: DomainRules): void {
  if (listing.section === Section.Partial) {
    domain.type = 'partial-integer';
    return;
  }
  domain.type = domain.integerFrom || listing.section === Section.SemiInteger ? 'semi-integer' : 'semi-continuous';
  if (listing.lower !== undefined) setLower(domain, listing.lower, listing);
  else if (domain.lower === 0 && rules.semiDefaultLower) setLower(domain, rules.semiDefaultLower, listing);
}
