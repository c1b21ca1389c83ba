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
  return existsSync(path)
    ? 1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(path, 'utf8'))?.[1])
    : NaN;
}

/** The peak memory of a whole run of `lp-lens`, in bytes. */
export function peakMemoryOf(args: string[]): number {
  const hook = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  return (
    1024 * Number(spawnSync(process.execPath, ['--import', hook, 'dist/cli.js', ...args], { encoding: 'utf8' }).stderr)
  );
}
