// The places in the text that an explanation points at.
import { declarationSpan } from '../checks/declarations';
import { Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { isBinary } from '../model/domain';
import type { Model } from '../document/object-model';
import { firstUseOf, nameSpan, partAt, type Place } from '../document/statements';
import type { Span } from '../text/span';
import { formatInterval, formatNumber, quote, shortNumber } from '../text/wording';
import type { Member } from './conflict';
import type { Leak } from './leaks';

/** A constraint, a bound or a variable that an explanation points at. `place` is the item that anchors it. */
export interface Culprit extends Span {
  kind: 'constraint' | 'bound' | 'variable';
  /** A row without a label goes by its line. */
  name: string;
  description: string;
  place: Place;
}

export function culpritOf(document: LpDocument, model: Model, { kind, index }: Member): Culprit {
  if (kind === 'row' || kind === 'set') {
    const { name, start, end, block, index: first } = (kind === 'row' ? model.rows : model.sets)[index];
    const line = `line ${document.text.lineNumber(start)}`;
    const noun = kind === 'row' ? 'row' : 'set';
    return {
      kind: 'constraint',
      name: name ?? line,
      description: name ? `the ${noun} ${quote(name)}` : `the ${noun} on ${line}`,
      start,
      end,
      place: { block, index: first },
    };
  }
  const { id, name, lower, upper } = model.variables[index];
  const domain = document.index.domainOf(id);
  const source =
    kind === 'bounds' ? (domain[lower > 0 ? 'lowerFrom' : 'upperFrom'] ?? domain.semiFrom) : domain[`${kind}From`];
  const place = source ?? document.index.declarationsOf(id).at(0) ?? firstUseOf(document, id) ?? model.objectives[0];
  const bound =
    kind === 'bounds'
      ? `${name} is 0 or in ${formatInterval(lower, upper)}`
      : kind === 'lower'
        ? `${name} >= ${formatNumber(lower)}`
        : `${name} <= ${formatNumber(upper)}`;
  const span = source ? declarationSpan(document, source) : nameSpan(document.tree, partAt(place));
  return {
    kind: 'bound',
    name,
    description: `the ${source?.section === Section.Bounds ? '' : 'implied '}bound ${quote(bound)}`,
    place,
    ...span,
  };
}

export function runawaysOf(document: LpDocument, model: Model, rates: ArrayLike<number>): Culprit[] {
  return model.variables.flatMap(({ id, name }, j): Culprit[] => {
    if (!rates[j]) return [];
    const place = firstUseOf(document, id) ?? model.objectives[0];
    const description = `${quote(name)} can ${rates[j] > 0 ? 'grow' : 'fall'} without limit`;
    return [{ kind: 'variable', name, description, place, ...nameSpan(document.tree, partAt(place)) }];
  });
}

export function leakOf(
  document: LpDocument,
  model: Model,
  { row, variable, coefficient, value, amount }: Leak,
): Culprit {
  const culprit = culpritOf(document, model, { kind: 'row', index: row });
  const whole = Math.round(value) + 0;
  const hair = shortNumber(Math.abs(value - whole), 2);
  const nearly = whole ? `${whole} ${value < whole ? '-' : '+'} ${hair}` : shortNumber(value, 2);
  const passes = `${quote(model.variables[variable].name)} = ${nearly} passes for ${whole}`;
  const effect = `times ${shortNumber(Math.abs(coefficient))} it lets ${shortNumber(amount, 6)} through`;
  return {
    ...culprit,
    description: `the ${leakNoun(model, variable)} in ${culprit.description} leaks: ${passes}, and ${effect}`,
  };
}

export function leakNoun(model: Model, variable: number): string {
  return isBinary(model.variables[variable]) ? 'big-M' : 'large coefficient';
}
