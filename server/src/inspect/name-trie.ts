// Names for matching against a glob. Programs write `flow(3,10)` to `flow(3,19)`, and then the same endings after
// `flow(3,2`. So neighbours are kept as a group: a stem, less what it shares with the stem before, and a list of endings,
// which is kept once if it repeats. The glob's state on what is shared, and its verdict on what repeats, are used again.
import { STEP } from '../model/steps';
import { withRoom } from '../text/arrays';
import type { Names } from '../text/names';
import type { Work } from '../text/work';
import type { Arrangement } from './arrangement';
import type { Glob } from './glob';

/** A node is a code unit, the slots of the states before and after it, and whether it ends a name. */
enum Node {
  EndsName = 1,
  BeforeShift = 2,
  AfterShift = 9,
  UnitShift = 16,
  /** A slot is a depth in the name. All that is deeper shares the last, and is never used again. */
  LastSlot = 127,
}

/** The fields of a group. Its stem and its endings are stretches of the nodes. */
enum Group {
  StemFrom,
  StemTo,
  EndingsFrom,
  EndingsTo,
  /** The length of the whole stem. */
  Depth,
  Size,
  Fields,
}

enum Limit {
  /** Each has a bit in a verdict. */
  NamesInGroup = 30,
}

/** Any order will do within a family. */
type Members = Pick<Arrangement, 'indexAt' | 'familyStarts'>;

const NAMES_PER_STEP = STEP / 4;

export class NameTrie {
  private nodes = new Int32Array(1024);
  private nodeCount = 0;
  private groups = new Uint32Array(1024);
  private fieldCount = 0;
  /** By family: where its groups start. A family's first stem is whole, so it can be searched alone. */
  private readonly familyGroups = [0];
  private longestName = 0;

  private constructor(
    private readonly names: Names,
    private readonly arrangement: Members,
  ) {}

  /** No name is empty. */
  static *of(names: Names, arrangement: Members): Work<NameTrie> {
    const trie = new NameTrie(names, arrangement);
    const { familyStarts, indexAt } = arrangement;
    for (let family = 0; family + 1 < familyStarts.length; family++) {
      const members = indexAt.subarray(familyStarts[family], familyStarts[family + 1]);
      for (let done = 0; done < members.length;) {
        done = trie.addGroups(members, done);
        yield (familyStarts[family] + done) / indexAt.length;
      }
      trie.familyGroups.push(trie.fieldCount);
    }
    return trie;
  }

  /** Whether neighbours have had little in common, as where several runs of names take turns. */
  get isLoose(): boolean {
    return this.nodeCount > this.names.size / 2;
  }

  /** Sets `chosen` to 1 for each name that matches, of one family or of all, and to 0 for the rest. Gives how many do. */
  match(glob: Glob, chosen: Uint8Array, family?: number): number {
    chosen.fill(0);
    if (glob.length > this.longestName) return 0;
    const { groups, familyGroups } = this;
    const { indexAt, familyStarts } = this.arrangement;
    const matcher = new Matcher(glob, this.nodes);
    const end = family === undefined ? this.fieldCount : familyGroups[family + 1];
    let position = familyStarts[family ?? 0];
    let count = 0;
    for (let group = familyGroups[family ?? 0]; group < end; group += Group.Fields) {
      matcher.read(groups[group + Group.StemFrom], groups[group + Group.StemTo]);
      let verdict = matcher.judge(
        groups[group + Group.EndingsFrom],
        groups[group + Group.EndingsTo],
        groups[group + Group.Depth],
      );
      for (let at = position; verdict; at++, verdict >>= 1) {
        chosen[indexAt[at]] = verdict & 1;
        count += verdict & 1;
      }
      position += groups[group + Group.Size];
    }
    return count;
  }

  /** Adds a step's worth from `from` on, and gives where it stopped. */
  private addGroups(members: Int32Array, from: number): number {
    const stop = Math.min(from + NAMES_PER_STEP, members.length);
    while (from < stop) from = this.addGroup(members, from);
    return from;
  }

  private addGroup(members: Int32Array, first: number): number {
    const group = this.fieldCount;
    const previous = group - Group.Fields;
    const groups = (this.groups = withRoom(this.groups, (this.fieldCount += Group.Fields)));
    const depth = Math.min(this.shared(members, first + 1), this.lengthOf(members[first]) - 1);
    groups[group + Group.Depth] = depth;
    groups[group + Group.StemFrom] = this.nodeCount;
    this.addNodes(
      members[first],
      first ? Math.min(this.shared(members, first), groups[previous + Group.Depth]) : 0,
      depth,
    );
    const endings = (groups[group + Group.StemTo] = this.nodeCount);
    let member = first;
    for (let shared = depth; shared >= depth && member < Math.min(first + Limit.NamesInGroup, members.length);) {
      this.addNodes(members[member], shared, this.lengthOf(members[member]));
      this.nodes[this.nodeCount - 1] |= Node.EndsName;
      shared = this.shared(members, ++member);
    }
    const isRepeat =
      group > 0 && this.repeats(endings, groups[previous + Group.EndingsFrom], groups[previous + Group.EndingsTo]);
    groups[group + Group.Size] = member - first;
    groups[group + Group.EndingsFrom] = isRepeat ? groups[previous + Group.EndingsFrom] : endings;
    groups[group + Group.EndingsTo] = isRepeat ? groups[previous + Group.EndingsTo] : this.nodeCount;
    if (isRepeat) this.nodeCount = endings;
    return member;
  }

