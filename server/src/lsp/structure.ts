// The standard requests about the shape of the text and what is drawn in it, each a thin cover on a feature.
import {
  InlayHintKind,
  SemanticTokensBuilder,
  SymbolKind,
  type Connection,
  type DocumentSymbol,
  type FoldingRange,
  type SelectionRange,
  type SemanticTokens,
  type SymbolInformation,
} from 'vscode-languageserver';
import { foldsOf, type Fold } from '../features/folding';
import { inlayHintsIn } from '../features/inlay-hints';
import { foldsOfMps } from '../features/mps/navigation';
import { outlineOfMps } from '../features/mps/outline';
import { outlineOf, type OutlineEntry } from '../features/outline';
import { selectionsAt } from '../features/selection';
import { semanticTokensIn, semanticTokensOf, type SemanticToken } from '../features/semantic-tokens';
import type { ChunkedText } from '../text/chunked-text';
import { ANSWER_BUDGET, sizeOf, withinBudget } from './budget';
import { toLocation } from './conversions';
import type { Workspace } from './workspace';

const SYMBOL_KINDS = {
  section: SymbolKind.Namespace,
  family: SymbolKind.Array,
  row: SymbolKind.Function,
  variable: SymbolKind.Variable,
};

export function serveStructure(connection: Connection, workspace: Workspace): void {
  const toSymbols = (text: ChunkedText, outline: OutlineEntry[]): DocumentSymbol[] | SymbolInformation[] =>
    workspace.support.nestedSymbols
      ? outline.map((entry) => toNestedSymbol(text, entry))
      : outline.flatMap((entry) => toFlatSymbols(text, entry));
  /** The members of families are the first to go. */
  const fitted = (text: ChunkedText, outline: OutlineEntry[]): DocumentSymbol[] | SymbolInformation[] => {
    for (let depth = 2; ; depth--) {
      const symbols = toSymbols(text, downTo(depth, outline));
      if (depth === 0 || sizeOf(symbols) <= ANSWER_BUDGET) return symbols;
    }
  };
  connection.onDocumentSymbol(({ textDocument }, token) =>
    workspace.answer(
      textDocument.uri,
      token,
      ({ document, text, families }) => fitted(text, outlineOf(document, families.current)),
      ({ document, text, families }) => fitted(text, outlineOfMps(document, families.current)),
      { needsFamilies: true },
    ),
  );
  connection.onFoldingRanges(({ textDocument }, token) => {
    const { mostFolds, pinsFolds } = workspace.support;
    return workspace.answer(
      textDocument.uri,
      token,
      ({ document }) => foldsOf(document, { limit: mostFolds, needsTitle: pinsFolds }).map(toFoldingRange),
      ({ document }) => foldsOfMps(document, mostFolds).map(toFoldingRange),
    );
  });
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
    const tokens = await workspace.answer(textDocument.uri, token, ({ document, text }) =>
      encodeTokens(text, semanticTokensIn(document, text.spanOf(range))),
    );
    return tokens ?? { data: [] };
  });
  connection.languages.semanticTokens.on(({ textDocument }, token) =>
    workspace.answer(textDocument.uri, token, ({ document, text }) => {
      const { tokens, isWhole } = semanticTokensOf(document);
      // A client that is given tokens for the whole file stops asking by range, which would leave the rest plain.
      return isWhole || !workspace.support.tokensByRange ? encodeTokens(text, tokens) : null;
    }),
  );
  connection.languages.inlayHint.on(({ textDocument, range }, token) =>
    workspace.answer(textDocument.uri, token, ({ document, text, settings, solution }) => {
      const shown = settings['inlayHints.solution'] ? solution?.shown(document) : undefined;
      const hints = inlayHintsIn(document, text.spanOf(range), settings['inlayHints.bounds'], shown);
      return withinBudget(hints, ({ offset, label }) => ({
        position: text.positionAt(offset),
        label,
        kind: InlayHintKind.Type,
        paddingLeft: true,
      }));
    }),
  );
}

function toFoldingRange({ isComment, ...lines }: Fold): FoldingRange {
  return { ...lines, kind: isComment ? 'comment' : undefined };
}

/** With this many levels of children. */
function downTo(depth: number, entries: OutlineEntry[]): OutlineEntry[] {
  return entries.map((entry) => ({ ...entry, children: depth ? downTo(depth - 1, entry.children) : [] }));
}

function toNestedSymbol(text: ChunkedText, entry: OutlineEntry): DocumentSymbol {
  const { name, detail, kind, selection, children } = entry;
  return {
    name,
    detail,
    kind: SYMBOL_KINDS[kind],
    range: text.rangeOf(entry),
    selectionRange: text.rangeOf(selection),
    children: children.map((child) => toNestedSymbol(text, child)),
  };
}

function toFlatSymbols(text: ChunkedText, entry: OutlineEntry, containerName?: string): SymbolInformation[] {
  const name = entry.kind === 'family' ? `${entry.name} (${entry.detail})` : entry.name;
  return [
    { name, kind: SYMBOL_KINDS[entry.kind], location: toLocation(text, entry), containerName },
    ...entry.children.flatMap((child) => toFlatSymbols(text, child, entry.name)),
  ];
}

function encodeTokens(text: ChunkedText, tokens: SemanticToken[]): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { start, end, type, modifiers } of tokens) {
    const { line, character } = text.positionAt(start);
    builder.push(line, character, end - start, type, modifiers);
  }
  return { data: builder.build().data };
}
