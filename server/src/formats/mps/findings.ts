// What a reading finds: the cases on which readers differ, and the faults that are no case. Only the first few of each
// kind are kept, and none is put into words until it is shown.
import type { Code } from '../../dialects/codes';
import { isSolverName, type Dialect, type SolverName } from '../../dialects/dialect';
import { MPS_CASES, treatmentOf, type CaseName } from '../../dialects/mps/cases';
import type { Meaning } from '../../dialects/mps/cases/definition';
import type { Model } from '../../model/model';
import type { Span } from '../../text/span';

export interface Place extends Span {
  /** Words for the message. They can draw on the model, which is whole by the time that they are wanted. */
  detail: ((model: Model) => string) | undefined;
  /** An earlier place that bears on it. */
  earlier: Span | undefined;
}

export interface Tally {
  total: number;
  places: Place[];
}

interface CaseTally extends Tally {
  meaning: Meaning;
  isTrouble: boolean;
}

/** Besides mistakes: what a name with a blank looks like, in a line that is split at blanks. */
const TROUBLES = /^(extra-|third-pair)/;

export class Findings {
  readonly cases = new Map<CaseName, CaseTally>();
  /** Malformed lines of which it is not known what each reader does. A place's `detail` is its whole message. */
  readonly faults = new Map<Code, Tally>();
  /** How often a line has made no sense. */
  troubles = 0;
  /** Once set, cases still have their meanings, but are no longer noted. */
  isClosed = false;
  /** The reader whose meanings the model has. */
  readonly solver: SolverName | undefined;

  constructor(
    readonly dialect: Dialect,
    readonly targets: readonly SolverName[],
    private readonly kept: number,
  ) {
    this.solver = isSolverName(dialect.name) ? dialect.name : undefined;
  }

  /** Notes a case, and says what the dialect in force makes of it. */
  meet(name: CaseName, span: Span, detail?: Place['detail'], earlier?: Span): Meaning {
    if (this.isClosed) return this.meaningOf(name);
    let tally = this.cases.get(name);
    if (!tally) {
      const isTrouble = MPS_CASES[name].kind === 'mistake' || TROUBLES.test(name);
      this.cases.set(name, (tally = { total: 0, places: [], meaning: this.meaningOf(name), isTrouble }));
    }
    if (tally.isTrouble) this.troubles++;
    this.add(tally, span, detail, earlier);
    return tally.meaning;
  }

  fault(code: Code, span: Span, message: NonNullable<Place['detail']>): void {
    if (this.isClosed) return;
    let tally = this.faults.get(code);
    if (!tally) this.faults.set(code, (tally = { total: 0, places: [] }));
    this.troubles++;
    this.add(tally, span, message, undefined);
  }

  /** Takes back a case that was met at `start`, and has turned out to be something else. */
  retract(name: CaseName, start: number): void {
    const tally = this.cases.get(name);
    if (!tally) return;
    tally.places = tally.places.filter((place) => place.start !== start);
    if (--tally.total === 0) this.cases.delete(name);
  }

  meaningOf(name: CaseName): Meaning {
    const treatment = this.solver ? treatmentOf(this.solver, name) : 'usual';
    return typeof treatment === 'string' ? 'usual' : treatment.meaning;
  }

  /** Whether the dialect or a target objects to a case, which may else be too costly to look for. */
  isWatched(name: CaseName): boolean {
    return [this.solver, ...this.targets].some((solver) => solver && treatmentOf(solver, name) !== 'usual');
  }

  private add(tally: Tally, { start, end }: Span, detail: Place['detail'], earlier: Span | undefined): void {
    if (tally.total++ < this.kept) tally.places.push({ start, end, detail, earlier });
  }
}
