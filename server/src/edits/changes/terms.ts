// Small edits to the terms and sides of a row, which leave the rest of its text as it is.
import type { LpDocument } from '../../document/document';
import { nameSpan, partAt, previousPlace, type Part, type Place } from '../../document/statements';
import { numberText, termText } from '../../dialects/writing';
import { Flag, Item, namesVariable } from '../../syntax/items';
import type { Span } from '../../text/span';
import { lexemesIn, type Lexeme } from '../format/lexemes';
import type { Changes } from './changes';

/** The signs, numbers and symbols of a part, and the comments among them. */
function lexemesOfPart(document: LpDocument, part: Part): Lexeme[] {
  const end = namesVariable(part.kind) ? nameSpan(document.tree, part).start : part.end;
  return lexemesIn(document, { start: part.start, end });
}

/** Changes the sign of a term or a constant, keeping the spelling of its number. */
export function negateTerm(changes: Changes, term: Place): void {
  const part = partAt(term);
  const signs = lexemesOfPart(changes.document, part).filter(({ role }) => role === 'sign');
  const sign = signs.at(-1);
  if (!sign) changes.insert(part.start, '- ');
  else if (sign.text === '+') changes.replace(sign, '-');
  else if (signs.length === 1 && isLeadingTerm(changes.document, term))
    changes.replace(withBlanksAfter(changes.document, sign), '');
  else changes.replace(sign, '+');
}

/** Rewrites a term or a constant with this value on the left of the row. */
export function setTerm(changes: Changes, part: Part, value: number): void {
  const { document } = changes;
  const lexemes = lexemesOfPart(document, part);
  const name = namesVariable(part.kind) ? document.variableName(part.name) : '';
  const text = termText([name, part.flags & Flag.Right ? 0 - value : value], lexemes.at(0)?.role !== 'sign');
  replaceTerm(changes, part, text);
}

export function removeTerm(changes: Changes, part: Part): void {
  const comments = commentsOf(changes, lexemesOfPart(changes.document, part));
  if (comments) changes.replace(part, comments);
  else changes.remove(part);
}

/** Gives a side another number, and with `turnsRound` the opposite relation. */
export function setSide(changes: Changes, side: Part, value: number, turnsRound = false): void {
  const lexemes = lexemesOfPart(changes.document, side);
  const relations = lexemes.filter(({ text, role }) => role === 'symbol' && /[<>=]/.test(text));
  const numbers = lexemes.filter((lexeme) => lexeme.role !== 'comment' && !relations.includes(lexeme));
  for (const relation of turnsRound ? relations : [])
    changes.replace(
      relation,
      relation.text.replace(/[<>]/, (mark) => (mark === '<' ? '>' : '<')),
    );
  // With terms on the right, the side has no number of its own.
  if (!numbers.length || value === side.value) return;
  const spelling = numbers
    .filter(({ role }) => role !== 'sign')
    .map(({ text }) => text)
    .join('');
  const text =
    value === -side.value ? `${value < 0 ? '-' : spelling.match(/^i/i) ? '+' : ''}${spelling}` : numberText(value);
  numbers.forEach((lexeme, i) =>
    changes.replace(
      i ? lexeme : numbers.length > 1 ? withBlanksAfter(changes.document, lexeme) : lexeme,
      i ? '' : text,
    ),
  );
}

/** Whether it needs no sign to join it to what comes before. */
function isLeadingTerm({ tree }: LpDocument, term: Place): boolean {
  const before = partAt(term).flags & Flag.First ? undefined : previousPlace(tree, term);
  if (!before) return true;
  const { kind, start, end } = partAt(before);
  return kind === Item.Label || kind === Item.Side || kind === Item.Attribute || (kind === Item.Mark && start === end);
}

/** Comments within the term are kept. */
export function replaceTerm(changes: Changes, part: Part, text: string): void {
  changes.replace(part, commentsOf(changes, lexemesOfPart(changes.document, part)) + text);
}

function withBlanksAfter({ text }: LpDocument, { start, end }: Span): Span {
  return { start, end: end + (/^[ \t]*/.exec(text.slice(end, end + 80))?.[0].length ?? 0) };
}

function commentsOf(changes: Changes, lexemes: Lexeme[]): string {
  return lexemes.map(({ role, text }) => (role === 'comment' ? text + changes.newLine : '')).join('');
}
