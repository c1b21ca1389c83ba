// Names whose index comes before the word that tells their kind: `plant7_capacity`, `Albany_supply`.
import { SEPARATORS } from './name-parts';
import { Form } from './stems';
import { isRoleWord, type Stem, type StemGroup } from './words';

/** Two may be `co2_limit` and `co3_limit`, or two rows that were written by hand. */
const FEWEST_VALUES = 3;
const INNER_NUMBER = /\d+(?=_?[a-z]{3})/gi;
const FIRST_AND_LAST = new RegExp(`^([^${SEPARATORS}]+).*?([${SEPARATORS}]([^${SEPARATORS}]+))$`, 's');

/** The groups of such stems, and the other stems. */
export function groupByEndings(stems: Stem[]): { groups: StemGroup[]; others: Stem[] } {
  const numbered = groupsBy(stems, ({ text }) => text.replace(INNER_NUMBER, '*')).filter(numbersVary);
  const worded = groupsBy(without(stems, numbered), roleTitleOf).filter(startsVary);
  const groups = [...numbered, ...worded];
  return { groups, others: without(stems, groups) };
}

/** Long numbers have a star already. */
function numbersVary({ title, stems }: StemGroup): boolean {
  return stems.length >= FEWEST_VALUES || stems.some(({ text }) => text === title);
}

function roleTitleOf({ text, form, count }: Stem): string | undefined {
  const parts = form === Form.Word && count === 1 ? FIRST_AND_LAST.exec(text) : null;
  return parts && !isRoleWord(parts[1]) && isRoleWord(parts[3]) ? `*${parts[2]}` : undefined;
}

/** `Node_North_End` and `Node_West_End` are told by how they start. */
function startsVary({ stems }: StemGroup): boolean {
  const starts = new Set(stems.map(({ text }) => FIRST_AND_LAST.exec(text)?.[1]));
  return starts.size >= FEWEST_VALUES && 2 * starts.size > stems.length;
}

function groupsBy(stems: Stem[], titleOf: (stem: Stem) => string | undefined): StemGroup[] {
  const groups = new Map<string, StemGroup>();
  for (const stem of stems) {
    const title = titleOf(stem);
    if (title === undefined) continue;
    const group = groups.get(title) ?? { title, stems: [], count: 0 };
    groups.set(title, group);
    group.stems.push(stem);
    group.count += stem.count;
  }
  return [...groups.values()].filter((group) => group.stems.length > 1);
}

function without(stems: Stem[], groups: StemGroup[]): Stem[] {
  const grouped = new Set(groups.flatMap((group) => group.stems));
  return stems.filter((stem) => !grouped.has(stem));
}
