// The standard requests about one name, each a thin cover on a feature.
import {
  DocumentHighlightKind,
  MessageType,
  ShowMessageNotification,
  SymbolKind,
  type Connection,
  type Hover as ProtocolHover,
  type Location,
  type SymbolInformation,
} from 'vscode-languageserver';
import { hoverAt, type Hover } from '../features/hover';
import { toPlainText } from '../features/markdown';
import { hoverInMps } from '../features/mps/hover';
import { definitionsInMps, searchInMps } from '../features/mps/navigation';
import { definitionsAt, highlightsAt, referencesAt } from '../features/navigation';
import { searchNames, type FoundName } from '../features/search';
import type { ChunkedText } from '../text/chunked-text';
import type { Span } from '../text/span';
import { groupDigits } from '../text/wording';
import { withinBudget } from './budget';
import { toLocation } from './conversions';
import { isCopy } from './copies';
import type { OpenFile } from './open-file';
import type { Workspace } from './workspace';

type ScoredSymbol = SymbolInformation & { score: number };

const MOST_SYMBOLS = 200;

export function serveNavigation(connection: Connection, workspace: Workspace): void {
  /** As many of `spans` as fit, in the order of the file. The user is told if the later ones are left out. */
  const listed = (text: ChunkedText, spans: Span[], noun: string): Location[] => {
    const locations = withinBudget(spans, (span) => toLocation(text, span));
    if (locations.length < spans.length) {
      const message = `Only ${groupDigits(locations.length)} of the ${groupDigits(spans.length)} ${noun} are listed. A search of the text finds them all.`;
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
    }
    return locations.sort(({ range: { start: a } }, { range: { start: b } }) => {
      return a.line - b.line || a.character - b.character;
    });
  };
  const shown = (text: ChunkedText, hover: Hover | undefined): ProtocolHover | null => {
    if (!hover) return null;
    return {
      range: text.rangeOf(hover),
      contents: workspace.support.markdownHover
        ? { kind: 'markdown', value: hover.markdown }
        : { kind: 'plaintext', value: toPlainText(hover.markdown) },
    };
  };
  connection.onHover(
    workspace.atPosition(
      ({ document, text, solution }, offset) => shown(text, hoverAt(document, offset, solution?.shown(document))),
      ({ document, text }, offset) => shown(text, hoverInMps(document, offset)),
    ),
  );
  connection.onDefinition(
    workspace.atPosition(
      ({ document, text }, offset) => listed(text, definitionsAt(document, offset), 'declarations'),
      ({ document, text }, offset) => listed(text, definitionsInMps(document, offset), 'declarations'),
    ),
  );
  connection.onReferences(
    workspace.atPosition(({ document, text }, offset, { context }) => {
      const found = referencesAt(document, offset);
      // Declarations stand last in a file, and are the last that should be left out.
      const declarations = context?.includeDeclaration === false ? [] : found.filter((each) => each.isDeclaration);
      return listed(text, [...declarations, ...found.filter((each) => !each.isDeclaration)], 'references');
    }),
  );
  connection.onDocumentHighlight(
    workspace.atPosition(({ document, text }, offset) =>
      highlightsAt(document, offset).map((found) => ({
        range: text.rangeOf(found),
        kind: found.isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );
  connection.onWorkspaceSymbol(async ({ query }, token) => {
    const search = ({ uri }: OpenFile): Promise<ScoredSymbol[] | null> =>
      workspace.answer(
        uri,
        token,
        ({ document, text }) => toSymbols(text, searchNames(document, query, MOST_SYMBOLS)),
        ({ document, text }) => toSymbols(text, searchInMps(document, query, MOST_SYMBOLS)),
      );
    const originals = workspace.documents.filter(({ uri }) => !isCopy(uri));
    const found = (await Promise.all(originals.map(search))).flatMap((symbols) => symbols ?? []);
    const best = found.sort((a, b) => a.score - b.score).slice(0, MOST_SYMBOLS);
    return withinBudget(best, ({ name, kind, location }) => ({ name, kind, location }));
  });
}

function toSymbols(text: ChunkedText, names: FoundName[]): ScoredSymbol[] {
  return names.map((found) => ({
    name: found.name,
    kind: found.kind === 'label' ? SymbolKind.Function : SymbolKind.Variable,
    location: toLocation(text, found),
    score: found.score,
  }));
}
