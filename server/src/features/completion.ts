import { describeDomain } from '../checks/declarations';
import { betterHeading } from '../checks/messages';
import { understands } from '../dialects';
import { DIALECT_NAMES } from '../dialects/dialect';
import { CODES } from '../dialects/codes';
import { headingKey, HEADINGS, isKeyword, isTypeSection, Section, usualHeading } from '../dialects/headings';
import { languageOf } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { headingsOf, placeBefore, placesIn, sectionOf, symbolAt } from '../document/statements';
import { Status } from '../document/variables';
import { namesVariable } from '../syntax/items';
import type { Span } from '../text/span';
import { meaningOf } from './keywords';
import { toPlainText } from './markdown';
import { bestMatches } from './search';
import { snippetsFor } from './snippets';

export interface Completion {
  label: string;
  /** A `word` is what has been typed, where that may be all that is meant. */
  kind: 'variable' | 'keyword' | 'value' | 'snippet' | 'word';
  detail: string;
  /** What a snippet inserts. */
  snippet?: string;
}

/** The span is the text that a completion replaces. */
export interface Completions extends Span {
  items: Completion[];
}

const MOST_VARIABLES = 100;
const LOOK_BACK = 400;
const OFFERED_SECTIONS = [
  Section.Rows,
  Section.Bounds,
  Section.General,
  Section.Binary,
  Section.Semi,
  Section.Lazy,
  Section.Cuts,
  Section.Sets,
  Section.End,
];

/** An editor may accept the first item on Enter, so a word that is finished comes first, as it was typed. */
export function completionsAt(document: LpDocument, offset: number): Completions {
  const { text } = document;
  const line = text.slice(Math.max(text.lineAround(offset).start, offset - LOOK_BACK), offset);
  const completions = /\\|(^|[\s;])\/[/*]/.test(line)
    ? inComment(line, offset)
    : (inLongKeyword(document, line, offset) ?? inModel(document, line, offset));
  const { items } = completions;
  const typed = text.read(completions);
  const exact = items.find(({ label, kind }) => label === typed && kind !== 'snippet');
  if (exact) return { ...completions, items: [exact, ...items.filter((item) => item !== exact)] };
  if (!items.length || !mayBeFinished(typed)) return completions;
  return { ...completions, items: [{ label: typed, kind: 'word', detail: 'as typed' }, ...items] };
}

/** A keyword in any spelling, or a name with an index, such as a new `x1` beside `x10`. */
function mayBeFinished(typed: string): boolean {
  return isKeyword(headingKey(typed)) || /[\d)\]}]$/.test(typed);
}

/** The second word of `Subject To`, `Semi-Continuous` or `lp-dialect` is not the start of a variable. */
function inLongKeyword(document: LpDocument, line: string, offset: number): Completions | undefined {
  const typed = line.trimStart();
  if (!languageOf(document.dialect).hasHeadings || !/^[a-z.]+[\s-]/i.test(typed)) return undefined;
  const key = headingKey(typed);
  const start = offset - typed.length;
  const section = sectionAt(document, start);
  const items = [...headings(document, section, start), ...snippets(section, true)].filter(({ label }) =>
    headingKey(label).startsWith(key),
  );
  return items.length || HEADINGS.has(key) ? { start, end: offset, items } : undefined;
}

/** What is being typed from `start` on may itself have been taken for a heading. */
function sectionAt({ tree }: LpDocument, start: number): Section {
  const place = placeBefore(tree, start - 1);
  return place && start > 0 ? sectionOf(place) : Section.Start;
}

