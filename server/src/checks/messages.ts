// Puts a construct's message together: what is written, what the reader makes of it, and what to do.
import { CPLEX_STYLE_SOLVERS, DIALECTS, reads, rulingOn, type Ruling } from '../dialects';
import { CONSTRUCTS, type Construct } from '../dialects/constructs';
import type { Dialect } from '../dialects/dialect';
import { headingKey, HEADINGS, nearestHeading } from '../dialects/headings';
import { languageOf } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { partAt, statementSpan, statementStartAt, visitStatement } from '../document/statements';
import { Item } from '../syntax/items';
import { PASTED, PASTED_PATTERN } from '../syntax/pasted';
import { applyEdits, type Edit, type Span } from '../text/span';
import { codePoint, listOf, quote } from '../text/wording';

const LONGEST_QUOTED_ROW = 400;

export function constructMessage(
  document: LpDocument,
  reader: Dialect,
  construct: Construct,
  ruling: Ruling,
  span: Span,
): string {
  const { kind, problem, advice, code } = CONSTRUCTS[construct];
  const text = document.text.slice(span.start, Math.min(span.end, span.start + 1000));
  const word = headingKey(text);
  const { title, otherRelease } = releasesOn(reader, construct, word, ruling);
  let sentence = `${problem}.`;
  if (ruling.verdict === 'misreads') sentence = `${problem}: ${title} ${ruling.consequence}.`;
  else if (ruling.verdict === 'doubts')
    sentence = `${problem}. ${reader.isLenient ? whoObjects(construct, word) : ''}`.trim();
  else if (kind !== 'mistake' || reader !== document.dialect || code.startsWith('unsupported') || otherRelease) {
    sentence = `${problem}, which ${title} ${reader.declarations === 'required' ? 'does not allow' : 'refuses'}.`;
  }
  sentence += otherRelease;
  const fillers: Record<string, () => string | undefined> = {
    '': () => quote(text),
    row: () => rowWithoutConstants(document, span),
    character: () => describeCharacter(text),
    ascii: () => quote(PASTED.get(PASTED_PATTERN.exec(text)?.[0] ?? '')?.ascii ?? ''),
    language: () => languageOf(document.dialect).title,
    heading: () => quote(betterHeading(text, reader) ?? ''),
  };
  let remedy = advice;
  if (code === 'unsupported-sos-section' && !advice) {
    remedy = reads(reader, 'set-row')
      ? 'Write each set as a row, as in `s: 1 x + 2 y = S1`.'
      : reader.isLenient
        ? 'If your solver takes it, name it in a `\\ lp-dialect:` comment.'
        : 'Model the choice with binary variables instead.';
  } else if (advice.includes('{heading}') && !betterHeading(text, reader)) remedy = 'It has no such section.';
  const message = `${sentence} ${remedy}`.trim().replace(/\{(\w*)\}/g, (_, key: string) => fillers[key]() ?? '');
  return message[0].toUpperCase() + message.slice(1);
}

/** A spelling that `reader` knows for the heading that `text` is, or is close to. */
export function betterHeading(text: string, reader: Dialect): string | undefined {
  const heading = HEADINGS.get(headingKey(text));
  if (!heading) return nearestHeading(text);
  if (reader.headings.includes(heading.usual.toLowerCase())) return heading.usual;
  return reader.headings.find((key) => HEADINGS.get(key)?.usual === heading.usual);
}

/** The reader's title, and a sentence on its other release, where the two take the construct differently. */
function releasesOn(
  reader: Dialect,
  construct: Construct,
  word: string,
  { verdict }: Ruling,
): { title: string; otherRelease: string } {
  const newest = DIALECTS[reader.name];
  if (!newest.releases) return { title: reader.title, otherRelease: '' };
  const newestTitle = `${newest.title} ${newest.releases.newest}`;
  if (reader !== newest) return { title: reader.title, otherRelease: ` ${newestTitle} reads it.` };
  const { earlier } = newest.releases;
  const other = rulingOn(earlier, construct, word);
  if (other.verdict === verdict) return { title: reader.title, otherRelease: '' };
  const deed = other.verdict === 'misreads' ? other.consequence : `${other.verdict} it`;
  return { title: newestTitle, otherRelease: ` ${earlier.title} ${deed}.` };
}

function whoObjects(construct: Construct, word: string): string {
  const rulings = CPLEX_STYLE_SOLVERS.map((solver) => ({
    title: solver.title,
    ruling: rulingOn(solver, construct, word),
  }));
  const clause = (verdict: string, verb: string): string[] => {
    const found = rulings.filter(({ ruling }) => ruling.verdict === verdict);
    if (found.length === rulings.length) return [`No solver's reader takes it as meant`];
    if (found.length !== 1) return found.length ? [`${listOf(found.map(({ title }) => title))} ${verb} it`] : [];
    const [{ title, ruling }] = found;
    return [`${title} ${ruling.verdict === 'misreads' ? ruling.consequence : `${verb}s it`}`];
  };
  const clauses = [...clause('refuses', 'refuse'), ...clause('misreads', 'misread')];
  return clauses.length ? `${clauses.join('; ')}.` : '';
}

function describeCharacter(text: string): string {
  const character = PASTED_PATTERN.exec(text)?.[0] ?? text;
  const { name = 'character', ascii = '' } = PASTED.get(character) ?? {};
  return `the ${name} ${ascii === ' ' ? '' : `${quote(character)} `}(${codePoint(character)})`;
}

function rowWithoutConstants({ tree, text }: LpDocument, { start }: Span): string {
  const first = statementStartAt(tree, start);
  const row = first && statementSpan(tree, first);
  if (!first || !row || row.end - row.start > LONGEST_QUOTED_ROW) return 'the row without it';
  const cuts: Edit[] = [];
  visitStatement(tree, first, (block, index) => {
    const part = partAt({ block, index });
    if (part.kind === Item.Constant || part.kind === Item.Label)
      cuts.push({ start: part.start - row.start, end: part.end - row.start, text: '' });
  });
  return quote(
    applyEdits(text.read(row), cuts)
      .replace(/\\.*/g, '')
      .replace(/^[\s:]*(\+\s*)?/, ''),
  );
}
