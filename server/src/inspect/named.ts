// What some names, or globs, stand for; and what may have been meant by one that stands for nothing.
import { NameTable } from '../text/name-table';
import { nameAt, nameLength, unitsOf } from '../text/names';
import { withinSlips } from '../text/similarity';
import type { Axis } from './axis';
import type { Catalogue, Kind, Member } from './catalogue';
import { globOf, isGlob } from './glob';

/** In the order of the file. */
export type Matches = Record<Kind, ArrayLike<number> & Iterable<number>>;

const KINDS = ['objective', 'row', 'variable'] as const;
const MOST_SUGGESTED = 3;

/** For each name, all that has exactly it; or else the rows and the variables that it matches as a glob. */
export function matchesOf(catalogue: Catalogue, names: readonly string[]): Matches[] {
  const asked = new NameTable();
  const numbers = names.map((name) => asked.intern(unitsOf(name), 0, name.length));
  const exact = Array.from({ length: asked.size }, (): Record<Kind, number[]> => ({
    objective: [],
    row: [],
    variable: [],
  }));
  for (const kind of KINDS) {
    const { size, units, bounds } = kind === 'objective' ? catalogue.namesOf(kind) : catalogue[kind].fullNames.value;
    for (let index = 0; index < size; index++) {
      const number = bounds[index] < bounds[index + 1] ? asked.lookUp(units, bounds[index], bounds[index + 1]) : -1;
      if (number >= 0) exact[number][kind].push(index);
    }
  }
  return names.map((name, at) => {
    if (countOf(exact[numbers[at]])) return exact[numbers[at]];
    if (!isGlob(name)) return { objective: name === 'objective' ? [0] : [], row: [], variable: [] };
    return { objective: [], row: matching(catalogue.row, name), variable: matching(catalogue.variable, name) };
  });
}

export function countOf(matches: Matches): number {
  return KINDS.reduce((sum, kind) => sum + matches[kind].length, 0);
}

export function* membersOf(all: readonly Matches[]): Generator<Member> {
  for (const matches of all) for (const kind of KINDS) for (const index of matches[kind]) yield { kind, index };
}

/** The best first: the name in another case, a glob that it starts, and then names a slip or two away. */
export function nearNames(catalogue: Catalogue, name: string): string[] {
  const axes = [catalogue.row, catalogue.variable];
  const anyCase = (glob: string): string[] =>
    axes.flatMap((axis) =>
      [...matching(axis, glob, true).subarray(0, MOST_SUGGESTED)].map((index) => axis.fullName(index)),
    );
  const near = new Set(anyCase(name));
  if (name && !isGlob(name) && axes.some((axis) => matching(axis, `${name}*`).length)) near.add(`${name}*`);
  if (!near.size && !isGlob(name)) for (const each of slipsAway(catalogue, name)) near.add(each);
  if (!near.size && name) for (const each of anyCase(`*${name}*`)) near.add(each);
  return [...near].slice(0, MOST_SUGGESTED);
}

function matching(axis: Axis, glob: string, ignoresCase = false): Int32Array {
  const chosen = new Uint8Array(axis.count);
  const indices = new Int32Array(axis.trie.value.match(globOf(glob, { ignoresCase }), chosen));
  for (let index = 0, found = 0; found < indices.length; index++) if (chosen[index]) indices[found++] = index;
  return indices;
}

/** Those one slip away, or else two. Round and square brackets count as the same, since writers change them. */
function slipsAway(catalogue: Catalogue, name: string): string[] {
  const plain = (text: string): string => text.toLowerCase().replaceAll('[', '(').replaceAll(']', ')');
  const wanted = plain(name);
  let slips = name.length > 5 ? 2 : name.length > 1 ? 1 : 0;
  let found: string[] = [];
  for (const kind of KINDS) {
    const names = catalogue.namesOf(kind);
    for (let index = 0; index < names.size; index++) {
      if (!nameLength(names, index) || Math.abs(nameLength(names, index) - name.length) > slips) continue;
      const candidate = nameAt(names, index);
      const spelling = plain(candidate);
      if (!withinSlips(wanted, spelling, slips)) continue;
      for (; slips > 0 && withinSlips(wanted, spelling, slips - 1); slips--) found = [];
      if (found.length < MOST_SUGGESTED) found.push(candidate);
    }
  }
  return found;
}
