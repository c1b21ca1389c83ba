// The extension's side of the Inspector, as far as it needs no editor.
import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { setImmediate as settled } from 'node:timers/promises';
import { Chore } from '../client/src/inspecting/chore';
import { DiskWatch, type Stamp } from '../client/src/inspecting/disk-watch';
import { pageHtml } from '../client/src/inspecting/page-html';
import { problemList } from '../client/src/inspecting/problem-list';
import { Readings } from '../client/src/inspecting/readings';
import type { ProblemView } from '../client/src/inspector/messages';
import type { FromInspector, ToInspector } from '../server/src/lsp/inspector/messages';

describe('the readings of an inspected file', () => {
  interface Worker {
    posted: ToInspector[];
    isEnded: boolean;
    say: (message: FromInspector) => void;
    die: (reason: string) => void;
  }
  const source = { uri: 'a.lp', content: ['Min x'] };
  let workers: Worker[];
  let readings: Readings;
  beforeEach(() => {
    workers = [];
    readings = new Readings(
      (say, die) => {
        const worker: Worker = { posted: [], isEnded: false, say, die };
        workers.push(worker);
        return { post: (message) => worker.posted.push(message), terminate: () => (worker.isEnded = true) };
      },
      () => undefined,
    );
  });
  async function begin() {
    readings.read(Promise.resolve(source));
    await settled();
    return workers.at(-1)!;
  }
  async function read() {
    const worker = await begin();
    worker.say({ type: 'ready' });
    return worker;
  }
  function answer(worker: Worker, outcome: { result: unknown } | { error: string }) {
    const question = worker.posted.at(-1);
    assert.ok(question?.type === 'ask');
    worker.say({ type: 'answer', id: question.id, ...outcome });
  }
  const ended = () => workers.map(({ isEnded }) => isEnded);

  it('tell of progress, and have nothing to ask until the first is ready', async () => {
    const worker = await begin();
    assert.deepEqual(worker.posted, [{ type: 'open', source }]);
    worker.say({ type: 'progress', activity: 'Reading', share: 0.5 });
    assert.deepEqual([readings.state.generation, readings.state.progress?.share], [0, 0.5]);
    await assert.rejects(readings.ask('overview', {}), /not been read/);
    worker.say({ type: 'ready' });
    assert.deepEqual(readings.state, { generation: 1, progress: undefined, trouble: undefined });
    const asking = readings.ask('detail', {});
    answer(worker, { error: 'No such row.' });
    await assert.rejects(asking, /No such row/);
  });

  it('keep the old one answering until the new is ready, and until it owes no answer', async () => {
    const old = await read();
    const next = await begin();
    const before = readings.ask('overview', {});
    next.say({ type: 'ready' });
    const after = readings.ask('overview', {});
    assert.deepEqual([readings.state.generation, ended()], [2, [false, false]]);
    answer(next, { result: 'new' });
    answer(old, { result: 'old' });
    assert.deepEqual([await before, await after, ended()], ['old', 'new', [true, false]]);
    await read();
    assert.deepEqual(ended(), [true, true, false]);
  });

  it('give up one that is overtaken, without sending it the text', async () => {
    readings.read(Promise.resolve(source));
    await read();
    workers[0].say({ type: 'ready' });
    assert.deepEqual([workers[0].posted, ended(), readings.state.generation], [[], [true, false], 1]);
  });

  it('keep the model when reading again is cancelled or fails', async () => {
    await read();
    await begin();
    readings.cancel();
    assert.equal(readings.state.trouble?.kind, 'cancelled');
    (await begin()).say({ type: 'failed', message: 'Cut off.' });
    const failed = (message: string) => ({ generation: 1, progress: undefined, trouble: { kind: 'failed', message } });
    assert.deepEqual(readings.state, failed('Cut off.'));
    readings.read(Promise.reject(new Error('No permission.')));
    await settled();
    assert.deepEqual([readings.state, ended()], [failed('No permission.'), [false, true, true, true]]);
  });

  it('answer with an error when the worker dies, and never use a generation twice', async () => {
    const worker = await read();
    const asking = readings.ask('overview', {});
    worker.die('Out of memory.');
    await assert.rejects(asking, /Out of memory/);
    assert.deepEqual([readings.state.generation, readings.state.trouble?.kind], [0, 'failed']);
    await read();
    assert.deepEqual([readings.state.generation, readings.state.trouble], [2, undefined]);
  });

  it('remember that the file changed while it was being read', async () => {
    const worker = await begin();
    readings.flag({ kind: 'changed', message: 'Changed.' });
    worker.say({ type: 'ready' });
    assert.equal(readings.state.trouble?.kind, 'changed');
    await read();
    assert.equal(readings.state.trouble, undefined);
  });

  it('all end with the Inspector', async () => {
    await read();
    const asking = readings.ask('overview', {});
    await read();
    await begin();
    readings.dispose();
    await assert.rejects(asking, /closed/);
    assert.deepEqual(ended(), [true, true, true]);
  });
});

