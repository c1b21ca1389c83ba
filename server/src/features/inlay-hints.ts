import type { LpDocument } from '../document/document';
import type { Span } from '../text/span';
import { boundHintsIn } from './bound-hints';
import { visibleSpans } from './semantic-tokens';
import type { ShownSolution } from './solution';
import { valueHintsIn } from './value-hints';

export interface InlayHint {
  offset: number;
  label: string;
}

/** Of each kind: many screens, for a client that asks about the whole file. */
const MOST_HINTS = 3000;

/** In order. Of two at one offset, the bound comes first. */
export function inlayHintsIn(
  document: LpDocument,
  span: Span,
  showsBounds: boolean,
  solution?: ShownSolution,
): InlayHint[] {
  const spans = visibleSpans(document, span);
  const firstOf = (hints: Iterable<InlayHint>): InlayHint[] => {
    const taken: InlayHint[] = [];
    for (const hint of hints) {
      if (hint.offset >= span.start && hint.offset <= span.end) taken.push(hint);
      if (taken.length === MOST_HINTS) break;
    }
    return taken;
  };
  const bounds = showsBounds ? firstOf(boundHintsIn(document, spans)) : [];
  const values = solution ? firstOf(valueHintsIn(document, spans, solution)) : [];
  return [...bounds, ...values].sort((a, b) => a.offset - b.offset);
}
