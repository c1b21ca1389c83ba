import { spawnSync, type SpawnSyncOptions } from 'node:child_process';

/** Runs a command to its end, and throws unless it succeeds. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnCommand(command, args, { stdio: 'inherit', ...options });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed${error ? `: ${error.message}` : ''}`);
}

export function isInstalled(command: string, args = ['--version']): boolean {
  return spawnCommand(command, args, { stdio: 'ignore' }).status === 0;
}

/** On Windows, `npm` and `code` are batch files, which only a shell can start. */
export function spawnCommand(command: string, args: string[], options: SpawnSyncOptions): ReturnType<typeof spawnSync> {
  if (process.platform !== 'win32' || command === process.execPath) return spawnSync(command, args, options);
  return spawnSync([command, ...args.map((arg) => `"${arg}"`)].join(' '), { ...options, shell: true });
}

export function runMocha(args: string[]): void {
  run(process.execPath, ['node_modules/mocha/bin/mocha.js', ...args]);
}

/** Runs a script's work, and reports a failure in one line. */
export function main(work: () => Promise<void>): void {
  work().catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  });
}
