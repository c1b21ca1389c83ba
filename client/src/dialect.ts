// The status-bar item, and the comment marks, that follow the dialect of the active file.
import {
  ConfigurationTarget,
  Position,
  StatusBarAlignment,
  window,
  workspace,
  WorkspaceEdit,
  type Disposable,
  type QuickPickItem,
  type TextDocument,
} from 'vscode';
import { contributes } from '../../package.json';
import type { DialectStatus } from '../../server/src/lsp/protocol';
import { activeModel, modelCommand, type Tools } from './commands';
import { CommentMarks, commentRuleOf } from './comment-marks';
import type { Server } from './server';

const SETTING = contributes.configuration.properties['lpLens.dialect'];
const SOURCES: Record<DialectStatus['source'], string> = {
  flag: 'flag',
  comment: 'comment',
  setting: 'setting',
  header: 'from header',
  syntax: 'from syntax',
  default: 'default',
};

export const DIALECT_CHOICES: (QuickPickItem & { id: string })[] = SETTING.enum.map((id, i) => ({
  id,
  label: SETTING.enumItemLabels[i],
  description: SETTING.enumDescriptions[i],
}));

/** To MPS, a dialect is a reader and no language. */
const MPS_DESCRIPTIONS: Record<string, string | undefined> = {
  auto: 'Generic, since nothing in an MPS file names its solver.',
  generic: 'No solver in particular: the meaning that most readers give it, with a warning where they differ.',
  lp_solve: 'As lp_solve reads it.',
};
const MPS_CHOICES = DIALECT_CHOICES.filter(({ id }) => id !== 'strict').map((choice) => ({
  ...choice,
  description: MPS_DESCRIPTIONS[choice.id] ?? choice.description,
}));

function titleOf({ name }: DialectStatus): string {
  return DIALECT_CHOICES.find(({ id }) => id === name)?.label ?? name;
}

export function showDialect(tools: Tools): Disposable[] {
  const { server } = tools;
  const statuses = new Map<string, DialectStatus>();
  const item = window.createStatusBarItem('lpLens.dialect', StatusBarAlignment.Right, 100);
  item.name = 'LP Dialect';
  item.command = 'lpLens.chooseDialect';
  const marks = new CommentMarks();
  const update = (): void => {
    const document = activeModel();
    const status = document && statuses.get(server.uriOf(document));
    if (!status) return item.hide();
    const format = status.language === 'mps' ? 'MPS' : 'LP';
    item.text = status.otherLanguage ? 'LP: not a model' : `${format}: ${status.name} (${SOURCES[status.source]})`;
    item.tooltip = `${status.otherLanguage ? `This looks like ${status.otherLanguage}` : `Read as ${titleOf(status)}: ${status.reason}`}. Click to change.`;
    item.show();
    marks.use(document.languageId, status.language);
  };
  return [
    item,
    marks,
    server.onDialect((status) => {
      statuses.set(status.uri, status);
      update();
    }),
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidCloseTextDocument((document) => statuses.delete(server.uriOf(document))),
    modelCommand(tools, 'chooseDialect', (document) =>
      choose(server, document, () => statuses.get(server.uriOf(document))),
    ),
  ];
}

async function choose(
  server: Server,
  document: TextDocument,
  statusNow: () => DialectStatus | undefined,
): Promise<void> {
  const before = statusNow();
  const choice = await window.showQuickPick(before?.language === 'mps' ? MPS_CHOICES : DIALECT_CHOICES, {
    title: 'Whose rules should this file be read by?',
    placeHolder: before && `Now ${titleOf(before)}: ${before.reason}`,
  });
  if (!choice) return;
  const hasFolder = workspace.workspaceFolders !== undefined;
  const scopes = [
    { label: 'This file', description: 'names it in a comment' },
    { label: hasFolder ? 'This workspace' : 'All files', description: 'changes the Dialect setting' },
  ];
  // A comment beats the setting, so where there is one it is what must change.
  const scope = statusNow()?.comment
    ? scopes[0]
    : await window.showQuickPick(scopes, { title: `Use ${choice.label} for` });
  if (!scope) return;
  if (scope !== scopes[0])
    return workspace
      .getConfiguration('lpLens')
      .update('dialect', choice.id, hasFolder ? ConfigurationTarget.Workspace : ConfigurationTarget.Global);
  const comment = statusNow()?.comment;
  const edit = new WorkspaceEdit();
  const { lineComment } = commentRuleOf(syntaxAfter(choice.id, before));
  if (comment) edit.replace(document.uri, server.rangeOf(comment), choice.id);
  else edit.insert(document.uri, new Position(0, 0), `${lineComment} lp-dialect: ${choice.id}\n`);
  await workspace.applyEdit(edit);
}

/** The syntax that a file will be read in once this dialect is chosen. */
function syntaxAfter(choice: string, before: DialectStatus | undefined): DialectStatus['language'] {
  if (before && (before.language === 'mps' || choice === 'auto')) return before.language;
  return choice === 'lp_solve' ? 'lp_solve' : 'cplex';
}
