// A model in MPS, for one solver or for as many as can be had.
import { DIALECTS } from '../../../dialects';
import { SOLVER_NAMES, type SolverName } from '../../../dialects/dialect';
import type { Conversion } from '../../convert';
import { Draft } from '../../convert/draft';
import { notesOn, type Note } from '../../convert/notes';
import type { Obstacles } from '../../convert/places';
import { withPlainDomains } from '../../convert/plain';
import { Survey } from '../../convert/survey';
import type { ModelFile } from '../../file';
import { addInexpressibleFor, inexpressibleInMps, mpsTroubles } from './limits';
import { mpsNaming } from './names';
import { featurePlaces, styleFor } from './style';
import { writeMps } from './writer';

export function convertToMps(file: ModelFile, solver: SolverName | undefined): Conversion | Obstacles {
  const readers = solver ? [solver] : SOLVER_NAMES;
  const model = withPlainDomains(file.model, { needsWholeBounds: true, takesSemiFromZero: false });
  const survey = new Survey(model, file.model);
  const places = featurePlaces(survey);
  const style = styleFor(readers, places);
  const obstacles = inexpressibleInMps(file, survey);
  if (solver) addInexpressibleFor(obstacles, solver, places, style);
  if (obstacles.count) return obstacles;
  const draft = new Draft(file, survey, mpsNaming(readers, model));
  const troubles = readers.flatMap((reader) => mpsTroubles(survey, reader, places, style));
  const notes = [...(solver && style.isNegated ? [negation(solver)] : []), ...notesOn(file.text, troubles)];
  return { batches: writeMps(draft, style), renamed: draft.renamed, notes };
}

function negation(solver: SolverName): Note {
  const { title } = DIALECTS[solver];
  const message = `The objective is negated, since ${title} cannot be told to maximise in an MPS file. Change the sign of the optimum that it reports; the variables' values are the same.`;
  return { kind: 'negated', solvers: [solver], message, mendedFor: [] };
}
