// What the headings and the types of an MPS file mean.
import type { MpsSection } from '../../dialects/mps/sections';
import { FREE, SET_TYPES } from '../keywords';
import type { KeywordKind } from './symbols';

type Meanings = Readonly<Partial<Record<string, string>>>;

const SECTIONS: Readonly<Partial<Record<MpsSection, string>>> = {
  name: "The model's name. It has no effect on the model.",
  sense: 'Whether the objective is maximised (`MAX`) or minimised (`MIN`). Without this section, it is minimised.',
  'objective-name': 'Which `N` row is the objective. Without this section, it is the first.',
  rows: 'The objective and the constraints. Each line is a type (`N`, `L`, `G` or `E`) and a name.',
  lazy: 'Constraints that must hold, but that the solver adds only once a candidate solution breaks them.',
  cuts: 'Constraints that every integer solution meets anyway. The solver may use them to tighten the relaxation.',
  columns:
    "The variables and their coefficients. Each line is a column, and then one or two pairs of a row and a value. A column's lines stand together.",
  rhs: 'The right-hand sides, as pairs of a row and a value. One that is not given is 0. On the objective it gives a constant, whose sign readers differ on.',
  ranges:
    'A second side for rows. With the right-hand side b and the range r, a `G` row lies in `[b, b + |r|]`, an `L` row in `[b - |r|, b]`, and an `E` row between `b` and `b + r`.',
  bounds:
    "Bounds and types of single columns. Each line is a type, a set's name, a column and, for most types, a value. A continuous column that has none lies in `[0, +inf)`.",
  sets: SET_TYPES[0],
  indicators: 'Rows that must hold only where a binary column has a given value, as in `IF row column 1`.',
  end: 'The end of the model. A file that lacks it has been cut off.',
};

/** The headings that say more than their kind of section does. */
const HEADINGS: Meanings = {
  QUADOBJ: "One triangle of the symmetric matrix Q. The objective gains `x'Qx / 2`.",
  QMATRIX: "Both triangles of the symmetric matrix Q. The objective gains `x'Qx / 2`.",
  QSECTION: 'Quadratic terms of the row that is named here, as one triangle of a symmetric matrix.',
  QCMATRIX: "Both triangles of the symmetric matrix Q. The row that is named here gains `x'Qx`.",
  PWLOBJ: 'Piecewise linear costs on single columns.',
  PWLNAM: 'The names of piecewise linear constraints.',
  PWLCON: 'The points of piecewise linear constraints.',
  GENCONS: 'Constraints that make a column a function of others, such as `MAX`, `ABS` or `AND`.',
  SCENARIOS: 'Variants of the model, given as changes to its costs, sides and bounds.',
  CSECTION: 'The columns that make up a cone.',
};

const WORDS: Record<KeywordKind, Meanings> = {
  heading: HEADINGS,
  'row-type': {
    N: 'A row with no limit. The first is the objective, unless `OBJNAME` names another.',
    L: 'A row that is at most its right-hand side.',
    G: 'A row that is at least its right-hand side.',
    E: 'A row that equals its right-hand side.',
  },
  'bound-type': {
    LO: 'A lower bound.',
    UP: 'An upper bound. If it is negative, give a lower bound too, since readers differ on the default.',
    FX: 'Both bounds: the column is fixed at this value.',
    FR: FREE,
    MI: 'No lower bound.',
    PL: 'No upper bound.',
    BV: 'Binary: the column is 0 or 1.',
    LI: 'A lower bound, which also makes the column integer.',
    UI: 'An upper bound, which also makes the column integer.',
    SC: 'Semi-continuous: the column is 0, or lies between its lower bound and this value.',
    SI: 'Semi-integer: the column is 0, or a whole number between its lower bound and this value.',
  },
  'set-type': { S1: SET_TYPES[1], S2: SET_TYPES[2] },
  marker: {
    "'MARKER'": 'This line is no column. It opens or closes a run of columns of one kind.',
    "'INTORG'":
      "The columns from here to `'INTEND'` are integer. Most readers take one that has no bound for a binary.",
    "'INTEND'": 'The end of a run of integer columns.',
    "'SOSORG'": "The columns from here to `'SOSEND'` make up a special ordered set.",
    "'SOSEND'": 'The end of a special ordered set.',
  },
};

/** `word` is in capitals, and stands in a section of this kind. */
export function meaningOf(kind: KeywordKind, word: string, section: MpsSection): string | undefined {
  return WORDS[kind][word] ?? (kind === 'heading' ? SECTIONS[section] : undefined);
}
