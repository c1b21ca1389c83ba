// Problems in each of the output formats.
import { createColors } from 'picocolors';
import type { Range } from 'vscode-languageserver-textdocument';
import type { Problem } from '../checks/problems';
import type { Obstacle } from '../checks/unclear';
import type { Severity } from '../dialects/codes';
import type { Doubt } from '../jobs';
import type { Span } from '../text/span';
import { printable } from '../text/wording';
import { ExitStatus } from './command';
import type { FileInput } from './input';
import { warn, writeError } from './output';

export interface ProblemJson {
  code: string;
  severity: Severity;
  message: string;
  range: Range;
  related?: { message: string; range: Range }[];
}

type Shown = Span & { severity: Severity; message: string; code?: string; related?: Problem['related'] };
type Colours = ReturnType<typeof createColors>;

/** How much of a long line is shown on each side of where a problem starts. */
const CONTEXT = { before: 60, after: 100 };
const MOST_OBSTACLES = 200;

export function coloursFor(stream: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb'));
}

export function problemJson({ text }: FileInput, problem: Problem): ProblemJson {
  const { code, severity, message, related } = problem;
  const links = related.map((link) => ({ message: link.message, range: text.rangeOf(link) }));
  return { code, severity, message, range: text.rangeOf(problem), related: links.length ? links : undefined };
}

export function nameOf(path: string): string {
  return printable(path === '-' ? '<stdin>' : path);
}

export function placeText({ path, text }: FileInput, offset: number): string {
  const { line, character } = text.positionAt(offset);
  return `${nameOf(path)}:${line + 1}:${character + 1}`;
}

/** As a compiler would: the place, the message, and the source line with a mark below it. */
export function problemText(input: FileInput, problem: Shown, colours: Colours): string {
  const { text } = input;
  const { severity, message, code, start, related = [] } = problem;
  const paint = { error: colours.red, warning: colours.yellow, information: colours.blue, hint: colours.cyan }[
    severity
  ];
  const line = text.lineAround(start);
  const from = Math.max(line.start, start - CONTEXT.before);
  const to = Math.min(line.end, start + CONTEXT.after);
  const shown = (a: number, b: number): string => printable(text.slice(a, b)).replace(/\p{Cs}/gu, '');
  const before = (from > line.start ? '…' : '') + shown(from, Math.min(start, to));
  const mark = '^'.padEnd([...shown(start, Math.min(problem.end, to))].length, '~');
  const number = String(text.lineNumber(start));
  return [
    `${colours.bold(`${placeText(input, start)}:`)} ${paint(colours.bold(`${severity}:`))} ${message}${code ? colours.dim(` [${code}]`) : ''}`,
    `${colours.dim(` ${number} |`)} ${before}${shown(start, to)}${to < line.end ? '…' : ''}`,
    `${colours.dim(` ${' '.repeat(number.length)} |`)} ${' '.repeat([...before].length)}${paint(mark)}`,
    // A note's message names what its links point at.
    ...(severity === 'information' ? [] : related).map(
      (link) => `${placeText(input, link.start)}: note: ${link.message}`,
    ),
  ].join('\n');
}

export function githubAnnotation({ path, text }: FileInput, problem: Problem): string {
  const escape = (value: string, special: RegExp): string => value.replace(special, encodeURIComponent);
  const { start, end } = text.rangeOf(problem);
  const columns =
    start.line === end.line
      ? { col: start.character + 1, endColumn: Math.max(end.character, start.character + 1) }
      : {};
  const properties = Object.entries({
    file: path,
    line: start.line + 1,
    endLine: end.line + 1,
    ...columns,
    title: problem.code,
  });
  const level = problem.severity === 'error' || problem.severity === 'warning' ? problem.severity : 'notice';
  return `::${level} ${properties.map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`).join(',')}::${escape(problem.message, /[%\r\n]/g)}`;
}

/** Says, on standard error, why a command cannot go on. `obstacles` are the first of `total`. */
export function refuse(input: FileInput, obstacles: readonly Obstacle[], total = obstacles.length): ExitStatus {
  const colours = coloursFor(process.stderr);
  for (const obstacle of obstacles.slice(0, MOST_OBSTACLES))
    writeError(problemText(input, { ...obstacle, severity: 'error' }, colours));
  if (total > MOST_OBSTACLES) warn(`and ${total - MOST_OBSTACLES} more`);
  return ExitStatus.HasErrors;
}

/** Says, on standard error, where the file may not mean the model that the command worked on. */
export function reportDoubts(input: FileInput, doubts: readonly Doubt[]): void {
  for (const { message, span } of doubts)
    warn(`warning: ${span ? placeText(input, span.start) : nameOf(input.path)}: ${message}`);
}

/** For a command that did its work all the same: names the first error, on standard error. */
export function statusOf(input: FileInput, error: Obstacle | undefined): ExitStatus {
  if (error) warn(`the file has errors, first at ${placeText(input, error.start)}: ${error.message}`);
  return error ? ExitStatus.HasErrors : ExitStatus.Fine;
}
