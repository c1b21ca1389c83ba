import { reads, understands } from '../../dialects';
import { Section } from '../../dialects/headings';
import { isIntegral, isPlainBinary, isSemi } from '../../model/domain';
import type { Expression, Objective, Row, SpecialSet, Variable } from '../../document/object-model';
import { readStatement, type Place } from '../../document/statements';
import {
  boundText,
  commentText,
  numberText,
  sidesOf,
  takesConstant,
  termText,
  termTexts,
  wrap,
  type NamedTerm,
} from '../../dialects/writing';
import { Item, namesVariable } from '../../syntax/items';
import { headingFor } from '../convert/limits';
import type { Source } from '../convert/source';

export function* writeCplexStyle(source: Source): Generator<string> {
  yield* new CplexStyleWriter(source).file();
}

/** Xpress takes weights for equal that are within a tenth of this, relative to their size. */
const LEAST_WEIGHT_GAP = 1e-5;

/** A set's weights, in order and distinct, since readers differ on ties. */
export function orderedMembers(source: Source, set: SpecialSet): NamedTerm[] {
  const members = source.termsOf(set).sort((a, b) => a[1] - b[1]);
  const hasTies = members.some(
    ([, weight], i) => i > 0 && weight - members[i - 1][1] < LEAST_WEIGHT_GAP * Math.max(1, Math.abs(weight)),
  );
  return hasTies ? members.map(([name], i) => [name, i + 1]) : source.termsOf(set);
}

class CplexStyleWriter {
  /** Variables that the target needs besides the model's, each fixed at a value. */
  private readonly fixed: NamedTerm[] = [];
  private readonly namesById: Map<number, string>;

  constructor(private readonly source: Source) {
    this.namesById = new Map(source.model.variables.map(({ id }, i) => [id, source.names[i]]));
    if (!source.names.length) this.fixed.push([source.variableMaker.make('zero'), 0]);
  }

  *file(): Generator<string> {
    const { model, target, opening, closing } = this.source;
    yield* this.comments([`lp-dialect: ${target.name}`, ...opening], '');
    const isMultiple =
      model.objectives.length > 1 || (model.objectives[0].attributes.length > 0 && reads(target, 'multi-objective'));
    yield `${model.sense === 'max' ? 'Maximize' : 'Minimize'}${isMultiple ? ' multi-objectives' : ''}`;
    for (const objective of model.objectives) yield* this.objective(objective, isMultiple);
    yield 'Subject To';
    const setsAsRows = !understands(target, 'sos-section');
    const rows = model.rows.filter(({ role }) => role === 'constraint');
    for (const row of rows) yield* this.row(row);
    if (!rows.length && !reads(target, 'empty-rows-section')) yield this.idleRow();
    for (const set of setsAsRows ? model.sets : []) yield* this.set(set, true);
    for (const [role, section] of [
      ['lazy', Section.Lazy],
      ['cut', Section.Cuts],
    ] as const) {
      const lines = model.rows.filter((row) => row.role === role).flatMap((row) => [...this.row(row)]);
      if (lines.length && target.pitfalls?.misplacesLastRow) yield this.idleRow();
      yield* this.section(section, lines);
    }
    yield 'Bounds';
    yield* this.bounds();
    yield* this.types();
    if (!setsAsRows && model.sets.length) yield 'SOS';
    for (const set of setsAsRows ? [] : model.sets) yield* this.set(set, false);
    yield* this.others();
    yield* this.comments(closing, '');
    yield 'End';
  }

  /** For a row that has no term of its own. */
  private get anyVariable(): string {
    return this.source.names.at(0) ?? this.fixed[0][0];
  }

  /** A row that always holds. */
  private idleRow(): string {
    return ` ${this.source.labelMaker.make('always')}: 0 ${this.anyVariable} >= 0`;
  }

