// From a variable's bounds and type listings to the values that it may take.
import type { DomainRules } from '../dialects/dialect';
import { Section } from '../dialects/headings';
import type { Block } from '../syntax/tree';

export const VARIABLE_TYPES = [
  'continuous',
  'integer',
  'binary',
  'semi-continuous',
  'semi-integer',
  'partial-integer',
] as const;
export type VariableType = (typeof VARIABLE_TYPES)[number];

/** One bound statement, or one entry in a list of types. `block` and `index` are those of the name. */
export interface Declaration {
  block: Block;
  index: number;
  section: Section;
  lower: number | undefined;
  upper: number | undefined;
  isFree: boolean;
}

export interface Domain {
  type: VariableType;
  lower: number;
  upper: number;
  /** What sets each side: a bound, or the listing whose default it is. Nothing, for the general default. */
  lowerFrom: Declaration | undefined;
  upperFrom: Declaration | undefined;
  /** The winner among General, Integer and Binaries. */
  integerFrom: Declaration | undefined;
  semiFrom: Declaration | undefined;
}

export function resolveDomain(declarations: readonly Declaration[], rules: DomainRules): Domain {
  const domain: Domain = {
    type: 'continuous',
    lower: 0,
    upper: Infinity,
    lowerFrom: undefined,
    upperFrom: undefined,
    integerFrom: undefined,
    semiFrom: undefined,
  };
  let freeFrom: Declaration | undefined;
  for (const declaration of declarations) {
    const { section } = declaration;
    if (section === Section.Bounds) applyBound(domain, declaration, rules);
    else if (section === Section.Free) freeFrom = declaration;
    else if (section > Section.Binary) domain.semiFrom = declaration;
    else if (!domain.integerFrom || (rules.twoTypes === 'narrowest' && section > domain.integerFrom.section)) {
      domain.integerFrom = declaration;
    } else if (rules.twoTypes === 'last') {
      applyIntegerType(domain, domain.integerFrom, { ...rules, binaryBounds: 'kept' });
      domain.integerFrom = declaration;
    }
  }
  if (domain.integerFrom) applyIntegerType(domain, domain.integerFrom, rules);
  if (freeFrom) {
    setLower(domain, -Infinity, freeFrom);
    setUpper(domain, Infinity, freeFrom);
  }
  if (domain.type === 'binary' && (domain.lower < 0 || domain.upper > 1)) domain.type = 'integer';
  if (domain.semiFrom) applySemiType(domain, domain.semiFrom, rules);
  return domain;
}

/** A written bound or right-hand side as the reader takes it. */
export function limitOf(value: number, rules: DomainRules): number {
  return Math.abs(value) >= rules.infinity ? Math.sign(value) * Infinity : value + 0;
}

export function isIntegral(type: VariableType): boolean {
  return type === 'integer' || type === 'binary' || type === 'semi-integer';
}

/** Zero, or within its bounds. */
export function isSemi(type: VariableType): boolean {
  return type === 'semi-continuous' || type === 'semi-integer';
}

type Values = Pick<Domain, 'type' | 'lower' | 'upper'>;

export function isEmpty({ type, lower, upper }: Values): boolean {
  if (isSemi(type)) return false;
  const bounds = isIntegral(type) ? wholeBounds({ lower, upper }) : { lower, upper };
  return lower === Infinity || upper === -Infinity || bounds.lower > bounds.upper;
}

/** An integer's bounds, rounded inwards. One that is within 1e-9 of a whole number admits it. */
export function wholeBounds({ lower, upper }: Omit<Values, 'type'>): Omit<Values, 'type'> {
  return { lower: Math.ceil(lower - 1e-9) + 0, upper: Math.floor(upper + 1e-9) + 0 };
}

/** The least and the greatest value that it can take, whole or not. */
export function hullOf({ type, lower, upper }: Values): [number, number] {
  return isSemi(type) ? [Math.min(lower, 0), Math.max(upper, 0)] : [lower, upper];
}

export function isBinary({ type, lower, upper }: Values): boolean {
  return (type === 'binary' || type === 'integer') && lower >= 0 && upper <= 1;
}

/** Listing it as binary says all there is to say. */
export function isPlainBinary({ type, lower, upper }: Values): boolean {
  return type === 'binary' && lower === 0 && upper === 1;
}

export function isSameDomain(a: Values, b: Values): boolean {
  return a.lower === b.lower && a.upper === b.upper && (a.type === b.type || (isBinary(a) && isBinary(b)));
}

function setLower(domain: Domain, value: number, from: Declaration): void {
  domain.lower = value;
  domain.lowerFrom = from;
}

function setUpper(domain: Domain, value: number, from: Declaration): void {
  domain.upper = value;
  domain.upperFrom = from;
}

function applyBound(domain: Domain, bound: Declaration, rules: DomainRules): void {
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

function applyIntegerType(domain: Domain, listing: Declaration, rules: DomainRules): void {
  domain.type = listing.section === Section.Binary ? 'binary' : 'integer';
  if (listing.section === Section.Binary) applyBinaryBounds(domain, listing, rules.binaryBounds);
  if (listing.section !== Section.Integer) return;
  const rule = rules.integerSection;
  if (rule === 'upper-one' && domain.lower < 0) setLower(domain, 0, listing);
  const isUnset =
    !domain.upperFrom && (rule === 'default-upper-one' || (rule === 'binary-unless-bounded' && !domain.lowerFrom));
  if (isUnset || rule === 'upper-one') setUpper(domain, 1, listing);
  if (rule !== 'as-general' && !domain.lowerFrom) setLower(domain, 0, listing);
}

function applyBinaryBounds(domain: Domain, listing: Declaration, rule: DomainRules['binaryBounds']): void {
  const isAfter = (bound?: Declaration): boolean =>
    bound !== undefined && (bound.block.index - listing.block.index || bound.index - listing.index) > 0;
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
function applySemiType(domain: Domain, listing: Declaration, rules: DomainRules): void {
  if (listing.section === Section.Partial) {
    domain.type = 'partial-integer';
    return;
  }
  domain.type = domain.integerFrom || listing.section === Section.SemiInteger ? 'semi-integer' : 'semi-continuous';
  if (listing.lower !== undefined) setLower(domain, listing.lower, listing);
  else if (domain.lower === 0 && rules.semiDefaultLower) setLower(domain, rules.semiDefaultLower, listing);
}
