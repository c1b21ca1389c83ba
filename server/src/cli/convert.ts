import { convert, type ConversionTarget } from '../convert';
import { count, quote } from '../text/wording';
import type { CommonOptions, ExitStatus } from './command';
import { check, readModel } from './input';
import { warn } from './output';
import { refuse, statusOf } from './problems';
import { deliver } from './save';

const MOST_NAMED = 20;

export async function run(
  path: string,
  options: CommonOptions & { to: ConversionTarget; output?: string },
): Promise<ExitStatus> {
  const input = await readModel(path, options);
  const checker = check(input);
  const { lines, obstacles, renamed } = convert(input.document, options.to);
  if (obstacles.length) return refuse(input, obstacles);
  await deliver(options.output, lines);
  for (const [from, to, kind] of renamed.slice(0, MOST_NAMED))
    warn(`renamed the ${kind} ${quote(from)} to ${quote(to)}`);
  if (renamed.length > MOST_NAMED) warn(`renamed ${count(renamed.length - MOST_NAMED, 'more name')}`);
  return statusOf(input, checker);
}
