import { SEVERITIES, type Code } from '../../../server/src/dialects/codes';
import { withinBudget } from '../../../server/src/lsp/budget';
import type { ProblemView } from '../inspector/messages';

/** In characters of JSON, each of which takes three bytes at most. */
const BUDGET = 300_000;

/** The page has these among its numerical findings, by family. */
const AMONG_FINDINGS: string[] = ['big-m', 'tiny-coefficient'] satisfies Code[];

/** Hints are left out, as they are in the Problems view. */
export function problemList(problems: ProblemView[]): { list: ProblemView[]; total: number } {
  const rank = ({ severity }: ProblemView): number => SEVERITIES.indexOf(severity);
  const listed = problems
    .filter(({ severity }) => severity !== 'hint')
    .filter(({ severity, code }) => severity !== 'information' || !AMONG_FINDINGS.includes(code))
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        a.range.start.line - b.range.start.line ||
        a.range.start.character - b.range.start.character,
    );
  return { list: withinBudget(listed, (problem) => problem, BUDGET), total: listed.length };
}
