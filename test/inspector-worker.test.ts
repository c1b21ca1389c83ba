// The Inspector's worker and the `check` job, as they are built, on files and on bytes.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { generateGrid } from '../bench/grid';
import { InspectorClient } from '../bench/inspector-client';
import { childrenRunning } from '../bench/measure';
import { openInBrowser } from '../server/src/lsp/browser/open';
import type { FromInspector } from '../server/src/lsp/inspector/messages';
import { InspectorServer } from '../server/src/lsp/inspector/serve';
import type { JobSource } from '../server/src/lsp/jobs/context';
import { runJob } from '../server/src/lsp/jobs/runner';
import { messageOf, openPlain } from '../server/src/lsp/jobs/source';
import { nodeProcessLauncher } from '../server/src/lsp/node/launcher';
import { commandLine } from './support/command-line';

const SMALL = 'Minimize\n obj: x + 2 y\nSubject To\n größe: x + y >= 1\nBounds\n 5 <= x <= 3\nEnd\n';
const NEVER_CANCELLED = { isCancellationRequested: false, onCancellationRequested: () => ({ dispose() {} }) };
const WORKER = 'inspector-worker.js';

async function until(isSo: () => boolean) {
  for (let tries = 0; !isSo(); tries++) {
    assert.ok(tries < 10_000, `never: ${String(isSo)}`);
    await sleep(2);
  }
}

/** Empty for a link that is gone. */
function targetOf(link: string) {
  try {
    return fs.readlinkSync(link);
  } catch {
    return '';
  }
}

function withEnvironment<T>(added: object, start: () => T) {
  const { env } = process;
  process.env = { ...env, ...added };
  try {
    return start();
  } finally {
    process.env = env;
  }
}

describe("the Inspector's worker", () => {
  const { save, pathOf } = commandLine();
  const fileOf = (name: string, content: string | Buffer) => ({ path: pathOf(save(name, content)) });
  const clients: InspectorClient[] = [];
  let grid: string;
  before(() => {
    grid = [...generateGrid(4, 'anonymous')].join('');
    save('grid.lp', grid);
    save('grid.lp.gz', gzipSync(grid, { level: 1 }));
  });
  afterEach(async () => {
    for (const client of clients.splice(0)) client.close();
    await until(() => !childrenRunning(WORKER).length);
  });

  function open(content: JobSource['content']) {
    const client = new InspectorClient({ uri: 'file:///model.lp', content });
    clients.push(client);
    return client;
  }

  it('reads text, bytes and files alike, gzipped or not, and answers what was asked meanwhile', async () => {
    const packed = gzipSync(SMALL);
    const contents = [[SMALL], Buffer.from(SMALL), packed, fileOf('a.lp', SMALL), fileOf('a.lp.gz', packed)];
    for (const client of contents.map(open)) {
      const [{ statistics }, { lines }] = await Promise.all([
        client.ask('overview', {}),
        client.ask('lines', { from: 3, count: 1 }),
      ]);
      assert.deepEqual([statistics.rows, statistics.columns, lines[0].text], [1, 2, ' größe: x + y >= 1']);
      await client.prepared;
    }
  });

  it('says in one line why a file cannot be read', async () => {
    const packed = gzipSync(SMALL);
    const cases: [JobSource['content'], RegExp][] = [
      [{ path: pathOf('missing.lp') }, /^Cannot read the file: there is no such file\.$/],
      [{ path: pathOf() }, /it is a folder/],
      [fileOf('cut.lp.gz', packed.subarray(0, -1)), /cut off/],
      [packed.subarray(0, 30), /cut off/],
      [Buffer.from('\x1f\x8bMinimize x', 'latin1'), /damaged/],
      [fileOf('a.zip', 'PK\x03\x04....'), /^The file is compressed with zip, which is not read\. Unpack it first\.$/],
      [gzipSync(packed), /gzip twice over/],
      [['NAME\nROWS\n N obj\n'], /cut off/],
    ];
    for (const [content, reason] of cases) {
      const client = open(content);
      await assert.rejects(client.ready, { message: reason });
      await assert.rejects(client.ask('overview', {}), { message: reason });
    }
  });

  it('refuses a file above the limit without reading it', async function () {
    // Elsewhere, a file with nothing written in it may still take its room.
    if (process.platform !== 'linux') this.skip();
    const file = fileOf('huge.lp', SMALL);
    fs.truncateSync(file.path, 4_100_000_000);
    await assert.rejects(open(file).ready, {
      message: 'The file is larger than 4 GB, the most that can be read here.',
    });
  });

  it('gives the lines of a file that is replaced, and an error for one that is written over', async () => {
    const lines = grid.split('\n');
    const textAt = async (client: InspectorClient, from: number) =>
      (await client.ask('lines', { from, count: 1 })).lines[0].text;
    const [replaced, overwritten] = ['replaced.lp', 'overwritten.lp'].map((name) => fileOf(name, grid));
    fs.utimesSync(overwritten.path, 1e9, 1e9);
    const [first, second] = [replaced, overwritten].map(open);
    assert.deepEqual([await textAt(first, 1e5), await textAt(second, 1e5)], [lines[1e5], lines[1e5]]);
    fs.renameSync(fileOf('new.lp', SMALL).path, replaced.path);
    // With the same size and the same time, as a copy that keeps times can leave it.
    fs.writeFileSync(overwritten.path, grid.replaceAll('x', 'y'));
    fs.utimesSync(overwritten.path, 1e9, 1e9);
    for (const line of [3e5, 7e5, 1e6]) {
      assert.equal(await textAt(first, line), lines[line]);
      await assert.rejects(textAt(second, line), /^Error: The file has changed on disk.*Read it again\.$/);
    }
  });

  it('leaves no process and no temporary file, whenever it is ended', async function () {
    if (process.platform !== 'linux' || availableParallelism() < 2) this.skip();
    const scratch = pathOf('scratch');
    fs.mkdirSync(scratch);
    const opened = (pid: number) => fs.readdirSync(`/proc/${pid}/fd`).map((fd) => targetOf(`/proc/${pid}/fd/${fd}`));
    const hasCopy = (pid: number) => opened(pid).some((path) => path.startsWith(scratch));
    // Each of its threads that runs JavaScript has an event loop.
    const loops = (pid: number) => opened(pid).filter((path) => path.includes('eventpoll')).length;
    for (const moment of ['unpacking', 'parsing', 'ready']) {
      const client = withEnvironment({ TMPDIR: scratch }, () => open({ path: pathOf('grid.lp.gz') }));
      await until(() => childrenRunning(WORKER).length > 0);
      const [pid] = childrenRunning(WORKER);
      await until(() => hasCopy(pid));
      const alone = loops(pid);
      if (moment === 'parsing') await until(() => loops(pid) > alone);
      if (moment === 'ready') await client.ready;
      client.close();
      await until(() => !fs.existsSync(`/proc/${pid}`));
      assert.deepEqual(fs.readdirSync(scratch), []);
    }
  });

  it('ends when its host is killed', async function () {
    if (process.platform !== 'linux') this.skip();
    const script = `const { InspectorClient } = require('./bench/inspector-client');
      new InspectorClient(${JSON.stringify({ uri: '', content: [SMALL] })}).ready.then(() => console.log('ready'));`;
    const host = spawn(process.execPath, ['--require', 'tsx/cjs', '--eval', script]);
    await once(host.stdout, 'data');
    const [pid] = childrenRunning(WORKER, host.pid);
    assert.ok(targetOf(`/proc/${pid}/exe`));
    host.kill('SIGKILL');
    await until(() => !targetOf(`/proc/${pid}/exe`));
  });

  it('tells of running out of memory, whether it sees that coming or not', async () => {
    // Each stray character is a mistake that is kept. Memory is watched only for the larger text.
    for (const rows of [700_000, 300_000]) {
      const content = fileOf(
        'strays.lp',
        `Minimize\n x\nSubject To\n${'c: x ^ ^ ^ ^ ^ ^ ^ ^ >= 1\n'.repeat(rows)}End\n`,
      );
      const client = withEnvironment({ NODE_OPTIONS: '--max-old-space-size=20' }, () => open(content));
      await assert.rejects(client.ready, { message: 'There is not enough memory for this model.' });
    }
  });

  it('has a `check` job that takes a path or gzip too', async () => {
    for (const content of [fileOf('a.lp', SMALL), fileOf('a.lp.gz', gzipSync(SMALL)), gzipSync(SMALL)]) {
      const request = { job: 'check', source: { uri: 'file:///a.lp', content }, params: {} } as const;
      const diagnostics = await runJob(nodeProcessLauncher(resolve('dist')), request, NEVER_CANCELLED, () => undefined);
      const errors = diagnostics?.filter(({ severity }) => severity === 1);
      assert.deepEqual(
        errors?.map(({ range }) => range.start.line),
        [5],
      );
    }
  });
});

