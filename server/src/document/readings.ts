// How the solvers read a variable's declarations, where they do not all agree.
import { solversOf } from '../dialects';
import type { Dialect, DomainRules } from '../dialects/dialect';
import { hullOf, isBinary, isEmpty, isSameDomain } from '../model/domain';
import { resolveDomain, type Declaration, type Domain } from './resolve';

/** A domain, and the solvers that arrive at it. */
export interface Reading {
  domain: Domain;
  solvers: Dialect[];
}

/** What the checks need of a variable on whose domain the solvers differ. */
export interface Dispute {
  /** The least and the greatest value under any reading. */
  least: number;
  greatest: number;
  /** A bit for each solver that takes it for binary. */
  binaryFor: number;
}

const rulesByDialect = new WeakMap<Dialect, Map<Dialect, DomainRules>>();

/** The domain that `reader` gives to declarations that are written in `dialect`. */
export function domainUnder(reader: Dialect, declarations: readonly Declaration[], dialect: Dialect): Domain {
  let byReader = rulesByDialect.get(dialect);
  if (!byReader) rulesByDialect.set(dialect, (byReader = new Map<Dialect, DomainRules>()));
  let rules = byReader.get(reader);
  // Whether 1e25 is infinite or merely huge is no difference that a modeller cares about.
  if (!rules) byReader.set(reader, (rules = { ...reader.domains, infinity: dialect.domains.infinity }));
  return resolveDomain(declarations, rules);
}

/** Each distinct reading. The one in force comes first, even if no solver shares it. */
export function readingsOf(declarations: readonly Declaration[], dialect: Dialect): Reading[] {
  const readings: Reading[] = [{ domain: resolveDomain(declarations, dialect.domains), solvers: [] }];
  for (const solver of solversOf(dialect)) {
    const domain = domainUnder(solver, declarations, dialect);
    const same = readings.find((reading) => isSameDomain(reading.domain, domain));
    if (same) same.solvers.push(solver);
    else readings.push({ domain, solvers: [solver] });
  }
  return readings;
}

/** Nothing, where every solver agrees with the dialect in force. */
export function disputeOver(declarations: readonly Declaration[], dialect: Dialect): Dispute | undefined {
  const readings = readingsOf(declarations, dialect);
  if (readings.length === 1) return undefined;
  const dispute = { least: Infinity, greatest: -Infinity, binaryFor: 0 };
  for (const { domain, solvers } of readings) {
    const [least, greatest] = provenHull(domain);
    dispute.least = Math.min(dispute.least, least);
    dispute.greatest = Math.max(dispute.greatest, greatest);
    if (isBinary(domain)) for (const solver of solvers) dispute.binaryFor |= 1 << solversOf(dialect).indexOf(solver);
  }
  return dispute;
}

/** Bounds that admit no value are reported where they stand, and prove nothing about the rows. */
export function provenHull(domain: Domain): [least: number, greatest: number] {
  return isEmpty(domain) ? [-Infinity, Infinity] : hullOf(domain);
}
