// Installs the package outside the checkout, as a user would.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run, spawnCommand } from '../../scripts/run';

const SOURCES: Record<string, (folder: string) => string> = {
  'the packed tarball'(folder) {
    run('npm', ['pack', '--silent', '--pack-destination', folder], { stdio: 'ignore' });
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
    );
  },
  'a git+file URL': () => `git+${pathToFileURL(resolve())}`,
};

describe('installing', function () {
  this.timeout(900_000);
  let cwd: string;
  beforeEach(() => (cwd = mkdtempSync(join(tmpdir(), 'lp-lens-install-'))));
  afterEach(() => rmSync(cwd, { recursive: true, force: true }));

  function lpLens(command: string, example: string) {
    copyFileSync(join('examples', example), join(cwd, example));
    const args = ['exec', '--no', '--', 'lp-lens', command, example, '--format', 'json'];
    const { status, stdout } = spawnCommand('npm', args, { cwd });
    return { status, output: JSON.parse(String(stdout)) };
  }

  for (const [name, sourceIn] of Object.entries(SOURCES)) {
    it(`${name} gives a command that checks and solves`, () => {
      writeFileSync(join(cwd, 'package.json'), '{"private": true}');
      run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', sourceIn(cwd)], { cwd });
      const checked = lpLens('check', 'mistakes.lp');
      assert.equal(checked.status, 1);
      assert.equal(checked.output[0].diagnostics[1].code, 'bad-bound');
      const solved = lpLens('solve', 'furniture.lp');
      assert.deepEqual([solved.status, solved.output.objective], [0, 2205]);
      assert.match(readFileSync(join(cwd, 'node_modules/lp-lens/dist/third-party-licences.txt'), 'utf8'), /^highs /m);
    });
  }
});
