import { CancellationTokenSource, commands, window, type Disposable } from 'vscode';
import { fileName, modelCommand, type Tools } from './commands';
import { asPlainMessage } from './server';

export function solveCommands({ server, report }: Tools): Disposable[] {
  let running: CancellationTokenSource | undefined;
  return [
    commands.registerCommand('lpLens.cancelSolve', () => running?.cancel()),
    modelCommand('solve', async (document) => {
      running?.cancel();
      const source = (running = new CancellationTokenSource());
      void commands.executeCommand('setContext', 'lpLens.solving', true);
      const answer = await server.run(
        asPlainMessage(`Solving ${fileName(document)}`),
        'lpLens/solve',
        document,
        {},
        source,
      );
      if (running === source) void commands.executeCommand('setContext', 'lpLens.solving', false);
      if (source.token.isCancellationRequested) window.setStatusBarMessage('Solving was cancelled.', 5000);
      const result = await report.unlessRefused('solve', document, answer);
      if (!result) return;
      const { status, summary, culprits, isShown } = result;
      const message = asPlainMessage(
        isShown ? summary : `${summary} That is for the model as it was before your last edits.`,
      );
      void (status === 'optimal' ? window.showInformationMessage(message) : window.showWarningMessage(message));
      if (culprits.length && isShown)
        await report.show(status === 'infeasible' ? 'Conflict' : 'Unbounded', document, culprits);
    }),
  ];
}
