// A model's rows as MPS has them: a label, a sense, a right-hand side, and perhaps a range.
import type { Matrix } from '../../../model/model';
import { nameAt, nameLength, NameList, type Names } from '../../../text/names';
import type { Draft } from '../../convert/draft';
import { Trait } from '../../convert/survey';

export enum Form {
  Free,
  Equal,
  AtLeast,
  AtMost,
  RangeUp,
  RangeDown,
  /** The two halves of a row that had to be split. */
  LowerHalf,
  UpperHalf,
}

export interface MpsRows {
  count: number;
  /** Of each: the model's row, its `Form`, and its label. */
  rows: Int32Array;
  forms: Uint8Array;
  labels: Names;
  /** The terms of each. */
  matrix: Matrix;
}

/** By `Form`. */
export const SENSES = ['N', 'E', 'G', 'L', 'G', 'L', 'G', 'L'] as const;

/** From here on, most readers take a range for infinite. */
const WIDEST_RANGE = 1e20;
/** Readers refuse or lose a range on any row but an ordinary one. */
const TAKES_NO_RANGE = Trait.Quadratic | Trait.Indicator | Trait.Lazy | Trait.Cut;

export function mpsRows(draft: Draft): MpsRows {
  const { model, survey } = draft;
  const { lower, upper } = model.rows;
  const ownForms = survey.traits.map((traits, row) => formOf(lower[row], upper[row], traits));
  const { labels, upperLabels } = labelsOf(draft, ownForms);
  const count = model.rows.count + upperLabels.size;
  const rows = new Int32Array(count);
  // Gurobi crashes on a file in which a quadratic row comes before an indicator.
  const late = survey.hasRows(Trait.Indicator) && survey.hasRows(Trait.Quadratic) ? Trait.Quadratic : 0;
  if (!late && !upperLabels.size) {
    for (let row = 0; row < count; row++) rows[row] = row;
    return { count, rows, forms: ownForms, labels, matrix: model.rows };
  }
  const forms = new Uint8Array(count);
  const ordered = new NameList();
  const add = (row: number, form: Form, names: Names, name: number): void => {
    rows[ordered.size] = row;
    forms[ordered.size] = form;
    ordered.addFrom(names, name);
  };
  for (const wanted of late ? [0, late] : [0]) {
    for (let row = 0, splits = 0; row < model.rows.count; row++) {
      const isSplit = ownForms[row] === Form.LowerHalf;
      if (isSplit) splits++;
      if ((survey.traits[row] & late) !== wanted) continue;
      add(row, ownForms[row], labels, row);
      if (isSplit) add(row, Form.UpperHalf, upperLabels, splits - 1);
    }
  }
  return { count, rows, forms, labels: ordered.finish(), matrix: linesOf(model.rows, rows) };
}

function formOf(lower: number, upper: number, traits: Trait): Form {
  if (traits & Trait.Free) return Form.Free;
  if (lower === upper) return Form.Equal;
  if (upper === Infinity) return Form.AtLeast;
  if (lower === -Infinity) return Form.AtMost;
  if (traits & TAKES_NO_RANGE || upper - lower >= WIDEST_RANGE) return Form.LowerHalf;
  // The reader computes the far side. That must be the larger, or rounding could wipe out the smaller.
  return Math.abs(lower) <= Math.abs(upper) ? Form.RangeUp : Form.RangeDown;
}

/** One for every row, and one more for each that is split. */
function labelsOf(
  { labels: { rows: given }, labelNamer }: Draft,
  forms: Uint8Array,
): { labels: Names; upperLabels: Names } {
  let list: NameList | undefined;
  const upperLabels = new NameList();
  for (let row = 0; row < given.size; row++) {
    if (nameLength(given, row)) list?.addFrom(given, row);
    else {
      list ??= new NameList();
      while (list.size < row) list.addFrom(given, list.size);
      labelNamer.addNew(list, `R${row + 1}`);
    }
    if (forms[row] === Form.LowerHalf) labelNamer.addNew(upperLabels, `${nameAt(list ?? given, row)}_upper`);
  }
  return { labels: list?.finish() ?? given, upperLabels: upperLabels.finish() };
}

/** These lines of a matrix, in this order. */
function linesOf(matrix: Matrix, lines: Int32Array): Matrix {
  const starts = new Uint32Array(lines.length + 1);
  lines.forEach((line, i) => (starts[i + 1] = starts[i] + matrix.starts[line + 1] - matrix.starts[line]));
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(indices.length);
  lines.forEach((line, i) => {
    for (let from = matrix.starts[line], to = starts[i]; to < starts[i + 1]; from++, to++) {
      indices[to] = matrix.indices[from];
      values[to] = matrix.values[from];
    }
  });
  return { count: lines.length, starts, indices, values };
}
