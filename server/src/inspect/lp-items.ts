// The items of LP text round one place, parsed again from the checkpoint before it.
import { detect, DETECTION_LENGTH } from '../dialects/detect';
import type { ModelFile } from '../formats/file';
import { BlockParser } from '../syntax/block-parser';
import { Flag, namesLabel, namesVariable, type Item } from '../syntax/items';
import type { ParserOptions } from '../syntax/parser';
import { lastWhere, type Span } from '../text/span';

export interface PlacedItem extends Span {
  kind: Item;
  /** Of its variable or its label. */
  name: string | undefined;
  isFirst: boolean;
}

/** A bound is seldom longer. */
const REACH = 512;
const knownOptions = new WeakMap<ModelFile, ParserOptions>();

/** Those that come within a few lines of `offset`, in the order that they were parsed. */
export function itemsAround(file: ModelFile, offset: number): PlacedItem[] {
  const { text, checkpoints = [] } = file;
  if (!checkpoints.length) return [];
  const { start, startState } =
    checkpoints[lastWhere(checkpoints.length, (at) => checkpoints[at].start <= offset - REACH)];
  const parser = new BlockParser(text, optionsOf(file));
  const { items } = parser.parse(start, offset + REACH - start, startState);
  const found: PlacedItem[] = [];
  for (let item = 0; item < items.count; item++) {
    const end = start + items.end(item);
    if (end < offset - REACH) continue;
    const kind = items.kind(item);
    const names = namesVariable(kind) ? parser.variables : namesLabel(kind) ? parser.labels : undefined;
    const isFirst = items.has(item, Flag.First);
    found.push({ kind, start: start + items.start(item), end, name: names?.text(items.name(item)), isFirst });
  }
  return found;
}

function optionsOf(file: ModelFile): ParserOptions {
  const { text, dialect } = file;
  let options = knownOptions.get(file);
  if (options) return options;
  const { writer } = detect(text.slice(0, DETECTION_LENGTH), { forced: dialect.name });
  knownOptions.set(file, (options = { dialect, watched: new Set(), isGenerated: writer !== undefined }));
  return options;
}
