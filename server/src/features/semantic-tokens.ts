import type { LpDocument } from '../document/document';
import { VARIABLE_TYPES, type VariableType } from '../model/domain';
import { nameSpan, partAt, placesWithin, type Part } from '../document/statements';
import { namesLabel, namesVariable } from '../syntax/items';
import type { Span } from '../text/span';

/** Standard kinds, which every theme colours apart. The modifier gives a variable's exact type, for custom rules. */
export const TOKEN_TYPES = ['variable', 'type', 'enumMember', 'macro', 'function'] as const;
export const TOKEN_MODIFIERS = VARIABLE_TYPES.map((type) =>
  type.replace(/-(.)/, (_, letter: string) => letter.toUpperCase()),
);

const TYPE_OF: Record<VariableType, (typeof TOKEN_TYPES)[number]> = {
  continuous: 'variable',
  integer: 'type',
  binary: 'enumMember',
  'semi-continuous': 'macro',
  'semi-integer': 'macro',
  'partial-integer': 'macro',
};
/** A screen may show one line of several megabytes, of which an editor draws only the start. */
export const LONGEST_LINE = 10_000;
/** In one answer. A file with no more is small enough to be coloured whole after each edit. */
const MOST_TOKENS = 30_000;

export interface SemanticToken extends Span {
  type: number;
  modifiers: number;
}

interface Tokens {
  tokens: SemanticToken[];
  isWhole: boolean;
}

export function semanticTokensIn(document: LpDocument, span: Span): SemanticToken[] {
  return collect(document, visibleSpans(document, span)).tokens;
}

/** The tokens of a small file, or those at the top of a large one. */
export function semanticTokensOf(document: LpDocument): Tokens {
  return collect(document, [{ start: 0, end: document.text.length }]);
}

function collect(document: LpDocument, spans: Span[]): Tokens {
  const tokens: SemanticToken[] = [];
  for (const span of spans) {
    for (const place of placesWithin(document.tree, span)) {
      const token = tokenOf(document, partAt(place));
      if (!token || token.start < (tokens.at(-1)?.end ?? 0)) continue;
      if (tokens.length === MOST_TOKENS) return { tokens, isWhole: false };
      tokens.push(token);
    }
  }
  return { tokens, isWhole: true };
}

function tokenOf({ tree, index }: LpDocument, part: Part): SemanticToken | undefined {
  if (namesLabel(part.kind))
    return { start: part.start, end: part.end, type: TOKEN_TYPES.indexOf('function'), modifiers: 0 };
  if (!namesVariable(part.kind)) return undefined;
  const type = index.facts.type(part.name);
  return {
    ...nameSpan(tree, part),
    type: TOKEN_TYPES.indexOf(TYPE_OF[type]),
    modifiers: 1 << VARIABLE_TYPES.indexOf(type),
  };
}

/** `span` without the far part of any very long line. */
export function visibleSpans({ text }: LpDocument, span: Span): Span[] {
  const spans: Span[] = [];
  let { start } = span;
  for (let probe = start + LONGEST_LINE; probe < span.end; probe += LONGEST_LINE) {
    const line = text.lineAround(probe);
    const cut = Math.max(line.start, start) + LONGEST_LINE;
    if (line.end <= cut) continue;
    spans.push({ start, end: Math.min(cut, span.end) });
    start = probe = line.end + 1;
  }
  return start <= span.end ? [...spans, { start, end: span.end }] : spans;
}
