// Branch and bound over the choices that a relaxation gets wrong. The best solution outlives each search.
import { checkPoint, type CheckedPoint } from '../analysis/point';
import { checkRay } from '../analysis/ray';
import { signOf, type Algebra } from '../model/algebra';
import { gapOf, roundingOf, toleranceOf, type Answer, type DecideOptions } from './answer';
import { anyCases, casesAgainst, firstCases, withChoicesMade, type Case } from './cases';
import { solveContinuous } from './continuous';
import type { Solver } from './highs';
import { leaksAt, USUAL_INTEGRALITY, type Leak } from './leaks';
import { continuousPart, withPlainColumns } from './variants';
import type { Relaxation, Relaxed } from './relaxations';

export interface Pass {
  relax: Relaxation;
  deadline: number;
  mostNodes?: number;
  /** Its relaxations are HiGHS's own searches: slow, and exact only to a tolerance. */
  isDelegated?: boolean;
  /** A part of the model, to look for solutions in. */
  within?: Algebra;
}

interface Node {
  parent?: Node;
  narrowed: Case;
  /** As for a minimum, like every objective in this file. */
  bound: number;
}

/** The search dives, but after this many nodes it goes to the most promising, so that no dive is endless. */
const LONGEST_DIVE = 40;
/** The milliseconds past the deadline in which a last point may still be put right. */
const GRACE = 2000;
/** HiGHS's search stops, by default, at gaps this many times what rounding explains. They are stated, not closed. */
const ROUGHNESS = 2000;
/** A gap that no branching can close is stated too, up to this many times the tolerance. Beyond it, there is no optimum. */
const WIDEST_GAP = 10;
const PROGRESS_INTERVAL = 250;

export class Search {
  best: { point: CheckedPoint; duals?: ArrayLike<number> } | undefined;
  /** By row. */
  readonly leaks = new Map<number, Leak>();
  readonly root: Algebra;
  private ray: ArrayLike<number> | undefined;
  private readonly sign: number;
  private reported = performance.now();

  constructor(
    private readonly solver: Solver,
    private readonly model: Algebra,
    private readonly onProgress?: DecideOptions['onProgress'],
  ) {
    this.root = withPlainColumns(model);
    this.sign = signOf(model);
  }

  /** The status is `unknown` if the pass ran out of nodes, or could not settle some case. */
  run(pass: Pass): Answer {
    const { deadline, mostNodes = Infinity, within = this.root } = pass;
    const open: Node[] = [{ narrowed: [], bound: -Infinity }];
    /** The least bound of the cases that are done with. */
    let floor = Infinity;
    let nodes = 0;
    let count = 0;
    let isOutOfTime = false;
    while (open.length && !this.ray) {
      const node = takeNext(open, count % LONGEST_DIVE === 0);
      if (this.isBeaten(node.bound, pass.isDelegated)) {
        floor = Math.min(floor, node.bound);
        continue;
      }
      isOutOfTime ||= performance.now() >= deadline;
      if (isOutOfTime || count++ === mostNodes) {
        open.push(node);
        break;
      }
      const algebra = algebraAt(within, node);
      const relaxed = pass.relax(algebra, deadline, this.cutoff());
      nodes += pass.isDelegated ? (relaxed.nodes ?? 0) : 1;
      isOutOfTime = relaxed.status === 'limit';
      const cases = this.visit(node, algebra, relaxed, pass);
      this.report(open, node, nodes);
      if (!cases) floor = Math.min(floor, node.bound);
      for (const narrowed of cases?.reverse() ?? []) open.push({ parent: node, narrowed, bound: node.bound });
    }
    const answer = this.answer(leastBound(open, floor), !open.length && !isOutOfTime);
    return { ...answer, status: answer.status === 'unknown' && isOutOfTime ? 'limit' : answer.status, nodes };
  }

  /** Fixes the choices as `values` have them, solves for the rest, and keeps the result if it is the best so far. */
  private settle(values: ArrayLike<number>, deadline: number): void {
    const settled = solveContinuous(this.solver, continuousPart(withChoicesMade(this.root, values)), {
      deadline: deadline + GRACE,
    });
    const isSettled = settled.status === 'optimal' || settled.status === 'unbounded';
    const point = checkPoint(this.model, isSettled && settled.point ? settled.point.values : values);
    if (point.violations.length) return;
    if (settled.ray) this.tryRay(point, settled.ray);
    if (this.ray) return;
    const gain = this.best ? this.sign * (this.best.point.objective - point.objective) : Infinity;
    if (gain > roundingOf(this.model, point.objective)) this.best = { point, duals: settled.duals };
  }

