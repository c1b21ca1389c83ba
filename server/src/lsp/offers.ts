// The quick fixes and reformulations for a place in the text.
import { CodeActionKind, type Range } from 'vscode-languageserver';
import type { Problem } from '../checks/problems';
import { unclearText } from '../checks/unclear';
import { editsOf, fixAll, fixesFor, ignoreFix } from '../edits/fixes';
import { applyCandidates, reformulate, reformulationsAt } from '../edits/reformulate';
import type { Edit } from '../text/span';
import type { OpenDocument } from './open-document';
import { REFORMULATION_TITLES } from './titles';

export interface Offer {
  title: string;
  kind: string;
  /** The one that it mends. */
  problem?: Problem;
  isPreferred?: boolean;
  /** Working out its edits may read the whole file. */
  isCostly?: boolean;
  edits: () => Edit[];
}

/** A selection may span thousands of diagnostics. */
const MOST_PROBLEMS = 20;

export function offersAt(open: OpenDocument, range: Range): Offer[] {
  const { start, end } = open.text.spanOf(range);
  const problems = open.problems
    .filter((problem) => problem.start <= end && problem.end >= start)
    .slice(0, MOST_PROBLEMS);
  const offers = problems.flatMap((problem) => fixOffers(open, problem));
  const titles = new Set<string>();
  const distinct = offers.filter(({ title, isCostly }) => !isCostly || (!titles.has(title) && titles.add(title)));
  return [...distinct, ...reformulationOffers(open, start)];
}

function fixOffers({ checker, problems }: OpenDocument, problem: Problem): Offer[] {
  const { finding, severity, code } = problem;
  if (!finding) return [];
  const common = { kind: CodeActionKind.QuickFix, problem };
  const fixes = fixesFor(checker, finding);
  const hasSiblings = problems.some(
    (other) => other !== problem && other.code === code && (other.finding?.cause ?? finding.cause) === finding.cause,
  );
  const forAll = hasSiblings ? fixes.flatMap(({ titleForAll }) => titleForAll ?? []) : [];
  const ignore = ignoreFix(checker, finding);
  // A file that its reader refuses is not mended by silence.
  const mayIgnore = severity !== 'error' && code !== 'other-language' && code !== 'file-encoding';
  return [
    ...fixes.map((fix, i): Offer => ({
      ...common,
      title: fix.title,
      isPreferred: i === 0,
      edits: () => editsOf(checker, fix),
    })),
    ...forAll.map((title): Offer => ({
      ...common,
      title: `Fix all: ${title[0].toLowerCase()}${title.slice(1)}`,
      isCostly: true,
      edits: () => fixAll(checker, finding, title),
    })),
    ...(mayIgnore ? [{ ...common, title: ignore.title, edits: () => editsOf(checker, ignore) }] : []),
  ];
}

function reformulationOffers({ document, problems }: OpenDocument, offset: number): Offer[] {
  const found = reformulationsAt(document, offset);
  if (!found.length || unclearText(document).length) return [];
  return found.flatMap((candidate): Offer[] => {
    const { id, title, isSuggested, start } = candidate;
    const hint =
      id === 'separate-constraint' &&
      problems.find((problem) => problem.code === 'weak-formulation' && problem.start === start);
    const kind = `${CodeActionKind.RefactorRewrite}.${id}`;
    const here = { title, isCostly: true, edits: () => applyCandidates(document, [candidate]).edits };
    const everywhere = {
      title: `${REFORMULATION_TITLES[id]} in the whole file`,
      kind,
      isCostly: true,
      edits: () => reformulate(document, id).edits,
    };
    return [
      { ...here, kind },
      ...(hint ? [{ ...here, kind: CodeActionKind.QuickFix, problem: hint }] : []),
      ...(isSuggested && id !== 'flip-objective' ? [everywhere] : []),
    ];
  });
}
