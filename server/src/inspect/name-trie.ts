// Names for matching against a glob. Programs write `flow(3,17)` after `flow(3,16)`, so each name keeps only what it
// does not share with the one before, and the glob's state on the shared part is used again.
import { withRoom } from '../text/arrays';
import type { Names } from '../text/names';
import type { Work } from '../text/work';
import type { Arrangement } from './arrangement';
import type { Glob } from './glob';
import { inSteps, STEP } from './lazy';

/** A node is a code unit, the slots of the states before and after it, and whether it ends a name. */
enum Node {
  EndsName = 1,
  BeforeShift = 1,
  AfterShift = 8,
  UnitShift = 16,
  /** A slot is a depth in the name. All that is deeper shares the last, and is never used again. */
  LastSlot = 127,
}

export class NameTrie {
  private nodes = new Int32Array(1024);
  private size = 0;
  /** By family: its first node. A family shares nothing with the one before, so it can be searched alone. */
  private readonly familyNodes = [0];
  private longestName = 0;

  private constructor(private readonly arrangement: Arrangement) {}

  /** No name is empty. */
  static *of(names: Names, arrangement: Arrangement): Work<NameTrie> {
    const trie = new NameTrie(arrangement);
    const { familyStarts } = arrangement;
    for (let family = 0; family + 1 < familyStarts.length; family++) {
      const members = arrangement.indexAt.subarray(familyStarts[family], familyStarts[family + 1]);
      yield* inSteps(members.length, (from, to) => trie.add(names, members, from, to), STEP / 4);
      trie.familyNodes.push(trie.size);
    }
    return trie;
  }

  /** Sets `chosen` to 1 for each name that matches, of one family or of all, and to 0 for the rest. Gives how many do. */
  match(glob: Glob, chosen: Uint8Array, family?: number): number {
    chosen.fill(0);
    if (glob.length > this.longestName) return 0;
    const { familyNodes, arrangement } = this;
    const nodes = this.nodes.subarray(
      familyNodes[family ?? 0],
      family === undefined ? this.size : familyNodes[family + 1],
    );
    const indices = arrangement.indexAt.subarray(arrangement.familyStarts[family ?? 0]);
    return (glob.words === 1 ? matchShort : matchLong)(nodes, indices, glob, chosen);
  }

  private add({ units, bounds }: Names, members: Int32Array, from: number, to: number): void {
    for (let member = from; member < to; member++) {
      const start = bounds[members[member]];
      const length = bounds[members[member] + 1] - start;
      let depth = 0;
      if (member) {
        const previous = bounds[members[member - 1]];
        const most = Math.min(length - 1, bounds[members[member - 1] + 1] - previous, Node.LastSlot - 1);
        while (depth < most && units[start + depth] === units[previous + depth]) depth++;
      }
      if (this.size + length > this.nodes.length) this.nodes = withRoom(this.nodes, this.size + length);
      const { nodes } = this;
      for (; depth < length; depth++) {
        nodes[this.size++] =
          (units[start + depth] << Node.UnitShift) |
          (Math.min(depth + 1, Node.LastSlot) << Node.AfterShift) |
          (Math.min(depth, Node.LastSlot) << Node.BeforeShift);
      }
      nodes[this.size - 1] |= Node.EndsName;
      if (length > this.longestName) this.longestName = length;
    }
  }
}

/** For a glob whose state is one word. It has no branch, since which names match cannot be foreseen. */
function matchShort(nodes: Int32Array, indices: Int32Array, glob: Glob, chosen: Uint8Array): number {
  const { classes, moves, stays, length } = glob;
  const states = new Int32Array(Node.LastSlot + 1);
  states[0] = 1;
  let name = 0;
  let count = 0;
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at];
    const unitClass = classes[node >>> Node.UnitShift];
    const before = states[(node >> Node.BeforeShift) & Node.LastSlot];
    const after = ((before << 1) & moves[unitClass]) | (before & stays[unitClass]);
    states[(node >> Node.AfterShift) & Node.LastSlot] = after;
    const matches = (after >> length) & node & Node.EndsName;
    chosen[indices[name]] = matches;
    count += matches;
    name += node & Node.EndsName;
  }
  return count;
}

function matchLong(nodes: Int32Array, indices: Int32Array, glob: Glob, chosen: Uint8Array): number {
  const { classes, moves, stays, length, words } = glob;
  const states = new Int32Array(words * (Node.LastSlot + 1));
  states[0] = 1;
  let name = 0;
  let count = 0;
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at];
    const rule = words * classes[node >>> Node.UnitShift];
    const from = words * ((node >> Node.BeforeShift) & Node.LastSlot);
    const to = words * ((node >> Node.AfterShift) & Node.LastSlot);
    let carry = 0;
    let after = 0;
    for (let word = 0; word < words; word++) {
      const before = states[from + word];
      after = (((before << 1) | carry) & moves[rule + word]) | (before & stays[rule + word]);
      states[to + word] = after;
      carry = before >>> 31;
    }
    const matches = (after >> (length & 31)) & node & Node.EndsName;
    chosen[indices[name]] = matches;
    count += matches;
    name += node & Node.EndsName;
  }
  return count;
}
