// `npm run bench [SHAPE…]`: measures the built command line and server beside their peers, and prints a Markdown table.
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { buildAll } from '../scripts/build';
import { isInstalled, main } from '../scripts/run';
import { measureDrift, measureEditing, measureFairness, measureStart } from './editing';
import { generateModel, SHAPES, type Shape } from './generate';
import { peakMemoryOf, timeCommands } from './measure';

const FOLDER = join('.cache', 'bench');
const WITH_TARGETS = { dialect: 'gurobi', targets: ['cplex', 'highs', 'cbc'] };
const HIGHS_READER =
  "require('highs')().then((highs) => highs.createModel({ format: 'lp', data: require('fs').readFileSync(process.argv[1]) }))";

const cli = (...args: string[]): string[] => [process.execPath, 'dist/cli.js', ...args];
const ms = (value: number): string => (Number.isNaN(value) ? 'not run' : `${value.toFixed(value < 100 ? 1 : 0)} ms`);
const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
const times = (ratio: number): string => `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`;
const verdict = (isMet: boolean, peer = 0): string => (Number.isNaN(peer) ? '' : isMet ? '' : ' **miss**');

function save(name: string, text: string): string {
  writeFileSync(join(FOLDER, name), text);
  return join(FOLDER, name);
}

async function measureShape(shape: Shape): Promise<[measure: string, target: string, figure: string][]> {
  const [small, medium, large] = [20_000, 200_000, 800_000].map((lines) => generateModel(lines, shape));
  const path = save('medium.lp', medium);
  // At smaller sizes, the time that Node takes to start would hide any growth.
  const [tenthPath, largePath] = [save('tenth.lp', generateModel(80_000, shape)), save('large.lp', large)];
  const changed = save(
    'changed.lp',
    medium.replace(' cap_7:', ' cap_7: 2 extra').replace('Subject To\n', 'Subject To\n first: extra >= 1\n'),
  );
  const [glpsol, highs, check, tenthCheck, largeCheck, diff] = timeCommands(
    [
      ['glpsol', '--lp', path, '--check'],
      [process.execPath, '-e', HIGHS_READER, path],
      cli('check', path),
      cli('check', tenthPath),
      cli('check', largePath),
      cli('diff', path, changed),
    ],
    7,
  );
  const growth = [largeCheck / tenthCheck, peakMemoryOf(['check', largePath]) / peakMemoryOf(['check', tenthPath])];
  const [atSmall, atMedium, atLarge] = [
    await measureEditing(small),
    await measureEditing(medium),
    await measureEditing(large),
  ];
  const withTargets = await measureEditing(medium, WITH_TARGETS);
  const peer = isInstalled('lp-lsp') ? (await measureEditing(medium, {}, ['lp-lsp'])).edit : NaN;
  const [early, late] = await measureDrift(large);
  const share = (time: number, hasTarget = true): string =>
    `${ms(time)}${Number.isNaN(glpsol) ? '' : `, 1/${Math.floor(glpsol / time)}`}${verdict(!hasTarget || time <= glpsol / 50, glpsol)}`;
  const requests = Object.entries(atMedium.requests).map(([method, time], i): [string, string, string] => [
    `\`${method}\` after an edit, p95`,
    i < 4 ? '1/50 of glpsol' : '',
    share(time, i < 4),
  ]);
  return [
    ['File, 200,000 lines', '', mb(medium.length)],
    ['`glpsol --check`', '', ms(glpsol)],
    ["`highs` package's reader", '', ms(highs)],
    [
      '`lp-lens check`',
      '1× glpsol (rows, wide)',
      `${ms(check)}, ${times(check / glpsol)}${verdict(check <= glpsol || shape === 'column' || shape === 'oneline', glpsol)}`,
    ],
    [
      '`check` at 80,000 → 800,000 lines: time, memory',
      '12×',
      `${growth.map(times).join(', ')}${verdict(Math.max(...growth) <= 12)}`,
    ],
    ['`lp-lens diff`', '3× `check`', `${ms(diff)}, ${times(diff / check)}${verdict(diff <= 3 * check)}`],
    ['Open to diagnostics', '', ms(atMedium.open)],
    ['Edit to diagnostics, p95', '1/50 of glpsol', share(atMedium.edit)],
    ['The same, `gurobi` and three targets', '1/50 of glpsol', share(withTargets.edit)],
    [
      'The same for `lp-lsp`',
      '10× ours',
      Number.isNaN(peer)
        ? 'not run'
        : `${ms(peer)}, ${times(peer / atMedium.edit)}${verdict(peer >= 10 * atMedium.edit)}`,
    ],
    [
      'Edit at 20,000 → 800,000 lines, p95',
      '2×, or under 5 ms',
      `${ms(atSmall.edit)} → ${ms(atLarge.edit)}${verdict(atLarge.edit <= Math.max(5, 2 * atSmall.edit))}`,
    ],
    ...requests,
    [
      'Peak memory over idle, 800,000 lines',
      '8× the file',
      `${mb(atLarge.peakMemory)}, ${times(atLarge.peakMemory / large.length)}${verdict(atLarge.peakMemory <= 8 * large.length, atLarge.peakMemory)}`,
    ],
    [
      'Memory before → after 10,000 edits',
      'flat (within 10%)',
      `${mb(early)} → ${mb(late)}${verdict(late <= 1.1 * early, late)}`,
    ],
  ];
}

main(async () => {
  await buildAll();
  mkdirSync(FOLDER, { recursive: true });
  const shapes = SHAPES.filter((shape) => process.argv.length < 3 || process.argv.includes(shape));
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${(totalmem() / 2 ** 30).toFixed(0)} GiB, ${process.platform}, Node ${process.versions.node}\n`,
  );
  const columns: Awaited<ReturnType<typeof measureShape>>[] = [];
  for (const shape of shapes) columns.push(await measureShape(shape));
  const rows = columns[0].map(([measure, target], i) => [measure, target, ...columns.map((column) => column[i][2])]);
  for (const cells of [['Measure', 'Target', ...shapes], ['-', '-', ...shapes.map(() => '-')], ...rows])
    console.log(`| ${cells.join(' | ')} |`);
  const large = generateModel(800_000, 'rows');
  const { decoding, opening, afterDecoding } = await measureFairness(large);
  console.log(
    `\nLongest wait for a hover in a small document: ${ms(opening)} while ${mb(large.length)} opens, ${ms(decoding)} while as much is only decoded; after that ${ms(afterDecoding)} (p95).`,
  );
  console.log(
    `Server start, to the answer to \`initialize\`: ${ms(await measureStart())}; Node alone: ${ms(timeCommands([[process.execPath, '-e', '']], 9)[0])}.`,
  );
});
