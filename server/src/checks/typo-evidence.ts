// What the model says of a name that occurs once and the names near it: which of them was meant, if any.
import type { LpDocument } from '../document/document';
import { firstUseOf, partAt, placesIn, statementSpan, statementStart } from '../document/statements';
import { Status } from '../document/variables';
import { Item } from '../syntax/items';
import { Likeness, likenessOf } from './typo-slips';
import type { Neighbour } from './typo-suspects';
import type { Vocabulary } from './typo-vocabulary';

/** For each letter from a to z, those that often follow it in English words. */
const FOLLOWERS = `bcdfgiklmnprstuvwxy aeiloruy aehikloqrtuy aeioruy abcdefgilmnpqrstvwxy aefilortu aehilnoru aeiort
  abcdefgklmnoprstvxz aeou aeis adeilotuy abeimopu acdefgiknotuvy abcdfgiklmnoprstuvwxy aehiloprtu u
  acdegikmnorstuvy acehiklopstuy aehiorstuwy abcdeilmnprsty aeio aehinor cipt eops aeio`.split(/\s+/);

/** A name with this many like it, each also one of a kind, belongs to a series such as `item_aab`, `item_aac`. */
const FEWEST_IN_SERIES = 3;

/** Where `trustsTies` is off, two names that both occur once and that nothing tells apart are left alone. */
export function intendedAmong(
  document: LpDocument,
  vocabulary: Vocabulary,
  suspect: number,
  neighbours: readonly Neighbour[],
  trustsTies: boolean,
): number | undefined {
  const { facts, occurrences } = document.index;
  const isUsed = facts.has(suspect, Status.Used);
  const present = neighbours.filter(({ variable }) => occurrences.countOf(variable));
  if (present.filter(({ variable }) => vocabulary.isOneOfAKind(variable)).length >= FEWEST_IN_SERIES) return undefined;
  const likenessTo = (neighbour: Neighbour): Likeness =>
    (neighbour.likeness ??=
      likenessOf(document.variableName(suspect), document.variableName(neighbour.variable)) ?? Likeness.Sibling);
  const fitting = present.filter((neighbour) => {
    const { variable } = neighbour;
    const likeness = likenessTo(neighbour);
    if (likeness === Likeness.Sibling) return false;
    // Of two names that occur once, one that no row uses is the suspect.
    if (!facts.has(variable, Status.Used) && (!isUsed || occurrences.countOf(variable) === 1)) return false;
    const isVouchedFor = vocabulary.vouchesFor(variable, suspect);
    const isGivenAway = !isUsed || (facts.has(variable, Status.Declared) && declaresMost(document));
    if (likeness !== Likeness.Sure && !isGivenAway && !(likeness === Likeness.Likely && isVouchedFor)) return false;
    const isTie = isUsed && occurrences.countOf(variable) === 1 && !isVouchedFor;
    return !isTie || (trustsTies && isOdder(document, suspect, variable));
  });
  // Among the members of a family, the one that the slip took an occurrence from is short of one.
  fitting.sort(
    (a, b) =>
      likenessTo(b) - likenessTo(a) ||
      occurrences.countOf(a.variable) - occurrences.countOf(b.variable) ||
      (document.variableName(a.variable) < document.variableName(b.variable) ? -1 : 1),
  );
  return fitting.find(({ variable }) => !standTogether(document, suspect, variable))?.variable;
}

/** Whether the file declares at least three quarters of its variables. */
export function declaresMost({ index: { facts } }: LpDocument): boolean {
  return 4 * facts.declaredCount >= 3 * facts.variableCount;
}

/** With nothing else to go by: the one that looks less like words, or else the later. */
function isOdder(document: LpDocument, suspect: number, other: number): boolean {
  const [ours, theirs] = [suspect, other].map((variable) => oddityOf(document.variableName(variable)));
  if (ours !== theirs) return ours > theirs;
  const [here, there] = [suspect, other].map((variable) => firstUseOf(document, variable));
  return here !== undefined && there !== undefined && partAt(here).start > partAt(there).start;
}

function oddityOf(name: string): number {
  let oddity = name.match(/[a-z][A-Z\d](?=[a-z])|[a-z][A-Z]$|[A-Z]{2}[a-z]|__|_$/g)?.length ?? 0;
  for (const [, letter, follower] of name.toLowerCase().matchAll(/([a-z])(?=([a-z]))/g))
    if (follower !== 's' && !FOLLOWERS[letter.charCodeAt(0) - 97].includes(follower)) oddity++;
  return oddity;
}

/** A typo takes the place of the name that was meant, so two linear terms of one row are two variables. */
function standTogether(document: LpDocument, suspect: number, other: number): boolean {
  const { tree, index } = document;
  const use = firstUseOf(document, suspect);
  if (!use || partAt(use).kind !== Item.Term) return false;
  const { start, end } = statementSpan(tree, statementStart(tree, use));
  const blocks = index.uses.blocksOf(other).filter((block) => block.start <= end && block.end >= start);
  for (const place of placesIn(blocks, other, (kind) => kind === Item.Term)) {
    const part = partAt(place);
    if (part.start >= start && part.end <= end) return true;
  }
  return false;
}
