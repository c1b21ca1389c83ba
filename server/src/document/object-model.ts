// The whole model as plain data, for whatever needs all of it at once: solving, comparing, converting.
import { isRowSection, isSetSection, Section } from '../dialects/headings';
import { Flag, Item, namesVariable } from '../syntax/items';
import type { QuadraticTerm } from '../model/algebra';
import type { Span } from '../text/span';
import type { LpDocument } from './document';
import { limitOf, type VariableType } from '../model/domain';
import { isInModel, statementsFrom, type Part, type Place, type Statement } from './statements';

export interface Variable {
  name: string;
  /** Its number in the document's table of names. */
  id: number;
  type: VariableType;
  lower: number;
  upper: number;
  /** A partial integer is whole up to here. */
  threshold?: number;
}

export type { QuadraticTerm };

/** What came from one statement. Variables are indices into `Model.variables`. */
export interface Expression extends Span, Place {
  name: string | undefined;
  /** Each variable once, in the order written; `coefficients` runs alongside. */
  variables: number[];
  coefficients: number[];
  /** With any `/ 2` applied. */
  quadratic: QuadraticTerm[] | undefined;
  /** Xpress's `{ }` terms, as written. */
  formula: string | undefined;
}

export interface Objective extends Expression {
  offset: number;
  attributes: [name: string, value: number][];
}

export interface Row extends Expression {
  lower: number;
  upper: number;
  role: 'constraint' | 'lazy' | 'cut';
  indicator: { variable: number; value: number; isEquivalence: boolean } | undefined;
}

/** Its coefficients are the weights. */
export interface SpecialSet extends Expression {
  type: number;
}

/** A statement that is kept as text: PWL, general constraints, scenarios and the like. */
export interface OpaqueStatement extends Span, Place {
  section: Section;
  name: string | undefined;
  text: string;
}

export interface Model {
  sense: 'min' | 'max';
  /** Never empty. */
  objectives: Objective[];
  variables: Variable[];
  rows: Row[];
  sets: SpecialSet[];
  others: OpaqueStatement[];
}

export function buildModel(document: LpDocument): Model {
  const builder = new ModelBuilder(document);
  for (const statement of statementsFrom(document.tree)) builder.add(statement);
  return builder.finish();
}

export class ModelBuilder {
  readonly model: Model = { sense: 'min', objectives: [], variables: [], rows: [], sets: [], others: [] };
  /** By name: the variable's index plus one. */
  private readonly indices: Int32Array;
  /** By variable: where it stood in the last expression that had it. */
  private readonly positions: Int32Array;
  private readonly rowsByLabel = new Map<number, Row>();
  private hasSense = false;

  constructor(private readonly document: LpDocument) {
    this.indices = new Int32Array(document.tree.variables.size);
    this.positions = new Int32Array(document.tree.variables.size);
  }

  add(statement: Statement): void {
    const { section, parts } = statement;
    const [first] = parts;
    if (first.kind === Item.Heading) {
      if (section === Section.Objective && !this.hasSense)
        this.model.sense = first.flags & Flag.Maximise ? 'max' : 'min';
      this.hasSense ||= section === Section.Objective;
      if (section === Section.Scenario) this.addOpaque(statement);
    } else if (section === Section.Objective) this.addObjective(statement);
    else if (first.kind === Item.LabelUse) this.addSides(this.rowsByLabel.get(first.name), parts);
    else if (isSetSection(section) || (isRowSection(section) && parts.some(isSetType))) this.addSet(statement);
    else if (isRowSection(section)) this.addRow(statement);
    else if (section >= Section.Pwl && section <= Section.Scenario) this.addOpaque(statement);
    else
      for (const part of parts)
        if (part.kind === Item.Declared && isInModel(this.document, part.name)) this.variable(part.name);
  }

  /** Forgets the statements but not the variables, to read one statement after another. */
  clearStatements(): void {
    Object.assign(this.model, { objectives: [], rows: [], sets: [], others: [] });
    this.rowsByLabel.clear();
  }

  finish(): Model {
    const { model, document } = this;
    if (!model.objectives.length) {
      const empty = {
        block: document.tree.blocks[0],
        index: 0,
        start: 0,
        end: 0,
        parts: [],
        section: Section.Objective,
        isBroken: false,
      };
      model.objectives.push({ ...this.expression(empty), offset: 0, attributes: [] });
    }
    return model;
  }

  private variable(id: number): number {
    if (this.indices[id]) return this.indices[id] - 1;
    const { type, lower, upper, semiFrom } = this.document.index.domainOf(id);
    const variable: Variable = { name: this.document.variableName(id), id, type, lower, upper };
    if (type === 'partial-integer') variable.threshold = semiFrom?.lower;
    return (this.indices[id] = this.model.variables.push(variable)) - 1;
  }

