// Collects the changes of one or many fixes or reformulations, and turns them into edits that fit together.
import { NameMaker, type NameKind } from '../../checks/legal-names';
import { Section } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import { commentsThrough } from '../../document/comments';
import type { LpDocument } from '../../document/document';
import type { Declaration } from '../../document/resolve';
import { readStatement, statementOf, statementStart, type Part, type Statement } from '../../document/statements';
import { boundText, indentation, takesConstant, termText } from '../../dialects/writing';
import { Item } from '../../syntax/items';
import type { Edit, Span } from '../../text/span';
import { listRemovals, removalOf } from './removal';
import { additionTo } from './sections';

/** A change belongs to a step. A step that would clash with an earlier one is dropped whole. */
type InStep<T> = T & { step: number };

export class Changes {
  readonly eol: string;
  private step = 0;
  private readonly edits: InStep<Edit>[] = [];
  private readonly additions: InStep<{ section: Section; line: string }>[] = [];
  private readonly unlisted: InStep<{ declaration: Declaration }>[] = [];
  private readonly makers: Record<NameKind, NameMaker>;

  constructor(readonly document: LpDocument) {
    const { dialect, tree, index, text } = document;
    this.eol = text.eol;
    this.makers = {
      variable: new NameMaker(dialect, 'variable', (name) => index.isVariable(tree.variables.find(name))),
      label: new NameMaker(
        dialect,
        'label',
        (name) => tree.labels.find(name) >= 0 && index.labels.first(tree.labels.find(name)) !== undefined,
      ),
    };
  }

  /** What separates two statements. */
  get newLine(): string {
    return this.eol + indentation(this.document.dialect);
  }

  nextStep(): void {
    this.step++;
  }

  freshName(kind: NameKind, wanted: string): string {
    return this.makers[kind].make(wanted);
  }

  replace({ start, end }: Span, text: string): void {
    this.edits.push({ start, end, text, step: this.step });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  /** Removes text with the blanks beside it, and its line if nothing else is on it. */
  remove(span: Span): void {
    this.replace(removalOf(this.document, span), '');
  }

  /** Puts other statements, or none, in the place of one. Comments within it move above them. */
  replaceStatement(statement: Statement, statements: string[]): void {
    const { document } = this;
    const comments = commentsThrough(document, statement.start, statement).map((comment) =>
      document.text.read(comment),
    );
    if (!comments.length && !statements.length) return this.remove(statement);
    const endsInComment =
      !statements.length && !/^[ \t]*([\r\n]|$)/.test(document.text.slice(statement.end, statement.end + 200));
    this.replace(statement, [...comments, ...statements].join(this.newLine) + (endsInComment ? this.eol : ''));
  }

  /** Adds a line at the end of a section, which is made if need be. In a list of types, the line is a name. */
  addTo(section: Section, line: string): void {
    this.additions.push({ section, line, step: this.step });
  }

  addBound(name: string, lower: number, upper: number, isExplicit = false): void {
    this.addTo(Section.Bounds, boundText(this.document.dialect, name, lower, upper, isExplicit));
  }

  removeDeclaration(declaration: Declaration): void {
    const { tree, dialect } = this.document;
    if (languageOf(dialect).listsWithCommas && declaration.section !== Section.Bounds)
      this.unlisted.push({ declaration, step: this.step });
    else this.replaceStatement(readStatement(tree, statementStart(tree, declaration)), []);
  }

  /** Gives a variable these bounds in one statement, where its first bound was. */
  setBounds(variable: number, lower: number, upper: number, isExplicit = false): void {
    const { document } = this;
    const name = document.variableName(variable);
    const [first, ...rest] = document.index
      .declarationsOf(variable)
      .filter(({ section }) => section === Section.Bounds);
    for (const bound of rest) this.removeDeclaration(bound);
    if (first)
      this.replaceStatement(statementOf(document.tree, first), [
        boundText(document.dialect, name, lower, upper, isExplicit),
      ]);
    else this.addBound(name, lower, upper, isExplicit);
  }

  /** The text of a last term that adds `value` to the objective: a variable fixed at 1, where a number would be misread. */
  objectiveConstant(
    value: number,
    isFirst = false,
    needsVariable = !takesConstant(this.document.dialect, value),
  ): string {
    if (!needsVariable) return termText(['', value], isFirst);
    const name = this.freshName('variable', 'constant');
    this.addBound(name, 1, 1);
    return termText([name, value], isFirst);
  }

  /** In order, and without overlaps. */
  finish(): Edit[] {
    const { document } = this;
    const dropped = clashingSteps(this.edits.sort(byPlace));
    const isKept = ({ step }: InStep<object>): boolean => !dropped.has(step);
    const sections = new Map<Section, Set<string>>();
    for (const { section, line } of this.additions.filter(isKept))
      sections.set(section, (sections.get(section) ?? new Set()).add(line));
    const edits = [
      ...this.edits.filter(isKept).filter((edit, i, all) => !isRepeat(edit, all[i - 1])),
      ...listRemovals(
        document,
        this.unlisted.filter(isKept).map(({ declaration }) => declaration),
      ),
      ...[...sections].sort(([a], [b]) => a - b).map(([section, lines]) => additionTo(document, section, [...lines])),
    ];
    return merged(edits.sort(byPlace));
  }
}

/** The last part that holds a term or a number of the objective or the row. */
export function lastTermOf({ parts }: Statement): Part | undefined {
  return parts.findLast(({ kind }) => kind === Item.Term || kind === Item.Constant || kind === Item.BracketEnd);
}

function byPlace(a: Edit, b: Edit): number {
  return a.start - b.start || a.end - b.end;
}

/** Two steps may ask for the same thing. */
function isRepeat(edit: InStep<Edit>, previous: InStep<Edit> | undefined): boolean {
  return (
    previous?.start === edit.start &&
    previous.end === edit.end &&
    previous.text === edit.text &&
    previous.step !== edit.step
  );
}

function clashingSteps(sorted: InStep<Edit>[]): Set<number> {
  const dropped = new Set<number>();
  let last: InStep<Edit> | undefined;
  for (const edit of sorted) {
    if (dropped.has(edit.step)) continue;
    const clashes =
      last && !dropped.has(last.step) && edit.start < last.end && edit.step !== last.step && !isRepeat(edit, last);
    if (clashes && (edit.text || last?.text)) dropped.add(edit.step);
    else if (!last || edit.end >= last.end) last = edit;
  }
  return dropped;
}

/** Joins edits that touch. What still overlaps is removals, and additions at the edge of one. */
function merged(sorted: Edit[]): Edit[] {
  const edits: Edit[] = [];
  for (const { start, end, text } of sorted) {
    const last = edits.at(-1);
    if (!last || start > last.end) edits.push({ start, end, text });
    else Object.assign(last, { end: Math.max(last.end, end), text: last.text + text });
  }
  return edits;
}
