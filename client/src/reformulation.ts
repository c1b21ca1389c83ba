import { window, type Disposable, type QuickPickItem, type TextDocument } from 'vscode';
import { REFORMULATION_TITLES } from '../../server/src/lsp/titles';
import type { ReformulationId } from '../../server/src/edits/reformulate/reformulation';
import { count } from '../../server/src/text/wording';
import { modelCommand, type Tools } from './commands';
import { comparisonView } from './inspecting/report-views';
import { Proposals } from './proposals';

type Choice = QuickPickItem & { id: ReformulationId };

export function reformulationCommands(tools: Tools): Disposable[] {
  const proposals = new Proposals(tools.server, tools.previews);
  return [
    proposals,
    modelCommand(tools, 'reformulate', async (document) => {
      const choices = await choicesFor(tools, document);
      const choice = choices && (await window.showQuickPick(choices, { title: 'Preview which reformulation?' }));
      if (choice) await propose(tools, proposals, document, choice.id);
    }),
    modelCommand(tools, 'compare', (document) => compare(tools, document)),
  ];
}

async function choicesFor({ server, report }: Tools, document: TextDocument): Promise<Choice[] | undefined> {
  const answering = server.run('Looking for reformulations', 'lpLens/reformulations', document, {});
  const found = (await report.unlessRefused('reformulate', document, answering))?.found.filter((each) => each.count);
  if (found?.length === 0)
    void window.showInformationMessage('None of the six reformulations is suggested anywhere in this model.');
  return found?.length
    ? found.map((each) => ({
        id: each.id,
        label: REFORMULATION_TITLES[each.id],
        description: count(each.count, 'place'),
        detail: each.summary,
        picked: true,
      }))
    : undefined;
}

async function propose(tools: Tools, proposals: Proposals, document: TextDocument, id: ReformulationId): Promise<void> {
  const { version } = document;
  const answering = tools.server.run('Reformulating', 'lpLens/reformulate', document, { id });
  const result = await tools.report.unlessRefused('reformulate', document, answering);
  if (!result) return;
  const title = REFORMULATION_TITLES[id];
  if (!result.count) {
    void window.showInformationMessage(`“${title}” no longer applies anywhere.`);
    return;
  }
  const proposeAgain = (): Promise<void> => propose(tools, proposals, document, id);
  await proposals.show({ ...result, title, document, version, proposeAgain });
}

async function compare(tools: Tools, document: TextDocument): Promise<void> {
  const { server, report, inspectors } = tools;
  const choices = await choicesFor(tools, document);
  const chosen =
    choices &&
    (await window.showQuickPick(choices, { title: 'Solve with and without which reformulations?', canPickMany: true }));
  if (!chosen?.length) return;
  const { version } = document;
  const answering = server.run('Solving both ways', 'lpLens/compare', document, { ids: chosen.map(({ id }) => id) });
  const result = await report.unlessRefused('solve', document, answering);
  if (result?.parts) inspectors.showReport(document, version, { view: comparisonView(result.parts) });
}
