// The built server with clients that can do more or less, their settings, and its life from start to end.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import type {
  ApplyWorkspaceEditParams,
  CodeAction,
  Command,
  CompletionList,
  Hover,
  InitializeResult,
  RegistrationParams,
  ShowMessageParams,
  WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Client } from '../bench/client';
import { ACTION_LITERALS, CAPABLE } from './support/capabilities';
import { lp } from './support/documents';

const URI = 'file:///model.lp';
const at = (line: number, character: number) => ({ line, character });
/** Line 7 has a bad bound, line 8 an unused variable, and line 5 repeats the label of line 4. */
const FAULTY = lp({ rows: 'c1: x + y >= 1\n c1: x - y <= 3', bounds: 'x <= -4\n spare <= 1\n y <= 5' });
const NEGATIVE = lp({ rows: 'c1: -x - y <= -1' });
const edited = (text: string, edit: WorkspaceEdit) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edit.changes![URI]);

describe('the language server and its client', () => {
  let client: Client;
  beforeEach(() => (client = new Client()));
  afterEach(() => client.stop());
  const actionsAt = <T>(position: object, uri = URI) =>
    client.request<T[]>('codeAction', uri, { range: { start: position, end: position }, context: { diagnostics: [] } });
  const initialize = (capabilities: object) =>
    client.connection.sendRequest<InitializeResult>('initialize', { processId: null, rootUri: null, capabilities });

  describe('capabilities', () => {
    const hover = async (capabilities: object) => {
      await (await client.start({}, capabilities)).open(URI, lp());
      const { contents } = await client.request<Hover>('hover', URI, { position: at(1, 6) });
      const { kind, value } = contents as { kind: string; value: string };
      return `${kind} ${value.split('\n')[0]}`;
    };
    const extras = async (capabilities: object) => {
      const { diagnostics } = await (await client.start({}, capabilities)).open(URI, FAULTY);
      const of = (code: string) => diagnostics.find((each) => each.code === code)!;
      const [fix] = await actionsAt<CodeAction>(of('duplicate-label').range.start);
      return {
        links: of('duplicate-label').relatedInformation?.length,
        tags: of('unused-variable').tags,
        linksInFix: fix.diagnostics![0].relatedInformation?.length,
        isPreferred: fix.isPreferred,
      };
    };

    it('gives Markdown to a client that prefers it', async () => {
      assert.equal(await hover(CAPABLE), 'markdown `x`: **continuous** in `[0, 4]`');
    });

    it('gives plain text to one that names no format', async () => {
      assert.equal(await hover({}), 'plaintext x: continuous in [0, 4]');
    });

    it('gives links, tags and a preferred fix to a client that has them', async () => {
      assert.deepEqual(await extras(CAPABLE), { links: 1, tags: [1], linksInFix: 1, isPreferred: true });
    });

    it('gives none of them to one that does not', async () => {
      const found = await extras({ textDocument: { codeAction: ACTION_LITERALS } });
      assert.deepEqual(Object.values(found), [undefined, undefined, undefined, undefined]);
    });

    it('gives commands for actions, and applies one through the client, but not after an edit', async () => {
      await (await client.start({}, { workspace: { applyEdit: true } })).open(URI, NEGATIVE);
      const results: string[] = [];
      client.connection.onRequest('workspace/applyEdit', ({ edit }: ApplyWorkspaceEditParams) => {
        results.push(edited(NEGATIVE, edit));
        return { applied: true };
      });
      const commands = await actionsAt<Command>(at(3, 1));
      assert.deepEqual(
        commands.map(({ title, command }) => `${command}: ${title}`),
        [
          'lpLens.applyAction: Multiply the row by -1',
          'lpLens.applyAction: Negate mostly negative rows in the whole file',
        ],
      );
      const execute = () => client.connection.sendRequest('workspace/executeCommand', commands[0]);
      assert.equal(await execute(), null);
      await client.edit(URI, at(0, 0), 0, '\n');
      await assert.rejects(execute(), /has changed/);
      assert.deepEqual(results, [lp()]);
    });

    it("gives the edit as the command's result to a client that cannot be sent one", async () => {
      await (await client.start()).open(URI, NEGATIVE);
      const [command] = await actionsAt<Command>(at(3, 1));
      assert.equal(edited(NEGATIVE, await client.connection.sendRequest('workspace/executeCommand', command)), lp());
    });

    for (const [who, capabilities, expected] of [
      ['to a client that has them', CAPABLE, ['1 true undefined st', '15 undefined 2 set']],
      ['to no other', {}, ['1 undefined undefined st', undefined]],
    ] as const) {
      it(`offers snippets and a preselected word ${who}`, async () => {
        await (await client.start({}, capabilities)).open(URI, 'min\n stock\nst\nSOS\n se');
        const first = async (position: object, label: string) => {
          const { items } = await client.request<CompletionList>('completion', URI, { position });
          const item = items.find((each) => each.label === label);
          return item && `${item.kind} ${item.preselect} ${item.insertTextFormat} ${item.label}`;
        };
        assert.deepEqual([await first(at(2, 2), 'st'), await first(at(4, 3), 'set')], expected);
      });
    }

    it('announces only what a bare client can take', async () => {
      const { renameProvider, codeActionProvider, executeCommandProvider } = (await initialize({})).capabilities;
      assert.deepEqual(
        [renameProvider, codeActionProvider, executeCommandProvider],
        [true, true, { commands: ['lpLens.applyAction'] }],
      );
    });

    it('colours a small file whole', async () => {
      assert.equal((await initialize(CAPABLE)).capabilities.semanticTokensProvider?.full, true);
      await client.open(URI, 'Min\n z: x\nGeneral\n x\nEnd\n');
      assert.deepEqual(await client.request('semanticTokens/full', URI), {
        data: [1, 1, 1, 4, 0, 0, 3, 1, 1, 2, 2, 1, 1, 1, 2],
      });
    });
  });

  describe('settings', () => {
    const severities = ({ diagnostics }: Awaited<ReturnType<Client['open']>>) =>
      ['bad-bound', 'unused-variable'].map((code) => diagnostics.find((each) => each.code === code)?.severity);
    const send = async (settings: unknown) => {
      void client.connection.sendNotification('workspace/didChangeConfiguration', { settings });
      return severities(await client.nextDiagnostics(URI));
    };

    it('registers for their changes with a client that allows it', async () => {
      const registering = new Promise<RegistrationParams>((resolve) =>
        client.connection.onRequest('client/registerCapability', resolve),
      );
      await client.start({}, { workspace: { didChangeConfiguration: { dynamicRegistration: true } } });
      const [{ method, registerOptions }] = (await registering).registrations;
      assert.deepEqual([method, registerOptions], ['workspace/didChangeConfiguration', { section: 'lpLens' }]);
    });

    it('returns a removed one to what it was at the start', async () => {
      await client.start({ severity: { 'bad-bound': 'hint', 'unused-variable': 'error' } });
      assert.deepEqual(severities(await client.open(URI, FAULTY)), [4, 1]);
      for (const removed of [{ lpLens: {} }, {}, null]) {
        assert.deepEqual(await send({ lpLens: { severity: { 'bad-bound': 'off', 'unused-variable': 'hint' } } }), [
          undefined,
          4,
        ]);
        assert.deepEqual(await send(removed), [4, 1]);
      }
    });

    it('keeps the good severities and targets beside bad ones, and names those', async () => {
      const messages: string[] = [];
      client.connection.onNotification('window/showMessage', ({ message }: ShowMessageParams) => {
        messages.push(message);
      });
      const severity = { 'bad-bound': 'hint', 'unused-variable': 'loud', nonsense: 'off' };
      await client.start({ severity, targets: ['excel', 'cbc'] });
      const published = await client.open(URI, lp({ rows: 'x-y >= 1', bounds: 'x <= -4\n y <= 5' }));
      assert.equal(severities(published)[0], 4);
      assert.match(published.diagnostics.find(({ code }) => code === 'portability')!.message as string, /CBC/);
      assert.deepEqual(messages, [
        'The setting lpLens.targets cannot hold "excel". The rest of it is used.',
        'The setting lpLens.severity cannot hold "unused-variable": "loud" and "nonsense": "off". The rest of it is used.',
      ]);
    });
  });

  it('explains a read-only copy, but lists neither its problems nor its names', async () => {
    await client.start();
    for (const uri of ['git:/model.lp?HEAD', 'lp-lens:/preview.lp?1', 'gitlens://a/model.lp']) {
      assert.deepEqual((await client.open(uri, FAULTY)).diagnostics, []);
      assert.match(JSON.stringify(await client.request('hover', uri, { position: at(1, 6) })), /x: continuous/);
      assert.deepEqual(await actionsAt(at(6, 2), uri), []);
    }
    assert.deepEqual(await client.connection.sendRequest('workspace/symbol', { query: 'spare' }), []);
    const { diagnostics } = await client.open('vscode-vfs://github/model.lp', lp({ bounds: 'x <= -4\n y <= 5' }));
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      ['bad-bound'],
    );
  });

  it('refuses requests before it is initialized and after it is shut down, and then exits cleanly', async () => {
    await assert.rejects(client.request('foldingRange', URI), { code: -32002 });
    await (await client.start()).open(URI, lp());
    await assert.rejects(initialize({}), { code: -32600 });
    await client.connection.sendRequest('shutdown');
    for (const method of ['textDocument/foldingRange', 'lpLens/solve', 'shutdown', 'unknown'])
      await assert.rejects(client.connection.sendRequest(method, { uri: URI, textDocument: { uri: URI } }), {
        code: -32600,
      });
    void client.connection.sendNotification('exit');
    assert.deepEqual(await once(client.process, 'exit'), [0, null]);
  });
});
