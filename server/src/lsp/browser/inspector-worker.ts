import { inspect } from '../../jobs/inspect';
import type { ToInspector } from '../inspector/messages';
import { InspectorServer } from '../inspector/serve';
import { openInBrowser } from './open';

const scope = self as unknown as DedicatedWorkerGlobalScope;
/** A message to oneself comes at once, where a timer waits for 4 ms. */
const turns = new MessageChannel();

const server = new InspectorServer(inspect, {
  open: openInBrowser,
  post: (message) => scope.postMessage(message),
  later: (callback) => {
    turns.port1.onmessage = callback;
    turns.port2.postMessage(null);
  },
});

scope.onmessage = ({ data }: MessageEvent<ToInspector>) => server.take(data);
