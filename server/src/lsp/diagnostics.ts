import type { Connection, Diagnostic } from 'vscode-languageserver';
import { DEFAULT_LIMIT, listProblems } from '../checks/problems';
import { reasonFor } from '../dialects/detect';
import { ANSWER_BUDGET, sizeOf } from './budget';
import type { ClientSupport } from './client-support';
import { toSupportedDiagnostic } from './conversions';
import { isCopy } from './copies';
import type { OpenDocument } from './open-document';
import { DIALECT_NOTIFICATION, type DialectStatus } from './protocol';

/** Tells the client of a document's diagnostics and its dialect. */
export class Publisher {
  private readonly statuses = new WeakMap<OpenDocument, string>();

  constructor(
    private readonly connection: Connection,
    private readonly support: () => ClientSupport,
  ) {}

  publish(open: OpenDocument): void {
    const { text, uri } = open;
    if (open.solution && !open.solution.holdsFor(open.document)) open.solution = undefined;
    if (open.awaitsSettings) return;
    const diagnostics = isCopy(uri) ? [] : this.list(open, open.settings.maxProblemsPerCode);
    void this.connection.sendDiagnostics({ uri, version: text.version, diagnostics });
    this.publishDialect(open);
  }

  clear({ uri }: OpenDocument): void {
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** Lists fewer of each code if the whole is too large, unless the user has asked for more than the default. */
  private list(open: OpenDocument, limit: number): Diagnostic[] {
    const options = { limit, severities: open.settings.severity };
    open.problems = listProblems(open.checker, options);
    const diagnostics = [...open.problems, ...(open.solution?.problems(open.document, options) ?? [])].map((problem) =>
      toSupportedDiagnostic(open.text, problem, this.support()),
    );
    const isTooLarge = limit > 1 && limit <= DEFAULT_LIMIT && sizeOf(diagnostics) > 1.5 * ANSWER_BUDGET;
    return isTooLarge ? this.list(open, Math.floor(limit / 2)) : diagnostics;
  }

  private publishDialect(open: OpenDocument): void {
    const { detection } = open.document;
    const { dialect, source, otherLanguage, comment } = detection;
    const { name, language } = dialect;
    const status: DialectStatus = {
      uri: open.uri,
      name,
      language,
      source,
      reason: reasonFor(detection),
      otherLanguage,
      comment: comment && open.text.rangeOf(comment),
    };
    if (this.statuses.get(open) === JSON.stringify(status)) return;
    this.statuses.set(open, JSON.stringify(status));
    void this.connection.sendNotification(DIALECT_NOTIFICATION, status);
  }
}
