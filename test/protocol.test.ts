// The built server over standard input and output, with a client that offers few optional capabilities.
import assert from 'node:assert/strict';
import {
  CancellationTokenSource,
  DocumentHighlightKind,
  SymbolKind,
  type CodeAction,
  type CompletionList,
  type Hover,
  type InlayHint,
  type MarkupContent,
  type Range,
  type SymbolInformation,
} from 'vscode-languageserver/node';
import { TextDocument, type TextEdit } from 'vscode-languageserver-textdocument';
import { Client } from '../bench/client';
import { generateModel } from '../bench/generate';
import { TOKEN_MODIFIERS, TOKEN_TYPES } from '../server/src/features/semantic-tokens';
import type { ReportNode } from '../server/src/lsp/protocol';
import { ACTION_LITERALS, CAPABLE } from './support/capabilities';
import { lp, readText } from './support/documents';
import { hardModel } from './support/models';

const URI = 'untitled:model';
const at = (line: number, character: number) => ({ line, character });
const span = (line: number, character: number, endLine: number, endCharacter: number) => ({
  start: at(line, character),
  end: at(endLine, endCharacter),
});
const ALL = span(0, 0, 99, 0);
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

  describe('answers, with the cursor on the x of the objective,', () => {
    const text = lp({ rows: 'c1:x+y>=1', bounds: 'x<=4\n y <= 5' });
    const request = <T>(method: string, params: object = {}) =>
      client.request<T>(method, URI, { position: at(1, 7), ...params });
    const inObjective = span(1, 6, 1, 7);
    const inRow = span(3, 4, 3, 5);
    const inBound = span(5, 1, 5, 2);
    const located = (range: Range) => ({ uri: URI, range });
    beforeEach(async () => (await client.start()).open(URI, text));

    it('definition with its bound', async () => {
      assert.deepEqual(await request('definition'), [located(inBound)]);
    });

    it('references with its uses, and its bound if that is asked for', async () => {
      const references = (includeDeclaration: boolean) => request('references', { context: { includeDeclaration } });
      assert.deepEqual(await references(false), [inObjective, inRow].map(located));
      assert.deepEqual(await references(true), [inObjective, inRow, inBound].map(located));
    });

    it('documentHighlight with its uses as reads and its bound as a write', async () => {
      assert.deepEqual(await request('documentHighlight'), [
        { range: inObjective, kind: DocumentHighlightKind.Read },
        { range: inRow, kind: DocumentHighlightKind.Read },
        { range: inBound, kind: DocumentHighlightKind.Write },
      ]);
    });

    it('documentSymbol with the sections and their labels', async () => {
      const symbols = await request<SymbolInformation[]>('documentSymbol');
      assert.deepEqual(
        symbols.map(({ name, kind, location, containerName }) => [name, kind, location, containerName]),
        [
          ['Minimize', SymbolKind.Namespace, located(span(0, 0, 1, 11)), undefined],
          ['obj', SymbolKind.Function, located(span(1, 1, 1, 11)), 'Minimize'],
          ['Subject To', SymbolKind.Namespace, located(span(2, 0, 3, 10)), undefined],
          ['c1', SymbolKind.Function, located(span(3, 1, 3, 10)), 'Subject To'],
          ['Bounds', SymbolKind.Namespace, located(span(4, 0, 6, 7)), undefined],
          ['End', SymbolKind.Namespace, located(span(7, 0, 7, 3)), undefined],
        ],
      );
    });

    it('foldingRange with each section of several lines', async () => {
      assert.deepEqual(await request('foldingRange'), [
        { startLine: 0, endLine: 1 },
        { startLine: 2, endLine: 3 },
        { startLine: 4, endLine: 6 },
      ]);
    });

    it('selectionRange with the name, the statement, the section and the file', async () => {
      const section = { range: span(0, 0, 1, 11), parent: { range: span(0, 0, 8, 0) } };
      assert.deepEqual(await request('selectionRange', { positions: [at(1, 7)] }), [
        { range: inObjective, parent: { range: span(1, 1, 1, 11), parent: section } },
      ]);
    });

    it('formatting with the whole text spaced', async () => {
      assert.equal(edited(text, await request('formatting', { options: {} })), lp());
    });

    it('rangeFormatting with only that range spaced', async () => {
      const edits = await request<TextEdit[]>('rangeFormatting', { range: span(3, 0, 3, 10), options: {} });
      assert.equal(edited(text, edits), lp({ bounds: 'x<=4\n y <= 5' }));
    });

    it('hover with its domain', async () => {
      const { range, contents } = await request<Hover>('hover');
      assert.deepEqual(
        [range, (contents as MarkupContent).value.split('\n')[0]],
        [inObjective, 'x: continuous in [0, 4]'],
      );
    });

    it('semanticTokens/range with a label and two continuous variables for the row', async () => {
      const label = TOKEN_TYPES.indexOf('function');
      const variable = TOKEN_TYPES.indexOf('variable');
      const continuous = 1 << TOKEN_MODIFIERS.indexOf('continuous');
      const tokens = [
        [3, 1, 2, label, 0],
        [0, 3, 1, variable, continuous],
        [0, 2, 1, variable, continuous],
      ];
      assert.deepEqual(await request('semanticTokens/range', { range: span(3, 0, 3, 10) }), { data: tokens.flat() });
      assert.equal((await request<{ data: number[] }>('semanticTokens/range', { range: ALL })).data.length, 8 * 5);
    });

    it('completion with the one name that starts so', async () => {
      const { items } = await request<CompletionList>('completion');
      assert.deepEqual(
        items.map(({ label, textEdit }) => [label, textEdit]),
        [['x', { range: inObjective, newText: 'x' }]],
      );
    });

    it('workspace/symbol with the label that is sought', async () => {
      assert.deepEqual(await client.connection.sendRequest('workspace/symbol', { query: 'c1' }), [
        { name: 'c1', kind: SymbolKind.Function, location: located(span(3, 1, 3, 3)) },
      ]);
    });
  });

  it('gives fixes and reformulations with their edits', async () => {
    const text = lp({ rows: 'c1: -x - y <= -1', bounds: 'x <= 4' });
    await (await client.start({}, { textDocument: { codeAction: ACTION_LITERALS } })).open(URI, text);
    const [fix] = await actionsAt(at(1, 10));
    const [flip] = await actionsAt(at(3, 1));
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
    assert.deepEqual((await client.request<Hover>('hover', URI, { position: at(1, 6) })).range, span(1, 6, 1, 7));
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
