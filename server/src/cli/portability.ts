import { DIALECTS } from '../dialects';
import { portability } from '../jobs';
import type { CommonOptions, ExitStatus } from './command';
import { readInput } from './input';
import { writeJson, writeLines } from './output';
import { coloursFor, placeText, problemJson, statusOf } from './problems';

export async function run(path: string, options: CommonOptions): Promise<ExitStatus> {
  const input = await readInput(path, options);
  const { solvers, firstError } = portability(input);
  if (options.format === 'json') {
    await writeJson(
      solvers.map(({ dialect, verdict, problems }) => ({
        dialect,
        verdict,
        diagnostics: problems.map((problem) => problemJson(input, problem)),
      })),
    );
  } else {
    const { green, yellow, red, dim } = coloursFor(process.stdout);
    const paint = { reads: green, misreads: yellow, refuses: red, unknown: dim };
    await writeLines(
      solvers.flatMap(({ dialect, verdict, problems }) => [
        `${DIALECTS[dialect].title.padEnd(9)} ${paint[verdict](verdict)}`,
        ...problems.map(({ start, message }) => `  ${placeText(input, start)}: ${message}`),
      ]),
    );
  }
  return statusOf(input, firstError);
}
