// Writes a document's model in text that another reader takes rightly.
import { unclearText, type Obstacle } from '../../checks/unclear';
import { DIALECTS } from '../../dialects';
import { CAPACITIES } from '../../dialects/capacities';
import { isSolverName, type Dialect, type DialectName, type SolverName } from '../../dialects/dialect';
import type { LpDocument } from '../../document/document';
import { buildModel, type Model, type Row } from '../../document/object-model';
import { capacityTroubles } from './capacity';
import { writeCplexStyle } from '../lp/write-cplex-style';
import { withPlainDomains } from './domains';
import { hasInfinity, inexpressible, isFree } from './limits';
import { writeLpSolve } from '../lp/write-lp-solve';
import { draftMps } from '../mps/write';
import { notesOn, type Note } from './notes';
import { Source, type Draft, type Renaming } from './source';

export type ConversionTarget = DialectName | 'mps';

export interface Conversion {
  /** Each with its line end. Empty if there are obstacles. */
  lines: string[];
  obstacles: Obstacle[];
  renamed: Renaming[];
  notes: Note[];
}

/** `solver` is whom an MPS file is for. Without one, it is for as many as can read it. */
export function convert(document: LpDocument, target: ConversionTarget, solver?: SolverName): Conversion {
  const unclear = unclearText(document);
  if (unclear.length) return refusal(unclear);
  const model = buildModel(document);
  const draft = target === 'mps' ? draftMps(document, model, solver) : draftLp(document, model, DIALECTS[target]);
  if (Array.isArray(draft)) return refusal(draft);
  const eol = document.text.eol === '\r\n' ? '\r\n' : '\n';
  const lines = Array.from(draft.lines, (line) => `${eol === '\n' ? line : line.replaceAll('\n', eol)}${eol}`);
  return { lines, obstacles: [], renamed: draft.source.renamed, notes: draft.notes };
}

function refusal(obstacles: Obstacle[]): Conversion {
  return { lines: [], obstacles: obstacles.sort((a, b) => a.start - b.start), renamed: [], notes: [] };
}

function draftLp(document: LpDocument, original: Model, target: Dialect): Draft | Obstacle[] {
  const { name, language } = target;
  const plain = isSolverName(name) ? withPlainDomains(original, CAPACITIES[name]) : original;
  const model = { ...plain, rows: plain.rows.filter((row) => !isFree(row) || staysFree(row, target)) };
  const obstacles = inexpressible(document, model, target);
  if (obstacles.length) return obstacles;
  const source = new Source(document, model, target);
  const notes = isSolverName(name) ? notesOn(document, capacityTroubles(document, model, name, CAPACITIES[name])) : [];
  return { source, lines: (language === 'cplex' ? writeCplexStyle : writeLpSolve)(source), notes };
}

/** A row with no side is written as `>= -1e30`. That is a limit to some readers, and not convex if it is quadratic. */
function staysFree({ quadratic }: Row, target: Dialect): boolean {
  return hasInfinity(target) && (target.isLenient === true || !quadratic);
}
