import { join } from 'node:path';
import type { Solver } from '../../solve/highs';
import { createWatchdog } from './watchdog';

/** HiGHS is loaded only here, so that nothing else waits for it. */
export async function loadSolver(): Promise<Solver> {
  const { Solver } = await import('../../solve/highs');
  return Solver.load(join(__dirname, 'highs.wasm'), createWatchdog());
}
