import type { LpDocument } from '../document/document';
import { withRoom } from '../text/arrays';
import { withinSlips } from '../text/similarity';
import { NearNames } from './typo-near-names';
import type { Likeness } from './typo-slips';

const SHORTEST_NAME = 3;
const LONGEST_NAME = 300;
/** Where the suspects' names come to more characters than this, being one of a kind is no sign of a slip. */
const MOST_VOLUME = 100_000;
/** A name with this many near it is one of a crowd. */
const MOST_NEIGHBOURS = 100;
/** Up to this many new names are each compared with every suspect. For more, searching afresh is quicker. */
const MOST_COMPARED = 8;
const NAMES_PER_STEP = 10_000;
const SEARCHES_PER_STEP = 100;

export interface Neighbour {
  variable: number;
  /** Worked out when it is first needed. */
  likeness?: Likeness;
}

/** The variables that may be typos, and the names that each is a slip away from. */
export class Suspects {
  /** Only for suspects that have any. A neighbour may have left the text. */
  readonly neighbours = new Map<number, Neighbour[]>();
  /** How many times the names near a suspect have been searched for. */
  searchCount = 0;
  size = 0;
  private isMember = new Uint8Array(0);
  /** Some may be suspects no longer, or be here twice. */
  private readonly unsearched: number[] = [];
  /** The names of those that have been searched for, in lower case. */
  private readonly searched = new Map<number, string>();
  private readonly near: NearNames;
  private volume = 0;

  constructor(private readonly document: LpDocument) {
    this.near = new NearNames(document.tree.variables);
  }

  get areTooMany(): boolean {
    return this.volume > MOST_VOLUME;
  }

  set(variable: number, isSuspect: boolean): void {
    if (variable >= this.isMember.length) this.isMember = withRoom(this.isMember, variable + 256);
    if (this.isMember[variable] === Number(isSuspect)) return;
    const length = this.document.tree.variables.lengthOf(variable);
    if (length < SHORTEST_NAME || length > LONGEST_NAME) return;
    this.volume += isSuspect ? length : -length;
    this.size += isSuspect ? 1 : -1;
    this.isMember[variable] = Number(isSuspect);
    if (isSuspect) this.unsearched.push(variable);
    else if (this.searched.delete(variable)) this.neighbours.delete(variable);
  }

  /** Does a step towards bringing `neighbours` up to date. Returns false when there is none. */
  advance(): boolean {
    if (!this.size || this.areTooMany) return false;
    if (this.near.size < this.document.tree.variables.size) {
      this.meetNewNames();
      return true;
    }
    const due = this.unsearched.splice(-SEARCHES_PER_STEP);
    for (const suspect of due) if (this.isMember[suspect] && !this.searched.has(suspect)) this.search(suspect);
    return due.length > 0;
  }

  private meetNewNames(): void {
    const { near, document } = this;
    const first = near.size;
    near.extend(NAMES_PER_STEP);
    const areFew = near.size - first <= MOST_COMPARED;
    const names = Array.from({ length: areFew ? near.size - first : 0 }, (_, i) =>
      document.variableName(first + i).toLowerCase(),
    );
    for (const [suspect, name] of this.searched) {
      if (areFew && !names.some((other) => withinSlips(name, other, 1))) continue;
      this.searched.delete(suspect);
      this.neighbours.delete(suspect);
      this.unsearched.push(suspect);
    }
  }

  private search(suspect: number): void {
    const { document } = this;
    const name = document.variableName(suspect);
    const near = this.near.around(name, MOST_NEIGHBOURS);
    const isInCrowd = near.size === MOST_NEIGHBOURS;
    near.delete(suspect);
    this.searchCount++;
    this.searched.set(suspect, name.toLowerCase());
    if (near.size && !isInCrowd)
      this.neighbours.set(
        suspect,
        Array.from(near, (variable) => ({ variable })),
      );
  }
}
