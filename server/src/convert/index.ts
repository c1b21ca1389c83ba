// Writes a document's model in text that another reader takes rightly.
import { unclearText, type Obstacle } from '../checks/unclear';
import { DIALECTS } from '../dialects';
import type { DialectName } from '../dialects/dialect';
import type { LpDocument } from '../model/document';
import { buildModel } from '../model/model';
import { writeCplexStyle } from './cplex-style';
import { inexpressible } from './limits';
import { writeLpSolve } from './lp-solve';
import { inexpressibleInMps, writeMps } from './mps';
import { Source, type Renaming } from './source';

export type ConversionTarget = DialectName | 'mps';

export interface Conversion {
  /** Each with its line end. Empty if there are obstacles. */
  lines: string[];
  obstacles: Obstacle[];
  renamed: Renaming[];
}

export function convert(document: LpDocument, target: ConversionTarget): Conversion {
  const unclear = unclearText(document);
  if (unclear.length) return { lines: [], obstacles: unclear, renamed: [] };
  const model = buildModel(document);
  const obstacles =
    target === 'mps' ? inexpressibleInMps(document, model) : inexpressible(document, model, DIALECTS[target]);
  if (obstacles.length) return { lines: [], obstacles: obstacles.sort((a, b) => a.start - b.start), renamed: [] };
  // The names that CBC keeps in an LP file are safe in anybody's MPS file.
  const source = new Source(document, model, DIALECTS[target === 'mps' ? 'cbc' : target]);
  const write = target === 'mps' ? writeMps : DIALECTS[target].language === 'cplex' ? writeCplexStyle : writeLpSolve;
  const eol = document.text.eol === '\r\n' ? '\r\n' : '\n';
  const lines = Array.from(write(source), (line) => `${eol === '\n' ? line : line.replaceAll('\n', eol)}${eol}`);
  return { lines, obstacles, renamed: source.renamed };
}