  private lengthOf(name: number): number {
    return this.names.bounds[name + 1] - this.names.bounds[name];
  }

  /** How much of its start a member has in common with the one before. Something is always left for its ending. */
  private shared(members: Int32Array, member: number): number {
    if (member >= members.length) return 0;
    const { units, bounds } = this.names;
    const start = bounds[members[member]];
    const other = bounds[members[member - 1]];
    const most = Math.min(this.lengthOf(members[member]) - 1, this.lengthOf(members[member - 1]), Node.LastSlot - 1);
    let length = 0;
    while (length < most && units[start + length] === units[other + length]) length++;
    return length;
  }

  private addNodes(name: number, from: number, to: number): void {
    const { units, bounds } = this.names;
    if (this.nodeCount + to > this.nodes.length) this.nodes = withRoom(this.nodes, this.nodeCount + to);
    for (let depth = from; depth < to; depth++) {
      this.nodes[this.nodeCount++] =
        (units[bounds[name] + depth] << Node.UnitShift) |
        (Math.min(depth + 1, Node.LastSlot) << Node.AfterShift) |
        (Math.min(depth, Node.LastSlot) << Node.BeforeShift);
    }
    if (to > this.longestName) this.longestName = to;
  }

  /** Whether the nodes from `start` to the last are the same as those from `from` to `to`. */
  private repeats(start: number, from: number, to: number): boolean {
    const { nodes } = this;
    if (this.nodeCount - start !== to - from) return false;
    while (from < to) if (nodes[from++] !== nodes[start++]) return false;
    return true;
  }
}

class Matcher {
  /** A state for each slot. */
  private readonly states: Int32Array;
  /** The endings that were judged last, the state before them, and the verdict. */
  private judged = -1;
  private readonly judgedState: Int32Array;
  private verdict = 0;

  constructor(
    private readonly glob: Glob,
    private readonly nodes: Int32Array,
  ) {
    this.states = new Int32Array(glob.words * (Node.LastSlot + 1));
    this.states[0] = 1;
    this.judgedState = new Int32Array(glob.words);
  }

  /** Gives a bit for each name that ends among these nodes, which is set if it matches. */
  read(from: number, to: number): number {
    return this.glob.words === 1 ? this.readShort(from, to) : this.readLong(from, to);
  }

  /** Nearly every glob fits one word, and then the state mostly passes from node to node without a look in memory. */
  private readShort(from: number, to: number): number {
    const { states, nodes } = this;
    const { classes, moves, stays, length } = this.glob;
    let verdict = 0;
    let name = 0;
    let slot = -1;
    let state = 0;
    for (let at = from; at < to; at++) {
      const node = nodes[at];
      const rule = classes[node >>> Node.UnitShift];
      const source = (node >> Node.BeforeShift) & Node.LastSlot;
      if (source !== slot) state = states[source];
      slot = (node >> Node.AfterShift) & Node.LastSlot;
      states[slot] = state = ((state << 1) & moves[rule]) | (state & stays[rule]);
      verdict |= ((state >> length) & node & Node.EndsName) << name;
      name += node & Node.EndsName;
    }
    return verdict;
  }

  private readLong(from: number, to: number): number {
    const { states, nodes } = this;
    const { classes, moves, stays, length, words } = this.glob;
    let verdict = 0;
    let name = 0;
    for (let at = from; at < to; at++) {
      const node = nodes[at];
      const rule = words * classes[node >>> Node.UnitShift];
      const source = words * ((node >> Node.BeforeShift) & Node.LastSlot);
      const target = words * ((node >> Node.AfterShift) & Node.LastSlot);
      let carry = 0;
      let after = 0;
      for (let word = 0; word < words; word++) {
        const before = states[source + word];
        after = (((before << 1) | carry) & moves[rule + word]) | (before & stays[rule + word]);
        states[target + word] = after;
        carry = before >>> 31;
      }
      verdict |= ((after >> (length & 31)) & node & Node.EndsName) << name;
      name += node & Node.EndsName;
    }
    return verdict;
  }

  /** As `read`, for endings that follow a stem of this length. */
  judge(from: number, to: number, depth: number): number {
    const { states, judgedState } = this;
    let isKnown = from === this.judged;
    for (let word = 0; word < judgedState.length; word++) {
      const state = states[depth * judgedState.length + word];
      if (state !== judgedState[word]) isKnown = false;
      judgedState[word] = state;
    }
    this.judged = from;
    return isKnown ? this.verdict : (this.verdict = this.read(from, to));
  }
}
