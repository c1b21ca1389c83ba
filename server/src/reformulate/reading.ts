// What the reformulations ask of a document. Each question costs the statements that it is about, not the file.
import { isRowSection, Section } from '../dialects/headings';
import type { LpDocument } from '../model/document';
import { limitOf } from '../model/domain';
import { firstObjectiveEnd, objectiveHeading } from '../model/objective';
import {
  hasAddedSide,
  partAt,
  statementsUsing,
  usesOf,
  type Part,
  type Place,
  type Statement,
} from '../model/statements';
import { Flag, Item } from '../syntax/items';

/** A row with nothing but linear terms, as `lower <= terms <= upper`. */
export interface LinearRow {
  statement: Statement;
  /** By variable, in the order written, with repeats summed and zeros left out. */
  terms: Map<number, number>;
  lower: number;
  upper: number;
}

const LINEAR = new Set([Item.Label, Item.Term, Item.Constant, Item.Side, Item.Exponent, Item.Mark]);

export function linearRow(document: LpDocument, statement: Statement): LinearRow | undefined {
  const { parts, section } = statement;
  if (!isRowSection(section) || !parts.every(({ kind }) => LINEAR.has(kind)) || hasAddedSide(document, statement))
    return undefined;
  const row = { statement, terms: new Map<number, number>(), lower: -Infinity, upper: Infinity };
  let constant = 0;
  for (const { kind, name, value, flags } of parts) {
    if (kind === Item.Term) row.terms.set(name, (row.terms.get(name) ?? 0) + value);
    else if (kind === Item.Constant) constant += value;
    if (kind === Item.Side && flags & Flag.Lower)
      row.lower = Math.max(row.lower, limitOf(value, document.dialect.domains));
    if (kind === Item.Side && flags & Flag.Upper)
      row.upper = Math.min(row.upper, limitOf(value, document.dialect.domains));
  }
  for (const [variable, value] of row.terms) if (value === 0) row.terms.delete(variable);
  return { ...row, lower: row.lower - constant, upper: row.upper - constant };
}

/** A one-sided row, turned round if need be, as `terms <= limit`. */
export function asUpperLimit({
  terms,
  lower,
  upper,
}: LinearRow): { terms: Map<number, number>; limit: number } | undefined {
  if (lower === -Infinity && upper < Infinity) return { terms, limit: upper };
  if (upper < Infinity || lower === -Infinity) return undefined;
  return { terms: new Map([...terms].map(([variable, value]) => [variable, -value])), limit: 0 - lower };
}

/** The first item of each statement besides the objective that uses the variable. */
export function rowsUsing(document: LpDocument, variable: number): Place[] {
  return statementsUsing(document, variable).filter(
    ({ block, index }) => block.items.section(index) !== Section.Objective,
  );
}

export function isSamePlace(a: Place, b: Place): boolean {
  return a.block === b.block && a.index === b.index;
}

/** The variable's terms in the objective; nothing if it is there in any other way than linearly in the first. */
export function objectiveTerms(document: LpDocument, variable: number): (Part & Place)[] | undefined {
  const terms: (Part & Place)[] = [];
  for (const use of usesOf(document, variable)) {
    if (use.block.items.section(use.index) !== Section.Objective) break;
    const part = partAt(use);
    if (part.kind !== Item.Term || part.end > firstObjectiveEnd(document)) return undefined;
    terms.push({ ...part, ...use });
  }
  return terms;
}

/** 1 for a minimisation and -1 for a maximisation: what turns a coefficient into a cost. */
export function senseOf(document: LpDocument): number {
  return (objectiveHeading(document)?.flags ?? 0) & Flag.Maximise ? -1 : 1;
}

export function sumOf(parts: readonly Part[] = []): number {
  return parts.reduce((sum, { value }) => sum + value, 0);
}

export function labelOf(document: LpDocument, { parts: [first] }: Statement): string | undefined {
  return first.kind === Item.Label ? document.labelName(first.name) : undefined;
}
