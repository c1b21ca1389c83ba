// Whether a text is MPS, by its first lines.
import type { ChunkedText } from '../../text/chunked-text';
import { Mark } from './line';
import { Lines } from './lines';

/** How many lines that are not comments are looked at, and how much of each. */
const MOST_LINES = 20;
const LONGEST_LOOK = 200;
/** A heading, and nothing after it that would make it the start of a statement of LP. */
const FIRST_HEADING = /^(NAME|OBJSENSE?|OBJNAME|ROWS)(?!\S)(?!\s*[-+:<>=;,]+(\s|$))(?!.*;\s*$)/;
const ROWS = /^\s*ROWS\s*\n\s*[NLGE]\s+[^\s\-+<>=;:]/im;
const LP_START = /^\s*(\\|\/[*/]|(max|min)(imi[sz]e|imum)?(?![^\s:\\])|subject\s+to|such\s+that|s\.?t\.?(?!\S))/i;

/** Nothing, where the content does not tell. */
export function formatByContent(text: ChunkedText): 'lp' | 'mps' | undefined {
  const { head, hasComments } = headOf(text);
  if (LP_START.test(head)) return 'lp';
  if (FIRST_HEADING.test(head) || ROWS.test(head)) return 'mps';
  if (/[<>]=|;\s*$/m.test(head)) return 'lp';
  // No LP file starts with `*`.
  return hasComments ? 'mps' : undefined;
}

/** The first lines that are neither empty nor comments, and whether comments come before them. */
function headOf(text: ChunkedText): { head: string; hasComments: boolean } {
  const lines = new Lines(text, 4096);
  const { line } = lines;
  const found: string[] = [];
  let hasComments = false;
  while (found.length < MOST_LINES && lines.fill()) {
    while (found.length < MOST_LINES && lines.next()) {
      if (line.count === 0) continue;
      if (line.units[line.start] === Mark.Star) hasComments ||= !found.length;
      else {
        const { start, end } = line.whole();
        found.push(text.slice(start, Math.min(end, start + LONGEST_LOOK)));
        if (LP_START.test(found[0])) return { head: found[0], hasComments };
      }
    }
  }
  return { head: found.join('\n'), hasComments };
}
