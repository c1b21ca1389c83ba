// In `a + b + u >= 1`, `u` pays for what is not allocated. It is replaced by `1 - u`, which counts what is.
import { isRowSection, Section } from '../dialects/headings';
import type { LpDocument } from '../model/document';
import { isIntegral } from '../model/domain';
import { hasAddedSide, partAt, readStatement, statementOf, usesOf, type Statement } from '../model/statements';
import { Status } from '../model/variables';
import { Flag, Item } from '../syntax/items';
import { quote } from '../text/wording';
import {
  asUpperLimit,
  isSamePlace,
  linearRow,
  objectiveTerms,
  rowsUsing,
  senseOf,
  sumOf,
  type LinearRow,
} from './reading';
import type { Reformulation } from './reformulation';

/** Proving `a + b <= 1` looks at no more rows than this. */
const MOST_ROWS_TRIED = 1000;

export const COMPLEMENT_ALLOCATION: Reformulation = {
  summary: 'Make the penalised slack of an allocation row count what is allocated',
  find(document, statement, atCursor) {
    const row = linearRow(document, statement);
    if (!row || !isAllocation(row)) return undefined;
    const sense = senseOf(document);
    const penalised = [...row.terms.keys()]
      .filter((variable) => isInUnitInterval(document, variable))
      .map((variable) => ({ variable, cost: sense * sumOf(objectiveTerms(document, variable)) }))
      .filter(({ cost }) => cost > 0)
      .map((choice) => ({ ...choice, isOwn: rowsUsing(document, choice.variable).length === 1 }));
    const best = penalised.reduce<(typeof penalised)[number] | undefined>(
      (winner, choice) =>
        !winner || (Number(choice.isOwn) - Number(winner.isOwn) || choice.cost - winner.cost) >= 0 ? choice : winner,
      undefined,
    );
    const chosen = penalised.find(({ variable }) => variable === atCursor) ?? best;
    if (!chosen || !isReplaceable(document, chosen.variable)) return undefined;
    const { variable, isOwn } = chosen;
    const others = [...row.terms.keys()].filter((other) => other !== variable);
    const fitsType =
      !isIntegral(document.index.facts.type(variable)) ||
      others.every((other) => isIntegral(document.index.facts.type(other)));
    const tightens = row.lower !== row.upper && isOwn && fitsType && isAtMostOne(document, others, statement);
    const name = document.variableName(variable);
    return {
      title: `Replace ${quote(name)} by ${quote(`1 - ${name}`)}, so that it counts what is allocated`,
      isSuggested: isOwn || penalised.length === 1,
      apply(rewrite) {
        if (!rewrite.claim(`variable ${variable}`)) return false;
        for (const use of usesOf(document, variable)) {
          const { value } = partAt(use);
          rewrite.negate(use);
          if (use.block.items.section(use.index) === Section.Objective) rewrite.addToObjective(value);
          else rewrite.shiftSides(statementOf(document.tree, use), -value);
        }
        if (tightens) rewrite.makeEquation(statement);
        return true;
      },
    };
  },
};

/** A sum of at least two variables is at least 1, or is 1; in either orientation. */
function isAllocation({ terms, lower, upper }: LinearRow): boolean {
  const [sign] = terms.values();
  if (terms.size < 2 || Math.abs(sign) !== 1 || [...terms.values()].some((value) => value !== sign)) return false;
  const [least, most] = sign > 0 ? [lower, upper] : [-upper, -lower];
  return least === 1 && (most === 1 || most === Infinity);
}

function isInUnitInterval({ index: { facts } }: LpDocument, variable: number): boolean {
  return (
    !facts.has(variable, Status.Disputed) &&
    facts.least(variable) === 0 &&
    facts.greatest(variable) === 1 &&
    ['continuous', 'integer', 'binary'].includes(facts.type(variable))
  );
}

/** Whether every use is a linear term, in a row whose sides are numbers that can take up the constant. */
function isReplaceable(document: LpDocument, variable: number): boolean {
  if (![...usesOf(document, variable)].every((use) => partAt(use).kind === Item.Term)) return false;
  return rowsUsing(document, variable).every((first) => {
    const row = readStatement(document.tree, first);
    const hasPlainSides = row.parts.every(({ kind, flags }) => kind !== Item.SetType && !(flags & Flag.Right));
    return isRowSection(row.section) && hasPlainSides && !hasAddedSide(document, row);
  });
}

/** Whether their sum lies in [0, 1], by their bounds or by one other row. */
function isAtMostOne(document: LpDocument, variables: number[], own: Statement): boolean {
  const { facts } = document.index;
  if (variables.some((variable) => facts.leastForAny(variable) < 0)) return false;
  if (variables.reduce((sum, variable) => sum + facts.greatestForAny(variable), 0) <= 1) return true;
  return rowsUsing(document, variables[0])
    .slice(0, MOST_ROWS_TRIED)
    .some((first) => {
      const row =
        !isSamePlace(first, own) &&
        first.block.items.section(first.index) === Section.Rows &&
        linearRow(document, readStatement(document.tree, first));
      if (!row) return false;
      return [
        { ...row, lower: -Infinity },
        { ...row, upper: Infinity },
      ]
        .map(asUpperLimit)
        .some((limited) => {
          if (!limited) return false;
          const smallest = variables.reduce(
            (least, variable) => Math.min(least, limited.terms.get(variable) ?? 0),
            Infinity,
          );
          const summed = new Set(variables);
          let room = limited.limit;
          for (const [other, value] of limited.terms)
            if (!summed.has(other))
              room -= value * (value > 0 ? facts.leastForAny(other) : facts.greatestForAny(other));
          return smallest > 0 && room <= smallest;
        });
    });
}
