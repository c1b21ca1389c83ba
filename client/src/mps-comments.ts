// VS Code puts a comment's mark after a line's indentation, but MPS has a comment only where `*` is in column 1.
import { commands, Position, Range, type Disposable, type Selection } from 'vscode';

export const MPS_COMMENT = '*';

/** It takes the place of Toggle Line Comment on its key. It adds and removes no blank, so a line comes back as it was. */
export function mpsCommentCommand(): Disposable {
  return commands.registerTextEditorCommand('lpLens.toggleMpsComment', ({ document, selections }, edit) => {
    const lines = [...new Set(selections.flatMap(linesOf))].map((line) => document.lineAt(line));
    const written = lines.filter(({ isEmptyOrWhitespace }) => !isEmptyOrWhitespace);
    const areComments = written.length > 0 && written.every(({ text }) => text.startsWith(MPS_COMMENT));
    for (const { lineNumber } of written.length ? written : lines) {
      if (areComments) edit.delete(new Range(lineNumber, 0, lineNumber, MPS_COMMENT.length));
      else edit.insert(new Position(lineNumber, 0), MPS_COMMENT);
    }
  });
}

/** A selection that ends at the start of a line leaves that line out. */
function linesOf({ start, end }: Selection): number[] {
  const last = end.line > start.line && end.character === 0 ? end.line - 1 : end.line;
  return Array.from({ length: last - start.line + 1 }, (_, index) => start.line + index);
}
