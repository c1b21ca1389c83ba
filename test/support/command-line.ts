import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The built command line, run in a folder that lasts as long as the suite that this is called in. */
export function commandLine() {
  let folder: string;
  before(() => (folder = fs.mkdtempSync(join(tmpdir(), 'lp-lens-'))));
  after(() => fs.rmSync(folder, { recursive: true }));
  const pathOf = (...names: string[]) => join(folder, ...names);

  function cli(args: string, input?: string | Buffer, env: object = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('dist/cli.js'), ...args.split(' ')], {
      cwd: folder,
      input,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '', ...env },
    });
    return { status, stdout, stderr, json: () => JSON.parse(stdout) };
  }

  function save(name: string, content: string | Buffer) {
    fs.writeFileSync(pathOf(name), content);
    return name;
  }

  return { cli, save, pathOf };
}
