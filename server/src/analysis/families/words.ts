// Indices that are words. `Node_Albany` and `Node_Kansas_City` are one family, and so are `Route_A_*` and `Route_B_*`,
// but `flow_in_*` and `flow_out_*` are two. Only the other names can tell, so the stems are put in a tree of their words.
import { SEPARATORS } from './name-parts';
import { Form } from './stems';

export interface Stem {
  id: number;
  text: string;
  form: Form;
  count: number;
}

export interface StemGroup {
  title: string;
  stems: Stem[];
  count: number;
}

/** The stems that go on with one word. */
interface Branch {
  word: string;
  stems: Stem[];
  count: number;
}

/** Words that say what a row or a variable is for, and are hardly ever the name of a place or a product. */
const ROLE_WORDS = new Set(
  `in out min max minimum maximum up down dn lb ub lo hi low high lower upper pos neg plus minus left right lhs rhs le ge
  eq on off start stop end init initial final first last from to cap capacity limit bound balance demand supply flow cost
  total sum def link ramp charge discharge level status power startup shutdown slack over under buy sell import export
  open use time`.split(/\s+/),
);
const WORD = new RegExp(`[${SEPARATORS}]*[^${SEPARATORS}]+[${SEPARATORS}]*|.+`, 'sy');
const TRAILING_SEPARATORS = new RegExp(`[${SEPARATORS}]+$`);
/** So many plain words in one place are a set's members; half as many are if each has equally many names. */
const MANY_WORDS = 8;

export function isRoleWord(word: string): boolean {
  return ROLE_WORDS.has(word.toLowerCase());
}

export function groupStems(stems: Stem[]): StemGroup[] {
  const isWordy = ({ form }: Stem): boolean => form !== Form.Bracketed && form !== Form.Nested;
  const groups = stems.filter((stem) => !isWordy(stem)).map((stem) => groupOf([stem], ''));
  const branches = branchesOf(stems.filter(isWordy), 0);
  for (const branch of branches) divide(branch.stems, branch.word, branches.length > 1, groups);
  return groups;
}

/** All of `stems` begin with `prefix`. `hasOthers` is whether any other stem does not. */
function divide(stems: Stem[], prefix: string, hasOthers: boolean, groups: StemGroup[]): void {
  const isCutHere = stems.some(({ text, form }) => form === Form.Cut && text.length === prefix.length + 1);
  // Two underscores set the indices off.
  if (stems.length === 1 || isCutHere || (hasOthers && prefix.endsWith('__'))) {
    groups.push(groupOf(stems, prefix));
    return;
  }
  const branches = branchesOf(stems, prefix.length);
  const members = new Set(membersAmong(branches));
  if (members.size) {
    const joined = [...members].flatMap((branch) => branch.stems);
    groups.push(groupOf(joined, prefix));
  }
  for (const branch of branches) {
    if (members.has(branch)) continue;
    if (branch.word) divide(branch.stems, prefix + branch.word, hasOthers || branches.length > 1, groups);
    else groups.push(groupOf(branch.stems, prefix));
  }
}

/** The branches whose words are values of an index: none, or two or more. */
function membersAmong(branches: Branch[]): Branch[] {
  const wordOf = ({ word }: Branch): string => word.replace(TRAILING_SEPARATORS, '').replace(/\*$/, '');
  const isRole = (branch: Branch): boolean => branch.count > 1 && isRoleWord(wordOf(branch));
  const open = branches.filter((branch) => branch.word && !isRole(branch));
  const hasRoles = branches.some(isRole);
  const isEven = open.every(({ count }) => count === open[0].count);
  if (!hasRoles && open.length >= (isEven ? MANY_WORDS / 2 : MANY_WORDS)) return open;
  const singles = open.filter(({ count }) => count === 1).length;
  const capitalised = open.filter((branch) => /^\p{Lu}/u.test(wordOf(branch))).length;
  const areProperNames = !hasRoles && (isEven || capitalised > 2 || singles > 0);
  const members = open.filter((branch) => {
    if (branch.count === 1) return true;
    const word = wordOf(branch);
    return /^\p{Lu}{1,3}$/u.test(word) || (areProperNames && /^\p{Lu}/u.test(word));
  });
  // `cap_*` is the title of its numbered members too.
  const numbered = open.filter((branch) => branch.word === '*' && !members.includes(branch));
  return members.length > 1 ? [...members, ...numbered] : [];
}

function branchesOf(stems: Stem[], offset: number): Branch[] {
  const branches = new Map<string, Branch>();
  for (const stem of stems) {
    WORD.lastIndex = offset;
    const word = WORD.exec(stem.text)?.[0] ?? '';
    const branch = branches.get(word) ?? { word, stems: [], count: 0 };
    branches.set(word, branch);
    branch.stems.push(stem);
    branch.count += stem.count;
  }
  return [...branches.values()];
}

function groupOf(stems: Stem[], prefix: string): StemGroup {
  const count = stems.reduce((sum, stem) => sum + stem.count, 0);
  return { title: stems.length === 1 ? stems[0].text : `${prefix}*`, stems, count };
}
