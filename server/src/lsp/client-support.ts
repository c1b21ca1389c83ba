import type { ClientCapabilities } from 'vscode-languageserver';
import type { ExperimentalCapabilities } from './protocol';

const UNNECESSARY_TAG = 1;
const ENUM_MEMBER_KIND = 20;

/** What the client has said that it can do. It lacks whatever it does not name. */
export interface ClientSupport {
  markdownHover: boolean;
  relatedInformation: boolean;
  unnecessaryTag: boolean;
  actionLiterals: boolean;
  preferredActions: boolean;
  /** It asks for an action's edit once the action is chosen. */
  resolvesEdits: boolean;
  appliesEdits: boolean;
  versionedEdits: boolean;
  prepareRename: boolean;
  snippets: boolean;
  preselect: boolean;
  enumMemberKind: boolean;
  nestedSymbols: boolean;
  mostFolds: number;
  pinsFolds: boolean;
  tokensByRange: boolean;
  wholeTokens: boolean;
  refreshesHints: boolean;
  refreshesTokens: boolean;
  /** It answers `workspace/configuration`. */
  givesSettings: boolean;
  registersForSettings: boolean;
}

export function supportOf({ textDocument, workspace, experimental }: ClientCapabilities): ClientSupport {
  const { hover, publishDiagnostics, codeAction, completion, foldingRange, semanticTokens } = textDocument ?? {};
  const tokensByRange = Boolean(semanticTokens?.requests?.range);
  return {
    // The formats come in the order of preference.
    markdownHover: hover?.contentFormat?.[0] === 'markdown',
    relatedInformation: Boolean(publishDiagnostics?.relatedInformation),
    unnecessaryTag: Boolean(publishDiagnostics?.tagSupport?.valueSet?.includes(UNNECESSARY_TAG)),
    actionLiterals: Boolean(codeAction?.codeActionLiteralSupport),
    preferredActions: Boolean(codeAction?.isPreferredSupport),
    resolvesEdits: Boolean(
      codeAction?.codeActionLiteralSupport &&
      codeAction.dataSupport &&
      codeAction.resolveSupport?.properties?.includes('edit'),
    ),
    appliesEdits: Boolean(workspace?.applyEdit),
    versionedEdits: Boolean(workspace?.workspaceEdit?.documentChanges),
    prepareRename: Boolean(textDocument?.rename?.prepareSupport),
    snippets: Boolean(completion?.completionItem?.snippetSupport),
    preselect: Boolean(completion?.completionItem?.preselectSupport),
    enumMemberKind: Boolean(completion?.completionItemKind?.valueSet?.includes(ENUM_MEMBER_KIND)),
    nestedSymbols: Boolean(textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport),
    mostFolds: foldingRange?.rangeLimit ?? Infinity,
    pinsFolds: Boolean((experimental as ExperimentalCapabilities | undefined)?.pinsFolds),
    tokensByRange,
    wholeTokens: Boolean(semanticTokens?.requests?.full) || !tokensByRange,
    refreshesHints: Boolean(workspace?.inlayHint?.refreshSupport),
    refreshesTokens: Boolean(workspace?.semanticTokens?.refreshSupport),
    givesSettings: Boolean(workspace?.configuration),
    registersForSettings: Boolean(workspace?.didChangeConfiguration?.dynamicRegistration),
  };
}
