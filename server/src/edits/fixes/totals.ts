import type { Part, Statement } from '../../document/statements';

/** The values of a statement's parts of one kind, added up for each name, in the order written. */
export function totalsByName({ parts }: Statement, wanted: Part['kind']): Map<number, number> {
  const totals = new Map<number, number>();
  for (const { kind, name, value } of parts) if (kind === wanted) totals.set(name, (totals.get(name) ?? 0) + value);
  return totals;
}
