import { Solver } from '../../solve/highs';
import { doJob, type JobRequest } from '../jobs';
import { openInBrowser } from './open';

const scope = self as unknown as DedicatedWorkerGlobalScope & { folderUrl: string };

const loadSolver = (): Promise<Solver> => Solver.load(`${scope.folderUrl}/highs.wasm`);

scope.onmessage = ({ data }: MessageEvent<JobRequest>) =>
  void doJob(data, loadSolver, (message) => scope.postMessage(message), openInBrowser);
