// A small language client over standard input and output. The protocol tests use it too.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type MessageConnection,
  type Position,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';

export const LP_LENS = [process.execPath, 'dist/cli.js', 'lsp', '--stdio'];

export class Client {
  readonly process: ChildProcessWithoutNullStreams;
  readonly connection: MessageConnection;
  private readonly versions = new Map<string, number>();
  private readonly listeners = new Set<(published: PublishDiagnosticsParams) => void>();

  constructor([command, ...args]: string[] = LP_LENS) {
    this.process = spawn(command, args);
    this.process.stderr.resume();
    this.connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout),
      new StreamMessageWriter(this.process.stdin),
    );
    this.connection.onNotification('textDocument/publishDiagnostics', (published: PublishDiagnosticsParams) =>
      this.listeners.forEach((listener) => listener(published)),
    );
    this.connection.listen();
  }

  async start(initializationOptions?: object, capabilities: object = {}): Promise<this> {
    await this.connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      capabilities,
      initializationOptions,
    });
    await this.connection.sendNotification('initialized', {});
    return this;
  }

  /** The next diagnostics for the document as it now stands. */
  nextDiagnostics(uri: string): Promise<PublishDiagnosticsParams> {
    return new Promise((resolve) => {
      const listener = (published: PublishDiagnosticsParams): void => {
        if (published.uri !== uri || (published.version !== undefined && published.version !== this.versions.get(uri)))
          return;
        this.listeners.delete(listener);
        resolve(published);
      };
      this.listeners.add(listener);
    });
  }

  open(uri: string, text: string): Promise<PublishDiagnosticsParams> {
    this.versions.set(uri, 1);
    void this.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'lp-model', version: 1, text },
    });
    return this.nextDiagnostics(uri);
  }

  change(uri: string, contentChanges: object[]): Promise<PublishDiagnosticsParams> {
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    void this.connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    return this.nextDiagnostics(uri);
  }

  /** Replaces `length` characters of one line. */
  edit(uri: string, start: Position, length: number, text: string): Promise<PublishDiagnosticsParams> {
    return this.change(uri, [
      { range: { start, end: { line: start.line, character: start.character + length } }, text },
    ]);
  }

  /** `method` comes without its `textDocument/`. */
  request<T>(method: string, uri: string, params: object = {}): Promise<T> {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
  }

  stop(): void {
    this.connection.dispose();
    this.process.stdin.on('error', () => undefined);
    this.process.kill('SIGKILL');
  }
}
