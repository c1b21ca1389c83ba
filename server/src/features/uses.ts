// The part of a variable's hover that lists the rows and sets that use it, whatever the format.
import type { ChunkedText } from '../text/chunked-text';
import { count, formatNumber, groupDigits, listOf } from '../text/wording';
import { nameLink, placeLink } from './markdown';

/** What a variable does in one row or set. */
export interface Use {
  label: string | undefined;
  /** Where the row or the set starts. */
  start: number;
  /** Where the variable first stands in it, if that is known. */
  termStart?: number;
  /** How many linear terms have it. `coefficient` is their sum, with those on the right moved to the left. */
  terms: number;
  coefficient: number;
  isMoved?: boolean;
  /** How many quadratic terms have it. */
  products: number;
  indicator?: { value: number; isEquivalence: boolean };
  /** The weight is NaN where none is written. */
  membership?: { weight: number };
  /** It stands in a formula or a general constraint. */
  isInFormula?: boolean;
  hasMistake?: boolean;
}

export interface Uses {
  constraints: number;
  sets: number;
  /** Up to `MOST_LISTED` of both together, in the order of the text. */
  first: Use[];
}

/** With the facts above them, this many fit a hover of the usual height. */
export const MOST_LISTED = 5;

/** An item of a Markdown list, with a list of its own. */
export function describeUses(text: ChunkedText, { constraints, sets, first }: Uses): string {
  const rest = constraints + sets - first.length;
  return [
    `Used in ${count(constraints, 'constraint')}${sets ? ` and ${count(sets, 'set')}` : ''}`,
    ...first.map((use) => describeUse(text, use)),
    ...(rest ? [`and ${groupDigits(rest)} more`] : []),
  ].join('\n  - ');
}

function describeUse(text: ChunkedText, use: Use): string {
  const { label, start, termStart = start } = use;
  const title = label === undefined ? placeLink(text, start) : nameLink(text, start, label);
  const place = text.lineNumber(termStart) === text.lineNumber(start) ? '' : `, on ${placeLink(text, termStart)}`;
  return `${title}: ${listOf(rolesOf(use))}${place}${use.hasMistake ? '; it has an error' : ''}`;
}

function rolesOf({ terms, coefficient, isMoved, products, indicator, membership, isInFormula }: Use): string[] {
  const roles: string[] = [];
  if (indicator)
    roles.push(`indicator (the row holds ${indicator.isEquivalence ? 'exactly ' : ''}when it is ${indicator.value})`);
  if (membership) {
    const { weight } = membership;
    roles.push(`member of the set${Number.isNaN(weight) ? '' : `, with weight ${formatNumber(weight)}`}`);
  }
  if (terms) {
    const notes = [terms > 1 && `the sum of ${count(terms, 'term')}`, isMoved && 'moved to the left'].filter(Boolean);
    roles.push(`coefficient ${formatNumber(coefficient)}${notes.length ? ` (${notes.join(', ')})` : ''}`);
  }
  if (products) roles.push(`in ${count(products, 'quadratic term')}`);
  if (isInFormula) roles.push('in a formula');
  return roles;
}
