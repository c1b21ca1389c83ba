// Hands offers to the client in the form that it takes: with the edit, to be resolved, or as a command.
import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type CodeAction,
  type Command,
  type Connection,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { ANSWER_BUDGET, sizeOf } from './budget';
import type { ClientSupport } from './client-support';
import { toSupportedDiagnostic, toWorkspaceEdit } from './conversions';
import { isCopy } from './copies';
import { offersAt } from './offers';
import type { OpenDocument } from './open-document';
import type { Workspace } from './workspace';

/** Its argument is a ticket. It gives the edit as its result to a client that cannot be sent one. */
export const APPLY_COMMAND = 'lpLens.applyAction';

/** What finds an offer again. */
interface Ticket {
  uri: string;
  version: number;
  range: Range;
  index: number;
  title: string;
}

/** In a longer text, no edit that reads the whole file is worked out before it is chosen. */
const LONGEST_EAGER = 10_000;
/** The same for a client that cannot be sent an edit later, and so has little use for a command. */
const LONGEST_EAGER_OF_NEED = 1_000_000;

export function serveCodeActions(connection: Connection, workspace: Workspace): void {
  const editFor = async (ticket: Ticket, token: CancellationToken): Promise<WorkspaceEdit> => {
    const edit = await workspace.answer(ticket.uri, token, (open) => {
      const offer = open.text.version === ticket.version ? offersAt(open, ticket.range).at(ticket.index) : undefined;
      return offer?.title === ticket.title ? toWorkspaceEdit(open.text, offer.edits(), workspace.support) : undefined;
    });
    if (!edit)
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed since this was offered.');
    return edit;
  };
  connection.onCodeAction(({ textDocument: { uri }, range, context }, token) =>
    workspace.answer(uri, token, (open) =>
      isCopy(uri) ? [] : actionsAt(open, range, context?.only, workspace.support),
    ),
  );
  connection.onCodeActionResolve(async (action, token) =>
    action.data ? { ...action, edit: await editFor(action.data as Ticket, token) } : action,
  );
  connection.onExecuteCommand(async ({ command, arguments: given }, token) => {
    const ticket = given?.[0] as Ticket | undefined;
    if (command !== APPLY_COMMAND || !ticket?.uri)
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        `The only command is ${APPLY_COMMAND}, as an action gives it.`,
      );
    const edit = await editFor(ticket, token);
    if (!workspace.support.appliesEdits) return edit;
    const { applied, failureReason } = await connection.workspace.applyEdit({ label: ticket.title, edit });
    if (!applied) throw new ResponseError(LSPErrorCodes.RequestFailed, failureReason ?? 'The edit was not applied.');
    return null;
  });
}

function actionsAt(
  open: OpenDocument,
  range: Range,
  only: string[] | undefined,
  support: ClientSupport,
): (CodeAction | Command)[] {
  const { text, uri } = open;
  const defersCostly =
    support.resolvesEdits || text.length > (support.appliesEdits ? LONGEST_EAGER : LONGEST_EAGER_OF_NEED);
  let room = ANSWER_BUDGET;
  return offersAt(open, range).flatMap((offer, index): CodeAction | Command | [] => {
    const { title, kind, problem, isPreferred, isCostly } = offer;
    if (only && !only.some((wanted) => !wanted || `${kind}.`.startsWith(`${wanted}.`))) return [];
    const ticket: Ticket = { uri, version: text.version, range, index, title };
    const command: Command = { title, command: APPLY_COMMAND, arguments: [ticket] };
    if (!support.actionLiterals) return command;
    const action: CodeAction = {
      title,
      kind,
      diagnostics: problem && [toSupportedDiagnostic(text, problem, support)],
      isPreferred: support.preferredActions ? isPreferred : undefined,
    };
    if (room > 0 && !(isCostly && defersCostly)) {
      const edit = toWorkspaceEdit(text, offer.edits(), support);
      room -= sizeOf(edit);
      if (room >= 0) return { ...action, edit };
    }
    return support.resolvesEdits ? { ...action, data: ticket } : { ...action, command };
  });
}
