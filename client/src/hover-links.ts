// A hover's links lead to lines of its document. VS Code may drop a link to anything but a file, such as an untitled
// or a virtual document, so those become links to a command that only moves the cursor in an open document.
import {
  commands,
  MarkdownString,
  Range,
  window,
  workspace,
  type Disposable,
  type Hover,
  type TextDocument,
} from 'vscode';
import { withLinksTo } from '../../server/src/features/markdown';

const COMMAND = 'lpLens.followHoverLink';
/** A link names its document by number, as an address would not survive VS Code's decoding of the arguments. */
const numbers = new WeakMap<TextDocument, number>();
let lastNumber = 0;

export function withWorkingLinks(document: TextDocument, hover: Hover | null | undefined): Hover | null | undefined {
  if (!hover || document.uri.scheme === 'file') return hover;
  if (!numbers.has(document)) numbers.set(document, ++lastNumber);
  const addressOf = (line: number, column: number): string =>
    `command:${COMMAND}?${encodeURIComponent(JSON.stringify([numbers.get(document), line, column]))}`;
  for (const part of hover.contents) {
    if (!(part instanceof MarkdownString)) continue;
    const linked = withLinksTo(part.value, addressOf);
    if (linked !== part.value) part.isTrusted = { enabledCommands: [COMMAND] };
    part.value = linked;
  }
  return hover;
}

export function hoverLinkCommand(): Disposable {
  return commands.registerCommand(COMMAND, (number: number, line: number, column: number) => {
    const document = workspace.textDocuments.find((each) => numbers.get(each) === number);
    if (!document) return undefined;
    const editors = [window.activeTextEditor, ...window.visibleTextEditors];
    const viewColumn = editors.find((editor) => editor?.document === document)?.viewColumn;
    const selection = new Range(line - 1, column - 1, line - 1, column - 1);
    return window.showTextDocument(document, { viewColumn, selection });
  });
}
