// When the server works a document's families out. It runs in this process, so that its steps can be counted.
import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn, setTimeout as pause } from 'node:timers/promises';
import {
  createConnection,
  createMessageConnection,
  LSPErrorCodes,
  StreamMessageReader,
  StreamMessageWriter,
  type MessageConnection,
  type SymbolInformation,
} from 'vscode-languageserver/node';
import { LpFamilies } from '../server/src/features/families/lp';
import { FAMILIES_NOTIFICATION } from '../server/src/lsp/protocol';
import { startServer } from '../server/src/lsp/server';
import { lp } from './support/documents';
import { gridOfSixKinds } from './support/grids';

const URI = 'file:///grid.lp';
const GRID = gridOfSixKinds(6, 400);
const END_OF_ROWS = { line: GRID.slice(0, GRID.indexOf('\nbounds')).split('\n').length - 1, character: 0 };
const NEW_ROWS = Array.from({ length: 99 }, (_, i) => `c9${i}0000: x${2400 + i} + x${2500 + i} >= ${i + 2}\n`).join('');
/** Longer than the server's pause. */
const LONG_PAUSE = 1800;
const inferredIn = (outline: string[]) =>
  outline.flatMap((name) => /\(([\d,]+) rows, inferred\)/.exec(name)?.[1] ?? []);

describe("the upkeep of a document's families", () => {
  const learn = LpFamilies.learn.bind(LpFamilies);
  let client: MessageConnection;
  let version: number;
  let work: { begun: number; steps: number; ended: number };
  let failure: Error | undefined;

  const next = (method: string) => new Promise<unknown>((resolve) => client.onNotification(method, resolve));
  const request = <T>(method: string, params = {}) =>
    client.sendRequest<T>(`textDocument/${method}`, { textDocument: { uri: URI }, ...params });
  const outline = async () => (await request<SymbolInformation[]>('documentSymbol')).map(({ name }) => name);
  const send = (method: string, params: object) => {
    void client.sendNotification(`textDocument/${method}`, params);
    return next('textDocument/publishDiagnostics');
  };
  const open = (text: string) => send('didOpen', { textDocument: { uri: URI, languageId: 'lp-model', version, text } });
  const change = (contentChange: object) =>
    send('didChange', { textDocument: { uri: URI, version: ++version }, contentChanges: [contentChange] });
  const insert = (text: string, start = END_OF_ROWS) => change({ range: { start, end: start }, text });

  beforeEach(async () => {
    version = 1;
    work = { begun: 0, steps: 0, ended: 0 };
    failure = undefined;
    LpFamilies.learn = function* (document) {
      work.begun++;
      if (failure) throw failure;
      const steps = learn(document);
      let step = steps.next();
      for (; !step.done; step = steps.next()) yield work.steps++;
      work.ended++;
      return step.value;
    };
    const up = new PassThrough();
    const down = new PassThrough();
    startServer(
      (options) => createConnection(new StreamMessageReader(up), new StreamMessageWriter(down), options),
      () => () => assert.fail('No worker is needed.'),
    );
    client = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
    client.listen();
    await client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  });
  afterEach(async () => {
    await send('didClose', { textDocument: { uri: URI } });
    LpFamilies.learn = learn;
    client.dispose();
  });

  it('does nothing until someone asks, and then answers the first request in full', async () => {
    await open(GRID);
    await insert('\n');
    await request('foldingRange');
    await pause(LONG_PAUSE);
    assert.equal(work.begun, 0);
    assert.deepEqual(inferredIn(await outline()), Array<string>(6).fill('2,400'));
    await client.sendRequest('lpLens/modelTree', { uri: URI, id: 'rows' });
    assert.equal(work.begun, 1);
  });

  it('does nothing for an edit or the outline after it, and catches up in a pause', async () => {
    await open(GRID);
    await outline();
    const before = { ...work };
    await insert(NEW_ROWS);
    assert.ok(!inferredIn(await outline()).includes('99'));
    assert.deepEqual(work, before);
    assert.deepEqual(await next(FAMILIES_NOTIFICATION), { uri: URI });
    assert.deepEqual(inferredIn(await outline()), [...Array<string>(6).fill('2,400'), '99']);
    assert.equal(work.ended, 2);
  });

  it('answers a hover meanwhile, and gives the work up at an edit', async () => {
    await open(GRID);
    const overtaken = assert.rejects(outline(), { code: LSPErrorCodes.ContentModified });
    while (!work.steps) await nextTurn();
    assert.match(JSON.stringify(await request('hover', { position: { line: 3, character: 5 } })), /x0: continuous/);
    await insert('\n');
    const { steps } = work;
    await overtaken;
    assert.deepEqual(work, { begun: 1, steps, ended: 0 });
  });

  it('starts afresh when the text is written again, or a heading changes its meaning', async () => {
    await open(GRID.replace('s.t.\n', 'general\n'));
    assert.deepEqual(inferredIn(await outline()), []);
    await change({ text: GRID });
    assert.deepEqual(inferredIn(await outline()), Array<string>(6).fill('2,400'));
    await change({ text: gridOfSixKinds(3, 100) });
    assert.deepEqual(inferredIn(await outline()), Array<string>(6).fill('300'));
  });

  it('keeps a small text exact after each edit', async () => {
    await open(lp({ rows: 'Node_Albany: x >= 1\n Node_Boston: y >= 1\n Node_Denver: y >= 2' }));
    await outline();
    await insert(' Node_Kansas_City: x >= 2\n', { line: 4, character: 0 });
    assert.ok((await outline()).includes('Node_* (4 rows)'));
  });

  it('goes by the stems of names if the analysis fails, and logs why', async () => {
    failure = new Error('Out of memory.');
    const logged = next('window/logMessage');
    await open(GRID);
    assert.ok((await outline()).includes('c* (14,401 rows)'));
    assert.match(JSON.stringify(await logged), /Out of memory/);
  });
});
