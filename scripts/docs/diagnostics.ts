// docs/diagnostics.md. Each message on it is the one that its example really gets.
import { Checker } from '../../server/src/checks/checker';
import { listProblems } from '../../server/src/checks/problems';
import { CODES, type Code } from '../../server/src/dialects/codes';
import { fixesFor } from '../../server/src/edits/fixes';
import { fileOf } from '../../server/src/formats/lp/read';
import { solutionDataOf } from '../../server/src/lsp/jobs/solution-data';
import { LpDocument } from '../../server/src/document/document';
import { solve } from '../../server/src/solve';
import { Solver } from '../../server/src/solve/highs';
import { check, formatOf, type Input } from '../../server/src/jobs';
import { ChunkedText } from '../../server/src/text/chunked-text';
import { EXAMPLES } from './diagnostic-examples';

const INTRODUCTION = `# Diagnostics

An **error** means that the dialect's reader refuses the file, or that a variable's bounds admit no value. A
**warning** means that the file is read, but probably not as meant. A **note** is advice on a file that is read as meant.
A **hint** marks what is merely untidy; hints are
left out of a file that bears a writer's header, and wherever there are more than 20 of one kind. The examples are read
as \`generic\` unless they name a [dialect](dialects.md). What each code means in an MPS file is on [its own page](mps.md).

To silence a diagnostic, put \`\\ lp-ignore: CODE\` (several with commas between) above its statement or at the end of
its line. The setting \`lpLens.severity\` changes a code's severity or turns it off. A file shows 200 of each code, and
one more that counts the rest.`;

const TYPOS = `## Typos

A name is a likely typo if it occurs once, has a word that no other name has, and is one slip from another name: a
character dropped, added, changed or swapped, or another case. So is the rarer of two like names of which one is used
and never declared, and the other declared and never used. The warning has the code \`undeclared-variable\`, stands on
the rarer spelling, and names the other.

Names that differ as siblings do are left alone: in a number (\`x1\`, \`x2\`), a short tag (\`ship_NY\`, \`ship_NJ\`) or a
pair such as \`min\` and \`max\`. So are two names in one row. Names that occur once are not searched where more than about
10,000 of them each have a word of their own.

Of 1,800 seeded slips, 94% got exactly one warning, on the slip and naming the right variable, and no unchanged file got
any. The models were the 59 MathProg examples that GLPK could write as LP, without their headers; the rules were not
tuned on them. \`seedSlips\` in \`test/support/slips.ts\` misspelt one occurrence, anywhere, of a name with five letters or
more that occurs at least twice: 100 times in each of the 18 models that have such names. Most misses are slips in a
number or a tag. With the terse codes of old MPS models, such as \`RPA3S2T1\`, the figure is 69%.`;

export async function diagnosticsPage(): Promise<string[]> {
  const solver = await Solver.load('node_modules/highs/build/highs.wasm');
  const sections = CODES.flatMap((code) => {
    const { meaning, text, options, needsSolving } = EXAMPLES[code];
    const input = { text: new ChunkedText(`${text}\n`), options: options ?? {} };
    const format = formatOf(input);
    const document = LpDocument.parse(input.text, options);
    const result =
      format === 'mps'
        ? asChecked(input, code)
        : needsSolving
          ? afterSolving(solver, document, code)
          : asTyped(document, code);
    if (!result) throw new Error(`The example of ${code} does not show it.`);
    return [`## \`${code}\``, meaning, `\`\`\`${format}\n${text}\n\`\`\``, ...result];
  });
  return [INTRODUCTION, ...sections, TYPOS];
}

function asChecked(input: Input, code: Code): string[] | undefined {
  const problem = check(input, {}).problems.find((each) => each.code === code);
  return problem && [`> Line ${input.text.lineNumber(problem.start)}, ${problem.severity}: ${problem.message}`];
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
  const { marks } = solutionDataOf(document, solve(solver, fileOf(document), { timeLimit: 60 }), Infinity);
  const mark = marks.find((each) => each.code === code);
  return mark && [`> ${mark.message}`];
}
