// An irreducible conflict: constraints and bounds that cannot hold together, but can with any one left out.
import type { Algebra, Column } from '../model/algebra';
import { isEmpty, isIntegral, isSemi } from '../model/domain';
import type { Answer, DecideOptions } from './answer';
import { decide } from './decide';
import type { Solver } from './highs';
import { relaxationOf } from './linearise';
import { isDiscrete, withoutObjective } from './variants';

/** `bounds` stands for both sides of a variable, and for all of a semi-continuous one's domain. */
export interface Member {
  kind: 'row' | 'set' | 'bounds' | 'lower' | 'upper';
  index: number;
}

export interface Conflict {
  members: Member[];
  /** False if time ran out or a trial could not be settled, so that some members may be needless. */
  isIrreducible: boolean;
  /** The model has solutions, if its integer variables may be fractions. */
  needsIntegrality: boolean;
}

/** The milliseconds past the deadline in which a conflict that was found in time may still be confirmed. */
const GRACE = 2000;

/** `algebra` is infeasible, and `proof` may say why. Variables keep their types throughout. */
export function findConflict(solver: Solver, algebra: Algebra, proof: Answer['proof'], deadline: number): Conflict {
  const relaxed = isDiscrete(algebra)
    ? decide(solver, withoutObjective(relaxationOf(algebra)), { deadline })
    : undefined;
  const weights = relaxed?.proof ?? proof;
  const { rows, sets, variables: columns } = algebra;
  let isIrreducible = true;
  /** Trials take HiGHS's word, which is quick. Only if their outcome is not confirmed is each one confirmed. */
  const confirmed = (narrow: (isInfeasible: (kept: Member[]) => boolean) => Member[]): Member[] => {
    const statusOf = (kept: Member[], options: DecideOptions): Answer['status'] =>
      performance.now() < options.deadline ? decide(solver, partOf(algebra, kept), options).status : 'limit';
    const narrowed = (isTrial: boolean): Member[] =>
      narrow((kept) => {
        const status = statusOf(kept, { deadline, isTrial });
        isIrreducible &&= status === 'optimal' || status === 'infeasible';
        return status === 'infeasible';
      });
    const quick = narrowed(true);
    return statusOf(quick, { deadline: deadline + GRACE }) === 'infeasible' ? quick : narrowed(false);
  };
  const withBounds = (constraints: Member[]): Member[] => {
    const used = new Set(constraints.flatMap((member) => variablesOf(algebra, member)));
    return [...constraints, ...[...used].sort((a, b) => a - b).map((index): Member => ({ kind: 'bounds', index }))];
  };

  // Constraints go first, with every bound in place, which keeps each trial small and easy.
  const empty = columns.findIndex(isEmpty);
  const bounded = confirmed((isInfeasible) => {
    if (empty >= 0) return [{ kind: 'bounds', index: empty }];
    const all = [
      ...rows.map((_, index): Member => ({ kind: 'row', index })),
      ...sets.map((_, index): Member => ({ kind: 'set', index })),
    ];
    const proving = all.filter(({ kind, index }) => kind === 'row' && weights?.[index]);
    const start = proving.length && isInfeasible(withBounds(proving)) ? proving : all;
    return withBounds(reduce(start, (kept) => isInfeasible(withBounds(kept))));
  });
  const isPair = ({ kind, index }: Member): boolean =>
    (kind === 'lower' || kind === 'upper') && sidesOf(columns[index], index).length > 1;
  const members = confirmed((isInfeasible) => {
    const sides = reduce(bounded, isInfeasible, ({ kind }) => kind === 'bounds').flatMap((member) =>
      member.kind === 'bounds' ? sidesOf(columns[member.index], member.index) : [member],
    );
    return reduce(sides, isInfeasible, isPair);
  });
  return { members, isIrreducible, needsIntegrality: relaxed?.status === 'optimal' };
}

/** Drops what it can of those that `mayDrop`, half at a time, so that few trials are spent on the many that go. */
function reduce(
  members: Member[],
  isInfeasible: (kept: Member[]) => boolean,
  mayDrop: (member: Member) => boolean = () => true,
): Member[] {
  const pending = [members.filter(mayDrop)];
  for (let group = pending.pop(); group; group = pending.pop()) {
    const dropped = new Set(group);
    const kept = members.filter((member) => !dropped.has(member));
    if (group.length && isInfeasible(kept)) members = kept;
    else if (group.length > 1) pending.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
  }
  return members;
}

function sidesOf({ type, lower, upper }: Column, index: number): Member[] {
  if (isSemi(type) && (lower > 0 || upper < 0)) return [{ kind: 'bounds', index }];
  return [...(lower > -Infinity ? ['lower' as const] : []), ...(upper < Infinity ? ['upper' as const] : [])].map(
    (kind) => ({ kind, index }),
  );
}

function variablesOf({ rows, sets }: Algebra, { kind, index }: Member): number[] {
  if (kind === 'set') return sets[index].variables;
  if (kind !== 'row') return [index];
  const { variables, indicator } = rows[index];
  return indicator ? [...variables, indicator.variable] : variables;
}

/** The model of these members alone, on the variables that they mention. */
function partOf(algebra: Algebra, members: Member[]): Algebra {
  const part: Algebra = { ...withoutObjective(algebra), variables: [], rows: [], sets: [] };
  const indices = new Map<number, number>();
  const local = (variable: number): number => {
    if (!indices.has(variable)) {
      const type = isIntegral(algebra.variables[variable].type) ? 'integer' : 'continuous';
      indices.set(variable, part.variables.length);
      part.variables.push({ type, lower: -Infinity, upper: Infinity });
    }
    return indices.get(variable) ?? 0;
  };
  for (const { kind, index } of members) {
    if (kind === 'set') {
      const { type, variables, coefficients } = algebra.sets[index];
      part.sets.push({ type, variables: variables.map(local), coefficients });
    } else if (kind === 'row') {
      const { variables, coefficients, lower, upper, indicator } = algebra.rows[index];
      const condition = indicator && { variable: local(indicator.variable), value: indicator.value };
      part.rows.push({ variables: variables.map(local), coefficients, lower, upper, indicator: condition });
    } else {
      const { type, lower, upper } = algebra.variables[index];
      const column = part.variables[local(index)];
      Object.assign(column, kind === 'lower' ? { lower } : kind === 'upper' ? { upper } : { type, lower, upper });
    }
  }
  // An indicator is binary by its nature.
  for (const { indicator } of part.rows) {
    const column = indicator && part.variables[indicator.variable];
    if (column) Object.assign(column, { lower: Math.max(column.lower, 0), upper: Math.min(column.upper, 1) });
  }
  return part;
}
