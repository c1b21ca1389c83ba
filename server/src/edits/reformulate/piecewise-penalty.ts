// A cost that drops at a threshold is written as a convex combination of the corners of its two pieces.
import { reads } from '../../dialects';
import { Section } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import { removeTerm, replaceTerm } from '../changes/terms';
import type { LpDocument } from '../../document/document';
import { readStatement, type Statement } from '../../document/statements';
import { termText, termTexts, tidy, wrap, type NamedTerm } from '../../dialects/writing';
import { matchPenalty, type PenaltyPattern } from './penalty-pattern';
import { costOf, labelOf, objectiveTerms, rowsUsing, senseOf } from './reading';
import type { Reformulation } from './reformulation';
import type { Rewrite } from './rewrite';

interface Corner {
  /** The sum of the amounts, and their cost before any discount. */
  sum: number;
  price: number;
  isDiscounted: boolean;
}

export const PIECEWISE_PENALTY: Reformulation = {
  summary: 'Write a cost that drops at a threshold as a piecewise linear function',
  find(document, statement) {
    const pattern = matchPenalty(document, statement);
    return (
      pattern && {
        title: 'Write the cost that drops at this threshold as a piecewise linear function',
        isSuggested: true,
        apply(rewrite) {
          const variables = pattern.items.flatMap(({ amount, follower }) => [amount, follower]);
          if (!rewrite.claim(variables.map((variable) => `variable ${variable}`))) return false;
          writePieces(rewrite, statement, pattern);
          return true;
        },
      }
    );
  },
};

function writePieces(rewrite: Rewrite, statement: Statement, pattern: PenaltyPattern): void {
  const { document } = rewrite;
  const { items, discount } = pattern;
  const binary = document.variableName(pattern.binary);
  const stem = labelOf(document, statement) ?? 'penalty';
  const hasOneCost = items.every(({ cost }) => cost === items[0].cost);
  const corners = cornersOf(document, pattern, hasOneCost);
  const names = corners.map((_, i) => rewrite.freshName('variable', `w_${stem}_${i + 1}`));
  const weighted = (valueOf: (corner: Corner) => number): NamedTerm[] =>
    corners.map((corner, i) => [names[i], tidy(valueOf(corner))]);
  const amounts = (valueOf: (cost: number) => number): NamedTerm[] =>
    items.map(({ amount, cost }) => [document.variableName(amount), valueOf(cost)]);

  rewrite.replaceStatement(statement, [
    rewrite.rowText(`${stem}_sum`, [...amounts(() => 1), ...weighted(({ sum }) => -sum)], '=', 0),
    ...(hasOneCost
      ? []
      : [rewrite.rowText(`${stem}_cost`, [...amounts((cost) => cost), ...weighted(({ price }) => -price)], '=', 0)]),
    rewrite.rowText(`${stem}_below`, [...weighted(({ isDiscounted }) => Number(!isDiscounted)), [binary, 1]], '=', 1),
    rewrite.rowText(`${stem}_above`, [...weighted(({ isDiscounted }) => Number(isDiscounted)), [binary, -1]], '=', 0),
  ]);
  const costs = weighted(
    ({ price, isDiscounted }) => senseOf(document) * price * (isDiscounted ? 1 - discount : 1),
  ).filter(([, value]) => value);
  const [first, ...rest] = items
    .flatMap(({ amount, follower }) => [amount, follower])
    .flatMap((variable) => objectiveTerms(document, variable) ?? [])
    .sort((a, b) => a.start - b.start);
  const isSigned = /^[-+]/.test(document.text.read(first));
  for (const term of rest) removeTerm(rewrite, term);
  replaceTerm(
    rewrite,
    first,
    wrap(
      costs.map((term, i) => termText(term, i === 0 && !isSigned)),
      rewrite.eol,
    ),
  );
  for (const { rows, follower } of items) {
    for (const row of rows) rewrite.replaceStatement(readStatement(document.tree, row), []);
    for (const declaration of document.index.declarationsOf(follower)) rewrite.removeDeclaration(declaration);
  }
  for (const name of names) rewrite.addBound(name, 0, 1);
  if (hasOneCost) declareSet(rewrite, `${stem}_set`, names);
}

function cornersOf(document: LpDocument, { binary, threshold, items }: PenaltyPattern, hasOneCost: boolean): Corner[] {
  const own = costOf(document, binary);
  // Unless switching the binary on is always possible and never costs, the first piece must run to the end.
  const isFreeToSwitch =
    own !== undefined &&
    own <= 0 &&
    document.index.facts.greatest(binary) === 1 &&
    rowsUsing(document, binary).length === items.length + 1;
  const sums = [0, isFreeToSwitch ? threshold : items.length, threshold, items.length];
  const total = items.reduce((sum, { cost }) => sum + cost, 0);
  return sums.flatMap((sum, i) =>
    (hasOneCost ? [sum * items[0].cost] : [0, total]).map((price) => ({ sum, price, isDiscounted: i >= 2 })),
  );
}

/** The binary already keeps the weights to one piece, so where the dialect has no sets nothing is lost. */
function declareSet(rewrite: Rewrite, wanted: string, names: string[]): void {
  const { dialect } = rewrite.document;
  const members = names.map((name, i) => `${name}:${i + 1}`);
  const label = rewrite.freshName('label', wanted);
  if (languageOf(dialect).keywords.has(Section.Sets2)) rewrite.addTo(Section.Sets2, `${label}: ${members.join(', ')};`);
  else if (reads(dialect, 'sos-section')) rewrite.addTo(Section.Sets, `${label}: S2:: ${members.join(' ')}`);
  else if (reads(dialect, 'set-row'))
    rewrite.addTo(Section.Rows, `${label}: ${termTexts(names.map((name, i) => [name, i + 1])).join(' ')} = S2`);
}
