// The part of `npm run probe` that converts seeded models and the corpus, and has each solver read them back.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { RESULTS, ROUTES, tryConversions, type Original, type Route } from '.';
import { LpDocument } from '../../server/src/document/document';
import { decode } from '../../server/src/text/decode';
import { corpusFiles } from '../corpus';
import { solveDirectly, WORK, type Solver } from '../readers';
import { writeConversionScores, writeMpsVerdicts, type Tally } from '../records';
import { renamedModel } from './evened';
import { seededModel } from './models';
import { mpsTableFaults, mpsVerdicts } from './mps-tables';

export interface Originals {
  seed: number;
  seeded: Original[];
  corpus: Original[];
}

const SEEDED_MODELS = 300;
const MOST_SHOWN = 20;

/** No two seeds share a model. A seeded model's name is the number that `seededModel` makes it from. */
export function originalsOf(seed: number): Originals {
  const numbers = Array.from({ length: SEEDED_MODELS }, (_, i) => seed * SEEDED_MODELS + i);
  const corpus = corpusFiles().filter(({ family, valid }) => valid && family !== 'other-language');
  return {
    seed,
    seeded: solved(numbers.map((number) => [String(number), seededModel(number)])),
    corpus: solved(corpus.map(({ path }, i) => [`${i}-${basename(path)}`, decode(readFileSync(path)).pieces.join('')])),
  };
}

/** Prints and records the results, and returns whether none is wrong. */
export function probeConversions(solver: Solver, { seed, ...originals }: Originals): boolean {
  const verdicts = mpsVerdicts(solver);
  writeMpsVerdicts(solver, verdicts);
  const faults = mpsTableFaults(solver, verdicts);
  for (const fault of faults) console.log(`    its MPS table disagrees on ${fault}`);
  const seeded = tallies(solver, 'seeded', originals.seeded);
  const corpus = originals.corpus.length ? tallies(solver, 'corpus', originals.corpus) : undefined;
  writeConversionScores(solver, { seed, seeded, corpus });
  return !faults.length && ROUTES.every((route) => !seeded[route].wrong && !corpus?.[route].wrong);
}

function solved(texts: [name: string, text: string][]): Original[] {
  const documents = texts.map(([, text]) => LpDocument.parse(text));
  const outcomes = solveDirectly(documents.map((document) => renamedModel(document, [])));
  return texts.map(([name], i) => ({ name, document: documents[i], outcome: outcomes[i] }));
}

function tallies(solver: Solver, kind: string, originals: Original[]): Record<Route, Tally> {
  const trials = tryConversions(originals, solver, join(WORK, 'converted', solver, kind));
  const entries = ROUTES.map((route) => {
    const shown = trials[route].filter(
      ({ result }, i) => result === 'wrong' || (result === 'unsolved' && 'optimum' in originals[i].outcome),
    );
    for (const { name, result, reason = '' } of shown.slice(0, MOST_SHOWN))
      console.log(`    ${name}, ${result}: ${reason.slice(0, 200)}`);
    const counts = RESULTS.map((result) => [result, trials[route].filter((each) => each.result === result).length]);
    console.log(`  ${kind} to ${route}: ${counts.map(([result, count]) => `${count} ${result}`).join(', ')}`);
    return [route, Object.fromEntries(counts) as Tally];
  });
  return Object.fromEntries(entries) as Record<Route, Tally>;
}
