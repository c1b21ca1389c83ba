import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Launcher } from '../jobs/runner';

/** `folder` holds the built files. */
export function nodeLauncher(folder: string): Launcher {
  return (onMessage, onError) => {
    // Its output must not reach standard output, which may carry the protocol.
    const worker = new Worker(join(folder, 'worker.js'), { stdout: true, execArgv: [] });
    worker.on('message', onMessage);
    worker.on('error', (error: Error) => onError(error.message));
    worker.on('exit', () => onError('The worker stopped before it had finished.'));
    return {
      post: (request) => worker.postMessage(request),
      terminate: () => {
        void worker.terminate();
      },
    };
  };
}
