// Finds the statements that have a comment in or beside them, without a visit to the others.
import { Section } from '../../dialects/headings';
import { headingsOf, nextPlace, placeBefore, statementStart, type Place } from '../../document/statements';
import type { LpDocument } from '../../document/document';
import type { SyntaxTree } from '../../syntax/tree';
import type { ChunkedText } from '../../text/chunked-text';

/** Whatever starts a comment in either language. Where it starts none, the cost is one statement's visit. */
const MARK = /\\|\/[/*]|;[ \t;]|#[ \t#]/g;
/** Looking for one character is many times quicker than for the pattern. */
const FIRST_CHARACTERS = ['\\', '/', ';', '#'];
const WINDOW = 1 << 14;

/** The places where a comment may start. They are asked for in order, and the text is read once. */
export class CommentMarks {
  private window = '';
  private origin = 0;
  private found = -1;

  constructor(private readonly text: ChunkedText) {}

  /** The first at or after `offset`, or Infinity. */
  from(offset: number): number {
    while (this.found < offset) {
      if (offset >= this.text.length) this.found = Infinity;
      else if (!this.search(offset)) offset = this.origin + WINDOW;
    }
    return this.found;
  }

  private search(offset: number): boolean {
    if (!this.window || offset >= this.origin + WINDOW) {
      this.origin = offset;
      this.window = this.text.slice(offset, offset + WINDOW + 1);
      if (!FIRST_CHARACTERS.some((character) => this.window.includes(character))) return false;
    }
    MARK.lastIndex = offset - this.origin;
    const match = MARK.exec(this.window);
    if (match) this.found = this.origin + match.index;
    return match !== null;
  }
}

/**
 * Calls `visit` with the first item of each statement that has a mark in it or on either side, or is outside the model;
 * and of some others. It gives how far it has read, or nothing to have the next statement whatever that is.
 */
export function visitNearMarks(
  document: LpDocument,
  marks: CommentMarks,
  visit: (first: Place, follows: boolean) => number | undefined,
): void {
  const { tree } = document;
  const ends = headingsOf(document).filter(({ section }) => section === Section.End);
  let end = 0;
  let follows = true;
  for (let first = nextPlace(tree, { block: tree.blocks[0], index: -1 }); first;) {
    const done = visit(first, follows);
    const isOutside = isOutsideModel(first);
    first = nextStatement(tree, first);
    follows = true;
    if (!first || done === undefined || isOutside || isOutsideModel(first)) continue;
    while (end < ends.length && ends[end].start < done) end++;
    const next = Math.min(marks.from(done), ends.at(end)?.start ?? Infinity);
    if (next === Infinity) return;
    const place = next > first.block.end ? placeBefore(tree, next) : undefined;
    const target = place && statementStart(tree, place);
    if (!target || (target.block.index - first.block.index || target.index - first.index) <= 0) continue;
    first = target;
    follows = false;
  }
}

/** Above the objective, or from `End` on. */
export function isOutsideModel({ block, index }: Place): boolean {
  const section = block.items.section(index);
  return section === Section.Start || section === Section.End;
}

function nextStatement({ blocks }: SyntaxTree, { block, index }: Place): Place | undefined {
  index = block.items.nextStatement(index + 1);
  while (index >= block.items.count) {
    if (block.index + 1 === blocks.length) return undefined;
    block = blocks[block.index + 1];
    index = block.lead;
  }
  return { block, index };
}
