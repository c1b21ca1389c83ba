import { join } from 'node:path';
import { Solver } from '../highs';
import { createWatchdog } from './watchdog';

/** HiGHS stands beside the built files. */
export function loadSolver(): Promise<Solver> {
  return Solver.load(join(__dirname, 'highs.wasm'), createWatchdog());
}
