// No answer grows with the model, except for the edits that have to be complete.
import assert from 'node:assert/strict';
import type { CodeAction, Location, ShowMessageParams, WorkspaceEdit } from 'vscode-languageserver/node';
import { TextDocument, type TextEdit } from 'vscode-languageserver-textdocument';
import { Client } from '../bench/client';
import type { ReportNode } from '../server/src/lsp/protocol';
import { ACTION_LITERALS, CAPABLE } from './support/capabilities';

const URI = 'file:///home/someone/projects/planning/models/generated/large.lp';
const LARGEST = 800_000;
const at = (line: number, character: number) => ({ line, character });
const repeat = (count: number, piece: (i: number) => string, separator = '\n') =>
  Array.from({ length: count }, (_, i) => piece(i)).join(separator);
const model = (rows: string, rest = 'Bounds\n x <= 1') => `Min\n x\nst\n${rows}\n${rest}\nEnd\n`;
const word = (i: number) => i.toString(36).replace(/\d/g, (digit) => 'ABCDEFGHIJ'[Number(digit)]);
const edited = (text: string, edits: TextEdit[]) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);

const ROWS = model(
  repeat(200_000, (i) => ` cap_${i}: x + y_${i} <= 9`),
  `Bounds\n x <= 1\n${repeat(200_000, (i) => ` y_${i} <= 9`)}`,
);
/** Each has `x` at line 2, column 2. */
const TEXTS = {
  'many rows': ROWS,
  'one line': `Min\n x${'+x'.repeat(300_000)}\nEnd\n`,
  'many bounds of one variable': model(' c: x >= 1', `Bounds\n${repeat(50_000, (i) => ` x <= ${i}`)}`),
  'long names': model(repeat(300, (i) => ` c${i}: x${'a'.repeat(20_000)}${i} >= 1`)),
  'many sections and families': model(
    repeat(3000, (i) => `st\n${repeat(5, (k) => ` r${word(5 * i + k)}${'a'.repeat(70)}: x >= 1`)}`),
  ),
};

describe('the size of an answer', () => {
  let client: Client;
  beforeEach(() => (client = new Client()));
  afterEach(() => client.stop());
  const ask = <T>(method: string, params: object = {}) =>
    client.connection.sendRequest<T>(method, { uri: URI, ...params });
  const assertBounded = (what: string, answer: unknown) => {
    const { length } = JSON.stringify(answer);
    assert.ok(length < LARGEST, `${what}: ${length}`);
  };

  for (const [title, text] of Object.entries(TEXTS)) {
    it(`is bounded with ${title}`, async () => {
      const textDocument = { publishDiagnostics: { relatedInformation: true }, codeAction: ACTION_LITERALS };
      assertBounded(
        'diagnostics',
        await (await client.start({}, { textDocument, workspace: { applyEdit: true } })).open(URI, text),
      );
      const range = { start: at(0, 0), end: at(1e6, 0) };
      const params = { position: at(1, 2), positions: [at(1, 2)], range, context: { diagnostics: [] } };
      for (const method of [
        ...['hover', 'definition', 'references', 'documentHighlight', 'documentSymbol', 'foldingRange'],
        ...['selectionRange', 'inlayHint', 'semanticTokens/range', 'semanticTokens/full', 'completion', 'codeAction'],
      ])
        assertBounded(method, await client.request(method, URI, params));
      for (const method of ['workspace/symbol', 'lpLens/search', 'lpLens/modelTree'])
        assertBounded(method, await ask(method, { query: 'x', id: 'rows' }));
    });
  }

  it('says that references are left out, keeps the declaration, and renames them all', async () => {
    const messages: string[] = [];
    client.connection.onNotification('window/showMessage', ({ message }: ShowMessageParams) => {
      messages.push(message);
    });
    await (await client.start({}, CAPABLE)).open(URI, ROWS);
    const position = at(1, 1);
    const found = await client.request<Location[]>('references', URI, { position });
    assert.deepEqual([found[0].range.start, found.at(-1)!.range.start], [position, at(200_004, 1)]);
    assert.deepEqual(messages, [
      `Only ${found.length.toLocaleString('en')} of the 200,002 references are listed. A search of the text finds them all.`,
    ]);
    const { changes } = await client.request<WorkspaceEdit>('rename', URI, { position, newName: 'w' });
    assert.ok(edited(ROWS, changes![URI]) === ROWS.replaceAll('x', 'w'));
    assert.equal(await client.request('semanticTokens/full', URI), null);
  });

  it('leaves a large edit to a command, which makes all of it', async () => {
    const text = model(repeat(20_000, (i) => ` c${i}: -x - y <= -${i + 1}`));
    await (await client.start({}, { textDocument: { codeAction: ACTION_LITERALS } })).open(URI, text);
    const [row, file] = await client.request<CodeAction[]>('codeAction', URI, {
      range: { start: at(3, 1), end: at(3, 1) },
      context: { diagnostics: [], only: ['refactor'] },
    });
    assert.deepEqual([row.command, file.edit], [undefined, undefined]);
    const { changes } = await ask<WorkspaceEdit>('workspace/executeCommand', file.command);
    assert.ok(edited(text, changes![URI]) === model(repeat(20_000, (i) => ` c${i}: x + y >= ${i + 1}`)));
  });

  it('ends a long report with a count of the rest', async () => {
    const rows = (side: number) =>
      model(repeat(5000, (i) => ` ${'c'.repeat(70)}${i}: ${side} x + ${side} y >= ${side}`));
    await (await client.start()).open(URI, rows(2));
    const { differences } = await ask<{ differences: ReportNode[] }>('lpLens/diff', { oldText: rows(3) });
    assertBounded('differences', differences);
    const entries = differences[0].children!;
    assert.equal(entries.at(-1)!.label, `and ${(5001 - entries.length).toLocaleString('en')} more`);
  });

  it('is bounded for a large conflict', async () => {
    const chain = repeat(400, (i) => ` step_${i}: v${i + 1} - v${i} >= 1`);
    await (await client.start({}, CAPABLE)).open(URI, model(`${chain}\n back: v0 - v400 >= 1`));
    assert.equal((await ask<{ status: string }>('lpLens/solve')).status, 'infeasible');
    assertBounded('diagnostics', await client.edit(URI, at(0, 0), 0, '\n'));
  });
});
