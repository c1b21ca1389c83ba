// The Model view, a level at a time. A node's id is its path, so the tree keeps its shape across edits.
import type { MagnitudeRange } from '../analysis/statistics';
import { VARIABLE_TYPES, type VariableType } from '../model/domain';
import type { Span } from '../text/span';
import { count, excerpt, formatNumber, groupDigits } from '../text/wording';
import type { GroupTitle, Listing } from './families/groups';

export interface ModelNode {
  label: string;
  description: string;
  kind: 'objective' | 'group' | 'fact' | 'family' | 'row' | 'variable';
  /** Present if there is more to say than the label and the description. */
  tooltip?: string;
  /** Present if it has children: what to ask for to get them. */
  id?: string;
  span?: Span;
}

export type Senses = Record<'<=' | '>=' | '=' | 'two-sided', number>;

/** What the view asks of a document, whatever its format. A variable is a number. */
export interface TreeSource<Row> {
  objective(): { isMaximised: boolean; terms: number; span: Span | undefined };
  nonzeros(): number;
  senses(): Senses;
  ranges(): Record<'matrix' | 'objective' | 'rhs' | 'bounds', MagnitudeRange>;
  /** No two have the same key. */
  rowListings(): (Listing<Row> & { key: string })[];
  rowNode(row: Row): ModelNode;
  variableCount(): number;
  variableListings(): Listing<number>[];
  variableNode(variable: number): ModelNode;
  typeOf(variable: number): VariableType;
}

/** The most children of a node. A longer list is split into ranges, and those again. */
const PAGE = 100;
/** Beyond these, a last node counts the rest. */
const MOST_ROW_FAMILIES = 1000;
const LONGEST_SHAPE = 300;
const RANGE_LABELS = { matrix: 'Matrix', objective: 'Objective', rhs: 'Right-hand sides', bounds: 'Bounds' };

export function childrenIn<Row>(source: TreeSource<Row>, id: string): ModelNode[] {
  const [group, ...path] = id.split('/');
  if (group === 'rows') return rowNodes(source, path);
  if (group === 'variables') return variableNodes(source, path);
  return group === 'numbers' ? numberNodes(source) : rootNodes(source);
}

function rootNodes<Row>(source: TreeSource<Row>): ModelNode[] {
  const { isMaximised, terms, span } = source.objective();
  const rows = source.rowListings().reduce((sum, listing) => sum + listing.count, 0);
  const description = `${isMaximised ? 'maximise' : 'minimise'}, ${count(terms, 'term')}`;
  return [
    { kind: 'objective', label: 'Objective', description, span },
    { kind: 'group', label: 'Constraints', description: groupDigits(rows), id: 'rows' },
    { kind: 'group', label: 'Variables', description: groupDigits(source.variableCount()), id: 'variables' },
    { kind: 'group', label: 'Coefficients', description: count(source.nonzeros(), 'nonzero'), id: 'numbers' },
  ];
}

function rowNodes<Row>(source: TreeSource<Row>, [key, range]: string[]): ModelNode[] {
  const listings = source.rowListings();
  if (key !== undefined) {
    const members = listings.find((listing) => listing.key === key)?.members() ?? [];
    return page([...members], `rows/${key}`, range, (row) => source.rowNode(row));
  }
  const nodes = listings.slice(0, MOST_ROW_FAMILIES).map((listing): ModelNode => {
    const first = source.rowNode(listing.first);
    if (listing.count === 1) return first;
    return { ...familyNode(listing, count(listing.count, 'row')), id: `rows/${listing.key}`, span: first.span };
  });
  const rest = listings.length - nodes.length;
  if (rest) nodes.push({ kind: 'fact', label: 'Not listed', description: count(rest, 'more family', 'more families') });
  return [{ kind: 'fact', label: 'By sense', description: tally(Object.entries(source.senses())) }, ...nodes];
}

function variableNodes<Row>(source: TreeSource<Row>, [key, range]: string[]): ModelNode[] {
  const listings = source.variableListings();
  if (key !== undefined) {
    const members = listings.find(({ group }) => group === Number(key))?.members() ?? [];
    return page([...members], `variables/${key}`, range, (variable) => source.variableNode(variable));
  }
  const noTypes = (): Map<string, number> => new Map(VARIABLE_TYPES.map((type) => [type, 0]));
  const allTypes = noTypes();
  const nodes = listings.map((listing): ModelNode => {
    const types = noTypes();
    for (const variable of listing.members()) add(types, source.typeOf(variable), 1);
    for (const [type, amount] of types) add(allTypes, type, amount);
    const first = source.variableNode(listing.first);
    if (listing.count === 1) return first;
    return { ...familyNode(listing, tally([...types])), id: `variables/${listing.group}`, span: first.span };
  });
  return [{ kind: 'fact', label: 'By type', description: tally([...allTypes]) }, ...nodes];
}

function familyNode({ name, inferred, shape }: GroupTitle, amount: string): ModelNode {
  const lines = [`${name}: ${amount}`];
  if (shape && shape !== name) lines.push(excerpt(shape, LONGEST_SHAPE));
  if (inferred) lines.push('Inferred from shape and position, as the names do not tell.');
  const description = inferred ? `${amount}, inferred` : amount;
  return { kind: 'family', label: name, description, tooltip: lines.length > 1 ? lines.join('\n') : undefined };
}

function numberNodes<Row>(source: TreeSource<Row>): ModelNode[] {
  const ranges = source.ranges();
  return (['matrix', 'objective', 'rhs', 'bounds'] as const).map((part) => ({
    kind: 'fact',
    label: RANGE_LABELS[part],
    description: ranges[part]?.map((magnitude) => formatNumber(magnitude, 4)).join(' to ') ?? 'none',
  }));
}

function add(counts: Map<string, number>, key: string, amount: number): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

function tally(counts: [string, number][]): string {
  const parts = counts.filter(([, amount]) => amount > 0).map(([name, amount]) => `${groupDigits(amount)} ${name}`);
  return parts.join(', ') || 'none';
}

/** `range` is `FROM-TO`, or absent for the whole list. */
function page<T>(members: T[], id: string, range: string | undefined, nodeOf: (member: T) => ModelNode): ModelNode[] {
  const [from, limit] = range?.split('-').map(Number) ?? [0, Infinity];
  const to = Math.min(limit, members.length);
  if (to - from <= PAGE) return members.slice(from, to).map(nodeOf);
  let step = PAGE;
  while (step * PAGE < to - from) step *= PAGE;
  return Array.from({ length: Math.ceil((to - from) / step) }, (_, i) => {
    const start = from + i * step;
    const end = Math.min(from + (i + 1) * step, to);
    const first = nodeOf(members[start]);
    const last = nodeOf(members[end - 1]);
    return {
      kind: 'family',
      label: `${first.label} … ${last.label}`,
      description: groupDigits(end - start),
      id: `${id}/${start}-${start + step}`,
      span: first.span,
    };
  });
}
