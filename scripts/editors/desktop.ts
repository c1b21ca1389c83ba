// Runs code-server with the .vsix installed. It has no password, so it is for tests only, and ends with them.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from '../run';
import { installCodeServer } from './install';
import { QUIET_SETTINGS, type Files, type RunningEditor } from './web';

export interface DesktopOptions {
  isTrusted?: boolean;
  userSettings?: object;
  /** The paths of further files, by their names in the workspace. They are linked to, not copied. */
  links?: Record<string, string>;
}

/** `folder` is the workspace. */
export async function serveDesktopEditor(
  files: Files,
  first: string,
  { isTrusted = true, userSettings = {}, links = {} }: DesktopOptions = {},
): Promise<RunningEditor & { pid: number; folder: string }> {
  const entry = join(installCodeServer(), 'out', 'node', 'entry.js');
  const home = mkdtempSync(join(tmpdir(), 'lp-lens-editor-'));
  const folder = join(home, 'examples');
  for (const path of [folder, join(home, 'data', 'User')]) mkdirSync(path, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  for (const [name, path] of Object.entries(links)) symlinkSync(resolve(path), join(folder, name));
  const settings = {
    ...QUIET_SETTINGS,
    'security.workspace.trust.startupPrompt': 'never',
    'telemetry.telemetryLevel': 'off',
    'chat.commandCenter.enabled': false,
    ...userSettings,
  };
  writeFileSync(join(home, 'data', 'User', 'settings.json'), JSON.stringify(settings));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [
    ['init', '-q', '-b', 'main'],
    ['add', first],
    [...identity, 'commit', '-qm', 'Start'],
  ])
    run('git', args, { cwd: folder });

  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_DATA_HOME: join(home, 'xdg-data'),
    XDG_CONFIG_HOME: join(home, 'xdg-config'),
  };
  const args = [entry, '--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')];
  run(process.execPath, [...args, '--install-extension', resolve('lp-lens.vsix')], { env, stdio: 'ignore' });
  const flags = [
    '--bind-addr',
    '127.0.0.1:0',
    '--auth',
    'none',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
  ];
  // A process group of its own, so that stopping it stops its extension hosts too.
  const server = spawn(process.execPath, [...args, ...flags, ...(isTrusted ? ['--disable-workspace-trust'] : [])], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const { pid } = server;
  if (pid === undefined) throw new Error('code-server did not start.');
  const stop = (): void => {
    process.off('exit', stop);
    if (server.exitCode === null) process.kill(-pid, 'SIGKILL');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', stop);
  const host = await new Promise<string>((resolveHost, reject) => {
    server.once('exit', () => reject(new Error('code-server stopped before it listened.')));
    server.stdout.on('data', (data: Buffer) => {
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(data.toString());
      if (address) resolveHost(address[1]);
    });
  });
  const payload = encodeURIComponent(JSON.stringify([['openFile', `vscode-remote://${host}${join(folder, first)}`]]));
  return { url: `http://${host}/?folder=${folder}&payload=${payload}`, stop, pid, folder };
}