function inModel(document: LpDocument, line: string, offset: number): Completions {
  const { text, tree, dialect } = document;
  const symbol = symbolAt(tree, offset);
  const typed = symbol && namesVariable(symbol.kind) ? text.slice(symbol.start, offset) : wordAtEnd(line);
  const start = offset - typed.length;
  const before = line.slice(0, Math.max(0, line.length - typed.length));
  const section = sectionAt(document, start);
  const items: Completion[] = [];
  const sharesInitial = ({ label }: Completion): boolean => headingKey(label).startsWith(headingKey(typed.slice(0, 1)));
  if (!before.trim()) items.push(...headings(document, section, start).filter(sharesInitial));
  const followsName = /^\s*[^\s\d.+<>=-]\S*\s+$/.test(before);
  const { hasBoundWords, hasHeadings } = languageOf(dialect);
  if (section === Section.Bounds && hasBoundWords && followsName) {
    items.push({ label: 'free', kind: 'keyword', detail: 'no bounds' });
  } else if (section === Section.Bounds && hasBoundWords && /(^|[<>=])\s*[-+]$/.test(before)) {
    items.push({ label: 'inf', kind: 'keyword', detail: 'no bound on this side' });
  } else if (section !== Section.Start && section !== Section.End && (typed || !/[\d.]$/.test(line))) {
    items.push(...variables(document, section, typed, symbol && namesVariable(symbol.kind) ? symbol.name : -1));
  }
  if (hasHeadings) items.push(...snippets(section, !before.trim()).filter(({ label }) => label.startsWith(typed)));
  return { start, end: offset, items };
}

function snippets(section: Section, startsLine: boolean): Completion[] {
  return snippetsFor(section, startsLine).map(({ prefix, description, body }) => ({
    label: prefix,
    kind: 'snippet',
    detail: description,
    snippet: body,
  }));
}

function wordAtEnd(line: string): string {
  return (line.split(/[\s+<>=:*^;-]/).at(-1) ?? '').replace(/^[\d.[,]+/, '');
}

function inComment(line: string, offset: number): Completions {
  const [, directive, typed = ''] = /lp-(dialect|ignore)\s*:(?:.*[\s,])?([\w-]*)$/.exec(line) ?? [];
  const words = directive === 'dialect' ? DIALECT_NAMES : directive ? CODES : [];
  return {
    start: offset - typed.length,
    end: offset,
    items: words.map((label) => ({ label, kind: 'value', detail: '' })),
  };
}

function headings(document: LpDocument, section: Section, start: number): Completion[] {
  const { dialect } = document;
  const keyword = (label: string, meant: Section): Completion => ({
    label,
    kind: 'keyword',
    detail: toPlainText(meaningOf(meant, dialect, /^max/i.test(label))).split('. ')[0],
  });
  const { hasHeadings, keywords, senses } = languageOf(dialect);
  if (section === Section.Start)
    return [senses.minimise, senses.maximise].map((label) => keyword(label, Section.Objective));
  if (!hasHeadings) return [...keywords].map(([meant, label]) => keyword(label, meant));
  const present = new Set(
    headingsOf(document).flatMap((heading) =>
      heading.start === start || heading.start === heading.end ? [] : [heading.section],
    ),
  );
  return OFFERED_SECTIONS.flatMap((meant) => {
    const label =
      meant === Section.Sets
        ? understands(dialect, 'sos-section') && 'SOS'
        : betterHeading(usualHeading(meant), dialect);
    const isInOrder = meant > section || (isTypeSection(meant) && isTypeSection(section));
    return label && isInOrder && !present.has(meant) ? [keyword(label, meant)] : [];
  });
}

/** `own` is the name at the cursor, which counts only for what it is elsewhere. */
function variables(document: LpDocument, section: Section, typed: string, own: number): Completion[] {
  const { index, tree } = document;
  const isIntegerList = section >= Section.General && section <= Section.Binary;
  const isListed = (variable: number): boolean => {
    const rivals = index
      .declarationsOf(variable)
      .filter((other) =>
        isIntegerList ? other.section >= Section.General && other.section <= Section.Binary : other.section === section,
      );
    return rivals.length > Number(variable === own);
  };
  const isElsewhere = (variable: number): boolean => {
    const blocks = new Set([...index.uses.blocksOf(variable), ...index.declarations.blocksOf(variable)]);
    const [, second] = placesIn(blocks, variable, namesVariable);
    return second !== undefined;
  };
  const isWanted = (variable: number): boolean => {
    if (!index.isVariable(variable) || (variable === own && !isElsewhere(variable))) return false;
    return !isTypeSection(section) || !index.facts.has(variable, Status.Typed) || !isListed(variable);
  };
  return bestMatches(tree.variables, typed, MOST_VARIABLES, isWanted).map(({ id }) => ({
    label: document.variableName(id),
    kind: 'variable',
    detail: describeDomain(index.domainOf(id)),
  }));
}
