import type { Problem } from '../checks/problems';
import type { LpDocument } from '../document/document';
import { applyAll, findReformulations, reformulate as editsFor, type Applied } from '../edits/reformulate';
import type { ReformulationId } from '../edits/reformulate/reformulation';
import type { Refusal } from '../formats/convert';
import type { Renamings } from '../formats/convert/draft';
import { prepare, type SolveOptions } from '../solve';
import { compareFormulations, type Comparison } from '../solve/compare';
import type { Solver } from '../solve/highs';
import type { Edit, Span } from '../text/span';
import { asLp, placesInInput } from './as-lp';
import type { Input } from './input';
import { formatOf } from './read';

/** Its span is in the input. */
export interface Opportunity extends Span {
  id: ReformulationId;
  title: string;
  isSuggested: boolean;
}

type Done<T> = (T & { firstError: Problem | undefined }) | Refusal;

/** Every place where one is valid, in the order of the text. */
export function reformulations(input: Input): Done<{ found: Opportunity[] }> {
  const lp = asLp(input);
  if ('obstacles' in lp) return lp;
  const placeOf = placesInInput(lp);
  const found = findReformulations(lp.document).map(({ id, title, isSuggested, start, end }) => ({
    id,
    title,
    isSuggested,
    ...placeOf({ start, end }),
  }));
  return { found: found.sort((a, b) => a.start - b.start), firstError: lp.firstError };
}

/** Applies each wherever it is suggested. The result is LP; `renamed` is there if the input is not. */
export function reformulate(
  input: Input,
  ids: readonly ReformulationId[],
): Done<{ result: LpDocument; applied: Applied; renamed: Renamings | undefined }> {
  const lp = asLp(input);
  if ('obstacles' in lp) return lp;
  return { ...applyAll(lp.document, ids), renamed: lp.converted?.renamed, firstError: lp.firstError };
}

/** The same for one reformulation, as edits to the input. */
export function reformulationEdits(input: Input, id: ReformulationId): { edits: Edit[]; count: number } | Refusal {
  if (formatOf(input) === 'mps') {
    const message = 'A reformulation rewrites LP text, and this is MPS. Open it as LP first.';
    return { obstacles: [{ start: 0, end: 0, message }], total: 1 };
  }
  const lp = asLp(input);
  return 'obstacles' in lp ? lp : editsFor(lp.document, id);
}

/** Solves the model with and without these reformulations. */
export function compare(
  input: Input,
  solver: Solver,
  ids: readonly ReformulationId[],
  options: SolveOptions,
): Done<{ comparison: Comparison }> {
  const lp = asLp(input);
  if ('obstacles' in lp) return lp;
  // What cannot be solved is to be shown where it stands in the input.
  const original = lp.converted && prepare(lp.converted.file);
  if (original && 'obstacles' in original) return { obstacles: original.obstacles, total: original.obstacles.length };
  const comparison = compareFormulations(solver, lp.document, ids, options);
  if (!('obstacles' in comparison)) return { comparison, firstError: lp.firstError };
  const obstacles = comparison.obstacles.map((each) => (lp.converted ? { ...each, start: 0, end: 0 } : each));
  return { obstacles, total: obstacles.length };
}
