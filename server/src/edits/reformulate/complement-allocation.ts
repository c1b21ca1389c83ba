// In `a + b + u >= 1`, `u` pays for what is not allocated. It is replaced by `1 - u`, which counts what is.
import { isRowSection, Section } from '../../dialects/headings';
import type { LpDocument } from '../../document/document';
import { isIntegral } from '../../model/domain';
import { hasAddedSide, partAt, readStatement, sectionOf, usesOf } from '../../document/statements';
import { Status } from '../../document/variables';
import { Flag, Item } from '../../syntax/items';
import { quote } from '../../text/wording';
import { isAtMostOne } from './at-most-one';
import { remembered, rememberedByRow } from './memory';
import { noteAbove } from './notes';
import { costOf, linearRow, rowsUsing, startOf, type LinearRow } from './reading';
import type { Reformulation } from './reformulation';

export const COMPLEMENT_ALLOCATION: Reformulation = {
  summary: 'Make the penalised slack of an allocation row count what is allocated',
  find(document, statement, atCursor) {
    const row = linearRow(document, statement);
    if (!row || !isAllocation(row)) return undefined;
    const penalised = [...row.terms.keys()]
      .filter((variable) => isInUnitInterval(document, variable))
      .map((variable) => ({ variable, cost: costOf(document, variable) ?? 0 }))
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
    const name = document.variableName(variable);
    return {
      title: `Replace ${quote(name)} by ${quote(`1 - ${name}`)}, so that it counts what is allocated`,
      isSuggested: isOwn || penalised.length === 1,
      apply(rewrite) {
        if (!rewrite.claim([`variable ${variable}`])) return false;
        noteAbove(
          rewrite,
          statement.start,
          `${name} now means 1 minus its original value: it counts what is allocated.`,
        );
        for (const use of usesOf(document, variable)) {
          const { value } = partAt(use);
          rewrite.negate(use);
          if (sectionOf(use) === Section.Objective) rewrite.addToObjective(value);
          else rewrite.shiftSides(rowAt(document, startOf(document, use)), -value);
        }
        if (isOwn && mayBeEquation(document, row, variable)) rewrite.makeEquation(statement);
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
const isReplaceable = remembered(
  (document, variable: number): boolean =>
    [...usesOf(document, variable)].every((use) => partAt(use).kind === Item.Term) &&
    rowsUsing(document, variable).every((first) => takesShift(document, first)),
);

const takesShift = rememberedByRow((document, first): boolean => {
  const row = readStatement(document.tree, first);
  const hasPlainSides = row.parts.every(({ kind, flags }) => kind !== Item.SetType && !(flags & Flag.Right));
  return isRowSection(row.section) && hasPlainSides && !hasAddedSide(document, row);
});

const rowAt = rememberedByRow((document, first) => readStatement(document.tree, first));

/** Whether `slack`, which is in no other row, can always be just what the others lack of 1. */
function mayBeEquation(document: LpDocument, row: LinearRow, slack: number): boolean {
  const { facts } = document.index;
  const others = [...row.terms.keys()].filter((other) => other !== slack);
  const fitsType = !isIntegral(facts.type(slack)) || others.every((other) => isIntegral(facts.type(other)));
  return row.lower !== row.upper && fitsType && isAtMostOne(document, others, row.statement);
}
