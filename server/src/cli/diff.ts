import type { Range } from 'vscode-languageserver-textdocument';
import { hasDifference, type DiffEntries, type DiffEntry, type DiffGroup, type ModelDiff } from '../analysis/diff';
import { diff } from '../jobs';
import { positionsOf } from '../text/positions';
import type { Span } from '../text/span';
import { printable } from '../text/wording';
import { ExitStatus, Failure, type CommonOptions } from './command';
import { openModel, type FileInput } from './input';
import { write, writeJson } from './output';
import { coloursFor, nameOf, refuse, reportDoubts } from './problems';

type ShownEntry = Pick<DiffEntry, 'name' | 'details'> & { oldRange: Range | undefined; newRange: Range | undefined };

const GROUPS = [
  ['constraints', 'constraint'],
  ['variables', 'variable'],
] as const;
const KINDS = ['added', 'removed', 'changed'] as const;

export async function run(oldPath: string, newPath: string, options: CommonOptions): Promise<ExitStatus> {
  if (oldPath === '-' && newPath === '-') throw new Failure('only one of the two files can be standard input');
  const old = await openModel(oldPath, options);
  const current = await openModel(newPath, options);
  const result = diff(old, current);
  if ('obstacles' in result) return refuse(result.unclear, result.obstacles);
  // Every row may differ, so the output is never held.
  await (options.format === 'json'
    ? writeJson(diffJson(old, current, result))
    : write(textPieces(old, current, result)));
  reportDoubts(old, result.doubts[0]);
  reportDoubts(current, result.doubts[1]);
  return hasDifference(result) ? ExitStatus.HasErrors : ExitStatus.Fine;
}

function* textPieces(old: FileInput, current: FileInput, differences: ModelDiff): Generator<string> {
  const { green, red, yellow, dim } = coloursFor(process.stdout);
  const marks = { added: green('+'), removed: red('-'), changed: yellow('~') };
  const oldName = nameOf(old.path);
  const newName = nameOf(current.path);
  const placeIn = (file: string, range: Range | undefined): string[] =>
    range ? [`${file}:${range.start.line + 1}:${range.start.character + 1}`] : [];
  function* entryTexts(noun: string, kind: (typeof KINDS)[number], entries: DiffEntries): Generator<string> {
    for (const { name, details, oldRange, newRange } of withRanges(old, current, entries)) {
      const places = placeIn(oldName, oldRange).concat(placeIn(newName, newRange));
      const heading = `${marks[kind]} ${noun}${name === null ? '' : ` ${printable(name)}`} ${dim(`(${places.join(', ')})`)}`;
      // Joined, it is one string and not a tree of them, which matters while it waits to be written.
      yield [heading, details.join('\n    ') + '\n'].join('\n    ');
    }
  }
  const { objective } = differences;
  if (!hasDifference(differences)) yield 'The two models are the same.\n';
  if (objective) yield* entryTexts('objective', 'changed', Object.assign([objective], { places: () => [objective] }));
  for (const [group, noun] of GROUPS) for (const kind of KINDS) yield* entryTexts(noun, kind, differences[group][kind]);
}

function diffJson(old: FileInput, current: FileInput, { constraints, variables, objective }: ModelDiff): object {
  const groupJson = (group: DiffGroup): object =>
    Object.fromEntries(KINDS.map((kind) => [kind, withRanges(old, current, group[kind])]));
  return {
    constraints: groupJson(constraints),
    variables: groupJson(variables),
    objectiveChanged: objective !== undefined,
    objectiveChanges: objective?.details,
  };
}

function* withRanges(old: FileInput, current: FileInput, entries: DiffEntries): Generator<ShownEntry> {
  const oldRangeOf = rangesIn(old, entries, 'old');
  const newRangeOf = rangesIn(current, entries, 'new');
  for (const { name, details, old: oldSpan, new: newSpan } of entries)
    yield { name, details, oldRange: oldSpan && oldRangeOf(oldSpan), newRange: newSpan && newRangeOf(newSpan) };
}

function rangesIn({ text }: FileInput, entries: DiffEntries, side: 'old' | 'new'): (span: Span) => Range {
  const positionAt = positionsOf(text, function* () {
    for (const { [side]: span } of entries.places()) {
      if (!span) continue;
      yield span.start;
      yield span.end;
    }
  });
  return ({ start, end }) => ({ start: positionAt(start), end: positionAt(end) });
}
