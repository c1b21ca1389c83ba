// Runs one job in a worker of its own. Ending the worker is what cancels it, so that works at any moment.
import type { JobMessage, JobName, JobRequest, JobResult } from '.';

export interface JobWorker {
  post: (request: JobRequest) => void;
  terminate: () => void;
}

export type Launcher = (onMessage: (message: JobMessage) => void, onError: (reason: string) => void) => JobWorker;

interface Cancellation {
  isCancellationRequested: boolean;
  onCancellationRequested: (listener: () => void) => { dispose: () => void };
}

/** Gives nothing if it is cancelled. */
export async function runJob<J extends JobName>(
  launch: Launcher,
  request: JobRequest<J>,
  token: Cancellation,
  onProgress: (message: string) => void,
): Promise<JobResult<J> | undefined> {
  if (token.isCancellationRequested) return undefined;
  const cleanUps: (() => void)[] = [];
  try {
    return await new Promise((resolve, reject) => {
      const fail = (reason: string): void => reject(new Error(reason));
      const worker = launch((message) => {
        if ('progress' in message) onProgress(message.progress);
        else if ('error' in message) fail(message.error);
        else resolve(message.result as JobResult<J>);
      }, fail);
      const listener = token.onCancellationRequested(() => resolve(undefined));
      cleanUps.push(worker.terminate, () => listener.dispose());
      worker.post(request);
    });
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}
