import { unclearText } from '../checks/unclear';
import { diffModels, hasDifference, type DiffEntry, type DiffGroup } from '../document/diff';
import { LpDocument } from '../document/document';
import { printable } from '../text/wording';
import { ExitStatus, Failure, type CommonOptions } from './command';
import { openModel } from './input';
import { writeJson, writeLines } from './output';
import { coloursFor, placeText, refuse } from './problems';

const KINDS = ['added', 'removed', 'changed'] as const;

export async function run(oldPath: string, newPath: string, options: CommonOptions): Promise<ExitStatus> {
  if (oldPath === '-' && newPath === '-') throw new Failure('only one of the two files can be standard input');
  const [old, current] = [await openModel(oldPath, options), await openModel(newPath, options)];
  const documents = [old, current].map((input) => LpDocument.parse(input.text, input.options));
  for (const [i, input] of [old, current].entries()) {
    const unclear = unclearText(documents[i]);
    if (unclear.length) return refuse(input, unclear);
  }
  const diff = diffModels(documents[0], documents[1]);
  if (options.format === 'json') {
    const entryJson = ({ name, details, ...places }: DiffEntry): object => ({
      name,
      details,
      oldRange: places.old && old.text.rangeOf(places.old),
      newRange: places.new && current.text.rangeOf(places.new),
    });
    const groupJson = (group: DiffGroup): object =>
      Object.fromEntries(KINDS.map((kind) => [kind, group[kind].map(entryJson)]));
    await writeJson({
      constraints: groupJson(diff.constraints),
      variables: groupJson(diff.variables),
      objectiveChanged: diff.objective !== undefined,
      objectiveChanges: diff.objective?.details,
    });
  } else {
    const { green, red, yellow, dim } = coloursFor(process.stdout);
    const marks = { added: green('+'), removed: red('-'), changed: yellow('~') };
    const entryLines = (noun: string, kind: (typeof KINDS)[number], entry: DiffEntry): string[] => {
      const places = [
        entry.old && placeText(old, entry.old.start),
        entry.new && placeText(current, entry.new.start),
      ].filter(Boolean);
      return [
        `${marks[kind]} ${noun}${entry.name === null ? '' : ` ${printable(entry.name)}`} ${dim(`(${places.join(', ')})`)}`,
        ...entry.details.map((detail) => `    ${detail}`),
      ];
    };
    const groupLines = (noun: string, group: DiffGroup): string[] =>
      KINDS.flatMap((kind) => group[kind].flatMap((entry) => entryLines(noun, kind, entry)));
    const lines = [
      ...(diff.objective ? entryLines('objective', 'changed', diff.objective) : []),
      ...groupLines('constraint', diff.constraints),
      ...groupLines('variable', diff.variables),
    ];
    await writeLines(lines.length ? lines : ['The two models are the same.']);
  }
  return hasDifference(diff) ? ExitStatus.HasErrors : ExitStatus.Fine;
}
