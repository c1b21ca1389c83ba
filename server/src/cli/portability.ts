import { portabilityChecker, portabilityOf } from '../checks/portability';
import { DIALECTS } from '../dialects';
import type { CommonOptions, ExitStatus } from './command';
import { check, readInput } from './input';
import { writeJson, writeLines } from './output';
import { coloursFor, placeText, problemJson, statusOf } from './problems';

export async function run(path: string, options: CommonOptions): Promise<ExitStatus> {
  const input = await readInput(path, options);
  const checker = check(input, portabilityChecker(input.document));
  const portability = portabilityOf(checker);
  if (options.format === 'json') {
    await writeJson(
      portability.map(({ dialect, verdict, problems }) => ({
        dialect,
        verdict,
        diagnostics: problems.map((problem) => problemJson(input, problem)),
      })),
    );
  } else {
    const { green, yellow, red, dim } = coloursFor(process.stdout);
    const paint = { reads: green, misreads: yellow, refuses: red, unknown: dim };
    await writeLines(
      portability.flatMap(({ dialect, verdict, problems }) => [
        `${DIALECTS[dialect].title.padEnd(9)} ${paint[verdict](verdict)}`,
        ...problems.map(({ start, message }) => `  ${placeText(input, start)}: ${message}`),
      ]),
    );
  }
  return statusOf(input, checker);
}
