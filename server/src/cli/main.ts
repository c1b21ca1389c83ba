import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { DIALECT_NAMES, SOLVER_NAMES } from '../dialects/dialect';
import { REFORMULATION_IDS } from '../edits/reformulate/reformulation';
import { explainedIfOutOfMemory, OutOfMemory } from '../jobs/node/memory';
import { printable } from '../text/wording';
import { ExitStatus, Failure, type CommonOptions } from './command';
import { clearStatus } from './progress';

const program = new Command('lp-lens')
  .description(
    'Check, format, convert, solve and compare LP and MPS files. A FILE may be gzipped, or - for standard input.',
  )
  .version(version)
  .addHelpText(
    'after',
    '\nExit status: 0 fine; 1 the file has errors, or there is a difference; 2 bad usage or unreadable input.',
  )
  .exitOverride()
  .configureOutput({
    outputError: (text, write) =>
      write(
        `lp-lens: ${printable(
          text
            .trim()
            .replace(/^error: /, '')
            .replace(/\n/g, ' '),
        )}\n`,
      ),
  });

/** Each command's code is loaded only when it runs, which keeps the others from slowing its start. */
function define<A extends unknown[]>(
  usage: string,
  summary: string,
  formats: string[],
  load: () => Promise<{ run: (...args: A) => Promise<ExitStatus> }>,
): Command {
  const command = program.command(usage).description(summary);
  command.addOption(
    new Option('--dialect <name>', "whose rules to read by; beats the file's own comment").choices([
      'auto',
      ...DIALECT_NAMES,
    ]),
  );
  if (formats.length)
    command.addOption(new Option('--format <format>', 'the form of the output').choices(formats).default(formats[0]));
  return command.action(async (...args: unknown[]) => {
    process.exitCode = await (await load()).run(...(args as A));
  });
}

function listOf<T extends string>(allowed: readonly T[]): (value: string, earlier?: T[]) => T[] {
  return (value, earlier = []) => {
    const names = value.split(',').map((name) => name.trim()) as T[];
    if (names.some((name) => !allowed.includes(name)))
      throw new InvalidArgumentError(`Allowed choices are ${allowed.join(', ')}.`);
    return [...new Set([...earlier, ...names])];
  };
}

function positive(value: string): number {
  if (!(Number(value) > 0)) throw new InvalidArgumentError('It must be a number above 0.');
  return Number(value);
}

const TEXT_OR_JSON = ['text', 'json'];
const timeLimit = (): Option => new Option('--time-limit <seconds>', 'when to stop').argParser(positive).default(60);
const output = (): Option => new Option('-o, --output <file>', 'write the text to this file instead');
const apply = (): Option =>
  new Option('--apply <ids>', `with commas between: ${REFORMULATION_IDS.join(', ')}`).argParser(
    listOf(REFORMULATION_IDS),
  );

define(
  'check <files...>',
  'report the problems in each file, folder or quoted glob',
  [...TEXT_OR_JSON, 'github'],
  () => import('./check'),
)
  .option('--fix', 'first apply the fixes that keep the model and guess nothing')
  .option('--targets <solvers>', 'also warn of what these solvers refuse or misread', listOf(SOLVER_NAMES))
  .option('--max-problems <count>', 'how many of each code to list (default: 200)', (value) =>
    Math.ceil(positive(value)),
  );
define(
  'stats <file>',
  "print the model's size, its families, and what is amiss with its numbers",
  TEXT_OR_JSON,
  () => import('./stats'),
).option('--all', 'list every family and finding, and not only what fits a screen');
define(
  'show <file> <names...>',
  'print rows as algebra, and variables with the rows that use them; a name may be a quoted glob',
  TEXT_OR_JSON,
  () => import('./show'),
).option('--all', 'print every term of a long row, and every row of a variable');
define('model <file>', 'print the resolved model as JSON', ['json'], () => import('./model'));
define('fmt <files...>', 'print the formatted text', TEXT_OR_JSON, () => import('./fmt'))
  .addOption(new Option('--write', 'replace each file instead').conflicts('check'))
  .option('--check', 'only say which files would change');
define(
  'portability <file>',
  'say which solvers read the file, misread it or refuse it',
  TEXT_OR_JSON,
  () => import('./portability'),
);
define('convert <file>', 'print the same model for another reader', TEXT_OR_JSON, () => import('./convert'))
  .addOption(
    new Option('--to <target>', 'a dialect, lp for generic, or mps')
      .choices([...DIALECT_NAMES, 'lp', 'mps'])
      .makeOptionMandatory(),
  )
  .addOption(new Option('--for <solver>', 'with --to mps: write for this solver alone').choices(SOLVER_NAMES))
  .addOption(output());
define(
  'solve <file>',
  'solve with HiGHS, or explain why there is no optimum',
  TEXT_OR_JSON,
  () => import('./solve'),
).addOption(timeLimit());
define(
  'reformulate <file>',
  'list where reformulations apply, or print the text with some applied',
  TEXT_OR_JSON,
  () => import('./reformulate'),
)
  .addOption(apply())
  .addOption(output())
  .option('--all', 'also list the places where one is valid but not suggested');
define('compare <file>', 'solve with and without reformulations, side by side', TEXT_OR_JSON, () => import('./compare'))
  .addOption(apply().makeOptionMandatory())
  .addOption(timeLimit());
define('diff <old> <new>', 'list what differs between two models', TEXT_OR_JSON, () => import('./diff'));
define('lsp', 'serve an editor by the language server protocol', [], async () => {
  // With its editor gone, a server has nothing left to do.
  process.stdout.on('error', () => process.exit());
  const { serveOverStdio } = await import('../lsp/node/server');
  const run = ({ dialect }: CommonOptions): Promise<ExitStatus> => {
    serveOverStdio(dialect);
    return Promise.resolve(ExitStatus.Fine);
  };
  return { run };
})
  .option('--stdio', 'over standard input and output, the only way')
  .addOption(new Option('--clientProcessId <id>').hideHelp());

// A reader such as `head` may stop listening, which must not change the exit status.
process.stderr.on('error', () => undefined);
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE' || error.code === 'ECONNRESET') return;
  process.stderr.write(`lp-lens: cannot write the output: ${error.message}\n`);
  process.exit(ExitStatus.Unusable);
});

program
  .parseAsync()
  .finally(clearStatus)
  .catch((thrown: unknown) => {
    const error = explainedIfOutOfMemory(thrown);
    process.exitCode = error instanceof CommanderError && !error.exitCode ? ExitStatus.Fine : ExitStatus.Unusable;
    if (error instanceof CommanderError) return;
    const reason = error instanceof Error ? error.message : String(error);
    const isForeseen = error instanceof Failure || error instanceof OutOfMemory;
    process.stderr.write(`lp-lens: ${isForeseen ? '' : 'failed: '}${printable(reason)}\n`);
  });
