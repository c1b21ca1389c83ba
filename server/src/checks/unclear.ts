// Whether the text says what model is meant. Solving, converting and reformulating must not guess.
import type { Code } from '../dialects/codes';
import { CONSTRUCTS, type Construct } from '../dialects/constructs';
import type { LpDocument } from '../document/document';
import { headingsOf } from '../document/statements';
import { Flag } from '../syntax/items';
import type { ParsedBlock } from '../syntax/parser';
import type { Span } from '../text/span';
import { weighNote } from './blank-names';
import { checkHasStatement } from './file';
import { Reporter } from './reporter';

/** Why something cannot be done, and the text that is in the way. */
export interface Obstacle extends Span {
  message: string;
  /** It has a diagnostic of its own already. */
  isMistake?: boolean;
}

const MOST_LISTED = 20;
const UNCLEAR_CODES = new Set<Code>([
  'syntax-error',
  'bad-bound',
  'invalid-number',
  'bad-indicator',
  'pasted-character',
]);
/** Mistakes whose meaning is plain all the same. */
const CLEAR = new Set<Construct>([
  'listing-comma',
  'sense-colon',
  'indented-declaration',
  'backslash-comment',
  'overflow',
  'times',
  'tight-times',
]);

/** The first few mistakes that leave the model in doubt. It needs no checker, and is quick where there are none. */
export function unclearText(document: LpDocument): Obstacle[] {
  const { otherLanguage } = document.detection;
  if (otherLanguage)
    return [
      { start: 0, end: 0, isMistake: true, message: `This looks like ${otherLanguage}, not a model in the LP format.` },
    ];
  const reporter = new Reporter(document);
  const own = (): typeof reporter.findings => reporter.findings.filter(({ target }) => !target);
  for (const heading of headingsOf(document))
    if (heading.flags & Flag.Misspelt) reporter.judge('misspelt-heading', heading);
  // The headings may lie further down, and a note may point back, so neither may count towards the first few.
  const enough = own().length + 2 * MOST_LISTED;
  for (const { notes, start: origin } of document.tree.blocks) {
    if (notes.length && own().length >= enough) break;
    for (const note of notes) {
      const weighed = isUnclear(note.construct) && weighNote(document, origin, note);
      if (weighed) reporter.judge(weighed.construct, { start: origin + weighed.start, end: origin + weighed.end });
    }
  }
  checkHasStatement(reporter);
  return own()
    .sort((a, b) => a.start - b.start)
    .slice(0, MOST_LISTED)
    .map(({ start, end, explain }) => {
      const explained = explain({ start, end });
      return { start, end, isMistake: true, message: typeof explained === 'string' ? explained : explained.message };
    });
}

/** Whether a block holds anything that `unclearText` might list. */
export function mayBeUnclear({ items, notes }: ParsedBlock): boolean {
  return items.hasAny(Flag.Misspelt) || notes.some(({ construct }) => isUnclear(construct));
}

function isUnclear(construct: Construct): boolean {
  const { kind, code } = CONSTRUCTS[construct];
  return construct === 'name-blank' || (kind === 'mistake' && UNCLEAR_CODES.has(code) && !CLEAR.has(construct));
}