  private comments(lines: string[], indent = ' '): string[] {
    // CBC reads comments word by word, and fails on a very long one.
    return lines.map((line) => indent + commentText(this.source.target, line.replace(/\S{1000}(?=\S)/gu, '$& ')));
  }

  private section(section: Section, lines: string[]): string[] {
    return lines.length ? [headingFor(this.source.target, section) ?? '', ...lines] : [];
  }

  private *objective(objective: Objective, isMultiple: boolean): Generator<string> {
    const { source } = this;
    const { offset, attributes } = objective;
    const idle = objective === source.model.objectives[0] ? source.idleVariables() : [];
    const terms = source.termsOf(objective).concat(idle.map((variable): NamedTerm => [source.names[variable], 0]));
    const isPlainConstant = takesConstant(source.target, offset) && !isMultiple;
    if (offset && !isPlainConstant) {
      terms.push([source.variableMaker.make('constant'), offset]);
      this.fixed.push([terms[terms.length - 1][0], 1]);
    }
    const pieces = [
      ...this.expression(objective, terms, 2),
      ...(offset && isPlainConstant ? [termText(['', offset])] : []),
    ];
    const label = `${source.labelOf(objective) ?? source.labelMaker.make('obj')}:`;
    yield* this.comments(source.commentsOf(objective));
    if (isMultiple) yield ` ${[label, ...attributes.map(([name, value]) => `${name}=${value}`)].join(' ')}`;
    yield ` ${wrap(isMultiple ? pieces : [label, ...pieces], '\n')}`;
  }

  /** Quadratic terms in the objective are written doubled, and halved after their bracket. */
  private expression(expression: Expression, terms: NamedTerm[], scale: 1 | 2): string[] {
    const { names } = this.source;
    const pieces = termTexts(terms.length || (expression.quadratic && scale === 1) ? terms : [[this.anyVariable, 0]]);
    const products = new Map<string, number>();
    for (const [a, b, value] of expression.quadratic ?? []) {
      const product = a === b ? `${names[a]} ^2` : `${names[Math.min(a, b)]} * ${names[Math.max(a, b)]}`;
      products.set(product, (products.get(product) ?? 0) + scale * value);
    }
    const bracket = products.size
      ? [pieces.length ? '+ [' : '[', ...termTexts([...products]), scale === 2 ? '] / 2' : ']']
      : [];
    return [...pieces, ...bracket, ...(expression.formula ? this.verbatim(expression, true) : [])];
  }

  private *row(row: Row): Generator<string> {
    const { source } = this;
    const { indicator } = row;
    const condition = indicator
      ? [`${source.names[indicator.variable]} = ${indicator.value} ${indicator.isEquivalence ? '<->' : '->'}`]
      : [];
    const pieces = this.expression(row, source.termsOf(row), 1);
    const first = source.labelOf(row) ?? (indicator && source.labelMaker.make('indicator'));
    yield* this.comments(source.commentsOf(row));
    for (const [i, [relation, value]] of sidesOf(row.lower, row.upper).entries()) {
      const label = first && i ? source.labelMaker.make(`${first}_upper`) : first;
      yield ` ${wrap([...(label ? [`${label}:`] : []), ...condition, ...pieces, `${relation} ${numberText(value)}`], '\n')}`;
    }
  }

  private *set(set: SpecialSet, isRow: boolean): Generator<string> {
    const { source } = this;
    const label = `${source.labelOf(set) ?? source.labelMaker.make('set')}:`;
    const members = orderedMembers(source, set);
    yield* this.comments(source.commentsOf(set));
    const written = members.map(([name, weight], i) => `${i && i % 6 === 0 ? '\n  ' : ''} ${name}:${weight}`);
    if (isRow) yield ` ${wrap([label, ...termTexts(members), `= S${set.type}`], '\n')}`;
    else yield ` ${label} S${set.type}::${written.join('')}`;
  }

