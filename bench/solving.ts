// `npm run bench:solve`: what confirming adds to a solve. Each model of LP_CORPUS is solved by one bare run of HiGHS,
// and by `solve`'s own way to a confirmed answer.
import { readFileSync } from 'node:fs';
import { corpusFiles } from '../probes/corpus';
import { LpDocument } from '../server/src/document/document';
import { fileOf } from '../server/src/formats/lp/read';
import { prepare } from '../server/src/solve';
import { decide } from '../server/src/solve/decide';
import { Solver } from '../server/src/solve/highs';
import { linearise } from '../server/src/solve/linearise';
import { withPlainColumns } from '../server/src/solve/variants';
import { decode } from '../server/src/text/decode';

const SECONDS = 30;
/** The quickest of so many runs counts, which leaves out warming up. */
const ROUNDS = 3;

async function main(): Promise<void> {
  const solver = await Solver.load('node_modules/highs/build/highs.wasm');
  const measured: { file: string; bare: number; confirmed: number }[] = [];
  for (const { path, file } of corpusFiles()) {
    const prepared = prepare(fileOf(LpDocument.parse(decode(readFileSync(path)).pieces.join(''))));
    if ('obstacles' in prepared) continue;
    const { linear, lacking } = linearise(withPlainColumns(prepared.algebra));
    // HiGHS alone cannot be given an incomplete one, and one that reaches the time limit measures nothing.
    if (lacking !== undefined || solver.run(linear, { deadline: deadline() }).status === 'limit') continue;
    const entry = { file, bare: Infinity, confirmed: Infinity };
    for (let round = 0; round < ROUNDS; round++) {
      entry.bare = Math.min(
        entry.bare,
        millisecondsOf(() => solver.run(linear, { deadline: deadline() })),
      );
      entry.confirmed = Math.min(
        entry.confirmed,
        millisecondsOf(() => decide(solver, prepared.algebra, { deadline: deadline() })),
      );
    }
    measured.push(entry);
  }
  if (!measured.length) throw new Error('Set LP_CORPUS to a folder of LP files with a manifest.');
  const sumOf = (key: 'bare' | 'confirmed'): number => measured.reduce((sum, entry) => sum + entry[key], 0);
  const extras = measured.map(({ bare, confirmed }) => confirmed - bare).sort((a, b) => a - b);
  console.log(
    `${measured.length} models: ${sumOf('bare').toFixed(0)} ms bare, ${sumOf('confirmed').toFixed(0)} ms confirmed`,
  );
  console.log(
    `Ratio ${(sumOf('confirmed') / sumOf('bare')).toFixed(3)}; median added ${extras[extras.length >> 1].toFixed(1)} ms`,
  );
  measured.sort((a, b) => b.confirmed - b.bare - (a.confirmed - a.bare));
  for (const { file, bare, confirmed } of measured.slice(0, 5))
    console.log(`  ${file}: ${bare.toFixed(0)} ms to ${confirmed.toFixed(0)} ms`);
}

function deadline(): number {
  return performance.now() + 1000 * SECONDS;
}

function millisecondsOf(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

void main();
