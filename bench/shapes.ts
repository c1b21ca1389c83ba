// Editing, in the shapes of text that strain an editor.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureDrift, measureEditing, measureFairness, measureStart } from './editing';
import { FOLDER } from './files';
import { duration, megabytes, printColumns, times, type Table } from './format';
import { generateModel, SHAPES, type Shape } from './generate';
import { inTurns, runCommand } from './measure';

const WITH_TARGETS = { dialect: 'gurobi', targets: ['cplex', 'highs', 'cbc'] };

async function measureShape(shape: Shape): Promise<Table> {
  const [small, medium, large] = [20_000, 200_000, 800_000].map((lines) => generateModel(lines, shape));
  const path = join(FOLDER, 'medium.lp');
  writeFileSync(path, medium);
  const [glpsol] = inTurns([() => runCommand(['glpsol', '--lp', path, '--check'])], 5);
  const atSmall = await measureEditing(small, {}, []);
  const atMedium = await measureEditing(medium);
  const atLarge = await measureEditing(large, {}, []);
  const withTargets = await measureEditing(medium, WITH_TARGETS, []);
  const [early, late] = await measureDrift(large);
  const share = (time: number): string => `${duration(time)}, 1/${Math.floor(glpsol.time / time)}`;
  return [
    ['File, 200,000 lines', megabytes(medium.length)],
    ['`glpsol --check`', duration(glpsol.time)],
    ['Open to diagnostics', duration(atMedium.open)],
    ['Edit to diagnostics', share(atMedium.edit)],
    ['The same, `gurobi` and three targets', share(withTargets.edit)],
    ['Edit at 20,000 → 800,000 lines', `${duration(atSmall.edit)} → ${duration(atLarge.edit)}`],
    ...Object.entries(atMedium.requests).map(([method, time]) => [`\`${method}\` after an edit`, share(time)]),
    [
      'Peak memory over idle, 800,000 lines',
      `${megabytes(atLarge.peakMemory)}, ${times(atLarge.peakMemory / large.length)} the file`,
    ],
    ['Memory before → after 10,000 edits', `${megabytes(early)} → ${megabytes(late)}`],
  ];
}

export async function measureShapes(): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const columns: [string, Table][] = [];
  for (const shape of SHAPES) columns.push([shape, await measureShape(shape)]);
  printColumns(columns);
  const large = generateModel(800_000, 'rows');
  const { decoding, opening, afterDecoding } = await measureFairness(large);
  console.log(
    `- Longest wait for a hover in a small document: ${duration(opening)} while ${megabytes(large.length)} opens, ${duration(decoding)} while as much is only decoded; after that ${duration(afterDecoding)} (p95).`,
  );
  const [node] = inTurns([() => runCommand([process.execPath, '-e', ''])], 9);
  console.log(
    `- Server start, to the answer to \`initialize\`: ${duration(await measureStart())}; Node alone: ${duration(node.time)}.\n`,
  );
}
