import { parentPort } from 'node:worker_threads';
import { inspect } from '../../jobs/inspect';
import type { ToInspector } from '../inspector/messages';
import { InspectorServer } from '../inspector/serve';
import { openInNode } from './open';

const server = new InspectorServer(inspect, {
  open: openInNode,
  post: (message) => parentPort?.postMessage(message),
  later: setImmediate,
});

parentPort?.on('message', (message: ToInspector) => server.take(message));