  private addObjective(statement: Statement): void {
    if (this.document.dialect.language === 'cplex' && statement.parts.every(({ kind }) => kind === Item.Mark)) return;
    const attributes = statement.parts
      .filter(({ kind }) => kind === Item.Attribute)
      .map((part): [string, number] => [this.document.text.read(part).split(/[\s=]/)[0], part.value]);
    this.model.objectives.push({ ...this.expression(statement), offset: constantOf(statement.parts), attributes });
  }

  private addRow(statement: Statement): void {
    const { section, parts } = statement;
    if (parts.every(isNoise)) return;
    const row = this.expression(statement) as Row;
    const condition = parts[0].kind === Item.Condition ? parts[0] : parts.at(1);
    row.lower = -Infinity;
    row.upper = Infinity;
    row.role = section === Section.Lazy ? 'lazy' : section === Section.Cuts ? 'cut' : 'constraint';
    row.indicator =
      condition?.kind === Item.Condition
        ? {
            variable: this.variable(condition.name),
            value: condition.value,
            isEquivalence: (condition.flags & Flag.Twofold) !== 0,
          }
        : undefined;
    this.addSides(row, parts);
    this.model.rows.push(row);
    const label = parts[0].kind === Item.Label ? parts[0].name : -1;
    if (label >= 0 && this.document.index.labelUses.first(label) && !this.rowsByLabel.has(label))
      this.rowsByLabel.set(label, row);
  }

  private addSides(row: Row | undefined, parts: Part[]): void {
    if (!row) return;
    const constant = constantOf(parts);
    for (const { kind, flags, value } of parts) {
      if (kind !== Item.Side) continue;
      const limit = limitOf(value, this.document.dialect.domains) - constant;
      if (flags & Flag.Lower) row.lower = Math.max(row.lower, limit);
      if (flags & Flag.Upper) row.upper = Math.min(row.upper, limit);
    }
  }

  private addSet(statement: Statement): void {
    const type = statement.parts.find(isSetType)?.value ?? (statement.section === Section.Sets1 ? 1 : 2);
    const set = { ...this.expression(statement), type };
    set.coefficients = set.coefficients.map((weight, position) => (Number.isNaN(weight) ? position + 1 : weight));
    if (set.variables.length) this.model.sets.push(set);
  }

  private addOpaque(statement: Statement): void {
    const { section, start, end, block, index, parts } = statement;
    const { name } = this.expression(statement);
    const words = parts
      .filter(({ kind }) => kind !== Item.Label && kind !== Item.Broken)
      .map((part) => this.document.text.read(part));
    this.model.others.push({ section, name, text: words.join(' '), start, end, block, index });
  }

  private expression({ parts, start, end, block, index }: Statement): Expression {
    const variables: number[] = [];
    const coefficients: number[] = [];
    let quadratic: QuadraticTerm[] | undefined;
    let formula: string | undefined;
    let bracketStart = 0;
    for (const part of parts) {
      const { kind, value } = part;
      if (kind === Item.Member && !isInModel(this.document, part.name)) continue;
      const variable = namesVariable(kind) ? this.variable(part.name) : -1;
      if (kind === Item.Term || kind === Item.Member) {
        const position = this.positions[variable];
        if (position < variables.length && variables[position] === variable) coefficients[position] += value;
        else this.positions[variable] = coefficients.push(value + 0) - 1;
        if (coefficients.length > variables.length) variables.push(variable);
      } else if (kind === Item.Factor) (quadratic ??= []).push([variable, variable, value]);
      else if (kind === Item.SecondFactor && quadratic) quadratic[quadratic.length - 1][1] = variable;
      else if (kind === Item.BracketEnd && quadratic) {
        for (; bracketStart < quadratic.length; bracketStart++) quadratic[bracketStart][2] *= value;
      } else if (kind === Item.Opaque || kind === Item.Reference) {
        formula = `${formula ? `${formula} ` : ''}${this.document.text.read(part).replace(/\s+/g, ' ')}`;
      }
    }
    const name = parts[0]?.kind === Item.Label ? this.document.labelName(parts[0].name) : undefined;
    return { name, variables, coefficients, quadratic, formula, start, end, block, index };
  }
}

function isSetType({ kind }: Part): boolean {
  return kind === Item.SetType;
}

function isNoise({ kind }: Part): boolean {
  return kind === Item.Broken || kind === Item.Mark;
}

function constantOf(parts: Part[]): number {
  let sum = 0;
  for (const { kind, value } of parts) if (kind === Item.Constant) sum += value;
  return sum;
}
