// Which solvers read a file, and rewriting it for one that does not.
import { ViewColumn, window, workspace, type Disposable, type TextDocument } from 'vscode';
import type { ConversionTarget } from '../../server/src/convert';
import { count } from '../../server/src/text/wording';
import { modelCommand, type Tools } from './commands';
import { DIALECT_CHOICES } from './dialect';
import { LANGUAGE } from './server';

const TARGETS = [
  ...DIALECT_CHOICES.filter(({ id }) => id !== 'auto'),
  { id: 'mps', label: 'MPS', description: 'Free-format MPS.' },
];

export function conversionCommands(tools: Tools): Disposable[] {
  return [
    modelCommand('portability', (document) => listSolvers(tools, document)),
    modelCommand('convert', (document) => convert(tools, document)),
  ];
}

async function listSolvers({ server, report }: Tools, document: TextDocument): Promise<void> {
  const { version } = document;
  const nodes = await server.run('Asking which solvers can read this', 'lpLens/portability', document, {});
  if (!nodes) return;
  await report.show(
    {
      kind: 'solvers',
      title: 'Solvers',
      document,
      nodes,
      renew: (token) => server.request('lpLens/portability', document, {}, token),
    },
    version,
  );
}

async function convert({ server, report }: Tools, document: TextDocument): Promise<void> {
  const choice = await window.showQuickPick(TARGETS, { title: 'Write this model for' });
  if (!choice) return;
  const target = choice.id as ConversionTarget;
  const answering = server.run('Converting', 'lpLens/convert', document, { target });
  const converted = await report.unlessRefused(`convert to ${choice.label}`, document, answering);
  if (!converted) return;
  const result = await workspace.openTextDocument({
    language: target === 'mps' ? 'plaintext' : LANGUAGE,
    content: converted.text,
  });
  await window.showTextDocument(result, ViewColumn.Beside);
  if (converted.renamedCount)
    void window.showInformationMessage(
      `${count(converted.renamedCount, 'name')} that ${choice.label} cannot carry had to be changed.`,
    );
}
