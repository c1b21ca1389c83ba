// The standard requests, each a thin cover on a feature.
import {
  CompletionItemKind,
  DocumentHighlightKind,
  InlayHintKind,
  LSPErrorCodes,
  ResponseError,
  SemanticTokensBuilder,
  SymbolKind,
  type CancellationToken,
  type Connection,
  type DocumentSymbol,
  type Location,
  type SelectionRange,
  type SymbolInformation,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { completionsAt } from '../features/completion';
import { foldsOf } from '../features/folding';
import { formatEdits } from '../features/format';
import { hoverAt } from '../features/hover';
import { inlayHintsIn } from '../features/inlay-hints';
import { toPlainText } from '../features/markdown';
import { definitionsAt, highlightsAt, referencesAt } from '../features/navigation';
import { outlineOf, type OutlineEntry } from '../features/outline';
import { rename, renameTargetAt } from '../features/rename';
import { searchNames } from '../features/search';
import { selectionsAt } from '../features/selection';
import { semanticTokensIn } from '../features/semantic-tokens';
import type { ChunkedText } from '../text/chunked-text';
import type { Span } from '../text/span';
import { workspaceEdit } from './code-actions';
import { toTextEdits } from './conversions';
import type { OpenDocument } from './open-document';
import type { Workspace } from './workspace';

const MOST_SYMBOLS = 200;
const SYMBOL_KINDS = {
  section: SymbolKind.Namespace,
  family: SymbolKind.Array,
  row: SymbolKind.Function,
  label: SymbolKind.Function,
  variable: SymbolKind.Variable,
};
const COMPLETION_KINDS = {
  variable: CompletionItemKind.Variable,
  keyword: CompletionItemKind.Keyword,
  value: CompletionItemKind.EnumMember,
};

export function serveLanguageFeatures(connection: Connection, workspace: Workspace): void {
  serveNavigation(connection, workspace);
  serveStructure(connection, workspace);
  serveEditing(connection, workspace);
}

function atPosition<P extends TextDocumentPositionParams, T>(
  workspace: Workspace,
  read: (open: OpenDocument, offset: number, params: P) => T,
) {
  return (params: P, token: CancellationToken): Promise<T | null> =>
    workspace.answer(params.textDocument.uri, token, (open) => read(open, open.text.offsetAt(params.position), params));
}

function locationOf(text: ChunkedText, span: Span): Location {
  return { uri: text.uri, range: text.rangeOf(span) };
}

function serveNavigation(connection: Connection, workspace: Workspace): void {
  connection.onHover(
    atPosition(workspace, ({ document, text, solution }, offset) => {
      const hover = hoverAt(document, offset, solution?.shown(document));
      if (!hover) return null;
      const isPlain = workspace.capabilities.textDocument?.hover?.contentFormat?.includes('markdown') === false;
      return {
        range: text.rangeOf(hover),
        contents: isPlain
          ? { kind: 'plaintext', value: toPlainText(hover.markdown) }
          : { kind: 'markdown', value: hover.markdown },
      };
    }),
  );
  connection.onDefinition(
    atPosition(workspace, ({ document, text }, offset) =>
      definitionsAt(document, offset).map((span) => locationOf(text, span)),
    ),
  );
  connection.onReferences(
    atPosition(workspace, ({ document, text }, offset, { context }) =>
      referencesAt(document, offset)
        .filter(({ isDeclaration }) => context?.includeDeclaration !== false || !isDeclaration)
        .map((span) => locationOf(text, span)),
    ),
  );
  connection.onDocumentHighlight(
    atPosition(workspace, ({ document, text }, offset) =>
      highlightsAt(document, offset).map((found) => ({
        range: text.rangeOf(found),
        kind: found.isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );
  connection.onWorkspaceSymbol(async ({ query }, token) => {
    const search = ({ uri }: OpenDocument): Promise<(SymbolInformation & { score: number })[] | null> =>
      workspace.answer(uri, token, ({ document, text }) =>
        searchNames(document, query, MOST_SYMBOLS).map((found) => ({
          name: found.name,
          kind: SYMBOL_KINDS[found.kind],
          location: locationOf(text, found),
          score: found.score,
        })),
      );
    const found = (await Promise.all(workspace.documents.map(search))).flatMap((symbols) => symbols ?? []);
    return found
      .sort((a, b) => a.score - b.score)
      .slice(0, MOST_SYMBOLS)
      .map(({ name, kind, location }) => ({ name, kind, location }));
  });
}

function serveStructure(connection: Connection, workspace: Workspace): void {
  connection.onDocumentSymbol(({ textDocument }, token) =>
    workspace.answer(textDocument.uri, token, ({ document, text }) => {
      const nested = (entry: OutlineEntry): DocumentSymbol => {
        const { name, detail, kind, selection, children } = entry;
        return {
          name,
          detail,
          kind: SYMBOL_KINDS[kind],
          range: text.rangeOf(entry),
          selectionRange: text.rangeOf(selection),
          children: children.map(nested),
        };
      };
      const flat = (entry: OutlineEntry, containerName?: string): SymbolInformation[] => [
        {
          name: entry.kind === 'family' ? `${entry.name} (${entry.detail})` : entry.name,
          kind: SYMBOL_KINDS[entry.kind],
          location: locationOf(text, entry),
          containerName,
        },
        ...entry.children.flatMap((child) => flat(child, entry.name)),
      ];
      const outline = outlineOf(document);
      return workspace.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? outline.map(nested)
        : outline.flatMap((entry) => flat(entry));
    }),
  );
  connection.onFoldingRanges(({ textDocument }, token) =>
    workspace.answer(textDocument.uri, token, ({ document }) =>
      foldsOf(document).map(({ startLine, endLine, isComment }) => ({
        startLine,
        endLine,
        kind: isComment ? 'comment' : undefined,
      })),
    ),
  );
  connection.onSelectionRanges(({ textDocument, positions }, token) =>
    workspace.answer(textDocument.uri, token, ({ document, text }) =>
      positions.map((position) => {
        const spans = selectionsAt(document, text.offsetAt(position));
        return (
          spans.reduceRight<SelectionRange | undefined>(
            (parent, span) => ({ range: text.rangeOf(span), parent }),
            undefined,
          ) ?? { range: { start: position, end: position } }
        );
      }),
    ),
  );
  connection.languages.semanticTokens.onRange(async ({ textDocument, range }, token) => {
    const builder = new SemanticTokensBuilder();
    await workspace.answer(textDocument.uri, token, ({ document, text }) => {
      for (const { start, end, type, modifiers } of semanticTokensIn(document, text.spanOf(range))) {
        const { line, character } = text.positionAt(start);
        builder.push(line, character, end - start, type, modifiers);
      }
    });
    return { data: builder.build().data };
  });
  connection.languages.inlayHint.on(({ textDocument, range }, token) =>
    workspace.answer(textDocument.uri, token, ({ document, text, settings, solution }) => {
      const shown = settings['inlayHints.solution'] ? solution?.shown(document) : undefined;
      const hints = inlayHintsIn(document, text.spanOf(range), settings['inlayHints.bounds'], shown);
      return hints.map(({ offset, label }) => ({
        position: text.positionAt(offset),
        label,
        kind: InlayHintKind.Type,
        paddingLeft: !/^=\S/.test(label),
      }));
    }),
  );
}

function serveEditing(connection: Connection, workspace: Workspace): void {
  connection.onCompletion(
    atPosition(workspace, ({ document, text }, offset) => {
      const completions = completionsAt(document, offset);
      const range = text.rangeOf(completions);
      const items = completions.items.map(({ label, kind, detail }, i) => ({
        label,
        detail,
        kind: COMPLETION_KINDS[kind],
        sortText: String(i).padStart(4, '0'),
        textEdit: { range, newText: label },
      }));
      return { isIncomplete: true, items };
    }),
  );
  connection.onPrepareRename(
    atPosition(workspace, ({ document, text }, offset) => {
      const target = renameTargetAt(document, offset);
      return target && { range: text.rangeOf(target), placeholder: text.read(target) };
    }),
  );
  connection.onRenameRequest(
    atPosition(workspace, (open, offset, { newName }) => {
      const result = rename(open.document, offset, newName);
      if ('refusal' in result) throw new ResponseError(LSPErrorCodes.RequestFailed, result.refusal);
      return workspaceEdit(workspace, open, result.edits);
    }),
  );
  connection.onDocumentFormatting(({ textDocument }, token) =>
    workspace.answer(textDocument.uri, token, ({ document, text }) => toTextEdits(text, formatEdits(document))),
  );
  connection.onDocumentRangeFormatting(({ textDocument, range }, token) =>
    workspace.answer(textDocument.uri, token, ({ document, text }) =>
      toTextEdits(text, formatEdits(document, text.spanOf(range))),
    ),
  );
}
