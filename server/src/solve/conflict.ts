// An irreducible conflict: constraints and bounds that cannot hold together, but can with any one left out.
import { feasibilityOf, isDiscrete, type Column, type Problem } from './problem';
import { isFeasible, relaxationOf } from './feasibility';
import type { Solver } from './highs';

/** `bounds` stands for both sides of a variable, and for all of a semi-continuous one's domain. */
export interface Member {
  kind: 'row' | 'set' | 'bounds' | 'lower' | 'upper';
  index: number;
}

export interface Conflict {
  members: Member[];
  /** False if time ran out, and some members may be needless. */
  isIrreducible: boolean;
  /** The model has solutions, if its integer variables may be fractions. */
  needsIntegrality: boolean;
}

/** `problem` is infeasible. Variables keep their types throughout. */
export function findConflict(solver: Solver, problem: Problem, deadline: number): Conflict {
  const { rows, sets, columns } = problem;
  let isIrreducible = true;
  const isInfeasible = (members: Member[], isRelaxed = false): boolean => {
    const part = partOf(problem, members);
    const outcome = isIrreducible ? isFeasible(solver, isRelaxed ? relaxationOf(part) : part, deadline) : undefined;
    isIrreducible &&= outcome !== undefined;
    return outcome === false;
  };
  const withBounds = (constraints: Member[]): Member[] => {
    const used = new Set(constraints.flatMap((member) => variablesOf(problem, member)));
    return [...constraints, ...[...used].sort((a, b) => a - b).map((index): Member => ({ kind: 'bounds', index }))];
  };

  const relaxed = solver.run(feasibilityOf(relaxationOf(problem)), { deadline, wantsProof: true });
  const needsIntegrality = isDiscrete(problem) && relaxed.status === 'optimal';
  const empty = columns.findIndex(
    ({ lower, upper, isInteger, isSemi }) => !isSemi && (isInteger ? Math.ceil(lower - 1e-9) - 1e-9 : lower) > upper,
  );
  let members: Member[] = [{ kind: 'bounds', index: empty }];
  if (empty < 0) {
    const all = [
      ...rows.map((_, index): Member => ({ kind: 'row', index })),
      ...sets.map((_, index): Member => ({ kind: 'set', index })),
    ];
    const proving = all.filter(({ kind, index }) => kind === 'row' && relaxed.proof?.[index]);
    const start = proving.length && isInfeasible(withBounds(proving), true) ? proving : all;
    // Constraints go first, with every bound in place, which keeps each trial small and easy.
    members = reduce(
      withBounds(reduce(start, (kept) => isInfeasible(withBounds(kept)))),
      isInfeasible,
      ({ kind }) => kind === 'bounds',
    );
  }
  const sides = members.flatMap((member) =>
    member.kind === 'bounds' ? sidesOf(columns[member.index], member.index) : [member],
  );
  const isPair = ({ kind, index }: Member): boolean =>
    (kind === 'lower' || kind === 'upper') && sidesOf(columns[index], index).length > 1;
  return { members: reduce(sides, isInfeasible, isPair), isIrreducible, needsIntegrality };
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

function sidesOf({ lower, upper, isSemi }: Column, index: number): Member[] {
  if (isSemi) return [{ kind: 'bounds', index }];
  return [...(lower > -Infinity ? ['lower' as const] : []), ...(upper < Infinity ? ['upper' as const] : [])].map(
    (kind) => ({ kind, index }),
  );
}

function variablesOf({ rows, sets }: Problem, { kind, index }: Member): number[] {
  if (kind === 'set') return sets[index].members;
  if (kind !== 'row') return [index];
  const { variables, indicator } = rows[index];
  return indicator ? [...variables, indicator.variable] : variables;
}

/** The problem of these members alone, on the variables that they mention. */
function partOf(problem: Problem, members: Member[]): Problem {
  const part: Problem = { sense: 'min', offset: 0, quadratic: [], columns: [], rows: [], sets: [] };
  const indices = new Map<number, number>();
  const local = (variable: number): number => {
    const { isInteger } = problem.columns[variable];
    if (!indices.has(variable))
      indices.set(
        variable,
        part.columns.push({ cost: 0, lower: -Infinity, upper: Infinity, isInteger, isSemi: false }) - 1,
      );
    return indices.get(variable) ?? 0;
  };
  for (const { kind, index } of members) {
    if (kind === 'set')
      part.sets.push({ type: problem.sets[index].type, members: problem.sets[index].members.map(local) });
    else if (kind === 'row') {
      const { variables, coefficients, lower, upper, indicator } = problem.rows[index];
      const condition = indicator && { variable: local(indicator.variable), value: indicator.value };
      part.rows.push({ variables: variables.map(local), coefficients, lower, upper, indicator: condition });
      // An indicator is binary by its nature.
      if (condition) part.rows.push({ variables: [condition.variable], coefficients: [1], lower: 0, upper: 1 });
    } else {
      const { lower, upper, isSemi } = problem.columns[index];
      Object.assign(
        part.columns[local(index)],
        kind === 'lower' ? { lower } : kind === 'upper' ? { upper } : { lower, upper, isSemi },
      );
    }
  }
  return part;
}
