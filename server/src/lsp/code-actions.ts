import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type CodeAction,
  type Connection,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Problem } from '../checks/problems';
import { unclearText } from '../checks/unclear';
import { editsOf, fixAll, fixesFor, ignoreFix } from '../features/fixes';
import { applyCandidates, reformulate, reformulationsAt } from '../reformulate';
import type { Edit } from '../text/span';
import { toDiagnostic, toTextEdits } from './conversions';
import type { OpenDocument } from './open-document';
import type { Workspace } from './workspace';

/** `isCostly` edits are left for the client to ask for, if it can. */
type Offer = Omit<CodeAction, 'edit' | 'data'> & { edits: () => Edit[]; isCostly?: boolean };

interface Ticket {
  uri: string;
  version: number;
  range: Range;
  index: number;
}

/** A selection may span thousands of diagnostics. */
const MOST_PROBLEMS = 20;
/** In a longer text, a client that needs every edit in advance is offered none that reads the whole file. */
const LONGEST_EAGER = 1_000_000;

export function serveCodeActions(connection: Connection, workspace: Workspace): void {
  connection.onCodeAction(({ textDocument: { uri }, range, context }, token) =>
    workspace.answer(uri, token, (open) => {
      const canResolve = workspace.capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit');
      const isWanted = ({ kind = '' }: Offer): boolean =>
        !context?.only || context.only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`));
      return offersAt(open, range, canResolve === true).flatMap((offer, index): CodeAction[] => {
        const { edits, isCostly, ...action } = offer;
        if (!isWanted(offer)) return [];
        const ticket: Ticket = { uri, version: open.text.version, range, index };
        return [
          isCostly && canResolve
            ? { ...action, data: ticket }
            : { ...action, edit: workspaceEdit(workspace, open, edits()) },
        ];
      });
    }),
  );
  connection.onCodeActionResolve(async (action, token) => {
    if (!action.data) return action;
    const { uri, version, range, index } = action.data as Ticket;
    const edit = await workspace.answer(uri, token, (open) => {
      const offer = open.text.version === version ? offersAt(open, range, true).at(index) : undefined;
      if (offer?.title !== action.title)
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed since this was offered.');
      return workspaceEdit(workspace, open, offer.edits());
    });
    return { ...action, edit: edit ?? undefined };
  });
}

export function workspaceEdit({ capabilities }: Workspace, { text, uri }: OpenDocument, edits: Edit[]): WorkspaceEdit {
  const textEdits = toTextEdits(text, edits);
  if (!capabilities.workspace?.workspaceEdit?.documentChanges) return { changes: { [uri]: textEdits } };
  return { documentChanges: [{ textDocument: { uri, version: text.version }, edits: textEdits }] };
}

function offersAt(open: OpenDocument, range: Range, canResolve: boolean): Offer[] {
  const { start, end } = open.text.spanOf(range);
  const problems = open.problems
    .filter((problem) => problem.start <= end && problem.end >= start)
    .slice(0, MOST_PROBLEMS);
  const offers = problems.flatMap((problem) => fixOffers(open, problem));
  const titles = new Set<string>();
  const distinct = offers.filter(({ title, isCostly }) => !isCostly || (!titles.has(title) && titles.add(title)));
  return [...distinct, ...reformulationOffers(open, start, canResolve || open.text.length <= LONGEST_EAGER)];
}

function fixOffers({ checker, text, problems }: OpenDocument, problem: Problem): Offer[] {
  const { finding, severity, code } = problem;
  if (!finding) return [];
  const common = { kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(text, problem)] };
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

function reformulationOffers(
  { document, text, problems }: OpenDocument,
  offset: number,
  offersWholeFile: boolean,
): Offer[] {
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
      title: `Apply ${id} to the whole file`,
      kind,
      isCostly: true,
      edits: () => reformulate(document, id).edits,
    };
    return [
      { ...here, kind },
      ...(hint ? [{ ...here, kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(text, hint)] }] : []),
      ...(isSuggested && offersWholeFile && id !== 'flip-objective' ? [everywhere] : []),
    ];
  });
}
