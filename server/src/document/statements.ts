// Reading items as statements, with offsets in the whole text.
import type { Section } from '../dialects/headings';
import { Flag, Item, namesLabel, namesVariable, usesVariable } from '../syntax/items';
import type { Block, SyntaxTree } from '../syntax/tree';
import type { Span } from '../text/span';
import type { LpDocument } from './document';

/** An item of the tree. It holds until the next edit. */
export interface Place {
  block: Block;
  index: number;
}

export interface Part extends Span {
  kind: Item;
  flags: Flag;
  name: number;
  value: number;
}

/** Its place is that of its first item. */
export interface Statement extends Span, Place {
  section: Section;
  parts: Part[];
  isBroken: boolean;
}

export type Heading = Part & Place & { section: Section };

const knownHeadings = new WeakMap<object, { revision: number; headings: Heading[] }>();

export function partAt({ block, index }: Place): Part {
  const { items, start } = block;
  return {
    kind: items.kind(index),
    flags: items.flags(index),
    start: start + items.start(index),
    end: start + items.end(index),
    name: items.name(index),
    value: items.value(index),
  };
}

export function sectionOf({ block, index }: Place): Section {
  return block.items.section(index);
}

/** The name within a part that has one. */
export function nameSpan(tree: SyntaxTree, part: Part): Span {
  return {
    start: namesVariable(part.kind) ? part.end - tree.variables.lengthOf(part.name) : part.start,
    end: part.end,
  };
}

export function nextPlace(tree: SyntaxTree, { block, index }: Place): Place | undefined {
  if (index + 1 < block.items.count) return { block, index: index + 1 };
  for (let i = block.index + 1; i < tree.blocks.length; i++) {
    if (tree.blocks[i].items.count) return { block: tree.blocks[i], index: 0 };
  }
  return undefined;
}

export function previousPlace(tree: SyntaxTree, { block, index }: Place): Place | undefined {
  if (index > 0) return { block, index: index - 1 };
  for (let i = block.index - 1; i >= 0; i--) {
    const { count } = tree.blocks[i].items;
    if (count) return { block: tree.blocks[i], index: count - 1 };
  }
  return undefined;
}

/** The first item of the statement that holds `place`. */
export function statementStart(tree: SyntaxTree, { block, index }: Place): Place {
  while (index < block.lead && block.index > 0) {
    block = tree.blocks[block.index - 1];
    index = block.items.count - 1;
  }
  while (index > 0 && !block.items.has(index, Flag.First)) index--;
  return { block, index };
}

/** The last item of the statement that holds `place`. */
export function lastPlaceOf(tree: SyntaxTree, { block, index }: Place): Place {
  let last = { block, index: block.items.nextStatement(index + 1) - 1 };
  let mayGoOn = last.index === block.items.count - 1;
  for (let b = block.index + 1; mayGoOn && b < tree.blocks.length; b++) {
    const next = tree.blocks[b];
    if (next.lead) last = { block: next, index: next.lead - 1 };
    mayGoOn = next.lead === next.items.count;
  }
  return last;
}

/** Visits the items of the statement that starts at `first`, until `visit` returns true. It builds nothing. */
export function visitStatement(
  tree: SyntaxTree,
  first: Place,
  visit: (block: Block, index: number) => boolean | void,
): void {
  let from = first.index;
  for (let b = first.block.index; b < tree.blocks.length; b++, from = 0) {
    const block = tree.blocks[b];
    const end = b === first.block.index ? block.items.nextStatement(from + 1) : block.lead;
    for (let i = from; i < end; i++) if (visit(block, i)) return;
    if (end < block.items.count) return;
  }
}

/** The extent of the statement that starts at `first`, found without visiting the middle of a long one. */
export function statementSpan(tree: SyntaxTree, first: Place): Span {
  let { block } = first;
  let count = block.items.nextStatement(first.index + 1);
  let start = Infinity;
  let end = 0;
  for (let from = first.index; ; from = 0) {
    const { items } = block;
    for (let i = from; i < Math.min(count, from + 8); i++) start = Math.min(start, block.start + items.start(i));
    for (let i = Math.max(from, count - 8); i < count; i++) end = Math.max(end, block.start + items.end(i));
    if (count < items.count || block.index + 1 === tree.blocks.length) return { start, end };
    block = tree.blocks[block.index + 1];
    count = block.lead;
  }
}

export function readStatement(tree: SyntaxTree, first: Place): Statement {
  const { block, index } = first;
  const statement = emptyStatement(block, index);
  visitStatement(tree, first, (holder, i) => addPart(statement, holder, i));
  return statement;
}

/** The statement that holds `place`. */
export function statementOf(tree: SyntaxTree, place: Place): Statement {
  return readStatement(tree, statementStart(tree, place));
}

/** The statements from the one that starts at `first`, or from the top. */
export function* statementsFrom(
  tree: SyntaxTree,
  first: Place = { block: tree.blocks[0], index: 0 },
): Generator<Statement> {
  let statement: Statement | undefined;
  for (let b = first.block.index, i = first.index; b < tree.blocks.length; b++, i = 0) {
    const block = tree.blocks[b];
    for (; i < block.items.count; i++) {
      if (!statement || block.items.has(i, Flag.First)) {
        if (statement) yield statement;
        statement = emptyStatement(block, i);
      }
      addPart(statement, block, i);
    }
  }
  if (statement) yield statement;
}

