import { isIntegral, isPlainBinary, isSemi } from '../../model/domain';
import {
  boundText,
  commentText,
  numberText,
  sidesOf,
  termText,
  termTexts,
  wrap,
  type NamedTerm,
} from '../../dialects/writing';
import { orderedMembers } from './write-cplex-style';
import type { Source } from '../convert/source';

const NAMES_PER_LINE = 8;

export function* writeLpSolve(source: Source): Generator<string> {
  const { model, names, target, labelMaker } = source;
  const comments = (lines: string[]): string[] => lines.map((line) => commentText(target, line));
  const [objective] = model.objectives;
  const terms = source
    .termsOf(objective)
    .concat(source.idleVariables().map((variable): NamedTerm => [names[variable], 0]));
  const filler: NamedTerm = [names.at(0) ?? source.variableMaker.make('zero'), 0];
  // lp_solve fails on a model without a variable.
  if (!names.length) terms.push(filler);
  const constant = objective.offset ? [termText(['', objective.offset], !terms.length)] : [];
  yield* comments([`lp-dialect: ${target.name}`, ...source.opening, ...source.commentsOf(objective)]);
  yield `${wrap([`${model.sense}:`, ...termTexts(terms), ...constant], '\n')};`;
  yield '';

  for (const row of model.rows) {
    const pieces = termTexts(row.variables.length ? source.termsOf(row) : [filler]);
    // Without a label, a row of one term would be a bound.
    const label = source.labelOf(row) ?? (pieces.length < 2 ? labelMaker.make('row') : undefined);
    const isRange = row.lower < row.upper && Number.isFinite(row.upper - row.lower);
    yield* comments(source.commentsOf(row));
    for (const [i, [relation, value]] of (isRange
      ? sidesOf(-Infinity, row.upper)
      : sidesOf(row.lower, row.upper)
    ).entries()) {
      const opening = [
        ...(label ? [`${i ? labelMaker.make(label) : label}:`] : []),
        ...(isRange ? [`${numberText(row.lower)} <=`] : []),
      ];
      yield wrap([...opening, ...pieces, `${relation} ${numberText(value)};`], '\n');
    }
  }

  for (const [i, variable] of model.variables.entries()) {
    const { lower, upper } = variable;
    yield* comments(source.commentsOn(i));
    if (!isPlainBinary(variable) && (lower !== 0 || upper !== Infinity))
      yield boundText(target, names[i], lower, upper);
  }
  if (!names.length) yield boundText(target, filler[0], 0, 0);
  yield* declaration(
    'int',
    names.filter((_, i) => isIntegral(model.variables[i].type) && !isPlainBinary(model.variables[i])),
  );
  yield* declaration(
    'bin',
    names.filter((_, i) => isPlainBinary(model.variables[i])),
  );
  yield* declaration(
    'sec',
    names.filter((_, i) => isSemi(model.variables[i].type)),
  );

  for (const [i, set] of model.sets.entries()) {
    if (set.type !== model.sets[i - 1]?.type) yield `\nsos${set.type}`;
    const members = orderedMembers(source, set);
    // Weights cannot be negative here; their order is all that counts.
    const ranked = members.some(([, weight]) => weight < 0)
      ? members.sort((a, b) => a[1] - b[1]).map(([name], k): NamedTerm => [name, k + 1])
      : members;
    yield* comments(source.commentsOf(set));
    yield `${source.labelOf(set) ?? labelMaker.make('set')}: ${listed(ranked.map(([name, weight]) => `${name}:${weight}`))};`;
  }
  yield* comments(source.closing);
}

function declaration(keyword: string, names: string[]): string[] {
  return names.length ? ['', `${keyword} ${listed(names)};`] : [];
}

function listed(entries: string[]): string {
  return entries.map((entry, i) => (i === 0 ? entry : i % NAMES_PER_LINE ? `, ${entry}` : `,\n  ${entry}`)).join('');
}
