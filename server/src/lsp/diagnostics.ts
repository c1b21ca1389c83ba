import type { Connection, Diagnostic } from 'vscode-languageserver';
import { DEFAULT_LIMIT } from '../checks/problems';
import { ANSWER_BUDGET, sizeOf } from './budget';
import type { ClientSupport } from './client-support';
import { toSupportedDiagnostic } from './conversions';
import { isCopy } from './copies';
import type { OpenFile } from './open-file';
import { DIALECT_NOTIFICATION } from './protocol';

/** Tells the client of a document's diagnostics and its dialect. */
export class Publisher {
  private readonly statuses = new WeakMap<OpenFile, string>();

  constructor(
    private readonly connection: Connection,
    private readonly support: () => ClientSupport,
  ) {}

  publish(open: OpenFile): void {
    const { text, uri } = open;
    if (open.awaitsSettings) return;
    const diagnostics = isCopy(uri) ? [] : this.list(open, open.settings.maxProblemsPerCode);
    void this.connection.sendDiagnostics({ uri, version: text.version, diagnostics });
    this.publishDialect(open);
  }

  clear({ uri }: OpenFile): void {
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** Lists fewer of each code if the whole is too large, unless the user has asked for more than the default. */
  private list(open: OpenFile, limit: number): Diagnostic[] {
    const diagnostics = open
      .listProblems({ limit, severities: open.settings.severity })
      .map((problem) => toSupportedDiagnostic(open.text, problem, this.support()));
    const isTooLarge = limit > 1 && limit <= DEFAULT_LIMIT && sizeOf(diagnostics) > 1.5 * ANSWER_BUDGET;
    return isTooLarge ? this.list(open, Math.floor(limit / 2)) : diagnostics;
  }

  private publishDialect(open: OpenFile): void {
    const status = open.status();
    if (this.statuses.get(open) === JSON.stringify(status)) return;
    this.statuses.set(open, JSON.stringify(status));
    void this.connection.sendNotification(DIALECT_NOTIFICATION, status);
  }
}
