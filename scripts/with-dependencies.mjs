// Runs a TypeScript file, installing the dependencies first on a fresh clone. It is JavaScript because nothing that
// could run TypeScript is there yet.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

/** @param {import('node:child_process').SpawnSyncReturns<Buffer>} result */
function stopUnlessFine({ status }) {
  if (status !== 0) process.exit(status ?? 1);
}

const installed = 'node_modules/.package-lock.json';
if (
  !existsSync('node_modules/tsx') ||
  !existsSync(installed) ||
  statSync(installed).mtimeMs < statSync('package-lock.json').mtimeMs
) {
  console.error('Installing the dependencies with npm ci. This is done once, and may take a few minutes…');
  stopUnlessFine(spawnSync('npm ci --include=dev --no-audit --no-fund', { stdio: 'inherit', shell: true }));
}
stopUnlessFine(spawnSync(process.execPath, ['--import', 'tsx', ...process.argv.slice(2)], { stdio: 'inherit' }));
