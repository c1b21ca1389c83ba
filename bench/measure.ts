import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

export function percentile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time of each command, in milliseconds. They take turns, so that noise falls on all alike. */
export function timeCommands(commands: string[][], rounds: number): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach(([command, ...args], i) => {
      const start = performance.now();
      const { status, error } = spawnSync(command, args, { stdio: 'ignore' });
      times[i].push(error || (status ?? 2) > 1 ? NaN : performance.now() - start);
    });
  }
  return times.map((each) => percentile(each, 0.5));
}

/** Resident memory in bytes, now or at its peak. Only Linux tells; elsewhere it is NaN. */
export function memoryOf(pid: number | undefined, field: 'VmRSS' | 'VmHWM'): number {
  const path = `/proc/${pid}/status`;
  return existsSync(path) ? bytesIn(readFileSync(path, 'utf8'), field) : NaN;
}

/** The peak memory of a whole run of `lp-lens`, in bytes. `maxRSS` would not do: a child starts with its parent's. */
export function peakMemoryOf(args: string[]): number {
  const hook =
    'import fs from "fs"; process.on("exit", () => console.error(fs.readFileSync("/proc/self/status", "utf8")))';
  const flags = ['--import', `data:text/javascript,${hook}`];
  return bytesIn(spawnSync(process.execPath, [...flags, 'dist/cli.js', ...args], { encoding: 'utf8' }).stderr, 'VmHWM');
}

function bytesIn(status: string, field: string): number {
  return 1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]);
}
