import {
  commands,
  TabInputTextDiff,
  ViewColumn,
  window,
  workspace,
  WorkspaceEdit,
  type Disposable,
  type QuickPickItem,
  type TextDocument,
} from 'vscode';
import type { ReformulationId } from '../../server/src/reformulate/reformulation';
import { count } from '../../server/src/text/wording';
import { fileName, modelCommand, type Tools } from './commands';

type Choice = QuickPickItem & { label: ReformulationId };

export function reformulationCommands(tools: Tools): Disposable[] {
  return [
    modelCommand('reformulate', (document) => reformulate(tools, document)),
    modelCommand('compare', (document) => compare(tools, document)),
  ];
}

async function choicesFor({ server, report }: Tools, document: TextDocument): Promise<Choice[] | undefined> {
  const answer = await server.run('Looking for reformulations', 'lpLens/reformulations', document, {});
  const found = (await report.unlessRefused('reformulate', document, answer))?.found.filter((each) => each.count);
  if (found?.length === 0)
    void window.showInformationMessage('None of the six reformulations is suggested anywhere in this model.');
  return found?.length
    ? found.map((each) => ({
        label: each.id,
        description: count(each.count, 'place'),
        detail: each.summary,
        picked: true,
      }))
    : undefined;
}

async function reformulate(tools: Tools, document: TextDocument): Promise<void> {
  const { server, report, previews } = tools;
  const choices = await choicesFor(tools, document);
  const id = choices && (await window.showQuickPick(choices, { title: 'Preview which reformulation?' }))?.label;
  if (!id) return;
  const { version } = document;
  const result = await report.unlessRefused(
    'reformulate',
    document,
    await server.run('Reformulating', 'lpLens/reformulate', document, { id }),
  );
  if (!result) return;
  const preview = previews.add(`${id}.lp`, result.text);
  await commands.executeCommand('vscode.diff', document.uri, preview, `${fileName(document)} ↔ ${id}`);
  const answer = await window.showInformationMessage(
    `Apply ${id} in ${count(result.count, 'place')}?`,
    'Apply',
    'Discard',
  );
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  if (answer)
    await window.tabGroups.close(
      tabs.filter(({ input }) => input instanceof TabInputTextDiff && input.modified.toString() === preview.toString()),
    );
  if (answer !== 'Apply') return;
  if (document.version !== version)
    return void window.showWarningMessage('The file has changed since the preview, so nothing was applied.');
  const edit = new WorkspaceEdit();
  for (const { range, newText } of result.edits) edit.replace(document.uri, server.rangeOf(range), newText);
  await window.showTextDocument(document);
  await workspace.applyEdit(edit);
}

async function compare(tools: Tools, document: TextDocument): Promise<void> {
  const { server, report, previews } = tools;
  const choices = await choicesFor(tools, document);
  const chosen =
    choices &&
    (await window.showQuickPick(choices, { title: 'Solve with and without which reformulations?', canPickMany: true }));
  if (!chosen?.length) return;
  const answer = await server.run('Solving both ways', 'lpLens/compare', document, {
    ids: chosen.map(({ label }) => label),
  });
  const result = await report.unlessRefused('solve', document, answer);
  if (result)
    await window.showTextDocument(previews.add(`Formulations of ${fileName(document)}.txt`, result.text), {
      viewColumn: ViewColumn.Beside,
      preview: false,
    });
}
