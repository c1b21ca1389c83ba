import { inspect } from '../../jobs/inspect';
import type { ToInspector } from '../inspector/messages';
import { InspectorServer } from '../inspector/serve';
import { openInNode } from './open';
import { listen, post } from './port';

const server = new InspectorServer(inspect, { open: openInNode, post, later: setImmediate });

listen((message: ToInspector) => server.take(message));
