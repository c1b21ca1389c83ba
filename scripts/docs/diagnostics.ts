// docs/diagnostics.md. Each message on it is the one that its example really gets.
import { Checker } from '../../server/src/checks/checker';
import { listProblems } from '../../server/src/checks/problems';
import { CODES, type Code } from '../../server/src/dialects/codes';
import { fixesFor } from '../../server/src/features/fixes';
import { solveReport } from '../../server/src/lsp/jobs/reports';
import { LpDocument } from '../../server/src/model/document';
import { solve } from '../../server/src/solve';
import { Solver } from '../../server/src/solve/highs';
import { EXAMPLES } from './diagnostic-examples';

const INTRODUCTION = `# Diagnostics

An **error** means that the dialect's reader refuses the file, or that a variable's bounds admit no value. A
**warning** means that the file is read, but probably not as meant. A **hint** marks what is merely untidy; hints are
left out of a file that bears a writer's header, and wherever there are more than 20 of one kind. The examples are read
as \`generic\` unless they name a [dialect](dialects.md).

To silence a diagnostic, put \`\\ lp-ignore: CODE\` (several with commas between) above its statement or at the end of
its line. The setting \`lpLens.severity\` changes a code's severity or turns it off. A file shows 200 of each code, and
one more that counts the rest.`;

export async function diagnosticsPage(): Promise<string[]> {
  const solver = await Solver.load('node_modules/highs/build/highs.wasm');
  const sections = CODES.flatMap((code) => {
    const { meaning, text, options, needsSolving } = EXAMPLES[code];
    const document = LpDocument.parse(`${text}\n`, options);
    const result = needsSolving ? afterSolving(solver, document, code) : asTyped(document, code);
    if (!result) throw new Error(`The example of ${code} does not show it.`);
    return [`## \`${code}\``, meaning, `\`\`\`lp\n${text}\n\`\`\``, ...result];
  });
  return [INTRODUCTION, ...sections];
}

function asTyped(document: LpDocument, code: Code): string[] | undefined {
  const checker = Checker.check(document);
  const problem = listProblems(checker).find((each) => each.code === code);
  if (!problem?.finding) return undefined;
  const fixes = fixesFor(checker, problem.finding).map(({ title }) => title);
  return [
    `> Line ${document.text.lineNumber(problem.start)}, ${problem.severity}: ${problem.message}`,
    fixes.length ? `Quick ${fixes.length > 1 ? 'fixes' : 'fix'}: ${fixes.join('; ')}.` : '',
  ];
}

function afterSolving(solver: Solver, document: LpDocument, code: Code): string[] | undefined {
  const { marks } = solveReport(document, solve(solver, document, { timeLimit: 60 })).data;
  const mark = marks.find((each) => each.code === code);
  return mark && [`> ${mark.message}`];
}
