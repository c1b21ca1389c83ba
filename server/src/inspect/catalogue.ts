// A model's rows, variables and objectives, by index and by name. Every query reads the model through it.
import { familiesOf } from '../analysis/families';
import type { ModelFile } from '../formats/file';
import { transposed } from '../model/matrix';
import type { Matrix, Model } from '../model/model';
import { inSteps } from '../model/steps';
import { anchorOf, nameSpanOf } from '../model/views';
import { NameTable } from '../text/name-table';
import { nameLength, textOf, type Names } from '../text/names';
import type { Span } from '../text/span';
import type { Work } from '../text/work';
import { Axis } from './axis';
import { Lazy } from './lazy';
import { cut, isIndex, LONGEST_NAME, showable } from './limits';
import { withoutZeros } from './nonzeros';
import type { Subject } from './queries';
import { printOf, rowWithPrint } from './row-prints';

export type Kind = Subject['kind'];
/** Something that the model is known to have. */
export type Member = Pick<Subject, 'kind' | 'index'>;

const KEPT_ENDING = 50;

export class Catalogue {
  readonly model: Model;
  readonly row: Axis;
  readonly variable: Axis;
  /** By column: its coefficient in the first objective. */
  readonly costs = new Lazy(() => this.spreadCosts());
  private readonly objectiveMatrix = new Lazy(() => withoutZeros(this.model.objectives));

  constructor(readonly file: ModelFile) {
    const { rows, columns } = (this.model = file.model);
    const families = familiesOf(file.model);
    const byRows = new Lazy(() => withoutZeros(rows));
    const byColumns = new Lazy(function* () {
      return yield* transposed(yield* byRows.steps(), columns.count);
    });
    this.row = new Axis(rows.names, families.rows, byRows);
    this.variable = new Axis(columns.names, families.variables, byColumns);
  }

  /** It has a line for each of that kind, and no zeros. */
  matrixOf(kind: Kind): Lazy<Matrix> {
    return kind === 'objective' ? this.objectiveMatrix : this[kind].matrix;
  }

  namesOf(kind: Kind): Names {
    return kind === 'objective' ? this.model.objectives.names : this[kind].names;
  }

  subject(kind: Kind, index: number): Subject {
    const names = this.namesOf(kind);
    const start = names.bounds[index];
    const end = names.bounds[index + 1];
    // Long names of one kind differ at their ends.
    const name =
      end - start > LONGEST_NAME
        ? cut(textOf(names.units, start, start + LONGEST_NAME), LONGEST_NAME - KEPT_ENDING) +
          showable(textOf(names.units, end - KEPT_ENDING, end))
        : showable(textOf(names.units, start, end));
    if (name) return { kind, index, name };
    const unlabelled = kind === 'objective' ? `objective${index ? ` ${index + 1}` : ''}` : this[kind].fullName(index);
    return { kind, index, name: unlabelled, ...(kind === 'row' && { print: printOf(this.model, index) }) };
  }

  /** As it now stands, if the model has it. */
  find({ kind, index, name, print }: Subject): Subject | undefined {
    // With no such print, it is the row itself that was edited.
    const same = print === undefined ? undefined : rowWithPrint(this.model, print, index);
    if (same !== undefined) return this.subject(kind, same);
    const names = this.namesOf(kind);
    const isShownSo = (each: number): boolean => this.subject(kind, each).name === name;
    if (isIndex(index, names.size) && isShownSo(index)) return this.subject(kind, index);
    const moved = NameTable.over(names).find(name);
    if (moved >= 0) return this.subject(kind, moved);
    if (!/[…\ufffd]/.test(name)) return undefined;
    for (let each = 0; each < names.size; each++)
      if (nameLength(names, each) >= name.length && isShownSo(each)) return this.subject(kind, each);
    return undefined;
  }

  /** Its label, or the variable's declaration or first use. */
  anchor({ kind, index }: Member): Span {
    const { rows, objectives, columns, senseSpan } = this.model;
    if (kind === 'row') return anchorOf(rows, index);
    if (kind === 'objective')
      return objectives.spans[3 * index + 2] || !senseSpan ? anchorOf(objectives, index) : senseSpan;
    const declaration = this.file.format === 'lp' ? nameSpanOf(columns, index, 'firstDeclarations') : undefined;
    return declaration ?? nameSpanOf(columns, index, 'firstUses') ?? { start: 0, end: 0 };
  }

  /** In a term, a product or an indicator. A row may come more than once. */
  rowsUsing(column: number): number[] {
    const { starts, indices } = this.variable.matrix.value;
    const { products, conditions } = this.model.rows;
    const isFactor = (at: number): boolean => products.first[at] === column || products.second[at] === column;
    return [
      ...indices.subarray(starts[column], starts[column + 1]),
      ...products.owners.filter((_, at) => isFactor(at) && products.values[at] !== 0),
      ...conditions.owners.filter((_, at) => conditions.columns[at] === column),
    ];
  }

  private *spreadCosts(): Work<Float64Array> {
    const { starts, indices, values } = yield* this.objectiveMatrix.steps();
    const costs = new Float64Array(this.variable.count);
    yield* inSteps(starts[1], (from, to) => {
      for (let at = from; at < to; at++) costs[indices[at]] = values[at];
    });
    return costs;
  }
}
