// MPS text, through the built server.
import assert from 'node:assert/strict';
import type { Hover, MarkupContent, PublishDiagnosticsParams, SymbolInformation } from 'vscode-languageserver/node';
import { Client } from '../bench/client';
import type { DialectStatus, ParamsOf, Requests, ResultOf } from '../server/src/lsp/protocol';
import { errorsOf, lp, readText } from './support/documents';
import { largeMps } from './support/large-mps';

const URI = 'untitled:model';
const BAKERY = readText('examples/bakery.mps');
/** `extra` is then at most -5, above a lower bound that readers differ on. */
const NEGATIVE = BAKERY.replace('ENDATA', ' UP BND       extra               -5\nENDATA');
const at = (line: number, character: number) => ({ line, character });
/** The `flour` of its first entry. */
const FLOUR = at(10, 40);
const ALL = { start: at(0, 0), end: at(99, 0) };
const summaryOf = ({ diagnostics }: PublishDiagnosticsParams) =>
  diagnostics.map(({ range, code, severity }) => `${range.start.line + 1} ${code} ${severity}`);

describe('the language server, with MPS,', () => {
  let client: Client;
  let statuses: DialectStatus[];
  const ask = <M extends keyof Requests>(method: M, params: Omit<ParamsOf<M>, 'uri'> | object = {}) =>
    client.connection.sendRequest<ResultOf<M>>(method, { uri: URI, ...params });
  const hover = async (position: object, uri = URI) =>
    ((await client.request<Hover | null>('hover', uri, { position }))?.contents as MarkupContent | undefined)?.value;
  const configure = (lpLens: object) => {
    void client.connection.sendNotification('workspace/didChangeConfiguration', { settings: { lpLens } });
    return client.nextDiagnostics(URI);
  };
  /** The language that the server takes a newly opened text for. */
  const languageOf = async (uri: string, languageId: string, text: string) => {
    const textDocument = { uri, languageId, version: 1, text };
    await client.connection.sendNotification('textDocument/didOpen', { textDocument });
    await hover(at(0, 0), uri);
    return statuses.findLast((status) => status.uri === uri)?.language;
  };
  beforeEach(async () => {
    client = new Client();
    statuses = [];
    client.connection.onNotification('lpLens/dialect', (status: DialectStatus) => {
      statuses.push(status);
    });
    await client.start();
  });
  afterEach(() => client.stop());

  it('goes by the content, whatever the language id and the name', async () => {
    for (const id of ['lp-mps', 'lp-model', 'mps', 'plaintext']) {
      assert.equal(await languageOf(`file:///${id}.lp`, id, BAKERY), 'mps');
      assert.match((await hover(FLOUR, `file:///${id}.lp`))!, /\nflour: 0\.5 bread \+ 0\.8 cakes <= 120$/);
      assert.equal(await languageOf(`file:///${id}.mps`, id, lp()), 'cplex');
    }
  });

  it('goes by the language id or the name where the content does not tell', async () => {
    assert.equal(await languageOf('untitled:1', 'lp-mps', 'NA'), 'mps');
    assert.equal(await languageOf('file:///2.mps', 'plaintext', ''), 'mps');
    assert.equal(await languageOf('untitled:3', 'lp-model', 'NA'), 'cplex');
  });

  it('follows an edit that changes the format, either way', async () => {
    await client.open(URI, lp());
    assert.deepEqual(summaryOf(await client.change(URI, [{ text: BAKERY }])), []);
    assert.match((await hover(FLOUR))!, /^flour: constraint/);
    const bad = lp({ bounds: 'x <= -4\n y <= 1' });
    assert.deepEqual(summaryOf(await client.change(URI, [{ text: bad }])), ['6 bad-bound 1']);
    assert.match((await hover(at(5, 1)))!, /^x: continuous/);
    assert.deepEqual(
      statuses.map(({ language }) => language),
      ['cplex', 'mps', 'cplex'],
    );
  });

  it('publishes after each edit, and answers for the text as it then stands', async () => {
    assert.deepEqual(summaryOf(await client.open(URI, BAKERY)), []);
    const broken = await client.edit(URI, FLOUR, 1, 'x');
    assert.deepEqual([broken.version, summaryOf(broken)], [2, ['11 undeclared-row 1']]);
    assert.deepEqual(summaryOf(await client.edit(URI, FLOUR, 1, 'l')), []);
    void client.edit(URI, at(10, 60), 1, '7');
    assert.match((await hover(FLOUR))!, /flour: 0\.7 bread/);
  });

  it('honours the dialect, the targets and the severities', async () => {
    const { diagnostics } = await client.open(URI, NEGATIVE);
    const code = String(diagnostics[0].code);
    assert.deepEqual(summaryOf(await configure({ severity: { [code]: 'hint' } })), [`29 ${code} 4`]);
    assert.deepEqual(summaryOf(await configure({ severity: { [code]: 'off' } })), []);
    await configure({ dialect: 'cbc' });
    assert.match((await hover(at(28, 15)))!, /^extra: continuous in \(-inf, -5\]/);
    assert.deepEqual([statuses.at(-1)?.name, statuses.at(-1)?.source], ['cbc', 'setting']);
    await client.change(URI, [{ text: BAKERY.replace('ROWS', 'OBJSENSE\n    MAX\nROWS') }]);
    assert.deepEqual(summaryOf(await configure({ dialect: 'highs' })), []);
    assert.equal(summaryOf(await configure({ dialect: 'highs', targets: ['glpk'] }))[0], '4 portability 2');
  });

  it('lets a comment name the dialect, and says where the name is', async () => {
    await client.open(URI, `* lp-dialect: cbc\n${BAKERY}`);
    await hover(FLOUR);
    const { name, source, comment } = statuses[0];
    assert.deepEqual([name, source, comment], ['cbc', 'comment', { start: at(0, 14), end: at(0, 17) }]);
  });

  it('lists as many problems as the limit says, also once it is raised', async () => {
    const counted = ({ diagnostics }: PublishDiagnosticsParams) => [diagnostics.length, diagnostics.at(-1)?.message];
    const rest = (amount: string) => `${amount} more problems of this kind are not shown, from here on.`;
    const text = largeMps(2000).replaceAll('c 2', 'c two');
    assert.deepEqual(counted(await client.open(URI, text)), [201, rest('1,800')]);
    assert.deepEqual(counted(await configure({ maxProblemsPerCode: 1500 })), [1501, rest('500')]);
  });

  it('checks an LP document, edit after edit, while a large MPS file is still being read', async () => {
    const other = 'untitled:other';
    const order: string[] = [];
    await client.open(other, lp());
    const reading = client.open(URI, largeMps(500_000)).then((published) => {
      order.push('mps');
      return published;
    });
    for (let edit = 0; edit < 3; edit++) {
      await client.edit(other, at(0, 0), 0, ' ');
      order.push('lp');
    }
    assert.deepEqual([summaryOf(await reading), order], [[], ['lp', 'lp', 'lp', 'mps']]);
  });

  it('starts again when an edit comes during the reading', async () => {
    void client.open(URI, largeMps(500_000));
    // Its answer shows that the reading has begun.
    await client.open('untitled:other', lp());
    assert.deepEqual(summaryOf(await client.edit(URI, at(5, 11), 1, 'd')), ['6 undeclared-row 1']);
  });

  it('gives definitions, the outline, folds and names', async () => {
    await client.open(URI, BAKERY);
    const range = { start: at(5, 4), end: at(5, 9) };
    assert.deepEqual(await client.request('definition', URI, { position: FLOUR }), [{ uri: URI, range }]);
    const outline = await client.request<SymbolInformation[]>('documentSymbol', URI);
    assert.deepEqual(
      outline.slice(1, 3).map(({ name, containerName }) => [name, containerName]),
      [
        ['ROWS', undefined],
        ['flour', 'ROWS'],
      ],
    );
    assert.equal(outline.filter(({ containerName }) => !containerName)[2].name, 'COLUMNS');
    assert.deepEqual((await client.request<object[]>('foldingRange', URI))[0], { startLine: 3, endLine: 8 });
    assert.deepEqual(await ask('lpLens/search', { query: 'flo' }), [{ name: 'flour', kind: 'label', range }]);
    const symbols = await client.connection.sendRequest<SymbolInformation[]>('workspace/symbol', { query: 'flo' });
    assert.deepEqual(symbols[0].location, { uri: URI, range });
  });

  it('has an empty answer to all that is for LP alone', async () => {
    await client.open(URI, NEGATIVE);
    const context = { diagnostics: [], includeDeclaration: true };
    const params = { position: FLOUR, positions: [FLOUR], range: ALL, newName: 'meal', options: {}, context };
    for (const method of [
      ...['completion', 'prepareRename', 'rename', 'formatting', 'rangeFormatting', 'codeAction', 'references'],
      ...['documentHighlight', 'selectionRange', 'inlayHint', 'semanticTokens/full'],
    ])
      assert.equal(await client.request(method, URI, params), null, method);
    assert.deepEqual(await client.request('semanticTokens/range', URI, params), { data: [] });
    assert.deepEqual(await ask('lpLens/reformulations'), { found: [] });
    assert.deepEqual(await ask('lpLens/reformulate', { id: 'flip-objective' }), {
      edits: [],
      text: NEGATIVE,
      count: 0,
    });
    assert.deepEqual(await ask('lpLens/compare', { ids: [] }), { text: '' });
  });

  it('converts it to an LP file of the same model', async () => {
    await client.open(URI, BAKERY);
    const answer = await ask('lpLens/convert', { target: 'generic' });
    assert.ok('text' in answer);
    assert.match(answer.text, /flour: 0\.5 bread \+ 0\.8 cakes <= 120/);
    assert.deepEqual(errorsOf(answer.text), []);
    await client.edit(URI, FLOUR, 1, 'x');
    const refused = await ask('lpLens/convert', { target: 'generic' });
    assert.equal('obstacles' in refused && refused.obstacles[0].label, 'Line 11');
  });

  it('solves it, and keeps a conflict until the next edit', async () => {
    await client.open(URI, BAKERY);
    const solved = await ask('lpLens/solve');
    assert.ok('status' in solved && solved.isShown);
    // As GLPK and CBC find.
    assert.match(solved.summary, /-453\.8\b/);
    await client.change(URI, [{ text: BAKERY.replace('  50\n', ' 230\n') }]);
    const conflict = await ask('lpLens/solve');
    assert.ok('status' in conflict);
    assert.deepEqual(conflict.culprits.map(({ label }) => label).slice(0, 2), ['Line 8', 'Line 26']);
    assert.deepEqual(await ask('lpLens/culprits'), conflict.culprits);
    await client.edit(URI, at(0, 1), 0, ' ');
    assert.deepEqual(await ask('lpLens/culprits'), []);
  });

  it('says which solvers read it, and how it differs from another file', async () => {
    await client.open(URI, BAKERY.replace('ROWS', 'OBJSENSE\n    MAX\nROWS'));
    const verdicts = new Map((await ask('lpLens/portability')).map(({ label, kind }) => [label, kind]));
    assert.deepEqual([verdicts.get('GLPK'), verdicts.get('HiGHS')], ['error', 'good']);
    await client.change(URI, [{ text: BAKERY }]);
    const answer = await ask('lpLens/diff', { oldText: BAKERY.replace('600', '500') });
    assert.ok('differences' in answer);
    assert.deepEqual(
      answer.differences.flatMap(({ children = [] }) => children.map(({ label }) => label)),
      ['oven'],
    );
  });
});
