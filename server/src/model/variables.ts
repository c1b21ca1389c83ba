import type { DomainRules } from '../dialects/dialect';
import { Section } from '../dialects/headings';
import { withRoom } from '../syntax/arrays';
import {
  hullOf,
  isBinary,
  isEmpty,
  resolveDomain,
  VARIABLE_TYPES,
  type Declaration,
  type Domain,
  type VariableType,
} from './domain';

export enum Status {
  None = 0,
  Used = 1,
  Declared = 2,
  Bounded = 4,
  Typed = 8,
  /** Its declarations conflict or overlap, or readers differ on them: the checks must look at it. */
  Irregular = 16,
  /** It takes no value but 0 and 1. */
  Binary = 32,
}

/** What the checks need of every variable, in flat arrays indexed by name. */
export class VariableFacts {
  declaredCount = 0;
  private statuses = new Uint8Array(0);
  private types = new Uint8Array(0);
  /** Pairs: the least and the greatest value. */
  private hulls = new Float64Array(0);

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

  /** Returns whether the values that it can take have changed. */
  update(name: number, isUsed: boolean, declarations: readonly Declaration[], rules: DomainRules): boolean {
    if (name >= this.statuses.length) {
      this.statuses = withRoom(this.statuses, name + 256);
      this.types = withRoom(this.types, this.statuses.length);
      this.hulls = withRoom(this.hulls, 2 * this.statuses.length);
    }
    const domain = resolveDomain(declarations, rules);
    const status = (isUsed ? Status.Used : 0) | declarationStatus(declarations, domain);
    // Bounds that admit no value are reported where they stand, and prove nothing about the rows.
    const [least, greatest] = isEmpty(domain) ? [-Infinity, Infinity] : hullOf(domain);
    const type = VARIABLE_TYPES.indexOf(domain.type);
    const hasChanged = least !== this.least(name) || greatest !== this.greatest(name) || type !== this.types[name];
    this.declaredCount += Number(declarations.length > 0) - Number(this.has(name, Status.Declared));
    this.statuses[name] = status;
    this.types[name] = type;
    this.hulls[2 * name] = least;
    this.hulls[2 * name + 1] = greatest;
    return hasChanged;
  }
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
