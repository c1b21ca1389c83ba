import { hasDifference, type DiffEntry, type ModelDiff } from '../analysis/diff';
import { diff } from '../jobs';
import { printable } from '../text/wording';
import { ExitStatus, Failure, type CommonOptions } from './command';
import { openModel, type FileInput } from './input';
import { write } from './output';
import { coloursFor, placeText, refuse } from './problems';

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
  await write((options.format === 'json' ? jsonPieces : textPieces)(old, current, result));
  return hasDifference(result) ? ExitStatus.HasErrors : ExitStatus.Fine;
}

function* textPieces(old: FileInput, current: FileInput, differences: ModelDiff): Generator<string> {
  const { green, red, yellow, dim } = coloursFor(process.stdout);
  const marks = { added: green('+'), removed: red('-'), changed: yellow('~') };
  const entryText = (noun: string, kind: (typeof KINDS)[number], entry: DiffEntry): string => {
    const places = [entry.old && placeText(old, entry.old.start), entry.new && placeText(current, entry.new.start)];
    const name = entry.name === null ? '' : ` ${printable(entry.name)}`;
    const heading = `${marks[kind]} ${noun}${name} ${dim(`(${places.filter(Boolean).join(', ')})`)}`;
    return `${heading}\n    ${entry.details.join('\n    ')}\n`;
  };
  if (!hasDifference(differences)) yield 'The two models are the same.\n';
  if (differences.objective) yield entryText('objective', 'changed', differences.objective);
  for (const [group, noun] of GROUPS)
    for (const kind of KINDS) for (const entry of differences[group][kind]) yield entryText(noun, kind, entry);
}

/** Laid out as all other JSON is, with an entry of a list on each line. */
function* jsonPieces(old: FileInput, current: FileInput, differences: ModelDiff): Generator<string> {
  const entryJson = (entry: DiffEntry): object => ({
    name: entry.name,
    details: entry.details,
    oldRange: entry.old && old.text.rangeOf(entry.old),
    newRange: entry.new && current.text.rangeOf(entry.new),
  });
  yield '{';
  for (const [group] of GROUPS) {
    yield `\n  "${group}": {`;
    for (const kind of KINDS) {
      yield `${kind === KINDS[0] ? '' : ','}\n    "${kind}": `;
      yield* listPieces(differences[group][kind], entryJson, '    ');
    }
    yield '\n  },';
  }
  const { objective } = differences;
  yield `\n  "objectiveChanged": ${objective !== undefined}`;
  if (objective) {
    yield ',\n  "objectiveChanges": ';
    yield* listPieces(objective.details, String, '  ');
  }
  yield '\n}\n';
}

function* listPieces<T>(entries: Iterable<T>, jsonOf: (entry: T) => unknown, indent: string): Generator<string> {
  let opener = '[';
  for (const entry of entries) {
    yield `${opener}\n${indent}  ${JSON.stringify(jsonOf(entry))}`;
    opener = ',';
  }
  yield opener === '[' ? '[]' : `\n${indent}]`;
}
