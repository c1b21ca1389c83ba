// `a + b + c - 3 y <= 0` becomes a row for each of `a`, `b` and `c`, which has the same integer solutions and a
// tighter relaxation.
import { isCovered } from '../../checks/rows';
import { Status } from '../../document/variables';
import { count } from '../../text/wording';
import { asUpperLimit, labelOf, linearRow } from './reading';
import type { Reformulation } from './reformulation';

export const SEPARATE_CONSTRAINT: Reformulation = {
  summary: 'Split a row in which one binary switches a sum into a row for each variable',
  find(document, statement) {
    const { facts } = document.index;
    const row = linearRow(document, statement);
    const limited = row && asUpperLimit(row);
    if (!row || limited?.limit !== 0 || limited.terms.size < 3) return undefined;
    const switches = [...limited.terms].filter(([, value]) => value < 0);
    const switched = [...limited.terms].filter(([, value]) => value > 0);
    if (switches.length !== 1 || !facts.has(switches[0][0], Status.Binary)) return undefined;
    const [[binary, bigM]] = switches;
    const largestSum = switched.reduce((sum, [variable, value]) => sum + value * facts.greatestForAny(variable), 0);
    if (switched.some(([variable]) => facts.leastForAny(variable) !== 0) || !isCovered(largestSum, -bigM))
      return undefined;
    return {
      title: `Split into ${count(switched.length, 'row')}, one for each variable, for a tighter relaxation`,
      isSuggested: true,
      apply(rewrite) {
        const label = labelOf(document, statement);
        const sign = row.upper === 0 ? 1 : -1;
        const rows = switched.map(([variable], i) => {
          const name = document.variableName(variable);
          const limit = facts.greatestForAny(variable);
          // A variable fixed at 0 needs a label in lp_solve's language, where one term alone is a bound.
          const stem = label ?? (limit === 0 ? 'link' : undefined);
          return rewrite.rowText(
            stem && `${stem}_${i + 1}`,
            [
              [name, sign],
              [document.variableName(binary), -sign * limit],
            ],
            sign > 0 ? '<=' : '>=',
            0,
          );
        });
        rewrite.replaceStatement(statement, rows);
        return true;
      },
    };
  },
};
