// From kinds to families. Each kind, from the largest down, joins the family of the larger kind that it is most like,
// or starts one. So a small kind can never tie two large ones together.
import { pointsFor, pointsNeeded, type Kind, type Stage } from './evidence';
import { MOST_FAMILIES } from './family';
import type { Profiled } from './passes';
import type { Partition, Runs } from './runs';
import { inSteps, STEP, type Steps } from './steps';

enum Most {
  /** Rarer kinds than these are not weighed, and fit no family. */
  Kinds = 1000,
  /** A kind is compared with so many of the largest, and with its neighbours in the file. */
  Rivals = 100,
  /** As the families near this number, or fewer in a small model, it takes ever more to start another. */
  Plenty = 60,
  /** Beyond so many, a kind joins the likeliest however unlikely. */
  Families = 120,
}

/** How the kinds lie in the file. All but the first are by kind. */
interface Layout {
  /** At `kind * kinds + larger`: how often a run of one is next to a run of the other. */
  contacts: Int32Array;
  lastStarts: Int32Array;
  lastLengths: Int32Array;
  isUneven: Uint8Array;
  /** Pairs: the first two distances between the starts of its runs. */
  strides: Int32Array;
  isUnsteady: Uint8Array;
}

/** The label after the last family's is for what fits none. */
export function* mergeKinds(profiled: Profiled, stage: Stage): Steps<Partition> {
  const { runs, named, labelCount, profiles } = profiled;
  const { used, counts, firsts, lasts, runCounts } = yield* runs.tally(labelCount);
  const labels = used.filter((label) => label >= named).slice(0, Most.Kinds);
  const kindOf = new Int32Array(labelCount).fill(-1);
  for (const [kind, label] of labels.entries()) kindOf[label] = kind;
  const layout = emptyLayout(labels.length);
  yield* inSteps(runs.size, (from, to) => survey(runs, kindOf, layout, from, to));
  const kinds = labels.map((label, kind): Kind => {
    const { marks, terms } = profiles.read(label - named);
    return {
      marks,
      terms,
      count: counts[label],
      first: firsts[label],
      last: lasts[label],
      runCount: runCounts[label],
      length: profiled.lengthOf(firsts[label]),
      isPeriodic: runCounts[label] > 1 && !layout.isUneven[kind],
      isSteady: !layout.isUnsteady[kind],
    };
  });
  const room = Math.min(Most.Families, MOST_FAMILIES - named - 1);
  const { familyOf, families } = yield* join(kinds, layout.contacts, stage, room);
  const merged = kindOf.map((kind, label) => (label < named ? label : named + (kind < 0 ? families : familyOf[kind])));
  return { runs: yield* runs.relabel(merged), named, labelCount: named + families + 1 };
}

function* join(
  kinds: Kind[],
  contacts: Int32Array,
  stage: Stage,
  room: number,
): Steps<{ familyOf: Int32Array; families: number }> {
  const plenty = Math.min(Most.Plenty, 2 * Math.sqrt(kinds.reduce((sum, { count }) => sum + count, 0)));
  const familyOf = new Int32Array(kinds.length);
  let families = 0;
  for (let kind = 0; kind < kinds.length; kind++) {
    const own = contacts.subarray(kind * kinds.length);
    const larger = likeliest(
      kinds,
      kind,
      own,
      familyOf,
      stage,
      families < room ? pointsNeeded(stage, families / plenty) : -Infinity,
    );
    familyOf[kind] = larger < 0 ? families : familyOf[larger];
    if (larger < 0 && families < room) families++;
    if (kind % 16 === 15) yield STEP;
  }
  return { familyOf, families };
}

/** The larger kind that gives the most points, or -1 if none gives more than are needed. */
function likeliest(
  kinds: Kind[],
  kind: number,
  contacts: Int32Array,
  familyOf: Int32Array,
  stage: Stage,
  needed: number,
): number {
  const touches = new Int32Array(Math.min(kind, Most.Families + 1));
  for (let other = 0; other < kind; other++) touches[familyOf[other]] += contacts[other];
  let most = needed;
  let chosen = -1;
  for (let other = 0; other < kind; other++) {
    if (other >= Most.Rivals && !contacts[other]) continue;
    const points = pointsFor(stage, kinds[other], kinds[kind], touches[familyOf[other]] / (2 * kinds[kind].runCount));
    if (points <= most) continue;
    most = points;
    chosen = other;
  }
  return chosen;
}

function emptyLayout(kinds: number): Layout {
  return {
    contacts: new Int32Array(kinds * kinds),
    lastStarts: new Int32Array(kinds),
    lastLengths: new Int32Array(kinds),
    isUneven: new Uint8Array(kinds),
    strides: new Int32Array(2 * kinds),
    isUnsteady: new Uint8Array(kinds),
  };
}

function survey({ starts, labels }: Runs, kindOf: Int32Array, layout: Layout, from: number, to: number): void {
  const { contacts, lastStarts, lastLengths, isUneven, strides, isUnsteady } = layout;
  const kinds = lastStarts.length;
  for (let run = from; run < to; run++) {
    const kind = kindOf[labels[run]];
    if (kind < 0) continue;
    const length = starts[run + 1] - starts[run];
    if (lastLengths[kind]) {
      const stride = starts[run] - lastStarts[kind];
      if (lastLengths[kind] !== length) isUneven[kind] = 1;
      if ((strides[2 * kind] ||= stride) !== stride && (strides[2 * kind + 1] ||= stride) !== stride)
        isUnsteady[kind] = 1;
    }
    lastStarts[kind] = starts[run];
    lastLengths[kind] = length;
    const before = run > 0 ? kindOf[labels[run - 1]] : -1;
    if (before >= 0) contacts[Math.max(kind, before) * kinds + Math.min(kind, before)]++;
  }
}
