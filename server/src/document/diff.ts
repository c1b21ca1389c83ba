// What differs between two models, whatever their order, spacing, spelling and dialect.
import { isRowSection, isSetSection, Section } from '../dialects/headings';
import { Flag, Item, namesVariable } from '../syntax/items';
import type { NameTable } from '../text/name-table';
import type { Units } from '../text/names';
import type { Span } from '../text/span';
import { formatInterval, quote } from '../text/wording';
import { contentOf, differencesBetween, type Content } from './content';
import type { LpDocument } from './document';
import { isSameDomain } from '../model/domain';
import { hashPair } from '../model/hash';
import { firstUseOf, isInModel, headingsOf, nameSpan, partAt, visitStatement, type Place } from './statements';
import { Status } from './variables';

export interface DiffEntry {
  /** Null for a row that has no label. */
  name: string | null;
  /** What it is, where it was added or removed; else how it changed. */
  details: string[];
  old?: Span;
  new?: Span;
}

export interface DiffGroup {
  added: DiffEntry[];
  removed: DiffEntry[];
  changed: DiffEntry[];
}

export interface ModelDiff {
  /** Sets and general constraints are among them. */
  constraints: DiffGroup;
  variables: DiffGroup;
  objective: DiffEntry | undefined;
}

export function diffModels(before: LpDocument, after: LpDocument): ModelDiff {
  const variables = translate(after.tree.variables, before.tree.variables);
  const [old, current] = [new Statements(before), new Statements(after, variables)];
  return {
    constraints: diffConstraints(old, current),
    variables: diffVariables(before, after, variables),
    objective: diffObjectives(old, current),
  };
}

export function hasDifference({ constraints, variables, objective }: ModelDiff): boolean {
  return (
    objective !== undefined ||
    [constraints, variables].some(({ added, removed, changed }) => added.length + removed.length + changed.length > 0)
  );
}

/** For each name of `from`, its number in `to`; or, if it has none there, a number that no name there has. */
function translate(from: NameTable, to: NameTable): Int32Array {
  const find = (units: Units, start: number, end: number): number => to.lookUp(units, start, end);
  return new Int32Array(from.size).map((_, name) => {
    const found = from.inspect(name, find);
    return found < 0 ? to.size + name : found;
  });
}

/** A document's constraints, each with a hash of its items. Rows whose hashes agree need no closer look. */
class Statements {
  readonly rows: Place[] = [];
  readonly hashes: number[] = [];
  readonly objectives: Place[] = [];
  objectiveHash = 0;

  constructor(
    readonly document: LpDocument,
    private readonly names?: Int32Array,
  ) {
    for (const block of document.tree.blocks) {
      const { items } = block;
      for (let index = block.lead; index < items.count; index = items.nextStatement(index + 1)) {
        const [kind, section] = [items.kind(index), items.section(index)];
        if (kind === Item.Heading || kind === Item.LabelUse) continue;
        if (section === Section.Objective) {
          this.objectives.push({ block, index });
          this.objectiveHash = hashPair(this.objectiveHash, this.hashOf({ block, index }));
        } else if (isRowSection(section) || (section >= Section.Sets && section < Section.End)) {
          this.rows.push({ block, index });
          this.hashes.push(this.hashOf({ block, index }));
        }
      }
    }
  }

  labelOf(row: number): number {
    const { block, index } = this.rows[row];
    return block.items.kind(index) === Item.Label ? block.items.name(index) : -1;
  }

  /** NaN, which equals nothing, where more than the linear items counts. */
  private hashOf(first: Place): number {
    const section = first.block.items.section(first.index);
    let hash = isSetSection(section) ? NaN : section;
    visitStatement(this.document.tree, first, ({ items }, i) => {
      const kind = items.kind(i);
      if (kind === Item.Label && !this.document.index.labelUses.first(items.name(i))) return;
      if (kind === Item.Mark || kind === Item.Exponent) return;
      const name = namesVariable(kind)
        ? (this.names?.[items.name(i)] ?? items.name(i))
        : items.flags(i) & (Flag.Lower | Flag.Upper);
      const isPlain =
        kind === Item.Term || kind === Item.Constant || (kind === Item.Side && Math.abs(items.value(i)) < 1e20);
      hash = isPlain ? (hash + hashPair(name * 32 + kind, items.value(i))) % 2 ** 52 : NaN;
    });
    return hash;
  }
}

