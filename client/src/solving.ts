import { CancellationTokenSource, commands, window, type Disposable } from 'vscode';
import { modelCommand, type Tools } from './commands';
import { fileName } from './files';
import { asPlainMessage } from './server';

/** A notification shows no more than this, unless it has a button. */
const ONE_LINE = 65;

export function solveCommands(tools: Tools): Disposable[] {
  const { server, report } = tools;
  let running: CancellationTokenSource | undefined;
  return [
    commands.registerCommand('lpLens.cancelSolve', () => running?.cancel()),
    modelCommand(tools, 'solve', async (document) => {
      running?.cancel();
      const source = (running = new CancellationTokenSource());
      void commands.executeCommand('setContext', 'lpLens.solving', true);
      // The server drops its last solution as this one begins.
      report.close('culprits');
      const { version } = document;
      const answering = server.run(
        asPlainMessage(`Solving ${fileName(document)}`),
        'lpLens/solve',
        document,
        {},
        source,
      );
      const result = await report.unlessRefused('solve', document, answering);
      if (running === source) void commands.executeCommand('setContext', 'lpLens.solving', false);
      if (source.token.isCancellationRequested) window.setStatusBarMessage('Solving was cancelled.', 5000);
      if (!result) return;
      const { status, summary, culprits, isShown } = result;
      const message = asPlainMessage(
        isShown ? summary : `${summary} That is for the model as it was before your last edits.`,
      );
      const buttons = message.length > ONE_LINE ? ['OK'] : [];
      void (status === 'optimal'
        ? window.showInformationMessage(message, ...buttons)
        : window.showWarningMessage(message, ...buttons));
      if (!culprits.length || !isShown) return;
      await report.show(
        {
          kind: 'culprits',
          title: status === 'infeasible' ? 'Conflict' : 'Unbounded',
          document,
          nodes: culprits,
          renew: (token) => server.request('lpLens/culprits', document, {}, token),
        },
        version,
      );
    }),
  ];
}
