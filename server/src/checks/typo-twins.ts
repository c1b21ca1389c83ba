import type { LpDocument } from '../document/document';
import { Status } from '../document/variables';
import { Queue } from '../text/queues';
import { withinSlips } from '../text/similarity';
import type { Units } from '../text/names';
import { differInTags, Likeness, likenessOf } from './typo-slips';

const BUCKETS = 4096;
/** Up to this many pairs in a bucket are all compared. Beyond it, only names that sort near each other are. */
const MOST_PAIRS = 200_000;
const NEIGHBOURS = 3;
const NAMES_PER_STEP = 5000;
const LONGEST_NAME = 300;

interface Candidate {
  id: number;
  name: string;
  lowerCase: string;
  /** A bit for each character that it has. A slip changes at most two. */
  characters: number;
}

/**
 * Pairs each undeclared variable with a declared, unused one that is probably the same. Names that differ in
 * their digits are siblings and not typos, so only names with the same digits are ever compared.
 */
export class Twins {
  private readonly buckets = new Map<number, { undeclared: Set<number>; unused: Set<number>; matched: number[] }>();
  private readonly changed = new Queue<number>();
  /** Names are sorted into buckets only once some variable is unused, which in most files none ever is. */
  private hasMetUnused = false;
  private sorted = 0;
  private readonly twins = new Map<number, number>();
  /** The variables that have each as their twin. */
  private readonly admirers = new Map<number, Set<number>>();

  constructor(
    private readonly document: LpDocument,
    private readonly onChange: (variable: number) => void,
  ) {}

  /** The likest name of the other kind. Several undeclared variables may have one twin, which has one of them. */
  of(variable: number): number | undefined {
    return this.twins.get(variable);
  }

  /** Tells of a change to the variable and to all that are paired with it. */
  touch(variable: number): void {
    if (!this.twins.has(variable)) return;
    this.onChange(variable);
    for (const admirer of this.admirers.get(variable) ?? []) this.onChange(admirer);
  }

  update(variable: number): void {
    const status = this.document.index.facts.status(variable) & (Status.Used | Status.Declared);
    this.hasMetUnused ||= status === Status.Declared;
    if (variable >= this.sorted) return;
    const key = this.document.tree.variables.inspect(variable, hashOfDigits) % BUCKETS;
    let bucket = this.buckets.get(key);
    if (!bucket) this.buckets.set(key, (bucket = { undeclared: new Set(), unused: new Set(), matched: [] }));
    const toggle = (set: Set<number>, isMember: boolean): boolean =>
      isMember ? Boolean(set.add(variable)) : set.delete(variable);
    const changes = [
      toggle(bucket.undeclared, status === Status.Used),
      toggle(bucket.unused, status === Status.Declared),
    ];
    if (changes.includes(true)) this.changed.add(key);
  }

  /** Matches one changed bucket afresh. Returns false when none is due. */
  advance(): boolean {
    const { size } = this.document.tree.variables;
    if (this.hasMetUnused && this.sorted < size) {
      for (const end = Math.min(size, this.sorted + NAMES_PER_STEP); this.sorted < end;) this.update(this.sorted++);
      return true;
    }
    const bucket = this.buckets.get(this.changed.take() ?? -1);
    if (!bucket) return false;
    const matches =
      bucket.unused.size && bucket.undeclared.size
        ? this.match(bucket.undeclared, bucket.unused)
        : new Map<number, Candidate>();
    for (const variable of new Set([...bucket.matched, ...matches.keys()])) {
      const before = this.twins.get(variable);
      const twin = matches.get(variable)?.id;
      if (twin === before) continue;
      if (before !== undefined) this.admirers.get(before)?.delete(variable);
      if (twin === undefined) this.twins.delete(variable);
      else {
        this.twins.set(variable, twin);
        this.admirers.set(twin, (this.admirers.get(twin) ?? new Set<number>()).add(variable));
      }
      for (const each of [variable, before, twin]) if (each !== undefined) this.onChange(each);
    }
    bucket.matched = [...matches.keys()];
    return true;
  }

