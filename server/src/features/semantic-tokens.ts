import type { LpDocument } from '../model/document';
import { VARIABLE_TYPES, type VariableType } from '../model/domain';
import { nameSpan, partAt, placesWithin } from '../model/statements';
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
const LONGEST_LINE = 10_000;

export interface SemanticToken extends Span {
  type: number;
  modifiers: number;
}

export function semanticTokensIn(document: LpDocument, span: Span): SemanticToken[] {
  const { tree, index } = document;
  const tokens: SemanticToken[] = [];
  for (const part of visibleSpans(document, span).flatMap((visible) =>
    Array.from(placesWithin(tree, visible), partAt),
  )) {
    if (namesLabel(part.kind))
      tokens.push({ start: part.start, end: part.end, type: TOKEN_TYPES.indexOf('function'), modifiers: 0 });
    if (!namesVariable(part.kind)) continue;
    const type = index.facts.type(part.name);
    tokens.push({
      ...nameSpan(tree, part),
      type: TOKEN_TYPES.indexOf(TYPE_OF[type]),
      modifiers: 1 << VARIABLE_TYPES.indexOf(type),
    });
  }
  return tokens.filter((token, i) => i === 0 || token.start >= tokens[i - 1].end);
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
