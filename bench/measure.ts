import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

export function percentile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** In milliseconds and bytes. What could not be measured is NaN. */
export interface Cost {
  time: number;
  memory: number;
}

/** The median cost of each run. They take turns, so that noise falls on all alike. */
export function inTurns(runs: (() => Cost)[], rounds: number): Cost[] {
  const costs = Array.from({ length: rounds }, () => runs.map((run) => run()));
  const median = (run: number, key: keyof Cost): number =>
    percentile(
      costs.map((round) => round[run][key]),
      0.5,
    );
  return runs.map((_, run) => ({ time: median(run, 'time'), memory: median(run, 'memory') }));
}

/** The whole process, which must succeed. */
export function runCommand([command, ...args]: string[]): Cost {
  const start = performance.now();
  const { status, stderr } = spawnSync(command, args, { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' });
  return status === 0
    ? { time: performance.now() - start, memory: bytesIn(stderr, 'VmHWM') }
    : { time: NaN, memory: NaN };
}

export function runLpLens(...args: string[]): Cost {
  return runCommand([process.execPath, '--require', './bench/peak-memory.cjs', 'dist/cli.js', ...args]);
}

/** Resident memory in bytes, now or at its peak. Only Linux tells; elsewhere it is NaN. */
export function memoryOf(pid: number | undefined, field: 'VmRSS' | 'VmHWM'): number {
  const path = `/proc/${pid}/status`;
  return existsSync(path) ? bytesIn(readFileSync(path, 'utf8'), field) : NaN;
}

function bytesIn(status: string, field: string): number {
  return 1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]);
}

/** The processes that `parent` has started to run `script`. Only Linux tells. */
export function childrenRunning(script: string, parent = process.pid): number[] {
  const read = (path: string): string => {
    try {
      return readFileSync(path, 'latin1');
    } catch {
      return '';
    }
  };
  const pids = existsSync('/proc/self') ? readdirSync('/proc').map(Number).filter(Boolean) : [];
  return pids.filter(
    (pid) =>
      read(`/proc/${pid}/status`).includes(`PPid:\t${parent}\n`) && read(`/proc/${pid}/cmdline`).includes(script),
  );
}
