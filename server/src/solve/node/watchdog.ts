import { createContext, Script } from 'node:vm';
import type { Watchdog } from '../highs';

/** Node's timers hold no more. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** A script's timeout is the one way to end WebAssembly that runs in our own thread. */
export function createWatchdog(): Watchdog {
  const context = createContext();
  const script = new Script('work()');
  return <T>(work: () => T, milliseconds: number): T | undefined => {
    context.work = work;
    try {
      return script.runInContext(context, { timeout: Math.min(Math.ceil(milliseconds), LONGEST_WAIT) }) as T;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      throw error;
    }
  };
}
