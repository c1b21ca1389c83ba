import { listProblems } from '../checks/problems';
import { DIALECTS } from '../dialects';
import type { SolverName } from '../dialects/dialect';
import { LARGEST_FILE } from '../text/limits';
import { count } from '../text/wording';
import { ExitStatus, Failure, type CommonOptions } from './command';
import { check, readInput } from './input';
import { warn, writeJson, writeLines } from './output';
import { coloursFor, githubAnnotation, problemJson, problemText, type ProblemJson } from './problems';

export async function run(
  paths: string[],
  options: CommonOptions & { targets?: SolverName[]; maxProblems?: number },
): Promise<ExitStatus> {
  const { format, targets = [], maxProblems } = options;
  const colours = coloursFor(process.stdout);
  const results: { file: string; dialect: string; diagnostics: ProblemJson[] }[] = [];
  let hasUnreadable = false;
  for (const path of paths) {
    try {
      const input = await readInput(path, options, LARGEST_FILE, { targets: targets.map((name) => DIALECTS[name]) });
      const problems = listProblems(check(input), { limit: maxProblems });
      results.push({
        file: path,
        dialect: input.document.dialect.name,
        diagnostics: problems.map((problem) => problemJson(input, problem)),
      });
      if (format !== 'json')
        await writeLines(
          problems.map((problem) =>
            format === 'github' ? githubAnnotation(input, problem) : problemText(input, problem, colours),
          ),
        );
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      warn(error.message);
      hasUnreadable = true;
    }
  }
  const severities = results.flatMap(({ diagnostics }) => diagnostics.map(({ severity }) => severity));
  const [errors, warnings] = ['error', 'warning'].map(
    (wanted) => severities.filter((severity) => severity === wanted).length,
  );
  if (format === 'json' && results.length) await writeJson(results);
  if (format === 'text' && results.length) {
    const subject = results.length === 1 ? `1 file, read as ${results[0].dialect}` : count(results.length, 'file');
    await writeLines([
      `${severities.length ? `${count(errors, 'error')} and ${count(warnings, 'warning')}` : 'No problems'} in ${subject}.`,
    ]);
  }
  return hasUnreadable ? ExitStatus.Unusable : errors ? ExitStatus.HasErrors : ExitStatus.Fine;
}
