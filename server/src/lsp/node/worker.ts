import { loadSolver } from '../../solve/node/solver';
import { doJob, type JobRequest } from '../jobs';
import { openInNode } from './open';
import { listen, post } from './port';

listen((request: JobRequest) => void doJob(request, loadSolver, post, openInNode));
