// Where a conversion goes: a file that is whole or as it was, however the command ends.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { lp } from './support/documents';

const CLI = resolve('dist/cli.js');
const onUnix = process.platform === 'win32' ? it.skip : it;
/** Several batches in any format. */
const LARGE = lp({ rows: Array.from({ length: 60_000 }, (_, i) => `row_number_${i}: x + ${i} y >= 1`).join('\n ') });

/** Delivers batches for ever, and says so once some are on disk. */
const ENDLESS = `
  const { deliverBatches } = require(${JSON.stringify(resolve('server/src/cli/save.ts'))});
  deliverBatches(process.argv[1], (function* () {
    for (let count = 0; ; count++) {
      if (count === 200) process.argv[2] === 'exit' ? process.exit(2) : require('fs').writeSync(1, 'writing');
      if (count === 200 && process.argv[2] === 'throw') throw new Error('no more');
      yield { bytes: new Uint8Array(count < 200 ? 50_000 : 1), share: 0 };
    }
  })());`;

describe("a conversion's output", () => {
  let folder: string;
  const path = (name: string) => join(folder, name);
  const contents = () =>
    fs.readdirSync(folder).map((name) => `${name}: ${fs.readFileSync(path(name), 'latin1').slice(0, 9)}`);
  const convert = (args: string, input = LARGE) =>
    spawnSync(process.execPath, [CLI, 'convert', '-', ...args.split(' ')], {
      cwd: folder,
      input,
      encoding: 'utf8',
      maxBuffer: 1e8,
    });
  const endless = (...args: string[]) =>
    spawn(process.execPath, ['--require', 'tsx/cjs', '-e', ENDLESS, ...args], {
      timeout: 60_000,
      killSignal: 'SIGKILL',
    });

  beforeEach(() => (folder = fs.mkdtempSync(join(tmpdir(), 'lp-lens-'))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it('is the same on standard output, in a file and gzipped', () => {
    const { stdout } = convert('--to mps');
    assert.ok(stdout.length > 5e6 && stdout.endsWith('ENDATA\n'));
    for (const name of ['a.mps', 'a.mps.gz']) assert.equal(convert(`--to mps -o ${name}`).stderr, '');
    assert.ok(fs.readFileSync(path('a.mps'), 'utf8') === stdout);
    assert.ok(gunzipSync(fs.readFileSync(path('a.mps.gz'))).toString() === stdout);
    assert.deepEqual(fs.readdirSync(folder), ['a.mps', 'a.mps.gz']);
  });

  for (const [signal, name] of [
    ['SIGINT', 'a.lp'],
    ['SIGTERM', 'a.lp.gz'],
    ['SIGHUP', 'a.lp'],
  ] as const) {
    onUnix(`leaves ${name} as it was, and nothing else, on ${signal}`, async () => {
      fs.writeFileSync(path(name), 'old');
      const child = endless(path(name));
      await once(child.stdout, 'data');
      const during = fs.readdirSync(folder).length;
      child.kill(signal);
      assert.deepEqual(await once(child, 'exit'), [null, signal]);
      assert.deepEqual([during, contents()], [2, [`${name}: old`]]);
    });
  }

  it('leaves nothing when the process ends, or making the text fails', async () => {
    for (const [name, how, status] of [
      ['a.lp', 'exit', 2],
      ['a.lp', 'throw', 1],
      ['a.lp.gz', 'throw', 1],
    ] as const) {
      assert.deepEqual(await once(endless(path(name), how), 'exit'), [status, null]);
      assert.deepEqual(contents(), []);
    }
  });

  onUnix('keeps the old file, and says why in one line, when the new one does not fit', () => {
    for (const name of ['a.mps', 'a.mps.gz']) {
      fs.writeFileSync(path(name), 'old');
      const command = [
        '-c',
        'ulimit -f 64 && exec "$@"',
        'sh',
        process.execPath,
        CLI,
        'convert',
        '-',
        '--to',
        'mps',
        '-o',
        name,
      ];
      const { status, stderr } = spawnSync('sh', command, { cwd: folder, input: LARGE, encoding: 'utf8' });
      const message = `lp-lens: cannot write ${name}, which is unchanged: it would be larger than a file may be there\n`;
      assert.deepEqual([status, stderr, contents()], [2, message, [`${name}: old`]]);
      fs.rmSync(path(name));
    }
  });

  (fs.existsSync('/dev/full') ? it : it.skip)('says that the disk is full', () => {
    const { status, stderr } = convert('--to mps -o /dev/full');
    assert.deepEqual([status, stderr], [2, 'lp-lens: cannot write /dev/full: the disk is full\n']);
  });

  it("gets a warning where the file's name says the other format", () => {
    const said = (args: string) => convert(args, lp()).stderr;
    assert.match(said('--to cbc -o a.mps'), /^lp-lens: warning: a\.mps is LP, .* give --to mps --for cbc\.\n$/);
    assert.match(said('--to mps -o a.LP.gz'), /^lp-lens: warning: a\.LP\.gz is MPS, .*\n$/);
    assert.equal(said('--to cbc -o a.lp') + said('--to mps -o a.txt'), '');
  });
});
