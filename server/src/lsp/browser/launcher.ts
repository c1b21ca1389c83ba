import type { InspectorLauncher } from '../inspector/launcher';
import type { Launcher } from '../jobs/runner';

/** `folderUrl` is where the built files are served. */
export function browserLauncher(folderUrl: string): Launcher {
  const url = starterOf(folderUrl, 'worker.js');
  return (onMessage, onError) => launch(url, onMessage, onError);
}

export function browserInspectorLauncher(folderUrl: string): InspectorLauncher {
  const url = starterOf(folderUrl, 'inspector-worker.js');
  return (onMessage, onError) => launch(url, onMessage, onError);
}

/** The built files are at another origin, so a worker starts from a blob. */
function starterOf(folderUrl: string, file: string): string {
  const script = `self.folderUrl = ${JSON.stringify(folderUrl)}; importScripts(self.folderUrl + '/web/${file}');`;
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
}

function launch<Message>(
  url: string,
  onMessage: (message: Message) => void,
  onError: (reason: string) => void,
): { post: (message: unknown) => void; terminate: () => void } {
  const worker = new Worker(url);
  const terminate = (): void => {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  };
  worker.onmessage = ({ data }: MessageEvent<Message>) => onMessage(data);
  worker.onerror = ({ message }) => {
    terminate();
    onError(message || 'The worker could not be started.');
  };
  return { post: (message) => worker.postMessage(message), terminate };
}
