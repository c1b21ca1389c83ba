// `npm run fuzz [MINUTES]`: times each hostile text at two sizes, then tries random ones until the time is up.
import fc from 'fast-check';
import { Checker } from '../../server/src/checks/checker';
import { formatEdits } from '../../server/src/features/format';
import { LpDocument } from '../../server/src/model/document';
import { browse, FUZZ_PROPERTIES, HOSTILE_TEXTS } from '../support/fuzzing';

/** Four times the text takes four times as long if the work is linear, and sixteen if it is quadratic. */
const MOST_GROWTH = 9;
const NOISE_MILLISECONDS = 50;

function timeOf(text: string, forced: 'generic' | 'cbc' | 'lp_solve') {
  const start = performance.now();
  const checker = Checker.check(LpDocument.parse(text, { forced }));
  browse(checker, [text.length >> 1, text.length - 12]);
  formatEdits(checker.document);
  return performance.now() - start;
}

function timeHostileTexts() {
  for (const [name, make] of Object.entries(HOSTILE_TEXTS)) {
    const figures = (['generic', 'cbc', 'lp_solve'] as const).map((forced) => {
      const [small, large] = [0.25, 1].map((scale) => timeOf(make(scale), forced));
      const isLinear = large <= MOST_GROWTH * (small + NOISE_MILLISECONDS);
      if (!isLinear) process.exitCode = 1;
      return `${forced} ${small.toFixed(0)} → ${large.toFixed(0)} ms${isLinear ? '' : ' (NOT LINEAR)'}`;
    });
    console.log(`${name}: ${figures.join(', ')}`);
  }
}

function fuzz(minutes: number) {
  const deadline = Date.now() + 60_000 * minutes;
  let [runs, failures] = [0, 0];
  for (let seed = Date.now() % 1e9; Date.now() < deadline; seed++) {
    for (const [name, property] of Object.entries(FUZZ_PROPERTIES)) {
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

if (!process.argv.includes('--random-only')) timeHostileTexts();
fuzz(Number(process.argv[2] ?? 20));
