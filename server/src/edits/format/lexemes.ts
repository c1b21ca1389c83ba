// The text as the formatter sees it: pieces that it never alters, with blanks between them that it may.
import { Section } from '../../dialects/headings';
import { LANGUAGES, type Language } from '../../dialects/languages';
import { readForComments } from '../../document/comments';
import type { LpDocument } from '../../document/document';
import { nameSpan, type Part, type Statement } from '../../document/statements';
import { Item, namesLabel, namesVariable } from '../../syntax/items';
import type { Span } from '../../text/span';

export interface Lexeme extends Span {
  /** `frozen` is a whole statement that is left as it is. */
  role: 'name' | 'heading' | 'number' | 'sign' | 'symbol' | 'comment' | 'frozen' | 'unknown';
  text: string;
  /** The part that it lies in; none for a label's colon. */
  part: Part | undefined;
}

const ROLES = ['comment', 'number', 'sign', 'symbol', 'unknown'] as const;
const PATTERNS = { cplex: patternFor(LANGUAGES.cplex), lp_solve: patternFor(LANGUAGES.lp_solve) };

/** A group for each of `ROLES`. */
function patternFor({ comments }: Language): RegExp {
  const number = /(?:\d+(?:[.,]\d+|\.)?|\.\d+)(?:e[-+]?\d+)?|[a-z][\w-]*/;
  return new RegExp(
    `(${comments.pattern.source})|(${number.source})|(\\+|-(?!>))|(<?->|[<>=]=|=[<>]|::|[<>=:;,*^/[\\]])|([^ \\t\\r\\n])`,
    'gi',
  );
}

export function isKeptAsText({ isBroken, section, parts }: Statement): boolean {
  if (isBroken || (section >= Section.Pwl && parts[0].kind !== Item.Heading)) return true;
  if (section === Section.Objective && parts.every(({ kind }) => kind === Item.Mark)) return true;
  return parts.some(({ kind }) => kind === Item.Opaque);
}

/** The lexemes from `from` to the end of `statement`. */
export function lexemesThrough(document: LpDocument, from: number, statement: Statement, isFrozen: boolean): Lexeme[] {
  const lexemes: Lexeme[] = [];
  const scanTo = (end: number, part?: Part): void => {
    if (end <= from) return;
    for (const lexeme of lexemesIn(document, { start: from, end }, part)) lexemes.push(lexeme);
    from = end;
  };
  const takeWhole = (role: Lexeme['role'], end: number, part?: Part): void => {
    if (end <= from) return;
    lexemes.push({ role, start: from, end, text: document.text.slice(from, end), part });
    from = end;
  };
  scanTo(statement.start);
  if (isFrozen) takeWhole('frozen', statement.end);
  for (const part of isFrozen ? [] : statement.parts) {
    const { kind } = part;
    if (kind === Item.Exponent) continue;
    scanTo(part.start);
    const hasName = namesVariable(kind) || namesLabel(kind);
    if (hasName) scanTo(nameSpan(document.tree, part).start, part);
    if (hasName || kind === Item.Attribute) takeWhole('name', part.end, part);
    else if (kind === Item.Heading) takeWhole('heading', part.end, part);
    else scanTo(part.end, part);
  }
  return lexemes;
}

/** For text that holds no name. */
export function lexemesIn({ text, dialect }: LpDocument, span: Span, part?: Part): Lexeme[] {
  const { content, origin } = readForComments(text, span);
  if (!/[^ \t\r\n]/.test(content)) return [];
  return Array.from(content.matchAll(PATTERNS[dialect.language]), (match) => {
    const start = origin + match.index;
    return {
      role: ROLES.find((_, i) => match[i + 1]) ?? 'unknown',
      start,
      end: start + match[0].length,
      text: match[0],
      part,
    };
  });
}