describe("the Inspector's server", () => {
  it('prepares only after the overview, and answers between its slices', async () => {
    const posted: FromInspector[] = [];
    const turns: (() => void)[] = [];
    let steps = 0;
    let mayFinish = false;
    function* prepare() {
      while (!mayFinish) yield steps++;
    }
    const server = new InspectorServer(() => ({ ask: () => steps, prepare }), {
      open: openPlain,
      post: (message) => posted.push(message),
      later: (callback) => turns.push(callback),
    });
    server.take({ type: 'open', source: { uri: '', content: [SMALL] } });
    server.take({ type: 'ask', id: 1, query: 'blocks', params: {} });
    await sleep(0);
    assert.deepEqual([posted.map(({ type }) => type), turns.length], [['progress', 'ready', 'answer'], 0]);
    for (const id of [2, 3]) server.take({ type: 'ask', id, query: 'overview', params: {} });
    assert.deepEqual([steps, turns.length], [0, 1]);
    turns.pop()?.();
    server.take({ type: 'ask', id: 4, query: 'blocks', params: {} });
    assert.deepEqual([steps > 0, posted.at(-1)], [true, { type: 'answer', id: 4, result: steps }]);
    mayFinish = true;
    turns.pop()?.();
    assert.deepEqual([posted.at(-1), turns.length], [{ type: 'prepared' }, 0]);
  });
});

describe('gzip in a browser', () => {
  const text = Array.from({ length: 300_000 }, (_, i) => `\\ größe ${(i * 2654435761) % 1e9}\r\n`).join('');
  const packed = gzipSync(text, { level: 1 });
  const failureOf = (bytes: Uint8Array, largest?: number) =>
    openInBrowser(bytes, () => undefined, largest).then(() => 'none', messageOf);

  it('gives the text', async () => {
    const opened = await openInBrowser(packed, () => undefined);
    assert.deepEqual([opened.text.getText() === text, opened.text.lineCount], [true, 300_001]);
  });

  it('is refused if it is cut off, false, too large or holds an archive', async () => {
    for (const bytes of [packed.subarray(0, 5000), packed.subarray(0, -1), Buffer.from('\x1f\x8bMin x', 'latin1')])
      assert.match(await failureOf(bytes), /^Cannot read the file: its gzip data is cut off or damaged/);
    assert.match(await failureOf(packed, 2e6), /^The file is larger than 2 MB once it is unpacked/);
    assert.match(await failureOf(gzipSync('PK\x03\x04....')), /compressed with zip/);
  });
});
