import { parentPort } from 'node:worker_threads';
import { doJob, type JobRequest } from '../jobs';
import { loadSolver } from './solver';

parentPort?.on(
  'message',
  (request: JobRequest) => void doJob(request, loadSolver, (message) => parentPort?.postMessage(message)),
);