function diffConstraints(old: Statements, current: Statements): DiffGroup {
  const group: DiffGroup = { added: [], removed: [], changed: [] };
  const labels = translate(current.document.tree.labels, old.document.tree.labels);
  const isPaired = [new Uint8Array(old.rows.length), new Uint8Array(current.rows.length)];
  const contents = [old, current].map((side) => {
    const known = new Map<number, Content>();
    return (row: number): Content =>
      known.get(row) ?? (known.set(row, contentOf(side.document, side.rows[row])).get(row) as Content);
  });
  /** Pairs the rows still unpaired that have the same key, in order. */
  const pair = (
    keyOf: (side: 0 | 1, row: number) => string | number | undefined,
    onPair?: (before: number, after: number) => void,
  ): void => {
    const heads = new Map<string | number, number>();
    const next = new Int32Array(old.rows.length);
    for (let row = old.rows.length - 1; row >= 0; row--) {
      const key = isPaired[0][row] ? undefined : keyOf(0, row);
      if (key === undefined || Number.isNaN(key)) continue;
      next[row] = heads.get(key) ?? -1;
      heads.set(key, row);
    }
    for (let row = 0; row < current.rows.length && heads.size; row++) {
      const key = isPaired[1][row] ? undefined : keyOf(1, row);
      const twin = key === undefined ? -1 : (heads.get(key) ?? -1);
      if (key === undefined || twin < 0) continue;
      heads.set(key, next[twin]);
      isPaired[0][twin] = isPaired[1][row] = 1;
      onPair?.(twin, row);
    }
  };
  const labelOf = (side: 0 | 1, row: number): number =>
    side ? (labels[current.labelOf(row)] ?? -1) : old.labelOf(row);

  // Most rows stand where they stood, and need no table.
  for (let row = 0; row < Math.min(old.rows.length, current.rows.length); row++) {
    if (old.hashes[row] === current.hashes[row] && labelOf(0, row) === labelOf(1, row))
      isPaired[0][row] = isPaired[1][row] = 1;
  }
  pair((side, row) => (side ? current : old).hashes[row] + hashPair(labelOf(side, row), 0));
  pair(
    (side, row) => (labelOf(side, row) < 0 ? undefined : labelOf(side, row)),
    (before, after) => {
      const [a, b] = [contents[0](before), contents[1](after)];
      const details = differencesBetween(a, b);
      if (details.length) group.changed.push({ name: b.name ?? null, details, old: a.anchor, new: b.anchor });
    },
  );
  // A writer may have given labels to rows that had none.
  for (const unlabelled of [0, 1]) {
    const hasAny = (unlabelled ? current : old).rows.some(
      (_, row) => !isPaired[unlabelled][row] && labelOf(unlabelled ? 1 : 0, row) < 0,
    );
    if (hasAny)
      pair((side, row) => (side === unlabelled && labelOf(side, row) >= 0 ? undefined : contents[side](row).key));
  }
  isPaired.forEach((flags, side) => {
    flags.forEach((isDone, row) => {
      if (isDone) return;
      const { name, summary, anchor, isEmpty } = contents[side](row);
      if (isEmpty) return;
      (side ? group.added : group.removed).push({
        name: name ?? null,
        details: [summary],
        [side ? 'new' : 'old']: anchor,
      });
    });
  });
  return group;
}

function diffVariables(before: LpDocument, after: LpDocument, names: Int32Array): DiffGroup {
  const group: DiffGroup = { added: [], removed: [], changed: [] };

  const anchorOf = (document: LpDocument, name: number): Span | undefined => {
    const place = document.index.declarationsOf(name).at(0) ?? firstUseOf(document, name);
    return place && nameSpan(document.tree, partAt(place));
  };
  const describe = (document: LpDocument, name: number): string => {
    const { type, lower, upper, semiFrom } = document.index.domainOf(name);
    return `${type} in ${formatInterval(lower, upper, 15)}${type === 'partial-integer' ? `, whole up to ${semiFrom?.lower}` : ''}`;
  };
  const [oldFacts, newFacts] = [before.index.facts, after.index.facts];
  const isKept = new Uint8Array(before.tree.variables.size);
  names.forEach((twin, name) => {
    if (!isInModel(after, name)) return;
    if (!isInModel(before, twin))
      return void group.added.push({
        name: after.variableName(name),
        details: [describe(after, name)],
        new: anchorOf(after, name),
      });
    isKept[twin] = 1;
    const isRegular = !oldFacts.has(twin, Status.Irregular) && !newFacts.has(name, Status.Irregular);
    const hasSameRange =
      oldFacts.least(twin) === newFacts.least(name) && oldFacts.greatest(twin) === newFacts.greatest(name);
    if (isRegular && hasSameRange && oldFacts.type(twin) === newFacts.type(name)) return;
    const [was, is] = [describe(before, twin), describe(after, name)];
    if (
      was === is ||
      (newFacts.type(name) !== 'partial-integer' &&
        isSameDomain(before.index.domainOf(twin), after.index.domainOf(name)))
    )
      return;
    group.changed.push({
      name: after.variableName(name),
      details: [`${was} → ${is}`],
      old: anchorOf(before, twin),
      new: anchorOf(after, name),
    });
  });
  isKept.forEach((kept, name) => {
    if (!kept && isInModel(before, name))
      group.removed.push({
        name: before.variableName(name),
        details: [describe(before, name)],
        old: anchorOf(before, name),
      });
  });
  return group;
}

function diffObjectives(old: Statements, current: Statements): DiffEntry | undefined {
  const headings = [old, current].map(({ document }) =>
    headingsOf(document).find(({ section }) => section === Section.Objective),
  );
  const [was, is] = headings.map((heading) => (heading && heading.flags & Flag.Maximise ? 'maximise' : 'minimise'));
  const details = was === is ? [] : [`${was} → ${is}`];
  if (old.objectiveHash !== current.objectiveHash) {
    const [before, after] = [old, current].map(({ document, objectives }) =>
      objectives.map((first) => contentOf(document, first)).filter(({ isEmpty }) => !isEmpty),
    );
    for (let i = 0; i < Math.max(before.length, after.length); i++) {
      const [a, b] = [before.at(i), after.at(i)];
      if (a && b)
        for (const detail of differencesBetween(a, b)) details.push(i ? `objective ${i + 1}: ${detail}` : detail);
      else details.push(`${a ? 'removed' : 'added'} ${quote((a ?? b)?.summary ?? '')}`);
    }
  }
  const [oldSpan, newSpan] = headings.map((heading) => heading && { start: heading.start, end: heading.end });
  return details.length ? { name: null, details, old: oldSpan, new: newSpan } : undefined;
}
