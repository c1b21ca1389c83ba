// From offsets and plain data to the protocol's types. It loads none of the protocol's code, so workers can use it.
import type { Diagnostic, Location, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { Problem } from '../checks/problems';
import type { ChunkedText } from '../text/chunked-text';
import type { Edit, Span } from '../text/span';
import type { ClientSupport } from './client-support';

const SEVERITIES = { error: 1, warning: 2, information: 3, hint: 4 } as const;
const UNNECESSARY = 1;
/** An editor takes longer over very many small edits than over the text between them. */
const MOST_EDITS = 5000;

export function toDiagnostic(text: ChunkedText, problem: Problem): Diagnostic {
  const { code, severity, message, related, finding } = problem;
  const diagnostic: Diagnostic = {
    range: text.rangeOf(problem),
    severity: SEVERITIES[severity],
    code,
    source: 'lp-lens',
    message,
  };
  if (related.length)
    diagnostic.relatedInformation = related.map((link) => ({
      location: toLocation(text, link),
      message: link.message,
    }));
  if (code === 'unused-variable' && finding) diagnostic.tags = [UNNECESSARY];
  return diagnostic;
}

export function toSupportedDiagnostic(text: ChunkedText, problem: Problem, support: ClientSupport): Diagnostic {
  const diagnostic = toDiagnostic(text, support.relatedInformation ? problem : { ...problem, related: [] });
  if (!support.unnecessaryTag) delete diagnostic.tags;
  return diagnostic;
}

export function toLocation(text: ChunkedText, span: Span): Location {
  return { uri: text.uri, range: text.rangeOf(span) };
}

export function toWorkspaceEdit(text: ChunkedText, edits: readonly Edit[], support: ClientSupport): WorkspaceEdit {
  const { uri, version } = text;
  const textEdits = toTextEdits(text, edits);
  if (!support.versionedEdits) return { changes: { [uri]: textEdits } };
  return { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] };
}

/** `edits` do not overlap. */
export function toTextEdits(text: ChunkedText, edits: readonly Edit[]): TextEdit[] {
  const sorted = [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
  const size = Math.ceil(sorted.length / MOST_EDITS);
  const joined: TextEdit[] = [];
  for (let i = 0; i < sorted.length; i += size) {
    const group = sorted.slice(i, i + size);
    const newText = group.map((edit, k) => (k ? text.slice(group[k - 1].end, edit.start) : '') + edit.text).join('');
    joined.push({ range: text.rangeOf({ start: group[0].start, end: group[group.length - 1].end }), newText });
  }
  return joined;
}
