import type { ClientCapabilities, Connection } from 'vscode-languageserver';
import { listProblems } from '../checks/problems';
import { reasonFor } from '../dialects/detect';
import { toDiagnostic } from './conversions';
import type { OpenDocument } from './open-document';
import { DIALECT_NOTIFICATION, type DialectStatus } from './protocol';

/** Tells the client of a document's diagnostics and its dialect. */
export class Publisher {
  private readonly statuses = new WeakMap<OpenDocument, string>();

  constructor(
    private readonly connection: Connection,
    private readonly capabilities: () => ClientCapabilities,
  ) {}

  publish(open: OpenDocument): void {
    const { checker, settings, text, uri } = open;
    if (open.solution && !open.solution.holdsFor(open.document)) open.solution = undefined;
    if (open.awaitsSettings) return;
    const options = { limit: settings.maxProblemsPerCode, severities: settings.severity };
    open.problems = listProblems(checker, options);
    const support = this.capabilities().textDocument?.publishDiagnostics;
    const diagnostics = [...open.problems, ...(open.solution?.problems(open.document, options) ?? [])].map((problem) =>
      toDiagnostic(text, problem),
    );
    for (const diagnostic of support?.relatedInformation === false ? diagnostics : [])
      delete diagnostic.relatedInformation;
    void this.connection.sendDiagnostics({ uri, version: text.version, diagnostics });
    this.publishDialect(open);
  }

  clear({ uri }: OpenDocument): void {
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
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