describe('a chore', () => {
  beforeEach(() => mock.timers.enable({ apis: ['setTimeout'] }));
  afterEach(() => mock.timers.reset());

  it('is done once, after the last pause, and only when it is wanted', () => {
    let done = 0;
    let isWanted = true;
    const chore = new Chore(
      () => done++,
      () => isWanted,
    );
    for (let key = 0; key < 50; key++) {
      chore.after(400);
      mock.timers.tick(399);
      chore.resume();
    }
    assert.equal(done, 0);
    isWanted = false;
    mock.timers.tick(5000);
    assert.equal(done, 0);
    isWanted = true;
    chore.resume();
    chore.resume();
    assert.equal(done, 1);
    chore.after(400);
    chore.drop();
    mock.timers.tick(400);
    assert.equal(done, 1);
  });
});

describe('the watch on a file', () => {
  /** What is told at each look, for a file of these sizes. The first is as it was read. */
  async function told(...sizes: (number | undefined)[]) {
    const stamps = sizes.map((size) => (size === undefined ? undefined : { size, mtime: 1 }));
    const events: string[] = [];
    const watch = new DiskWatch(
      async () => stamps.shift(),
      (stamp, hasSettled) => events.push(`${hasSettled ? 'settled' : 'moving'} ${stamp?.size ?? 'gone'}`),
    );
    await watch.mark();
    while (stamps.length) await watch.look();
    return events;
  }

  it('says nothing of one that stays', async () => assert.deepEqual(await told(9, 9, 9), []));

  it('tells of a change at once, and again when the writing is over', async () =>
    assert.deepEqual(await told(9, 0, 4, 8, 12, 12, 12), ['moving 0', 'settled 12']));

  it('tells when it goes, and when it is back', async () =>
    assert.deepEqual(await told(9, undefined, undefined, undefined, 9, 9), [
      'moving gone',
      'settled gone',
      'moving 9',
      'settled 9',
    ]));

  it('goes by the time too, and drops a look that a reading has overtaken', async () => {
    const answers: ((stamp: Stamp) => void)[] = [];
    const events: Stamp[] = [];
    const watch = new DiskWatch(
      () => new Promise((resolve) => answers.push(resolve)),
      (stamp) => events.push(stamp),
    );
    const work = [watch.look(), watch.mark()];
    answers[1]({ size: 9, mtime: 2 });
    answers[0]({ size: 9, mtime: 1 });
    await Promise.all(work);
    const looking = watch.look();
    answers[2]({ size: 9, mtime: 3 });
    await looking;
    assert.deepEqual(events, [{ size: 9, mtime: 3 }]);
  });
});

describe("the Inspector's list of problems", () => {
  function problem(severity: ProblemView['severity'], line: number, message = ''): ProblemView {
    const position = { line, character: 0 };
    return { code: 'syntax', severity, message, range: { start: position, end: position } };
  }

  it('has the worst first, and no hints', () => {
    const all = [problem('hint', 0), problem('warning', 1), problem('error', 7), problem('error', 3)];
    assert.deepEqual(problemList(all), { list: [all[3], all[2], all[1]], total: 3 });
  });

  it('leaves a note on a big-M to the findings, unless the user has made it graver', () => {
    const all = (['information', 'error'] as const).map((severity) => ({ ...problem(severity, 1), code: 'big-m' }));
    assert.deepEqual(problemList(all), { list: [all[1]], total: 1 });
  });

  it('is under 1 MB in any script, and keeps an error that comes last', () => {
    const warnings = Array.from({ length: 9000 }, (_, line) => problem('warning', line, '電'.repeat(900)));
    const listed = problemList([...warnings, problem('error', 9000)]);
    assert.deepEqual([listed.total, listed.list[0].severity], [9001, 'error']);
    assert.ok(Buffer.byteLength(JSON.stringify(listed)) < 1e6);
  });
});

describe("the Inspector's HTML", () => {
  const html = () => pageHtml({ script: 'https://a/"x.js', styles: 'https://a/x.css', origin: "'self' https://a" });
  const nonceIn = (text: string) => /<script defer nonce="([^"]{24})" src="https:\/\/a\/&quot;x\.js">/.exec(text)?.[1];

  it('allows its own script, styles and font, and nothing else', () => {
    const text = html();
    assert.deepEqual(/Content-Security-Policy" content="([^"]*)"/.exec(text)?.[1].split('; '), [
      "default-src 'none'",
      `script-src 'nonce-${nonceIn(text)}'`,
      "style-src 'self' https://a",
      "font-src 'self' https://a",
      "base-uri 'none'",
      "form-action 'none'",
    ]);
    assert.notEqual(nonceIn(text), nonceIn(html()));
  });
});
