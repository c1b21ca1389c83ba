// The built server over standard input and output, with a client that offers few optional capabilities.
import assert from 'node:assert/strict';
import { CancellationTokenSource, type CodeAction, type Hover, type InlayHint } from 'vscode-languageserver/node';
import { TextDocument, type TextEdit } from 'vscode-languageserver-textdocument';
import { Client } from '../bench/client';
import { generateModel } from '../bench/generate';
import type { ReportNode } from '../server/src/lsp/protocol';
import { ACTION_LITERALS, CAPABLE } from './support/capabilities';
import { lp, readText } from './support/documents';
import { hardModel } from './support/models';

const URI = 'untitled:model';
const at = (line: number, character: number) => ({ line, character });
const ALL = { start: at(0, 0), end: at(99, 0) };
const codesOf = ({ diagnostics }: { diagnostics: { code?: unknown }[] }) => diagnostics.map(({ code }) => code);
const edited = (text: string, edits: TextEdit[]) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);

describe('the language server', () => {
  let client: Client;
  const ask = (method: string, params: object = {}) =>
    client.connection.sendRequest<Record<string, unknown>>(`lpLens/${method}`, { uri: URI, ...params });
  const hints = async () =>
    (await client.request<InlayHint[]>('inlayHint', URI, { range: ALL })).map(({ label }) => label);
  const actionsAt = (position: object) =>
    client.request<CodeAction[]>('codeAction', URI, {
      range: { start: position, end: position },
      context: { diagnostics: [] },
    });
  beforeEach(() => (client = new Client()));
  afterEach(() => client.stop());

  it('publishes after each edit with its version, and clears on closing', async () => {
    await client.start();
    assert.deepEqual(codesOf(await client.open(URI, lp())), []);
    const broken = await client.edit(URI, at(5, 6), 0, '-');
    assert.deepEqual([broken.version, codesOf(broken)], [2, ['bad-bound']]);
    assert.deepEqual(codesOf(await client.change(URI, [{ text: lp({ bounds: 'x <= 4' }) }])), ['undeclared-variable']);
    void client.connection.sendNotification('textDocument/didClose', { textDocument: { uri: URI } });
    assert.deepEqual(codesOf(await client.nextDiagnostics(URI)), []);
    assert.equal(await client.request('hover', URI, { position: at(1, 6) }), null);
  });

  it('takes settings at the start, and when they change', async () => {
    await client.start({ dialect: 'strict' });
    assert.equal((await client.open(URI, lp({ bounds: 'x <= 4', rows: 'x-y >= 1' }))).diagnostics[0].severity, 1);
    const settings = { lpLens: { dialect: 'highs', targets: ['cbc'] } };
    void client.connection.sendNotification('workspace/didChangeConfiguration', { settings });
    assert.deepEqual(codesOf(await client.nextDiagnostics(URI)), ['undeclared-variable', 'portability']);
  });

  it('answers every standard request', async () => {
    await (await client.start()).open(URI, lp({ rows: 'c1:x+y>=1' }));
    const params = { position: at(1, 7), positions: [at(1, 7)], range: ALL, context: { diagnostics: [] }, options: {} };
    const methods =
      'definition references documentHighlight documentSymbol foldingRange selectionRange formatting rangeFormatting';
    for (const method of methods.split(' '))
      assert.ok((await client.request<unknown[]>(method, URI, params)).length > 0, method);
    assert.match(JSON.stringify(await client.request<Hover>('hover', URI, params)), /continuous/);
    assert.equal((await client.request<{ data: number[] }>('semanticTokens/range', URI, params)).data.length, 8 * 5);
    assert.match(JSON.stringify(await client.request('completion', URI, params)), /"label":"x"/);
    assert.match(JSON.stringify(await client.connection.sendRequest('workspace/symbol', { query: 'c1' })), /"c1"/);
  });

  it('gives fixes and reformulations with their edits', async () => {
    const text = lp({ rows: 'c1: -x - y <= -1', bounds: 'x <= 4' });
    await (await client.start({}, { textDocument: { codeAction: ACTION_LITERALS } })).open(URI, text);
    const [[fix], [flip]] = [await actionsAt(at(1, 10)), await actionsAt(at(3, 1))];
    assert.match(edited(text, fix.edit!.changes![URI]), / y >= 0\nEnd/);
    assert.match(edited(text, flip.edit!.changes![URI]), /c1: x \+ y >= 1/);
  });

  it('leaves a costly edit to be resolved where the client can, but not after the text has changed', async () => {
    await client.start({}, CAPABLE);
    await client.open(URI, lp({ rows: 'c1: -x - y <= -1' }));
    const [action] = await actionsAt(at(3, 1));
    const resolve = () => client.connection.sendRequest<CodeAction>('codeAction/resolve', action);
    assert.equal(action.edit, undefined);
    assert.equal(edited(lp({ rows: 'c1: -x - y <= -1' }), (await resolve()).edit!.changes![URI]), lp());
    await client.edit(URI, at(0, 0), 0, '\n');
    await assert.rejects(resolve(), /has changed/);
  });

  it('outlives failing requests', async () => {
    await (await client.start()).open(URI, lp());
    await assert.rejects(client.request('rename', URI, { position: at(1, 6), newName: 'y' }), /already a variable/);
    await assert.rejects(client.request('hover', URI));
    await assert.rejects(ask('convert', { target: 'none' }));
    assert.deepEqual(codesOf(await client.edit(URI, at(5, 6), 0, '-')), ['bad-bound']);
  });

  it('answers for a small document before a large one has been read', async () => {
    await (await client.start()).open(URI, lp());
    let isRead = false;
    const opening = client.open('file:///large.lp', generateModel(200_000, 'rows')).then(() => (isRead = true));
    assert.ok(await client.request('hover', URI, { position: at(1, 6) }));
    assert.equal(isRead, false);
    await opening;
  });

  it('shows a solution until the model changes', async () => {
    await (await client.start({ 'inlayHints.bounds': false })).open(URI, lp({ objective: 'Min\n x + 2 y' }));
    assert.equal((await ask('solve')).status, 'optimal');
    await client.edit(URI, at(0, 0), 0, '\\ only a comment\n');
    assert.deepEqual(await hints(), ['│ objective 1', '│ slack 0, dual 1', '│ x = 1', '│ y = 0']);
    await client.edit(URI, at(2, 1), 0, '3 ');
    assert.deepEqual(await hints(), []);
  });

  it('marks a conflict with linked diagnostics', async () => {
    await (await client.start({}, CAPABLE)).open(URI, readText('examples/infeasible.lp'));
    await ask('solve');
    const { diagnostics } = await client.edit(URI, at(0, 0), 0, '\n');
    assert.deepEqual(
      diagnostics.flatMap(({ code, range, relatedInformation }) =>
        code === 'conflict' ? `${range.start.line + 1}: ${relatedInformation?.length}` : [],
      ),
      ['6: 3', '8: 3', '11: 3', '12: 3'],
    );
  });

  it("lists a conflict's members where they now stand, until the model changes", async () => {
    await (await client.start()).open(URI, lp({ rows: 'c1: x >= 5' }));
    const shown = (nodes: unknown) =>
      (nodes as ReportNode[]).map(({ label, description }) => `${label}: ${description}`);
    assert.deepEqual(shown((await ask('solve')).culprits), ['Line 4: The row “c1”', 'Line 6: The bound “x <= 4”']);
    await client.edit(URI, at(0, 0), 0, '\n');
    assert.deepEqual(shown(await ask('culprits')), ['Line 5: The row “c1”', 'Line 7: The bound “x <= 4”']);
    await client.edit(URI, at(6, 6), 1, '6');
    assert.deepEqual(await ask('culprits'), []);
  });

  it('reports progress, goes on checking, and cancels a long solve', async () => {
    await (await client.start({ 'solve.timeLimit': 1000 })).open(URI, hardModel());
    const source = new CancellationTokenSource();
    const progress = new Promise<{ message: string }>((resolve) =>
      client.connection.onNotification('lpLens/progress', resolve),
    );
    const solving = client.connection.sendRequest('lpLens/solve', { uri: URI }, source.token);
    assert.match((await progress).message, /bound|solution/);
    assert.equal((await client.edit(URI, at(2, 0), 0, ' * ')).diagnostics[0].severity, 1);
    source.cancel();
    await assert.rejects(solving, /Cancelled/);
  });

  it('reports on solvers, converts and compares in a worker', async () => {
    await (await client.start()).open(URI, lp({ rows: 'c1: x + 3 >= 4' }));
    assert.match(JSON.stringify(await ask('portability')), /"HiGHS","description":"misreads it, 1 place"/);
    assert.match(String((await ask('convert', { target: 'highs' })).text), /c1: x >= 1/);
    assert.match(JSON.stringify(await ask('diff', { oldText: lp() })), /coefficient of y: 1 → 0/);
  });
});
