import type { JobMessage } from '../jobs';
import type { Launcher } from '../jobs/runner';

/** `folderUrl` is where the built files are served. That is another origin, so the worker starts from a blob. */
export function browserLauncher(folderUrl: string): Launcher {
  const script = `self.folderUrl = ${JSON.stringify(folderUrl)}; importScripts(self.folderUrl + '/web/worker.js');`;
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  return (onMessage, onError) => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }: MessageEvent<JobMessage>) => onMessage(data);
    worker.onerror = ({ message }) => onError(message);
    return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
  };
}
