// The part of `npm run probe` that is about reading MPS.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { SolverName } from '../../server/src/dialects/dialect';
import type { Solver } from '../../server/src/solve/highs';
import { readWith } from '../readers';
import { isUnknown } from '../verdicts';
import { mpsDisagreement, readBytes, readProbe } from './compare';
import { recordMps, recordOf } from './records';

/** Records what `solver` makes of every probe. Gives their names, and what is wrong with our reading of each. */
export function probeMps(highs: Solver, solver: SolverName): { names: string[]; faults: (string | undefined)[] } {
  const readings = Object.entries(recordMps(solver).readings);
  return {
    names: readings.map(([name]) => name),
    faults: readings.map(([name, record]) => mpsDisagreement(highs, solver, readProbe(name, solver), record)),
  };
}

/** What is wrong with our reading of each file. One that a solver wrote and reads must also have no error. */
export function probeMpsSamples(highs: Solver, solver: SolverName, paths: string[]): (string | undefined)[] {
  return readWith(solver, paths).readings.map((reading, index) => {
    if (isUnknown(reading)) return undefined;
    const bytes = readFileSync(paths[index]);
    // SCIP writes a name's blanks as they are, in no columns, and then reads another model.
    const isOwn = reading.ok && basename(paths[index]).startsWith(`${solver}-`) && !bytes.includes('New York');
    const [mistake] = isOwn ? readBytes(bytes, 'generic').mistakes : [];
    return mistake?.message ?? mpsDisagreement(highs, solver, readBytes(bytes, solver), recordOf(reading));
  });
}
