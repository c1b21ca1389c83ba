// A model in MPS, for one solver or for as many as can be had.
import type { Obstacle } from '../../../checks/unclear';
import { DIALECTS } from '../../../dialects';
import { SOLVER_NAMES, type SolverName } from '../../../dialects/dialect';
import type { LpDocument } from '../../../document/document';
import type { Model } from '../../../document/object-model';
import { withPlainDomains } from '../../convert/domains';
import { notesOn, type Note } from '../../convert/notes';
import { Source, type Draft } from '../../convert/source';
import { inexpressibleFor, inexpressibleInMps, mpsTroubles } from './limits';
import { mpsNaming } from './names';
import { featurePlaces, styleFor } from './style';
import { writeMps } from './writer';

export { inexpressibleInMps, writeMps };

export function draftMps(document: LpDocument, original: Model, solver: SolverName | undefined): Draft | Obstacle[] {
  const readers = solver ? [solver] : SOLVER_NAMES;
  const model = withPlainDomains(original, { needsWholeBounds: true, takesSemiFromZero: false });
  const places = featurePlaces(document, model);
  const style = styleFor(readers, places);
  const obstacles = [
    ...inexpressibleInMps(document, model),
    ...(solver ? inexpressibleFor(solver, places, style) : []),
  ];
  if (obstacles.length) return obstacles;
  const source = new Source(document, model, DIALECTS.generic, mpsNaming(readers, model));
  const troubles = readers.flatMap((reader) => mpsTroubles(source, reader, places, style));
  const notes = [...(solver && style.isNegated ? [negation(solver)] : []), ...notesOn(document, troubles)];
  return { source, lines: writeMps(source, style), notes };
}

function negation(solver: SolverName): Note {
  const { title } = DIALECTS[solver];
  const message = `The objective is negated, since ${title} cannot be told to maximise in an MPS file. Change the sign of the optimum that it reports; the variables' values are the same.`;
  return { kind: 'negated', solvers: [solver], message, mendedFor: [] };
}
