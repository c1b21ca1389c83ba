// Tells the page where the user has put the cursor.
import { TextEditorSelectionChangeKind, window, type Disposable, type Uri } from 'vscode';
import type { Position, Range } from 'vscode-languageserver-textdocument';
import { isSameUri } from '../files';
import { Chore } from './chore';

const PAUSE_MILLISECONDS = 150;
/** The page can ask for places faster than the editor tells of having gone there. */
const MOST_AWAITED = 8;

export class Cursor implements Disposable {
  private position: Position = { line: 0, character: 0 };
  private opens = false;
  /** Where the page has lately had the cursor put. */
  private revealed: Range[] = [];
  private readonly telling: Chore;
  private readonly listener: Disposable;

  /** A position means something only to a reading of the same text, so it waits until `isUnderstood`. */
  constructor(uri: Uri, isUnderstood: () => boolean, tell: (position: Position, opens: boolean) => void) {
    this.telling = new Chore(() => {
      tell(this.position, this.opens);
      this.opens = false;
    }, isUnderstood);
    this.listener = window.onDidChangeTextEditorSelection(({ textEditor, selections: [selection], kind }) => {
      // Older editors give Go to Line no kind. Out of focus, a move without one is a view that was restored.
      const isUsers = kind !== undefined || textEditor === window.activeTextEditor;
      if (!isUsers || !isSameUri(textEditor.document.uri, uri)) return;
      const isAt = ({ start }: Range): boolean =>
        start.line === selection.start.line && start.character === selection.start.character;
      const mayBeOurs = kind === undefined || kind === TextEditorSelectionChangeKind.Command;
      if (mayBeOurs && this.revealed.some(isAt)) return;
      this.revealed = [];
      this.moveTo(selection.active, false, PAUSE_MILLISECONDS);
    });
  }

  /** The user has asked to see what is there. */
  open(position: Position): void {
    this.moveTo(position, true, 0);
  }

  /** The page is about to have the cursor put there, which is no news to it. */
  expect(range: Range): void {
    this.telling.drop();
    this.revealed = [range, ...this.revealed].slice(0, MOST_AWAITED);
  }

  resume(): void {
    this.telling.resume();
  }

  dispose(): void {
    this.telling.drop();
    this.listener.dispose();
  }

  private moveTo({ line, character }: Position, opens: boolean, pause: number): void {
    this.position = { line, character };
    this.opens = opens;
    this.telling.after(pause);
  }
}
