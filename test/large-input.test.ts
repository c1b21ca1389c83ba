// Input that is too large to be held, and so is read from disk.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { generateGrid } from '../bench/grid';
import { FileStore } from '../server/src/jobs/node/file-store';
import { commandLine } from './support/command-line';

describe('a large input', () => {
  const { cli, save, pathOf } = commandLine();
  const NODES = 4;
  const HOURS = 8760;
  let text: string;
  let scratch: { TMPDIR: string };
  before(() => {
    text = `\\ größe\n${[...generateGrid(NODES, 'anonymous')].join('')}`;
    save('grid.lp', text);
    save('grid.lp.gz', gzipSync(text, { level: 1 }));
    scratch = { TMPDIR: pathOf('scratch') };
    fs.mkdirSync(scratch.TMPDIR);
  });

  it('is read alike from a file, from gzip and from a pipe, and leaves no temporary file', () => {
    const [plain, ...others] = [['grid.lp'], ['grid.lp.gz'], ['-', text]].map(([path, input]) =>
      cli(`stats --format json ${path}`, input, scratch).json(),
    );
    assert.deepEqual([plain.rows, plain.columns], [7 * NODES * HOURS + 1, (7 * HOURS + 3) * NODES]);
    assert.deepEqual(others, [plain, plain]);
    assert.deepEqual(fs.readdirSync(scratch.TMPDIR), []);
  });

  it('has a problem near its end shown at its line, with its text', () => {
    const broken = text.replace('\nbinary\n', '\n5 <= x0 <= 3\nbinary\n');
    const line = broken.slice(0, broken.indexOf('5 <= x0 <= 3')).split('\n').length;
    const { status, stdout } = cli(`check ${save('broken.lp', broken)}`);
    assert.equal(status, 1);
    assert.match(stdout, new RegExp(`^broken.lp:${line}:1: error: Lower bound 5 .*\n ${line} \\| 5 <= x0 <= 3\n`, 'm'));
  });

  it('has every entry of an MPS text whose lines a second core splits, and its problem at its line', () => {
    const count = 700_000;
    const entry = (i: number) => `    x${i}`.padEnd(30) + `c${i % 3}`.padEnd(30) + String(i + 0.5).padStart(15);
    const entries = Array.from({ length: count }, (_, i) => (i === count / 2 ? `* größe\n${entry(i)}` : entry(i)));
    const head = ['NAME', 'ROWS', ' N obj', ' L c0', ' L c1', ' L c2', 'COLUMNS'];
    save('wide.mps', [...head, ...entries, 'RHS', ' R c0 nothing', 'ENDATA', ''].join('\n'));
    const { json, stderr } = cli('stats --format json wide.mps');
    const { columns, nonzeros, ranges } = json();
    assert.deepEqual([columns, nonzeros, ranges.matrix], [count, count, [0.5, count - 0.5]]);
    assert.match(stderr, new RegExp(`wide.mps:${head.length + count + 3}:`));
  });

  it('is refused by every command if its gzip data is cut off, even by a byte', () => {
    const bytes = fs.readFileSync(pathOf('grid.lp.gz'));
    for (const length of [bytes.length >> 1, bytes.length - 1]) {
      save('cut.lp.gz', bytes.subarray(0, length));
      for (const command of ['stats', 'check', 'convert --to mps', 'diff cut.lp.gz']) {
        const { status, stdout, stderr } = cli(`${command} cut.lp.gz`, '', scratch);
        assert.deepEqual([status, stdout], [2, '']);
        assert.match(stderr, /^lp-lens: cannot read cut.lp.gz: .*cut off.*\n$/);
      }
    }
  });

  it('leaves no temporary file when the process is killed', async () => {
    const child = spawn(process.execPath, [resolve('dist/cli.js'), 'stats', '-'], {
      env: { ...process.env, ...scratch },
    });
    // Once this much has gone down the pipe, the copy on disk has been begun.
    await new Promise((done) => child.stdin.write(text, done));
    if (process.platform === 'linux') {
      const open = fs.readdirSync(`/proc/${child.pid}/fd`).map((fd) => fs.readlinkSync(`/proc/${child.pid}/fd/${fd}`));
      assert.equal(open.filter((path) => path.startsWith(scratch.TMPDIR)).length, 1);
    }
    child.kill('SIGKILL');
    await once(child, 'exit');
    assert.deepEqual(fs.readdirSync(scratch.TMPDIR), []);
  });

  it('gets one line if there is nowhere to unpack it', () => {
    const { status, stderr } = cli('stats grid.lp.gz', '', { TMPDIR: pathOf('missing') });
    assert.equal(status, 2);
    assert.match(stderr, /^lp-lens: cannot keep a copy of grid.lp.gz .*no such folder. Set TMPDIR.*\n$/);
  });

  it('gets one line if memory runs out', () => {
    // Each stray character is a mistake that is kept.
    save('strays.lp', `Minimize\n x\nSubject To\n${'c: x ^ ^ >= 1\n'.repeat(3_000_000)}End\n`);
    const { status, stdout, stderr } = cli('check strays.lp', '', { NODE_OPTIONS: '--max-old-space-size=128' });
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /^lp-lens: out of memory.*--max-old-space-size=\d+.*\n$/);
  });

  it('is not read on once it has changed', () => {
    const path = pathOf(save('changing.lp', 'abcdef'));
    const store = new FileStore(fs.openSync(path, 'r'), 'changing.lp');
    store.read(0, new Uint8Array(6));
    fs.utimesSync(path, 1, 1);
    assert.throws(() => store.read(0, new Uint8Array(6)), /changed while it was being read/);
    fs.truncateSync(path, 2);
    assert.throws(() => store.read(1, new Uint8Array(3)), /changed while it was being read/);
    store.close();
  });
});
