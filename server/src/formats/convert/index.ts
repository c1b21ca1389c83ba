// Writes a file's model in text that another reader takes rightly.
import type { Obstacle } from '../../checks/unclear';
import { DIALECTS } from '../../dialects';
import { CAPACITIES } from '../../dialects/capacities';
import { isSolverName, type Dialect, type DialectName, type SolverName } from '../../dialects/dialect';
import type { LanguageName } from '../../dialects/languages';
import type { Rows } from '../../model/model';
import type { Batch } from '../bytes';
import type { ModelFile } from '../file';
import { writeCplexStyle } from '../lp/write-cplex-style';
import { writeLpSolve } from '../lp/write-lp-solve';
import { convertToMps } from '../mps/write';
import { hasProducts } from '../products';
import { capacityTroubles } from './capacity';
import { Draft, type Renamings } from './draft';
import { hasInfinity, inexpressible } from './limits';
import { lpNaming, lpNamingFromMps } from './naming';
import { notesOn, type Note } from './notes';
import { Obstacles } from './places';
import { withoutRows, withPlainDomains } from './plain';
import { sideTraits, Survey, Trait } from './survey';

export type ConversionTarget = DialectName | 'mps';

export interface Conversion {
  /** They are made as they are asked for, and can be had once. */
  batches: Iterable<Batch>;
  renamed: Renamings;
  notes: Note[];
}

export interface Refusal {
  /** Those that come first in the text, of `total`. */
  obstacles: Obstacle[];
  total: number;
}

const WRITERS: Record<LanguageName, (draft: Draft, target: Dialect) => Iterable<Batch>> = {
  cplex: writeCplexStyle,
  lp_solve: writeLpSolve,
};

/** `solver` is whom an MPS file is for. Without one, it is for as many as can read it. */
export function convertFile(file: ModelFile, target: ConversionTarget, solver?: SolverName): Conversion | Refusal {
  if (file.mistakes.length) return { obstacles: file.mistakes, total: file.mistakes.length };
  const result = target === 'mps' ? convertToMps(file, solver) : convertToLp(file, DIALECTS[target]);
  return result instanceof Obstacles ? { obstacles: result.first(), total: result.count } : result;
}

function convertToLp(file: ModelFile, target: Dialect): Conversion | Obstacles {
  const { name, language } = target;
  const plain = isSolverName(name) ? withPlainDomains(file.model, CAPACITIES[name]) : file.model;
  const model = withoutRows(plain, (row) => isLeftOut(plain.rows, row, target));
  const survey = new Survey(model, file.model);
  const obstacles = inexpressible(file, survey, target);
  if (obstacles.count) return obstacles;
  const draft = new Draft(file, survey, file.format === 'mps' ? lpNamingFromMps(target) : lpNaming(target));
  const notes = isSolverName(name) ? notesOn(file.text, capacityTroubles(survey, name, CAPACITIES[name])) : [];
  return { batches: WRITERS[language](draft, target), renamed: draft.renamed, notes };
}

/** A row with no side is written as `>= -1e30`. That is a limit to some readers, and not convex if it is quadratic. */
function isLeftOut(rows: Rows, row: number, target: Dialect): boolean {
  if (sideTraits(rows.lower[row], rows.upper[row]) !== Trait.Free) return false;
  return !hasInfinity(target) || (!target.isLenient && hasProducts(rows, row));
}
