// What one statement says, and how two differ, in words.
import { usualHeading } from '../../dialects/headings';
import { termTexts, type NamedTerm } from '../../dialects/writing';
import { ROLES, type Sums } from '../../model/model';
import { indicatorOf } from '../../model/views';
import { nameAt } from '../../text/names';
import { excerpt, formatNumber } from '../../text/wording';
import type { Change } from './entries';
import { isSameNumber, rounded } from './numbers';
import type { Terms } from './terms';

export interface Content {
  /** Selects the statement's terms. They hold until those of another statement of the model are asked for. */
  terms: () => Terms;
  /** Everything else about it, by what it is called in a report. */
  facts: Map<string, string>;
}

export const LOWER_SIDE = 'lower side';
export const UPPER_SIDE = 'upper side';
const MOST_DETAILS = 20;
const SUMMARY_TERMS = 12;

export function objectiveContent(terms: Terms, index: number): Content {
  const { objectives } = terms.model;
  const facts = new Map<string, string>();
  if (objectives.offsets[index]) facts.set('constant', numberFact(objectives.offsets[index]));
  for (const [name, value] of objectives.attributes[index]) facts.set(name.toLowerCase(), String(value));
  return contentOf(terms, objectives, index, facts);
}

export function rowContent(terms: Terms, index: number): Content {
  const { rows, columns } = terms.model;
  const facts = new Map<string, string>();
  if (rows.lower[index] > -Infinity) facts.set(LOWER_SIDE, numberFact(rows.lower[index]));
  if (rows.upper[index] < Infinity) facts.set(UPPER_SIDE, numberFact(rows.upper[index]));
  if (ROLES[rows.roles[index]] !== 'constraint') facts.set('role', ROLES[rows.roles[index]]);
  const indicator = indicatorOf(terms.model, index);
  if (indicator) {
    const { variable, value, isEquivalence } = indicator;
    facts.set('condition', `${nameAt(columns.names, variable)} = ${value} ${isEquivalence ? '<->' : '->'}`);
  }
  return contentOf(terms, rows, index, facts);
}

export function setContent(terms: Terms, index: number): Content {
  const { sets } = terms.model;
  return contentOf(terms, sets, index, new Map([['set of type', String(sets.types[index])]]));
}

export function otherContent(terms: Terms, index: number): Content {
  const { section, text } = terms.model.others[index];
  const evened = text.replace(/(?<![\w.])\d[\d.]*(e[-+]?\d+)?/gi, (number) => String(Number(number)));
  return contentOf(terms, undefined, index, new Map([[usualHeading(section), evened]]));
}

export function isEmpty({ terms, facts }: Content): boolean {
  return !facts.size && !terms().some(() => true);
}

export function summaryOf(content: Content): string {
  const { facts } = content;
  const terms = content.terms();
  const shown: NamedTerm[] = [];
  const hasMore = terms.some((first, second, value) => {
    if (shown.length === SUMMARY_TERMS) return true;
    shown.push([terms.nameOf(first, second), rounded(value)]);
    return false;
  });
  const rest = [...facts].map(([what, value]) =>
    what === LOWER_SIDE ? `>= ${value}` : what === UPPER_SIDE ? `<= ${value}` : `(${what} ${value})`,
  );
  if (facts.has(LOWER_SIDE) && facts.get(LOWER_SIDE) === facts.get(UPPER_SIDE))
    rest.splice(0, 2, `= ${facts.get(LOWER_SIDE)}`);
  return excerpt([...termTexts(shown), ...(hasMore ? ['…'] : []), ...rest].join(' '), 200);
}

export function differencesBetween(before: Content, after: Content): Change[] {
  const changes = changedFacts(before, after);
  const old = before.terms();
  const current = after.terms();
  if (old.equals(current)) return changes;
  let more = 0;
  const note = (terms: Terms, first: number, second: number, was: number, is: number): void => {
    if (changes.length >= MOST_DETAILS) more++;
    else
      changes.push({
        what: `coefficient of ${excerpt(terms.nameOf(first, second))}`,
        old: String(rounded(was)),
        new: String(rounded(is)),
      });
  };
  old.some((first, second, was) => {
    const is = old.valueIn(current, first, second);
    if (is === undefined || !isSameNumber(was, is)) note(old, first, second, was, is ?? 0);
    return false;
  });
  current.some((first, second, is) => {
    if (current.valueIn(old, first, second) === undefined) note(current, first, second, 0, is);
    return false;
  });
  return more ? [...changes, { what: `${more} more coefficients` }] : changes;
}

export function changedFacts(before: Content, after: Content): Change[] {
  const changes: Change[] = [];
  for (const [what, was] of before.facts) {
    const is = after.facts.get(what) ?? 'none';
    if (was !== is) changes.push({ what, old: excerpt(was), new: excerpt(is) });
  }
  for (const [what, is] of after.facts)
    if (!before.facts.has(what)) changes.push({ what, old: 'none', new: excerpt(is) });
  return changes;
}

function contentOf(terms: Terms, sums: Sums | undefined, index: number, facts: Content['facts']): Content {
  const formula = sums?.formulas.get(index);
  if (formula) facts.set('formula', formula);
  return { terms: () => terms.select(sums, index), facts };
}

function numberFact(value: number): string {
  return Number.isFinite(value) ? String(rounded(value)) : formatNumber(value);
}
