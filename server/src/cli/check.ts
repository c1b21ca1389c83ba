import { DIALECTS } from '../dialects';
import type { SolverName } from '../dialects/dialect';
import type { Fixed } from '../edits/fixes/safely';
import { check } from '../jobs/check';
import { LARGEST_FILE, LARGEST_MODEL } from '../text/limits';
import { count, printable } from '../text/wording';
import { ExitStatus, Failure, type CommonOptions } from './command';
import { filesIn } from './files';
import { readInput, type FileInput } from './input';
import { warn, writeJson, writeLines } from './output';
import { coloursFor, githubAnnotation, problemJson, problemText, type ProblemJson } from './problems';

type Options = CommonOptions & { targets?: SolverName[]; maxProblems?: number; fix?: boolean };

interface Result {
  file: string;
  dialect: string;
  diagnostics: ProblemJson[];
  /** Only with `--fix`. */
  fixed?: Fixed[];
}

export async function run(paths: string[], options: Options): Promise<ExitStatus> {
  if (options.fix && paths.includes('-')) throw new Failure('--fix needs a file, not standard input');
  const results: Result[] = [];
  let hasFailed = false;
  const onFailure = (error: unknown): undefined => {
    if (!(error instanceof Failure)) throw error;
    warn(error.message);
    hasFailed = true;
  };
  for (const path of await filesIn(paths, onFailure)) {
    const result = await checkFile(path, options, onFailure).catch(onFailure);
    if (result) results.push(result);
  }
  if (options.format === 'json' && results.length) await writeJson(results);
  if (options.format === 'text' && results.length) await writeLines([summaryOf(results)]);
  return hasFailed ? ExitStatus.Unusable : countOf(results, 'error') ? ExitStatus.HasErrors : ExitStatus.Fine;
}

async function checkFile(path: string, options: Options, onFailure: (error: unknown) => undefined): Promise<Result> {
  const { targets = [], fix } = options;
  const input = await readInput(path, options, fix ? LARGEST_MODEL : LARGEST_FILE, {
    targets: targets.map((name) => DIALECTS[name]),
  });
  return checkInput(input, options, onFailure).finally(input.close);
}

async function checkInput(
  original: FileInput,
  options: Options,
  onFailure: (error: unknown) => undefined,
): Promise<Result> {
  const { format, maxProblems, fix } = options;
  const { path } = original;
  // A file that cannot be saved still has all its problems.
  const saved = fix ? await (await import('./fix')).fixFile(original).catch(onFailure) : undefined;
  const { input, fixed } = saved ?? { input: original, fixed: [] };
  const { dialect, problems } = check(input, { limit: maxProblems }, saved?.checker);
  if (format !== 'json') {
    const colours = coloursFor(process.stdout);
    await writeLines([
      ...fixed.map((each) => fixedText(path, each)),
      ...problems.map((problem) =>
        format === 'github' ? githubAnnotation(input, problem) : problemText(input, problem, colours),
      ),
    ]);
  }
  return {
    file: path,
    dialect,
    diagnostics: problems.map((problem) => problemJson(input, problem)),
    fixed: fix ? fixed : undefined,
  };
}

function fixedText(path: string, { code, title, count: places }: Fixed): string {
  return `Fixed ${count(places, 'place')} in ${printable(path)}: ${title}. [${code}]`;
}

function countOf(results: Result[], wanted: ProblemJson['severity']): number {
  return results.flatMap(({ diagnostics }) => diagnostics).filter(({ severity }) => severity === wanted).length;
}

function summaryOf(results: Result[]): string {
  const subject = results.length === 1 ? `1 file, read as ${results[0].dialect}` : count(results.length, 'file');
  const found = results.some(({ diagnostics }) => diagnostics.length)
    ? `${count(countOf(results, 'error'), 'error')} and ${count(countOf(results, 'warning'), 'warning')}`
    : 'No problems';
  const places = results.flatMap(({ fixed = [] }) => fixed).reduce((sum, each) => sum + each.count, 0);
  return places ? `Fixed ${count(places, 'place')}. ${found} left in ${subject}.` : `${found} in ${subject}.`;
}
