// Proves that a sum of variables lies in [0, 1].
import { Section } from '../../dialects/headings';
import type { LpDocument } from '../../document/document';
import { readStatement, sectionOf, type Place } from '../../document/statements';
import { rememberedByRow } from './memory';
import { asUpperLimit, isSamePlace, linearRow, rowsUsing } from './reading';

/** One side of a row, as `terms <= limit`. */
interface Limit {
  terms: Map<number, number>;
  /** What is left of the limit when every term is at its least. */
  room: number;
}

/** A proof looks at no more rows than this. */
const MOST_ROWS_TRIED = 1000;

/** By their bounds, or by one row other than `own`. */
export function isAtMostOne(document: LpDocument, variables: number[], own: Place): boolean {
  const { facts } = document.index;
  if (variables.some((variable) => facts.leastForAny(variable) < 0)) return false;
  if (variables.reduce((sum, variable) => sum + facts.greatestForAny(variable), 0) <= 1) return true;
  // Such a row holds them all, so the rarest has the fewest to try.
  return variables
    .map((variable) => rowsUsing(document, variable))
    .reduce((fewest, rows) => (rows.length < fewest.length ? rows : fewest))
    .slice(0, MOST_ROWS_TRIED)
    .some((row) => !isSamePlace(row, own) && limitsOf(document, row).some((limit) => caps(document, limit, variables)));
}

function caps({ index: { facts } }: LpDocument, { terms, room }: Limit, variables: number[]): boolean {
  let smallest = Infinity;
  let theirs = 0;
  for (const variable of variables) {
    const value = terms.get(variable) ?? 0;
    if (value <= 0) return false;
    smallest = Math.min(smallest, value);
    theirs += value * facts.leastForAny(variable);
  }
  return room + theirs <= smallest;
}

const limitsOf = rememberedByRow((document, first): Limit[] => {
  const { facts } = document.index;
  const isBinding = sectionOf(first) === Section.Rows;
  const row = isBinding && linearRow(document, readStatement(document.tree, first));
  if (!row) return [];
  const sides = [asUpperLimit({ ...row, lower: -Infinity }), asUpperLimit({ ...row, upper: Infinity })];
  return sides.flatMap((side) => {
    if (!side) return [];
    let room = side.limit;
    for (const [variable, value] of side.terms)
      room -= value * (value > 0 ? facts.leastForAny(variable) : facts.greatestForAny(variable));
    return { terms: side.terms, room };
  });
});
