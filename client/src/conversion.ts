// Which solvers read a file, and rewriting it for one that does not.
import { ViewColumn, window, workspace, type Disposable } from 'vscode';
import type { ConversionTarget } from '../../server/src/convert';
import { count } from '../../server/src/text/wording';
import { modelCommand, type Tools } from './commands';
import { DIALECT_CHOICES } from './dialect';
import { LANGUAGE } from './server';

export function conversionCommands({ server, report }: Tools): Disposable[] {
  return [
    modelCommand('portability', async (document) => {
      const verdicts = await server.run('Asking which solvers can read this', 'lpLens/portability', document, {});
      if (verdicts) await report.show('Solvers', document, verdicts);
    }),
    modelCommand('convert', async (document) => {
      const targets = [
        ...DIALECT_CHOICES.filter(({ label }) => label !== 'auto'),
        { label: 'mps', description: 'Free-format MPS.' },
      ];
      const target = (await window.showQuickPick(targets, { title: 'Write this model for' }))?.label as
        ConversionTarget | undefined;
      const answer = target && (await server.run('Converting', 'lpLens/convert', document, { target }));
      const converted = await report.unlessRefused(`convert to ${target}`, document, answer);
      if (!converted) return;
      const result = await workspace.openTextDocument({
        language: target === 'mps' ? 'plaintext' : LANGUAGE,
        content: converted.text,
      });
      await window.showTextDocument(result, ViewColumn.Beside);
      if (converted.renamedCount)
        void window.showInformationMessage(
          `${count(converted.renamedCount, 'name')} that ${target} cannot carry had to be changed.`,
        );
    }),
  ];
}
