// A reader that splits rows at blanks takes whatever it does not know for variables, and goes on. Whether it then
// accepts the row depends on the whole of it, so for a row with such text in it, its reading is worked out here.
import { rulingOn } from '../dialects';
import type { Dialect } from '../dialects/dialect';
import { Section } from '../dialects/headings';
import { statementSpan, type Place } from '../model/statements';
import type { Note } from '../syntax/lexer';
import type { Block } from '../syntax/tree';
import { lastWhere } from '../text/span';
import { quote } from '../text/wording';
import type { Reporter } from './reporter';

/** A longer row is judged by its start. */
const LONGEST_ROW = 65_536;
const RELATIONS = new Set(['<=', '>=', '=']);

/** A reporter lasts for the check of one block, whose rows share these. */
const notesByReporter = new WeakMap<Reporter, Map<Block, Note[]>>();

/** `end` is the index after the row's last item in its block. */
export function checkBlankSplitting(first: Place, end: number, reporter: Reporter): void {
  const { block, index } = first;
  const { dialect, tree, text } = reporter.document;
  const runsOn = end === block.items.count;
  if (!runsOn && index > 0 && !block.notes.length) return;
  const row = statementSpan(tree, first);
  for (const reader of [dialect, ...reporter.targets]) {
    if (!reader.splitsAtBlanks || !isMisread(reporter, reader, first, row.start, row.end)) continue;
    const words = text
      .slice(row.start, Math.min(row.end, row.start + LONGEST_ROW))
      .replace(/(^|\s)[\\/].*/g, ' ')
      .trim()
      .split(/\s+/);
    const isWhole = row.end - row.start <= LONGEST_ROW && block.items.section(index) !== Section.Objective;
    const reason = whyRefused(words, isWhole);
    if (!reason) continue;
    const anchor = {
      start: row.start - block.start,
      end: Math.max(block.items.end(index), row.start - block.start + 1),
    };
    const explain = (): string => `${reader.title} splits this at blanks alone, and refuses it because ${reason}.`;
    reporter.report('unsupported-syntax', 'error', anchor, explain, {
      verdict: 'refuses',
      target: reader === dialect ? undefined : reader,
    });
  }
}

/** Whether the row has text that the reader misreads, and none that it is already known to refuse. */
function isMisread(reporter: Reporter, reader: Dialect, first: Place, start: number, end: number): boolean {
  const { blocks } = reporter.document.tree;
  const limit = Math.min(end, start + LONGEST_ROW);
  let found = false;
  for (let i = first.block.index; i < blocks.length && blocks[i].start < limit; i++) {
    const [notes, origin] = [sortedNotes(reporter, blocks[i]), blocks[i].start];
    const from = lastWhere(notes.length + 1, (k) => origin + notes[k - 1].start < start);
    for (let k = from; k < notes.length && origin + notes[k].start < limit; k++) {
      const note = notes[k];
      const { verdict } = rulingOn(reader, note.construct);
      // A label within a row carries the reader on into the next row, and to its relation.
      if (verdict === 'refuses' || note.construct === 'label-in-row') return false;
      found ||= verdict === 'misreads';
    }
  }
  return found;
}

function sortedNotes(reporter: Reporter, block: Block): Note[] {
  const known = notesByReporter.get(reporter) ?? new Map<Block, Note[]>();
  const notes = known.get(block) ?? reporter.document.tree.notesOn(block).sort((a, b) => a.start - b.start);
  notesByReporter.set(reporter, known.set(block, notes));
  return notes;
}

function whyRefused(words: string[], needsRelation: boolean): string | undefined {
  let names = new Set<string>();
  let at = words[0].endsWith(':') ? 1 : words[1] === ':' ? 2 : 0;
  let isComplete = false;
  while (at < words.length) {
    let word: string | undefined = words[at++];
    if (RELATIONS.has(word)) {
      isComplete = true;
      names = new Set();
      at++;
      continue;
    }
    word = /^[-+]$/.test(word) ? words.at(at++) : word.replace(/^[-+]/, '');
    const coefficient = word && /^\d/.test(word) ? word : undefined;
    if (coefficient) word = words.at(at++);
    if (word === undefined) break;
    if (coefficient && RELATIONS.has(word) && !words.slice(at, at + 200).some((later) => RELATIONS.has(later))) {
      return `it takes ${quote(word)} for the variable of ${quote(coefficient)}, and so finds no relation`;
    }
    if (names.has(word)) return `it takes ${quote(word)} for a variable, and finds that twice`;
    names.add(word);
  }
  return needsRelation && !isComplete ? 'it finds no relation in it' : undefined;
}