  private match(undeclaredIds: Set<number>, unusedIds: Set<number>): Map<number, Candidate> {
    const undeclared = this.candidates(undeclaredIds);
    const unused = this.candidates(unusedIds);
    const best = new Map<number, Candidate & { distance: number }>();
    const offer = (to: Candidate, twin: Candidate, distance: number): void => {
      const rival = best.get(to.id);
      if (!rival || (distance - rival.distance || (twin.name < rival.name ? -1 : 1)) < 0)
        best.set(to.id, { ...twin, distance });
    };
    const compare = (used: Candidate, declared: Candidate): void => {
      const distance = distanceBetween(used, declared);
      if (distance === undefined || areSiblings(used.name, declared.name, distance)) return;
      offer(used, declared, distance);
      offer(declared, used, distance);
    };
    if (
      undeclared.length * unused.length <= MOST_PAIRS ||
      Math.min(undeclared.length, unused.length) <= 4 * NEIGHBOURS
    ) {
      for (const typo of undeclared) for (const meant of unused) compare(typo, meant);
      return best;
    }
    // One slip leaves either the start or the end of a name as it was.
    for (const keyOf of [(name: string): string => name, (name: string): string => [...name].reverse().join('')]) {
      const sorted = [...undeclared, ...unused].map((candidate) => ({
        candidate,
        key: keyOf(candidate.lowerCase) + candidate.name,
      }));
      sorted.sort((a, b) => (a.key < b.key ? -1 : 1));
      const meant = sorted.map(({ candidate }) => candidate).filter(({ id }) => unusedIds.has(id));
      let passed = 0;
      for (const { candidate } of sorted) {
        if (unusedIds.has(candidate.id)) passed++;
        else
          for (const near of meant.slice(Math.max(0, passed - NEIGHBOURS), passed + NEIGHBOURS))
            compare(candidate, near);
      }
    }
    return best;
  }

  private candidates(ids: Set<number>): Candidate[] {
    const { variables } = this.document.tree;
    return [...ids]
      .filter((id) => variables.lengthOf(id) <= LONGEST_NAME)
      .map((id) => {
        const name = variables.text(id);
        const lowerCase = name.toLowerCase();
        let characters = 0;
        for (let i = 0; i < lowerCase.length; i++) characters |= 1 << (lowerCase.charCodeAt(i) & 31);
        return { id, name, lowerCase, characters };
      });
  }
}

function hashOfDigits(units: Units, start: number, end: number): number {
  let hash = 0;
  for (let i = start; i < end; i++) if (units[i] >= 48 && units[i] <= 57) hash = (hash * 31 + units[i]) % 1_000_003;
  return hash;
}

/** How far apart two names are, or nothing if the one is not likely a typo of the other. */
function distanceBetween(typo: Candidate, meant: Candidate): number | undefined {
  const a = typo.lowerCase;
  const b = meant.lowerCase;
  let differing = typo.characters ^ meant.characters;
  for (let bit = 0; bit < 4; bit++) differing &= differing - 1;
  if (differing || Math.abs(a.length - b.length) > 3) return undefined;
  if (a === b) return 0;
  // In a short name, one slip gives another good name: `x1` and `y1`.
  const letters = Math.max(a.replace(/[\d_\W]/g, '').length, b.replace(/[\d_\W]/g, '').length);
  const hasSameDigits = (): boolean => a.replace(/\D/g, '') === b.replace(/\D/g, '');
  if (letters >= 3 && withinSlips(a, b, 1)) return hasSameDigits() ? 1 : undefined;
  if (letters >= 6 && withinSlips(a, b, 2)) return hasSameDigits() ? 2 : undefined;
  return wordsOf(typo.name) === wordsOf(meant.name) && hasSameDigits() ? 3 : undefined;
}

function areSiblings(a: string, b: string, distance: number): boolean {
  return distance > 1 ? differInTags(a, b) : distance === 1 && likenessOf(a, b) === Likeness.Sibling;
}

/** Its words, in alphabetical order. */
function wordsOf(name: string): string {
  const words = name.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+|\p{Lo}+/gu) ?? [name];
  return words
    .map((word) => word.toLowerCase())
    .sort()
    .join(' ');
}
