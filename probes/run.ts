// `npm run probe -- [SOLVER…] [--seed N] [--conversions] [--mps]`: sets the real readers up, records what they make of every
// probe file, and holds LP Lens against them: there, on seeded and program-written files, on the corpus that LP_CORPUS
// names, and on conversions. `--conversions` leaves out all but the last, and `--mps` all but the reading of MPS.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { DIALECTS } from '../server/src/dialects';
import { Solver as Highs } from '../server/src/solve/highs';
import { main } from '../scripts/run';
import { disagreement, earlierDisagreement, falseErrorIn } from './compare';
import { originalsOf, probeConversions } from './conversions/run';
import { corpusFiles } from './corpus';
import { install } from './install';
import { probeMps, probeMpsSamples } from './mps/run';
import { writeMpsSamples } from './mps/samples';
import { PACKAGES, readWith, SOLVERS, type Solver } from './readers';
import { probeFiles, writeRecords, writeScore, type Score } from './records';
import { writeSamples, type Samples } from './samples';
import { isUnknown, Judged } from './verdicts';

const LEAST_SHARE = 0.98;
const MOST_SHOWN = 30;

const judged = new Map<string, Judged>();

/** Prints the faults and the count of agreements, and returns that count with the total. */
function summarise(title: string, paths: string[], faults: (string | undefined)[]): Score {
  const lines = faults.flatMap((fault, i) => (fault ? `    ${basename(paths[i])}: ${fault.slice(0, 300)}` : []));
  for (const line of lines.slice(0, MOST_SHOWN)) console.log(line);
  console.log(`  ${title}: ${paths.length - lines.length} of ${paths.length}`);
  return [paths.length - lines.length, paths.length];
}

function reaches([right, all]: Score, share = 1): boolean {
  return right >= share * all;
}

function onProbes(solver: Solver): boolean {
  const paths = probeFiles(solver);
  const newest = readWith(solver, paths);
  writeRecords(solver, paths, newest);
  console.log(`${solver} ${newest.version}`);
  const faults = paths.map((path, i) => disagreement(readFileSync(path), solver, newest.readings[i]));
  const agrees = reaches(summarise('probes', paths, faults));
  const release = PACKAGES[solver]?.earlier;
  if (!release) return agrees;
  const earlier = readWith(solver, paths, release);
  if (DIALECTS[solver].releases) writeRecords(solver, paths, earlier, true);
  const unwarned = paths.map((path, i) => earlierDisagreement(readFileSync(path), solver, earlier.readings[i]));
  return reaches(summarise(`probes in ${earlier.version}`, paths, unwarned)) && agrees;
}

function onSamples(solver: Solver, samples: Samples, seed: number): boolean {
  const own: [path: string, fault: string | undefined][] = [];
  const [seeded, written] = (['seeded', 'written'] as const).map((kind) => {
    const known = readWith(solver, samples[kind]).readings.flatMap((reading, i) =>
      isUnknown(reading) ? [] : { reading, path: samples[kind][i] },
    );
    const paths = known.map(({ path }) => path);
    const faults = known.map(({ reading, path }) => {
      const file = judged.get(path) ?? new Judged(readFileSync(path));
      judged.set(path, file);
      if (reading.ok && basename(path).startsWith(`${solver}-`) && !file.isMisread(solver, reading))
        own.push([path, falseErrorIn(readFileSync(path))]);
      return file.fault(solver, reading);
    });
    return summarise(`verdicts on ${kind} files`, paths, faults);
  });
  writeScore(solver, { seed, seeded, written });
  const quiet = summarise(
    'its own output',
    own.map(([path]) => path),
    own.map(([, fault]) => fault),
  );
  return reaches(seeded, LEAST_SHARE) && reaches(written, LEAST_SHARE) && reaches(quiet);
}

function onCorpus(solver: Solver): boolean {
  const files = corpusFiles();
  if (!files.length) return true;
  const own = files
    .filter(({ family }) => family === (solver === 'lp_solve' ? 'lp_solve' : 'cplex-style'))
    .map(({ path }) => path);
  const faults = readWith(solver, own).readings.map((reading, i) =>
    disagreement(readFileSync(own[i]), solver, reading),
  );
  return reaches(summarise('corpus', own, faults), LEAST_SHARE);
}

function onMps(highs: Highs, solver: Solver, samples: string[]): boolean {
  const { names, faults } = probeMps(highs, solver);
  const agrees = reaches(summarise('MPS probes', names, faults));
  const score = summarise('MPS files that programs wrote', samples, probeMpsSamples(highs, solver, samples));
  return reaches(score, LEAST_SHARE) && agrees;
}

const { positionals: chosen, values } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string' }, conversions: { type: 'boolean' }, mps: { type: 'boolean' } },
});
// A seed that nobody has seen is one that nobody has tuned to.
const seed = values.seed === undefined ? 1000 + Math.floor(Math.random() * 999_000) : Number(values.seed);
if (!Number.isInteger(seed) || seed < 0) throw new Error('--seed takes a whole number.');
main(async () => {
  install();
  const highs = await Highs.load('node_modules/highs/build/highs.wasm');
  console.log(`Writing the files of seed ${seed}.`);
  const samples = values.conversions || values.mps ? undefined : writeSamples(seed);
  const mpsSamples = values.conversions ? undefined : writeMpsSamples(seed);
  const originals = values.mps ? undefined : originalsOf(seed);
  for (const solver of SOLVERS.filter((name) => !chosen.length || chosen.includes(name))) {
    try {
      if (!samples) console.log(solver);
      const results = samples
        ? [onProbes(solver), onSamples(solver, samples[DIALECTS[solver].language], seed), onCorpus(solver)]
        : [];
      if (mpsSamples) results.push(onMps(highs, solver, mpsSamples));
      if (originals) results.push(probeConversions(solver, originals));
      if (results.includes(false)) process.exitCode = 1;
    } catch (error) {
      console.log(`${solver} was left out from here on: ${error instanceof Error ? error.message : String(error)}`);
      process.exitCode = 1;
    }
  }
});