  /** Sets the node's bound, and gives its cases, unless it is done with. */
  private visit(node: Node, algebra: Algebra, relaxed: Relaxed, pass: Pass): Case[] | undefined {
    const { status, values, ray } = relaxed;
    const bound = status === 'infeasible' ? Infinity : this.sign * (relaxed.bound ?? -this.sign * Infinity);
    if (values && !this.isBeaten(bound)) this.learnFrom(values, ray, pass);
    // A relaxation that denies a solution which we hold is not to be believed.
    const held = node.parent || pass.within ? undefined : this.best?.point.objective;
    if (held !== undefined && bound > this.sign * held + toleranceOf(this.model, held)) return undefined;
    node.bound = Math.max(node.bound, bound);
    if (status === 'limit' || this.isBeaten(node.bound, pass.isDelegated)) return undefined;
    if (!values) return this.solver.isSpent ? undefined : anyCases(algebra);
    const cases = casesAgainst(algebra, values);
    if (cases || !ray) return cases ?? (pass.isDelegated && status === 'optimal' ? undefined : anyCases(algebra));
    const start = checkPoint(algebra, values).values;
    const far = start.map((value, j) => value + ray[j]);
    return firstCases(algebra, checkRay(algebra, start, ray).violations, far) ?? anyCases(algebra);
  }

  private learnFrom(values: ArrayLike<number>, ray: ArrayLike<number> | undefined, pass: Pass): void {
    const rounded = checkPoint(this.model, values, USUAL_INTEGRALITY);
    if (rounded.violations.length)
      for (const leak of leaksAt(this.model, values)) if (!this.leaks.has(leak.row)) this.leaks.set(leak.row, leak);
    if (pass.isDelegated || !rounded.violations.length) this.settle(values, pass.deadline);
    if (ray) this.tryRay(checkPoint(this.model, values), ray);
    if (ray && this.best) this.tryRay(this.best.point, ray);
  }

  private tryRay(point: CheckedPoint, ray: ArrayLike<number>): void {
    const { improves, violations } = checkRay(this.model, point.values, ray);
    if (this.ray || point.violations.length || !improves || violations.length) return;
    this.ray = ray;
    this.best = { point };
  }

  private isBeaten(bound: number, isRough = false): boolean {
    if (!this.best) return bound === Infinity;
    const { objective } = this.best.point;
    const margin = roundingOf(this.model, objective) * (isRough ? ROUGHNESS : 1);
    return bound >= this.sign * objective - margin;
  }

  private cutoff(): number | undefined {
    const objective = this.best?.point.objective;
    return objective === undefined ? undefined : objective + this.sign * toleranceOf(this.model, objective);
  }

  private answer(floor: number, isFinished: boolean): Answer {
    if (this.ray) return { status: 'unbounded', ...this.best, ray: this.ray };
    const bound = Number.isFinite(floor) ? this.sign * floor : undefined;
    if (!this.best) return floor === Infinity ? { status: 'infeasible' } : { status: 'unknown', bound };
    const { objective } = this.best.point;
    const gap = this.sign * objective - floor;
    if (gap <= roundingOf(this.model, objective)) return { status: 'optimal', ...this.best, bound: objective };
    const isClose = isFinished && gap <= WIDEST_GAP * toleranceOf(this.model, objective);
    return { status: isClose ? 'optimal' : 'unknown', ...this.best, bound };
  }

  private report(open: Node[], node: Node, nodes: number): void {
    if (!this.onProgress || !node.parent || performance.now() - this.reported < PROGRESS_INTERVAL) return;
    this.reported = performance.now();
    const least = leastBound(open, node.bound);
    const bound = Number.isFinite(least) ? this.sign * least : undefined;
    const objective = this.best?.point.objective;
    this.onProgress({ objective, bound, gap: gapOf(objective, bound), nodes });
  }
}

function leastBound(nodes: Node[], floor: number): number {
  return nodes.reduce((least, { bound }) => Math.min(least, bound), floor);
}

function takeNext(open: Node[], takesBest: boolean): Node {
  const least = takesBest ? leastBound(open, Infinity) : undefined;
  return open.splice(takesBest ? open.findIndex(({ bound }) => bound === least) : -1, 1)[0];
}

function algebraAt(root: Algebra, node: Node): Algebra {
  const path: Case[] = [];
  for (let step: Node | undefined = node; step; step = step.parent) path.push(step.narrowed);
  const variables = [...root.variables];
  for (const narrowed of path.reverse()) for (const [variable, domain] of narrowed) variables[variable] = domain;
  return { ...root, variables };
}
