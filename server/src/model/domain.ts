// The values that a variable may take.
import type { DomainRules } from '../dialects/dialect';

export const VARIABLE_TYPES = [
  'continuous',
  'integer',
  'binary',
  'semi-continuous',
  'semi-integer',
  'partial-integer',
] as const;
export type VariableType = (typeof VARIABLE_TYPES)[number];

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

export interface Values {
  type: VariableType;
  lower: number;
  upper: number;
}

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
