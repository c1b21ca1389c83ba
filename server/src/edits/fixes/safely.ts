// Applies every fix that needs no decision, and proves of each that the model stays as it was.
import { Checker } from '../../checks/checker';
import type { Cause, Finding } from '../../checks/finding';
import { codeOf, shownFindings } from '../../checks/problems';
import type { Code } from '../../dialects/codes';
import { detect, DETECTION_LENGTH } from '../../dialects/detect';
import { LpDocument } from '../../document/document';
import type { Edit } from '../../text/span';
import { editsOf, fixesFor } from '.';
import { modelEntries } from './entries';
import { SAFE_CAUSES } from './safe-causes';

export interface Fixed {
  code: Code;
  /** What was done, in the words of the quick fix. */
  title: string;
  count: number;
}

type Candidate = Omit<Fixed, 'count'> & { edits: Edit[] };

/** A checked text, and its findings. */
interface State {
  checker: Checker;
  findings: Finding[];
}

/** Fixes for two targets could undo each other for ever. */
const MOST_PASSES = 30;
/** How much text may be parsed again in finding which of one cause's fixes fail, and in how many tries. */
const SEARCH = { length: 20_000_000, tries: 100 };

/** Whether the text is in the other LP language than the dialect in force, whose fixes would make it neither. */
export function isInOtherLanguage({ text, dialect }: LpDocument): boolean {
  const head = text.slice(0, DETECTION_LENGTH).replace(/lp-dialect/gi, '');
  return detect(head, {}).dialect.language !== dialect.language;
}

/** `checker` has finished. So has the one returned, which is the same one if nothing was fixed. */
export function fixSafely(checker: Checker): { checker: Checker; fixed: Fixed[] } {
  if (isInOtherLanguage(checker.document)) return { checker, fixed: [] };
  const fixed = new Map<string, Fixed>();
  let state = stateOf(checker);
  let model: string[] | undefined;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const before = state;
    for (const cause of SAFE_CAUSES) {
      const candidates = candidatesFor(state, cause);
      if (!candidates.length) continue;
      const { result, applied } = applySound(state, candidates, (model ??= modelEntries(checker.document)));
      state = result;
      for (const { code, title } of applied) {
        const key = `${code} ${title}`;
        fixed.set(key, { code, title, count: (fixed.get(key)?.count ?? 0) + 1 });
      }
    }
    if (state === before) break;
  }
  return { checker: state.checker, fixed: [...fixed.values()] };
}

function stateOf(checker: Checker): State {
  return { checker, findings: shownFindings(checker, { limit: Infinity }).map(({ finding }) => finding) };
}

/** Their edits do not overlap. What is passed over for that is mended along with another, or in the next pass. */
function candidatesFor({ checker, findings }: State, cause: Cause): Candidate[] {
  const { text } = checker.document;
  const candidates: Candidate[] = [];
  const read = {};
  let covered = -1;
  for (const finding of findings) {
    // A remark is on text that the dialect in force takes as it is.
    if (finding.cause !== cause || finding.isRemark || finding.start < covered) continue;
    const [fix, ...alternatives] = fixesFor(checker, finding, read);
    if (!fix || alternatives.length) continue;
    const edits = editsOf(checker, fix).filter((edit) => text.read(edit) !== edit.text);
    if (!edits.length || edits[0].start <= covered) continue;
    covered = edits[edits.length - 1].end;
    candidates.push({
      code: codeOf(finding),
      title: fix.titleForAll?.replace(/, everywhere$/, '') ?? fix.title,
      edits,
    });
  }
  return candidates;
}

/** Tries them all at once, and halves any group that fails. */
function applySound(state: State, candidates: Candidate[], model: string[]): { result: State; applied: Candidate[] } {
  const { text, options } = state.checker.document;
  const groups = [candidates];
  let applied: Candidate[] = [];
  let result = state;
  let tries = Math.min(SEARCH.tries, Math.ceil(SEARCH.length / Math.max(1, text.length)));
  for (let group = groups.pop(); group && tries > 0; group = groups.pop(), tries--) {
    const together = [...applied, ...group];
    const edited = text.withEdits(together.flatMap(({ edits }) => edits));
    const next = stateOf(Checker.check(new LpDocument(edited, options)));
    const half = group.length >> 1;
    if (isSound(state, next, model)) {
      applied = together;
      result = next;
    } else if (half) groups.push(group.slice(half), group.slice(0, half));
  }
  return { result, applied };
}

function isSound(before: State, after: State, model: string[]): boolean {
  const errorsIn = ({ findings }: State): number =>
    findings.filter(({ severity, target }) => severity === 'error' && !target).length;
  const { document } = after.checker;
  if (document.dialect !== before.checker.document.dialect || errorsIn(after) > errorsIn(before)) return false;
  const entries = modelEntries(document);
  return entries.length === model.length && entries.every((entry, i) => entry === model[i]);
}
