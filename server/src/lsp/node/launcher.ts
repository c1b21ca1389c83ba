import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { OUT_OF_MEMORY } from '../../jobs/failure';
import type { InspectorLauncher } from '../inspector/launcher';
import type { Launcher } from '../jobs/runner';

/** `folder` holds the built files. */
export function nodeLauncher(folder: string): Launcher {
  return (onMessage, onError) => launch(join(folder, 'worker.js'), onMessage, onError);
}

export function nodeInspectorLauncher(folder: string): InspectorLauncher {
  return (onMessage, onError) => launch(join(folder, 'inspector-worker.js'), onMessage, onError);
}

function launch<Message>(
  script: string,
  onMessage: (message: Message) => void,
  onError: (reason: string) => void,
): { post: (message: unknown) => void; terminate: () => void } {
  // Its output must not reach standard output, which may carry the protocol.
  const worker = new Worker(script, { stdout: true, execArgv: [] });
  let isOver = false;
  const fail = (reason: string): void => {
    if (isOver) return;
    isOver = true;
    onError(reason);
  };
  worker.on('message', (message: Message) => {
    if (!isOver) onMessage(message);
  });
  worker.on('error', ({ code, message }: NodeJS.ErrnoException) =>
    fail(code === 'ERR_WORKER_OUT_OF_MEMORY' ? OUT_OF_MEMORY : message),
  );
  worker.on('exit', () => fail('The worker stopped before it had finished.'));
  return {
    post: (message) => worker.postMessage(message),
    terminate: () => {
      isOver = true;
      void worker.terminate();
    },
  };
}
