// What one statement says, in a form that two files can be compared by.
import { usualHeading } from '../dialects/headings';
import { Item } from '../syntax/items';
import type { Span } from '../text/span';
import { excerpt, formatNumber } from '../text/wording';
import type { LpDocument } from './document';
import { ModelBuilder, type Expression, type Model } from './object-model';
import { partAt, placesIn, readStatement, type Place } from './statements';
import { termTexts } from '../dialects/writing';

export interface Content {
  name: string | undefined;
  anchor: Span;
  /** By variable or product; zeros are left out. */
  terms: Map<string, number>;
  /** Everything else about it, by what it is called in a report. */
  facts: Map<string, string>;
  isEmpty: boolean;
  /** Equal for two statements that say the same. */
  readonly key: string;
  readonly summary: string;
}

const MOST_DETAILS = 20;
const SUMMARY_TERMS = 12;
const builders = new WeakMap<object, ModelBuilder>();

export function contentOf(document: LpDocument, first: Place): Content {
  const { tree, index } = document;
  const builder = builders.get(index) ?? new ModelBuilder(document);
  builders.set(index, builder);
  const { kind, name: label, start, end } = partAt(first);
  builder.clearStatements();
  builder.add(readStatement(tree, first));
  const sides =
    kind === Item.Label ? placesIn(index.labelUses.blocksOf(label), label, (found) => found === Item.LabelUse) : [];
  for (const side of sides) builder.add(readStatement(tree, side));
  const { expression, facts } = factsOf(builder.model);
  const terms = expression ? termsOf(builder.model, expression) : new Map<string, number>();
  if (expression?.formula) facts.set('formula', expression.formula);
  return {
    name: kind === Item.Label ? document.labelName(label) : undefined,
    anchor: { start, end },
    terms,
    facts,
    isEmpty: !terms.size && !facts.size,
    get key() {
      return JSON.stringify([[...terms].sort(([a], [b]) => (a < b ? -1 : 1)), [...facts]]);
    },
    get summary() {
      const shown = termTexts([...terms].slice(0, SUMMARY_TERMS));
      const rest = [...facts].map(([what, value]) =>
        what === 'lower side' ? `>= ${value}` : what === 'upper side' ? `<= ${value}` : `(${what} ${value})`,
      );
      const isEquation = facts.has('lower side') && facts.get('lower side') === facts.get('upper side');
      return excerpt(
        [
          ...shown,
          ...(terms.size > SUMMARY_TERMS ? ['…'] : []),
          ...(isEquation ? [`= ${facts.get('lower side')}`, ...rest.slice(2)] : rest),
        ].join(' '),
        200,
      );
    },
  };
}

export function differencesBetween(before: Content, after: Content): string[] {
  const details: string[] = [];
  for (const what of new Set([...before.facts.keys(), ...after.facts.keys()])) {
    const [was = 'none', is = 'none'] = [before.facts.get(what), after.facts.get(what)];
    if (was !== is) details.push(`${what}: ${excerpt(was)} → ${excerpt(is)}`);
  }
  let more = 0;
  const note = (name: string, was: number, is: number): void => {
    if (details.length >= MOST_DETAILS) more++;
    else details.push(`coefficient of ${excerpt(name)}: ${was} → ${is}`);
  };
  for (const [name, was] of before.terms)
    if (after.terms.get(name) !== was) note(name, was, after.terms.get(name) ?? 0);
  for (const [name, is] of after.terms) if (!before.terms.has(name)) note(name, 0, is);
  return more ? [...details, `${more} more coefficients`] : details;
}

function factsOf({ objectives, rows, sets, others, variables }: Model): {
  expression: Expression | undefined;
  facts: Map<string, string>;
} {
  const facts = new Map<string, string>();
  const [objective, row, set, other] = [objectives.at(0), rows.at(0), sets.at(0), others.at(0)];
  if (objective?.offset) facts.set('constant', formatNumber(objective.offset, 15));
  for (const [name, value] of objective?.attributes ?? []) facts.set(name.toLowerCase(), String(value));
  if (row && row.lower > -Infinity) facts.set('lower side', formatNumber(row.lower, 15));
  if (row && row.upper < Infinity) facts.set('upper side', formatNumber(row.upper, 15));
  if (row && row.role !== 'constraint') facts.set('role', row.role);
  const indicator = row?.indicator;
  if (indicator)
    facts.set(
      'condition',
      `${variables[indicator.variable].name} = ${indicator.value} ${indicator.isEquivalence ? '<->' : '->'}`,
    );
  if (set) facts.set('set of type', String(set.type));
  if (other)
    facts.set(
      usualHeading(other.section),
      other.text.replace(/(?<![\w.])\d[\d.]*(e[-+]?\d+)?/gi, (number) => String(Number(number))),
    );
  return { expression: objective ?? row ?? set, facts };
}

function termsOf({ variables }: Model, expression: Expression): Map<string, number> {
  const terms = new Map(
    expression.variables.map((variable, i) => [variables[variable].name, expression.coefficients[i]]),
  );
  for (const [a, b, value] of expression.quadratic ?? []) {
    const product = [variables[a].name, variables[b].name].sort().join(' * ');
    terms.set(product, (terms.get(product) ?? 0) + value);
  }
  for (const [name, value] of terms) {
    // A weight of 0 still makes a member. Sums of decimals are off in their last digit.
    if (value === 0 && !('type' in expression)) terms.delete(name);
    else terms.set(name, Number(value.toPrecision(15)));
  }
  return terms;
}
