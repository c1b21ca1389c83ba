// Which solvers read a file, and rewriting it for one that does not.
import {
  ViewColumn,
  window,
  workspace,
  type Disposable,
  type MessageItem,
  type QuickPickItem,
  type TextDocument,
} from 'vscode';
import type { ConversionTarget } from '../../server/src/formats/convert';
import type { Note } from '../../server/src/formats/convert/notes';
import { isSolverName, type SolverName } from '../../server/src/dialects/dialect';
import { count } from '../../server/src/text/wording';
import { modelCommand, openModel, type Tools } from './commands';
import { DIALECT_CHOICES } from './dialect';
import { portabilityView } from './inspecting/report-views';
import { LP_LANGUAGE, MPS_LANGUAGE } from './languages';
import { asPlainMessage } from './server';

const TARGETS = [
  ...DIALECT_CHOICES.filter(({ id }) => id !== 'auto'),
  { id: 'mps', label: 'MPS', description: 'Free-format MPS.' },
];
const SOLVERS = DIALECT_CHOICES.flatMap(({ id, label }) => (isSolverName(id) ? { solver: id, label } : []));
const MPS_READERS: (QuickPickItem & { solver?: SolverName })[] = [
  { label: 'Most solvers', description: 'You are told of any that will refuse or misread the file.' },
  ...SOLVERS,
];

export function conversionCommands(tools: Tools): Disposable[] {
  return [
    modelCommand(tools, 'portability', (document) => listSolvers(tools, document)),
    modelCommand(tools, 'convert', (document) => convert(tools, document)),
    modelCommand(tools, 'openAsLp', (document) => write(tools, document, 'LP', 'generic')),
  ];
}

async function listSolvers({ server, inspectors }: Tools, document: TextDocument): Promise<void> {
  const { uri, version } = document;
  const solvers = await server.run('Asking which solvers can read this', 'lpLens/portability', document, {});
  if (!solvers) return;
  inspectors.showReport(document, version, {
    view: portabilityView(solvers),
    renew: async (token) =>
      portabilityView(await server.request('lpLens/portability', await openModel(server, uri), {}, token)),
  });
}

async function convert(tools: Tools, document: TextDocument): Promise<void> {
  const choice = await window.showQuickPick(TARGETS, { title: 'Write this model for' });
  if (!choice) return;
  if (choice.id !== 'mps') return write(tools, document, choice.label, choice.id as ConversionTarget);
  const reader = await window.showQuickPick(MPS_READERS, { title: 'Which solver will read the MPS file?' });
  if (reader) await write(tools, document, reader.solver ? `MPS for ${reader.label}` : 'MPS', 'mps', reader.solver);
}

async function write(
  tools: Tools,
  document: TextDocument,
  title: string,
  target: ConversionTarget,
  solver?: SolverName,
): Promise<void> {
  const answering = tools.server.run('Converting', 'lpLens/convert', document, { target, solver });
  const converted = await tools.report.unlessRefused(`convert to ${title}`, document, answering);
  if (!converted) return;
  const result = await workspace.openTextDocument({
    language: target === 'mps' ? MPS_LANGUAGE : LP_LANGUAGE,
    content: converted.text,
  });
  await window.showTextDocument(result, ViewColumn.Beside);
  if (converted.renamedCount)
    void window.showInformationMessage(
      `${count(converted.renamedCount, 'name')} that ${title} cannot carry had to be changed.`,
    );
  for (const note of converted.notes) void showNote(tools, document, note);
}

/** With a button for each solver that a file of its own would suit. Any button keeps the message from being cut short. */
async function showNote(tools: Tools, document: TextDocument, { kind, message, mendedFor }: Note): Promise<void> {
  const remedies = SOLVERS.filter(({ solver }) => mendedFor.includes(solver)).map((each) => ({
    ...each,
    title: `Write for ${each.label}`,
  }));
  const buttons: (MessageItem & Partial<(typeof SOLVERS)[number]>)[] = remedies.length ? remedies : [{ title: 'OK' }];
  const show = kind === 'negated' ? window.showInformationMessage : window.showWarningMessage;
  const chosen = await show(asPlainMessage(message), ...buttons);
  if (chosen?.solver) await write(tools, document, `MPS for ${chosen.label}`, 'mps', chosen.solver);
}
