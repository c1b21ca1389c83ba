// A model as the writers need it: with names that the target can carry, and with its comments in hand.
import type { NameKind, NameMaker } from '../../checks/legal-names';
import type { Dialect } from '../../dialects/dialect';
import { Section } from '../../dialects/headings';
import { commentsIn, commentsThrough } from '../../document/comments';
import type { LpDocument } from '../../document/document';
import type { Expression, Model, OpaqueStatement } from '../../document/object-model';
import { statementsFrom } from '../../document/statements';
import type { NamedTerm } from '../../dialects/writing';
import { Item } from '../../syntax/items';
import { printable } from '../../text/wording';
import { lpNaming, type Naming } from './naming';
import type { Note } from './notes';

export type Renaming = [from: string, to: string, kind: NameKind];
type Labelled = Expression | OpaqueStatement;

/** A conversion that nothing stands in the way of. Its lines are written as they are asked for. */
export interface Draft {
  source: Source;
  lines: Iterable<string>;
  notes: Note[];
}

export class Source {
  /** By the variable's index in the model. */
  readonly names: string[];
  readonly renamed: Renaming[] = [];
  /** The comments above everything else, and those that belong to nothing written. */
  readonly opening: string[] = [];
  readonly closing: string[] = [];
  readonly variableMaker: NameMaker;
  readonly labelMaker: NameMaker;
  private readonly labels = new Map<Labelled, string>();
  /** By where the statement starts. */
  private readonly statementComments = new Map<number, string[]>();
  private readonly variableComments = new Map<number, string[]>();

  constructor(
    readonly document: LpDocument,
    readonly model: Model,
    readonly target: Dialect,
    private readonly naming: Naming = lpNaming(target),
  ) {
    const { variables, labels } = document.tree;
    this.variableMaker = naming.makerOf('variable', (name) => variables.find(name) >= 0);
    this.labelMaker = naming.makerOf('label', (name) => labels.find(name) >= 0);
    this.names = model.variables.map(({ name }) => this.carry(name, 'variable', false));
    const used = new Set<string>();
    const statements: Labelled[] = [...model.objectives, ...model.rows, ...model.sets, ...model.others];
    for (const statement of statements) {
      if (statement.name === undefined) continue;
      this.labels.set(statement, this.carry(statement.name, 'label', used.has(statement.name)));
      used.add(statement.name);
    }
    this.gatherComments(new Set(statements.map(({ start }) => start)));
  }

  labelOf(statement: Labelled): string | undefined {
    return this.labels.get(statement);
  }

  termsOf({ variables, coefficients }: Expression): NamedTerm[] {
    return variables.map((variable, i) => [this.names[variable], coefficients[i]]);
  }

  commentsOf({ start }: Labelled): string[] {
    return this.statementComments.get(start) ?? [];
  }

  commentsOn(variable: number): string[] {
    return this.variableComments.get(this.model.variables[variable].id) ?? [];
  }

  /** The variables in no objective and no ordinary row, which some readers would lose. */
  idleVariables(): number[] {
    const isUsed = new Uint8Array(this.names.length);
    const ordinary = this.model.rows.filter(({ role, indicator }) => role === 'constraint' && !indicator);
    for (const { variables } of [this.model.objectives[0], ...ordinary])
      for (const variable of variables) isUsed[variable] = 1;
    return [...isUsed.keys()].filter((variable) => !isUsed[variable]);
  }

  private carry(name: string, kind: NameKind, isRepeat: boolean): string {
    if (!isRepeat && this.naming.isLegal(name, kind)) return name;
    const made = (kind === 'label' ? this.labelMaker : this.variableMaker).make(name);
    this.renamed.push([name, made, kind]);
    return made;
  }

  /** A comment goes with the statement that it is in or ends the line of, else with the next. */
  private gatherComments(written: Set<number>): void {
    const { document } = this;
    const existing = new Set(this.model.variables.map(({ id }) => id));
    const listIn = (lists: Map<number, string[]>, key: number): string[] =>
      lists.get(key) ?? lists.set(key, []).get(key) ?? [];
    const lines = (text: string): string[] =>
      /^lp-dialect\s*:/i.test(text) ? [] : text.split(/\r\n?|\n/).map((line) => printable(line.trim()));
    let previous: (() => string[]) | undefined;
    let waiting: string[] = [];
    let done = 0;
    for (const statement of statementsFrom(document.tree)) {
      const [first] = statement.parts;
      const declared = statement.parts.find(({ kind, name }) => kind === Item.Declared && existing.has(name));
      for (const { start, text } of commentsThrough(document, done, statement)) {
        const trails = start < statement.start && previous && !/[\r\n]/.test(document.text.slice(done, start));
        for (const line of lines(text)) (trails && previous ? previous() : waiting).push(line);
      }
      const isOutside = statement.section === Section.Start || statement.section === Section.End;
      if (isOutside && first.kind === Item.Opaque) waiting = waiting.concat(lines(document.text.read(first)));
      done = Math.max(done, statement.end);
      previous = undefined;
      if (first.kind === Item.Heading && statement.section === Section.Objective) previous = () => this.opening;
      else if (declared) previous = () => listIn(this.variableComments, declared.name);
      else if (written.has(statement.start) && first.kind !== Item.Heading)
        previous = () => listIn(this.statementComments, statement.start);
      if (!previous || !waiting.length) continue;
      for (const line of waiting) previous().push(line);
      waiting = [];
    }
    const last = commentsIn(document, { start: done, end: document.text.length }).flatMap(({ text }) => lines(text));
    for (const line of [...waiting, ...last]) this.closing.push(line);
  }
}