  /** Where one listing would cancel another, semi-integers have a section of their own, which gives the lower bound. */
  private hasOwnSection({ type }: Variable): boolean {
    return type === 'semi-integer' && !reads(this.source.target, 'semi-after-integer');
  }

  private *bounds(): Generator<string> {
    const { model, names, target } = this.source;
    for (const [i, variable] of model.variables.entries()) {
      const { type, upper } = variable;
      const lower = this.hasOwnSection(variable) ? 0 : variable.lower;
      const comments = this.comments(this.source.commentsOn(i));
      const isDefault = lower === 0 && upper === Infinity && (isIntegral(type) || target.declarations === 'optional');
      yield* comments;
      if (!isPlainBinary(variable) && (!isDefault || comments.length))
        yield ` ${boundText(target, names[i], lower, upper)}`;
    }
    for (const [name, value] of this.fixed) yield ` ${boundText(target, name, value, value)}`;
  }

  private *types(): Generator<string> {
    const { model, names } = this.source;
    const listing = (
      isListed: (variable: Variable) => boolean,
      threshold?: (variable: Variable) => number | undefined,
    ): string[] =>
      model.variables.flatMap((variable, i) =>
        isListed(variable) ? [` ${names[i]}${threshold ? ` >= ${threshold(variable) ?? 0}` : ''}`] : [],
      );
    const isOwnSection = (variable: Variable): boolean => this.hasOwnSection(variable);
    yield* this.section(
      Section.General,
      listing((variable) => isIntegral(variable.type) && !isPlainBinary(variable) && !isOwnSection(variable)),
    );
    yield* this.section(Section.Binary, listing(isPlainBinary));
    yield* this.section(
      Section.Semi,
      listing((variable) => isSemi(variable.type) && !isOwnSection(variable)),
    );
    yield* this.section(
      Section.SemiInteger,
      listing(isOwnSection, ({ lower }) => lower),
    );
    yield* this.section(
      Section.Partial,
      listing(
        ({ type }) => type === 'partial-integer',
        ({ threshold }) => threshold,
      ),
    );
  }

  private *others(): Generator<string> {
    const { source } = this;
    const renamed = new Map(source.renamed.map(([from, to]) => [from, to]));
    let current: Section | undefined;
    for (const other of source.model.others) {
      const { section } = other;
      const isScenarioHeading = other.block.items.kind(other.index) === Item.Heading;
      if (section !== current && section !== Section.Scenario) yield headingFor(source.target, section) ?? '';
      current = section;
      const label = source.labelOf(other);
      yield* this.comments(source.commentsOf(other));
      if (isScenarioHeading)
        yield `Scenario ${source.document.text.slice(other.end, source.document.text.lineAround(other.end).end).trim()}`;
      else if (section < Section.NlpData)
        yield ` ${[...(label ? [`${label}:`] : []), ...this.verbatim(other, false)].join(' ')}`;
      else if (other.block.items.kind(other.index) === Item.Opaque)
        yield ` ${other.text.replace(/[^\s:]+/g, (word) => renamed.get(word) ?? word)}`;
    }
  }

  /** The words of a statement that is kept as text, or of a row's formulas, with variables under their new names. */
  private verbatim(statement: Place, isFormula: boolean): string[] {
    const { document } = this.source;
    const parts = readStatement(document.tree, statement).parts.filter(({ kind }) =>
      isFormula ? kind === Item.Opaque || kind === Item.Reference : kind !== Item.Label,
    );
    const words: string[] = [];
    parts.forEach((part, i) => {
      let word = namesVariable(part.kind)
        ? (this.namesById.get(part.name) ?? '')
        : document.text.read(part).replace(/\\.*|\s+/g, ' ');
      if (isFormula && /^[^-+].*\{$|^\{$/.test(word)) word = `+ ${word}`;
      if (i && parts[i - 1].end === part.start) words[words.length - 1] += word;
      else words.push(word);
    });
    return words;
  }
}