/** The last item that starts at or before `offset`. */
export function placeBefore(tree: SyntaxTree, offset: number): Place | undefined {
  const block = tree.blockAt(offset);
  let index = block.items.count - 1;
  while (index >= 0 && block.start + block.items.start(index) > offset) index--;
  return index >= 0 ? { block, index } : previousPlace(tree, { block, index: 0 });
}

/** The first item of the statement that `offset` is in or touches. */
export function statementStartAt(tree: SyntaxTree, offset: number): Place | undefined {
  const place = placeBefore(tree, offset);
  const first = place && statementStart(tree, place);
  return first && offset <= statementSpan(tree, first).end ? first : undefined;
}

/** The variable, label or heading that `offset` is in or touches. */
export function symbolAt(tree: SyntaxTree, offset: number): (Part & Place) | undefined {
  for (const block of new Set([tree.blockAt(offset), tree.blockAt(offset - 1)])) {
    const { items } = block;
    for (let index = items.count - 1; index >= 0; index--) {
      const kind = items.kind(index);
      if (block.start + items.end(index) < offset || block.start + items.start(index) > offset) continue;
      if (
        !namesVariable(kind) &&
        !namesLabel(kind) &&
        kind !== Item.Heading &&
        kind !== Item.Free &&
        kind !== Item.SetType
      )
        continue;
      const part = partAt({ block, index });
      const span = nameSpan(tree, part);
      if (span.start <= offset && span.start < span.end) return { ...part, ...span, block, index };
    }
  }
  return undefined;
}

/** The items of `blocks` that have this name and a kind that passes `isKind`. */
export function* placesIn(blocks: Iterable<Block>, name: number, isKind: (kind: Item) => boolean): Generator<Place> {
  for (const block of blocks) {
    const { items } = block;
    for (let index = 0; index < items.count; index++) {
      if (items.name(index) === name && isKind(items.kind(index))) yield { block, index };
    }
  }
}

export function usesOf({ index }: LpDocument, variable: number): Generator<Place> {
  return placesIn(index.uses.blocksOf(variable), variable, usesVariable);
}

/** The items that touch `span`. */
export function* placesWithin(tree: SyntaxTree, span: Span): Generator<Place> {
  for (let b = tree.blockAt(span.start).index; b < tree.blocks.length && tree.blocks[b].start <= span.end; b++) {
    const block = tree.blocks[b];
    const { items } = block;
    for (let index = 0; index < items.count; index++) {
      if (block.start + items.end(index) >= span.start && block.start + items.start(index) <= span.end)
        yield { block, index };
    }
  }
}

export function firstUseOf({ index }: LpDocument, variable: number): Place | undefined {
  const block = index.uses.first(variable);
  const [place] = placesIn(block ? [block] : [], variable, usesVariable);
  return place;
}

/** The first statement with this label. */
export function labelPlace({ index }: LpDocument, label: number): Place | undefined {
  const block = index.labels.first(label);
  const [place] = placesIn(block ? [block] : [], label, (kind) => kind === Item.Label);
  return place;
}

/** Every heading, in order. */
export function headingsOf({ index }: LpDocument): readonly Heading[] {
  const known = knownHeadings.get(index);
  if (known?.revision === index.revision) return known.headings;
  const blocks = [...index.blocksWithHeadings].sort((a, b) => a.index - b.index);
  const headings = Array.from(
    placesIn(blocks, -1, (kind) => kind === Item.Heading),
    (place) => Object.assign(partAt(place), place, { section: place.block.items.section(place.index) }),
  );
  knownHeadings.set(index, { revision: index.revision, headings });
  return headings;
}

function emptyStatement(block: Block, index: number): Statement {
  return { block, index, section: block.items.section(index), start: Infinity, end: 0, parts: [], isBroken: false };
}

function addPart(statement: Statement, block: Block, index: number): void {
  const part = partAt({ block, index });
  statement.parts.push(part);
  if (part.start < statement.start) statement.start = part.start;
  if (part.end > statement.end) statement.end = part.end;
  if (part.kind === Item.Broken) statement.isBroken = true;
}

/** The last item with any text before `place`; or, with none given, in the whole file. */
export function lastWrittenBefore(tree: SyntaxTree, place?: Place): Part | undefined {
  const block = tree.blocks[tree.blocks.length - 1];
  let found: Part | undefined;
  let mistakes = 0;
  for (let at = previousPlace(tree, place ?? { block, index: block.items.count }); at; at = previousPlace(tree, at)) {
    const part = partAt(at);
    if (part.start === part.end) continue;
    if (!found || part.end > found.end) found = part;
    // A mistake may point back at a token before the last, but not past other mistakes.
    if (part.kind !== Item.Broken || ++mistakes > 2) break;
  }
  return found;
}

/** lp_solve lets a later statement give a labelled row its second side. */
export function hasAddedSide(document: LpDocument, { parts: [{ kind, name }] }: Statement): boolean {
  return kind === Item.LabelUse || (kind === Item.Label && document.index.labelUses.first(name) !== undefined);
}
