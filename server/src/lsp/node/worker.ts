import { parentPort } from 'node:worker_threads';
import { loadSolver } from '../../solve/node/solver';
import { doJob, type JobRequest } from '../jobs';
import { openInNode } from './open';

parentPort?.on(
  'message',
  (request: JobRequest) => void doJob(request, loadSolver, (message) => parentPort?.postMessage(message), openInNode),
);
