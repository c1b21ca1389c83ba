import { solversOf } from '../dialects';
import type { Dialect } from '../dialects/dialect';
import { Section } from '../dialects/headings';
import { withRoom } from '../text/arrays';
import { isBinary, isEmpty, VARIABLE_TYPES, type VariableType } from '../model/domain';
import { resolveDomain, type Declaration, type Domain, type Stated } from './resolve';
import { disputeOver, provenHull, type Dispute } from './readings';

export enum Status {
  None = 0,
  Used = 1,
  Declared = 2,
  Bounded = 4,
  Typed = 8,
  /** Its declarations conflict or overlap, or readers differ on them: the checks must look at it. */
  Irregular = 16,
  /** It takes no value but 0 and 1, whichever solver reads it. */
  Binary = 32,
  /** Some solver gives it another domain than the dialect in force does. */
  Disputed = 64,
}

/** What some declarations come to. */
interface Resolved {
  declarations: readonly Stated[];
  status: Status;
  /** An index into `VARIABLE_TYPES`. */
  type: number;
  least: number;
  greatest: number;
  dispute: Dispute | undefined;
}

/** What the checks need of every variable, in flat arrays indexed by name. */
export class VariableFacts {
  variableCount = 0;
  declaredCount = 0;
  private statuses = new Uint8Array(0);
  private types = new Uint8Array(0);
  /** Pairs: the least and the greatest value. */
  private hulls = new Float64Array(0);
  private readonly disputes = new Map<number, Dispute>();
  private last: Resolved | undefined;

  status(name: number): Status {
    return name < this.statuses.length ? this.statuses[name] : Status.None;
  }

  has(name: number, status: Status): boolean {
    return (this.status(name) & status) !== 0;
  }

  type(name: number): VariableType {
    return VARIABLE_TYPES[this.types[name]];
  }

  least(name: number): number {
    return this.hulls[2 * name];
  }

  greatest(name: number): number {
    return this.hulls[2 * name + 1];
  }

  /** The least value under any solver's reading. Advice rests on this, so that it holds for all of them. */
  leastForAny(name: number): number {
    return this.disputeOf(name)?.least ?? this.least(name);
  }

  greatestForAny(name: number): number {
    return this.disputeOf(name)?.greatest ?? this.greatest(name);
  }

  /** Whether it is binary to `reader`, which is the dialect in force or a solver. */
  isBinaryFor(name: number, reader: Dialect, dialect: Dialect): boolean {
    const dispute = this.disputeOf(name);
    if (!dispute) return this.has(name, Status.Binary);
    if (reader !== dialect) return (dispute.binaryFor & (1 << solversOf(dialect).indexOf(reader))) !== 0;
    return isBinary({ type: this.type(name), lower: this.least(name), upper: this.greatest(name) });
  }

  /** Returns whether the values that it can take have changed, under any reading. */
  update(name: number, isUsed: boolean, declarations: readonly Declaration[], dialect: Dialect): boolean {
    if (name >= this.statuses.length) {
      this.statuses = withRoom(this.statuses, name + 256);
      this.types = withRoom(this.types, this.statuses.length);
      this.hulls = withRoom(this.hulls, 2 * this.statuses.length);
    }
    // Programs declare variable after variable in the same way.
    if (!this.last || !saySame(this.last.declarations, declarations)) this.last = resolve(declarations, dialect);
    const { dispute, least, greatest, type } = this.last;
    const status = this.last.status | (isUsed ? Status.Used : 0);
    const earlier = this.disputeOf(name);
    if (dispute) this.disputes.set(name, dispute);
    else if (earlier) this.disputes.delete(name);
    const hasChanged =
      least !== this.least(name) ||
      greatest !== this.greatest(name) ||
      type !== this.types[name] ||
      !isSameDispute(dispute, earlier);
    this.variableCount += Number(status !== Status.None) - Number(this.status(name) !== Status.None);
    this.declaredCount += Number(declarations.length > 0) - Number(this.has(name, Status.Declared));
    this.statuses[name] = status;
    this.types[name] = type;
    this.hulls[2 * name] = least;
    this.hulls[2 * name + 1] = greatest;
    return hasChanged;
  }

  private disputeOf(name: number): Dispute | undefined {
    return this.has(name, Status.Disputed) ? this.disputes.get(name) : undefined;
  }
}

function resolve(declarations: readonly Declaration[], dialect: Dialect): Resolved {
  const domain = resolveDomain(declarations, dialect.domains);
  let status = declarationStatus(declarations, domain);
  const dispute = status & Status.Irregular ? disputeOver(declarations, dialect) : undefined;
  if (dispute) status |= Status.Disputed;
  if (dispute && dispute.binaryFor !== 2 ** solversOf(dialect).length - 1) status &= ~Status.Binary;
  const [least, greatest] = provenHull(domain);
  return { declarations, status, type: VARIABLE_TYPES.indexOf(domain.type), least, greatest, dispute };
}

function saySame(ours: readonly Stated[], theirs: readonly Stated[]): boolean {
  if (ours.length !== theirs.length) return false;
  for (let i = 0; i < ours.length; i++) {
    const a = ours[i];
    const b = theirs[i];
    if (a.section !== b.section || a.lower !== b.lower || a.upper !== b.upper || a.isFree !== b.isFree) return false;
  }
  return true;
}

function isSameDispute(a: Dispute | undefined, b: Dispute | undefined): boolean {
  return a?.least === b?.least && a?.greatest === b?.greatest && a?.binaryFor === b?.binaryFor;
}

function declarationStatus(declarations: readonly Declaration[], domain: Domain): Status {
  let status = (declarations.length ? Status.Declared : 0) | (isBinary(domain) ? Status.Binary : 0);
  let isIrregular = isEmpty(domain);
  let sides = 0;
  for (const { section, lower, upper } of declarations) {
    if (section === Section.Bounds) {
      const set = (lower === undefined ? 0 : 1) | (upper === undefined ? 0 : 2);
      isIrregular ||= (sides & set) !== 0;
      isIrregular ||= domain.integerFrom?.section === Section.Binary && ((lower ?? 0) !== 0 || (upper ?? 1) !== 1);
      sides |= set;
      status |= Status.Bounded;
    } else {
      isIrregular ||= (status & Status.Typed) !== 0 || (section !== Section.General && section !== Section.Binary);
      status |= Status.Typed;
    }
  }
  return isIrregular ? status | Status.Irregular : status;
}
