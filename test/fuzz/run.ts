// `npm run fuzz -- [MINUTES] [--mps]`: times each hostile text and each reformulation at two sizes, then tries random texts until
// the time is up. `--mps` leaves out all but the MPS reader.
import fc from 'fast-check';
import { Checker } from '../../server/src/checks/checker';
import { formatEdits } from '../../server/src/edits/format';
import { LpDocument } from '../../server/src/document/document';
import { browse, FUZZ_PROPERTIES, HOSTILE_TEXTS } from '../support/fuzzing';
import { LARGE_MODELS, REFORMULATION_TASKS } from '../support/large-models';
import { ALL_TARGETS, HOSTILE_MPS, mps, MPS_PROPERTIES } from '../support/mps';

/** Four times the text takes four times as long if the work is linear, and sixteen if it is quadratic. */
const MOST_GROWTH = 9;
const NOISE_MILLISECONDS = 50;
/** Enough to overflow the stack, were a row's variables spread into a call's arguments. */
const REFORMULATED_TERMS = 80_000;

function timeOf(text: string, forced: 'generic' | 'cbc' | 'lp_solve') {
  const start = performance.now();
  const checker = Checker.check(LpDocument.parse(text, { forced }));
  browse(checker, [text.length >> 1, text.length - 12]);
  formatEdits(checker.document);
  return performance.now() - start;
}

/** Fails the run if the work is not linear. */
function growthOf(label: string, timeAt: (scale: number) => number) {
  const [small, large] = [0.25, 1].map(timeAt);
  const isLinear = large <= MOST_GROWTH * (small + NOISE_MILLISECONDS);
  if (!isLinear) process.exitCode = 1;
  return `${label} ${small.toFixed(0)} → ${large.toFixed(0)} ms${isLinear ? '' : ' (NOT LINEAR)'}`;
}

function timeHostileTexts() {
  for (const [name, make] of Object.entries(HOSTILE_TEXTS)) {
    const figures = (['generic', 'cbc', 'lp_solve'] as const).map((forced) =>
      growthOf(forced, (scale) => timeOf(make(scale), forced)),
    );
    console.log(`${name}: ${figures.join(', ')}`);
  }
}

function timeHostileMps() {
  for (const [name, make] of Object.entries(HOSTILE_MPS)) {
    const figures = (['generic', 'highs'] as const).map((forced) =>
      growthOf(forced, (scale) => {
        const text = make(scale);
        const start = performance.now();
        const file = mps(text, { forced, targets: ALL_TARGETS });
        file.problems();
        file.portability();
        return performance.now() - start;
      }),
    );
    console.log(`MPS, ${name}: ${figures.join(', ')}`);
  }
}

function timeReformulations() {
  for (const [name, make] of Object.entries(LARGE_MODELS)) {
    const figures = Object.entries(REFORMULATION_TASKS).map(([task, run]) =>
      growthOf(task, (scale) => {
        const model = make(scale * REFORMULATED_TERMS);
        const document = LpDocument.parse(model.text);
        const start = performance.now();
        run(document, model);
        return performance.now() - start;
      }),
    );
    console.log(`${name}: ${figures.join(', ')}`);
  }
}

function fuzz(minutes: number, properties: typeof FUZZ_PROPERTIES) {
  const deadline = Date.now() + 60_000 * minutes;
  let runs = 0;
  let failures = 0;
  for (let seed = Date.now() % 1e9; Date.now() < deadline; seed++) {
    for (const [name, property] of Object.entries(properties)) {
      const details = fc.check(property, { seed, numRuns: 500 });
      runs += details.numRuns;
      if (!details.failed) continue;
      failures++;
      process.exitCode = 1;
      const reason = (details.errorInstance as Error).stack?.slice(0, 900);
      console.log(`${name}, seed ${seed}: ${JSON.stringify(details.counterexample)}\n${reason}\n`);
    }
  }
  console.log(`${runs} cases in ${minutes} minutes, ${failures} failures.`);
}

const isMpsOnly = process.argv.includes('--mps');
if (!process.argv.includes('--random-only')) {
  timeHostileMps();
  if (!isMpsOnly) timeHostileTexts();
  if (!isMpsOnly) timeReformulations();
}
const minutes = process.argv.slice(2).find((argument) => !argument.startsWith('--'));
fuzz(Number(minutes ?? 20), { ...(isMpsOnly ? {} : FUZZ_PROPERTIES), ...MPS_PROPERTIES });
