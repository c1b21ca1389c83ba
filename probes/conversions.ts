// Converts files for a solver, has that solver read them, and compares what it read with the original model.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { convert, type Conversion } from '../server/src/convert';
import { LpDocument } from '../server/src/model/document';
import { modelToJson, type ModelJson } from '../server/src/model/json';
import { buildModel } from '../server/src/model/model';
import { decode } from '../server/src/text/decode';
import { modelDifference } from './compare';
import { readWith, WORK, type Solver } from './readers';
import type { ReadModel } from './readers/reading';

export function conversionFaults(
  sources: string[],
  solver: Solver,
  format: 'lp' | 'mps' = 'lp',
): { paths: string[]; faults: (string | undefined)[] } {
  const folder = join(WORK, 'converted', solver);
  mkdirSync(folder, { recursive: true });
  const cases = sources.flatMap((source, i) => {
    const document = LpDocument.parse(decode(readFileSync(source)).pieces.join(''));
    const conversion = convert(document, format === 'mps' ? 'mps' : solver);
    if (conversion.obstacles.length) return [];
    const path = join(folder, `${i}-${basename(source).replace(/\.\w+$/, '')}.${format}`);
    writeFileSync(path, conversion.lines.join(''));
    return [{ path, expected: expectedModel(document, conversion, format === 'lp' && solver !== 'lp_solve') }];
  });
  const paths = cases.map(({ path }) => path);
  const faults = readWith(solver, paths).readings.map((reading, i) => {
    if (!reading.ok) return `it refuses the converted file: ${reading.message}`;
    const { model } = reading;
    // Where the solver has no constants, a variable fixed at 1 carries the objective's.
    const known = new Set(cases[i].expected.variables.map(({ name }) => name));
    const carrier = model.variables.find(
      ({ name, lower, upper }) => !known.has(name) && lower === 1 && upper === 1,
    )?.name;
    model.objective.offset += model.objective.terms.find(([name]) => name === carrier)?.[1] ?? 0;
    model.objective.terms = model.objective.terms.filter(([name]) => name !== carrier);
    // A solver that needs a row is given one that says 0 >= 0.
    if (!cases[i].expected.constraints.length)
      model.constraints = model.constraints.filter(
        ({ terms, lower }) => lower !== 0 || terms.some(([, value]) => value),
      );
    if (solver === 'lp_solve') restoreDigits(model, cases[i].expected);
    return modelDifference(cases[i].expected, model, solver);
  });
  return { paths, faults };
}

/** The original model under the new names, with each two-sided row split where the target has none. */
function expectedModel(document: LpDocument, { renamed }: Conversion, splitsRanges: boolean): ModelJson {
  const model = buildModel(document);
  const names = new Map(renamed.filter(([, , kind]) => kind === 'variable').map(([from, to]) => [from, to]));
  for (const variable of model.variables) variable.name = names.get(variable.name) ?? variable.name;
  const json = modelToJson(document, model);
  json.constraints = json.constraints.flatMap((row) => {
    const isRange = row.lower !== null && row.upper !== null && row.lower !== row.upper;
    return isRange && splitsRanges
      ? [
          { ...row, upper: null },
          { ...row, lower: null },
        ]
      : [row];
  });
  return json;
}

/** lp_solve's export cuts a number to twelve characters. One that is ours to within that cut is taken as ours. */
function restoreDigits(theirs: ReadModel, ours: ModelJson): void {
  const rows = [ours.objective, ...ours.constraints];
  [theirs.objective, ...theirs.constraints].forEach(({ terms }, i) => {
    const exact = new Map(rows.at(i)?.terms);
    for (const term of terms) {
      const magnitude = Math.abs(exact.get(term[0]) ?? 0);
      if (Math.abs(Math.abs(term[1]) - magnitude) <= 5e-6 * magnitude) term[1] = Math.sign(term[1]) * magnitude;
    }
  });
}
