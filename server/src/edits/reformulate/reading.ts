// What the reformulations ask of a document. Each question costs the statements that it is about, not the file,
// and one that a search repeats is remembered.
import { isRowSection, Section } from '../../dialects/headings';
import type { LpDocument } from '../../document/document';
import { limitOf } from '../../model/domain';
import { firstObjectiveEnd, objectiveHeading } from '../../document/objective';
import {
  hasAddedSide,
  partAt,
  sectionOf,
  statementStart,
  usesOf,
  type Part,
  type Place,
  type Statement,
} from '../../document/statements';
import { Flag, Item } from '../../syntax/items';
import type { Block } from '../../syntax/tree';
import { perRevision, remembered } from './memory';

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

/** For a block that begins within a statement, that statement's first item. */
const headsOf = perRevision(() => new Map<Block, Place>());

/** The first item of the statement that holds `place`. A long statement is walked back through only once. */
export function startOf(document: LpDocument, place: Place): Place {
  const { tree } = document;
  const heads = headsOf(document);
  const passed: Block[] = [];
  let { block, index } = place;
  while (index < block.lead && block.index > 0 && !heads.has(block)) {
    passed.push(block);
    block = tree.blocks[block.index - 1];
    index = block.items.count - 1;
  }
  const first = (index < block.lead && heads.get(block)) || statementStart(tree, { block, index });
  for (const each of passed) heads.set(each, first);
  return first;
}

/** The first item of each statement besides the objective that uses the variable. */
export const rowsUsing = remembered((document, variable: number): readonly Place[] => {
  const rows: Place[] = [];
  for (const use of usesOf(document, variable)) {
    if (sectionOf(use) === Section.Objective) continue;
    const first = startOf(document, use);
    if (!rows.length || !isSamePlace(first, rows[rows.length - 1])) rows.push(first);
  }
  return rows;
});

export function isSamePlace(a: Place, b: Place): boolean {
  return a.block === b.block && a.index === b.index;
}

const objectiveOf = perRevision((document) => ({
  end: firstObjectiveEnd(document),
  sense: (objectiveHeading(document)?.flags ?? 0) & Flag.Maximise ? -1 : 1,
}));

/** The variable's terms in the objective; nothing if it is there in any other way than linearly in the first. */
export function objectiveTerms(document: LpDocument, variable: number): (Part & Place)[] | undefined {
  const terms: (Part & Place)[] = [];
  for (const use of usesOf(document, variable)) {
    if (sectionOf(use) !== Section.Objective) break;
    const part = partAt(use);
    if (part.kind !== Item.Term || part.end > objectiveOf(document).end) return undefined;
    terms.push({ ...part, ...use });
  }
  return terms;
}

/** 1 for a minimisation and -1 for a maximisation: what turns a coefficient into a cost. */
export function senseOf(document: LpDocument): number {
  return objectiveOf(document).sense;
}

/** What a unit of the variable costs; nothing where `objectiveTerms` gives nothing. */
export const costOf = remembered((document, variable: number): number | undefined => {
  const terms = objectiveTerms(document, variable);
  return terms && senseOf(document) * sumOf(terms);
});

export function sumOf(parts: readonly Part[] = []): number {
  return parts.reduce((sum, { value }) => sum + value, 0);
}

export function labelOf(document: LpDocument, { parts: [first] }: Statement): string | undefined {
  return first.kind === Item.Label ? document.labelName(first.name) : undefined;
}
