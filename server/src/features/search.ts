// Finding names from a few of their letters.
import type { NameKind } from '../checks/legal-names';
import type { LpDocument } from '../document/document';
import { labelPlace, partAt } from '../document/statements';
import type { NameTable } from '../text/name-table';
import type { Units } from '../text/names';
import type { Span } from '../text/span';
import { definitionsOf } from './navigation';

export interface Match {
  id: number;
  /** Lower is better. */
  score: number;
}

export interface FoundName extends Span {
  name: string;
  kind: NameKind;
  score: number;
}

/** More than the length of any name worth ranking, so that the kind of match counts first. */
const RANK_WEIGHT = 1000;

export function searchNames(document: LpDocument, query: string, limit: number): FoundName[] {
  const { tree, index } = document;
  const labels = bestMatches(tree.labels, query, limit, (id) => index.labels.first(id) !== undefined).flatMap(
    ({ id, score }): FoundName[] => {
      const place = labelPlace(document, id);
      return place
        ? [{ name: document.labelName(id), kind: 'label', score, start: partAt(place).start, end: partAt(place).end }]
        : [];
    },
  );
  const variables = bestMatches(tree.variables, query, limit, (id) => index.isVariable(id)).map(
    ({ id, score }): FoundName => ({
      name: document.variableName(id),
      kind: 'variable',
      score,
      ...definitionsOf(document, id)[0],
    }),
  );
  return [...labels, ...variables].sort((a, b) => a.score - b.score).slice(0, limit);
}

/** The names that start with the query, then those that hold it, then those that hold its letters in order. */
export function bestMatches(
  table: NameTable,
  query: string,
  limit: number,
  isWanted: (id: number) => boolean,
): Match[] {
  const wanted = Uint16Array.from(query.replace(/\s+/g, '').split(''), (character) => fold(character.charCodeAt(0)));
  const scoreOf = (units: Units, start: number, end: number): number =>
    wanted.length ? rankOf(wanted, units, start, end) * RANK_WEIGHT + Math.min(end - start, RANK_WEIGHT - 1) : 0;
  const prune = (): Match[] => matches.sort((a, b) => a.score - b.score || a.id - b.id).slice(0, limit);
  let matches: Match[] = [];
  let worst = Infinity;
  for (let id = 0; id < table.size && worst > 0; id++) {
    if (wanted.length && Math.min(table.lengthOf(id), RANK_WEIGHT - 1) >= worst) continue;
    const score = table.inspect(id, scoreOf);
    if (score >= worst || !isWanted(id)) continue;
    matches.push({ id, score });
    if (matches.length < 2 * limit) continue;
    matches = prune();
    worst = matches[limit - 1].score;
  }
  return prune();
}

function rankOf(query: Units, units: Units, start: number, end: number): number {
  // A name is given up as soon as it has fewer letters left than the query.
  const spare = end - start - query.length;
  let skipped = 0;
  for (let matched = 0; matched < query.length && skipped <= spare;) {
    if (fold(units[start + matched + skipped]) === query[matched]) matched++;
    else skipped++;
  }
  if (skipped > spare) return Infinity;
  if (!skipped) return 0;
  for (let from = start + 1; from + query.length <= Math.min(end, start + RANK_WEIGHT); from++) {
    let i = 0;
    while (i < query.length && fold(units[from + i]) === query[i]) i++;
    if (i === query.length) return 1;
  }
  return 2;
}

function fold(code: number): number {
  return code >= 65 && code <= 90 ? code + 32 : code;
}
