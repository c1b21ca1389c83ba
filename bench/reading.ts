// Whole files, read by the command line and by the solvers.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PYTHON } from '../probes/readers';
import { measureEditing } from './editing';
import { FOLDER, gridFile, gzipped, NODES, realFiles, rewritten } from './files';
import { duration, megabytes, printColumns, times, type Table } from './format';
import { inTurns, percentile, runCommand, runLpLens, type Cost } from './measure';

const NATIVE_READERS = ['CPLEX', 'Gurobi', 'HiGHS'];
/** A reader that takes this many times as long as the fastest is timed only once. */
const FAR_BEHIND = 1.5;

/** The time is that of the read alone, without the start of Python. */
function runNative(reader: string, path: string): Cost {
  const { status, stdout } = spawnSync(PYTHON, ['bench/native.py', reader, path], { encoding: 'utf8' });
  const [seconds, memory] = status === 0 ? stdout.trim().split(' ').map(Number) : [NaN, NaN];
  return { time: 1000 * seconds, memory };
}

function runGlpsol(path: string): Cost {
  return runCommand(['glpsol', path.includes('.mps') ? '--freemps' : '--lp', path, '--check']);
}

function costText({ time, memory }: Cost): string {
  return Number.isNaN(time + memory) ? duration(time) : `${duration(time)}, ${megabytes(memory)}`;
}

function measureFile(path: string, rounds: number): Table {
  const first = NATIVE_READERS.map((reader) => runNative(reader, path));
  const best = Math.min(...first.map(({ time }) => time || Infinity));
  const [stats, check, ...natives] = inTurns(
    [
      () => runLpLens('stats', path),
      () => runLpLens('check', path),
      ...first.map((cost, i) => () => (cost.time < FAR_BEHIND * best ? runNative(NATIVE_READERS[i], path) : cost)),
    ],
    rounds,
  );
  const fastest = natives.reduce((a, b) => (b.time < a.time || Number.isNaN(a.time) ? b : a));
  const beside = ({ time, memory }: Cost): string => `${times(time / fastest.time)}, ${times(memory / fastest.memory)}`;
  return [
    ['File', megabytes(statSync(path).size)],
    ['`lp-lens stats`', costText(stats)],
    ['`lp-lens check`', costText(check)],
    ...natives.map((cost, i) => [NATIVE_READERS[i], costText(cost)]),
    ['glpsol', costText(runGlpsol(path))],
    ['`stats` beside the fastest solver', beside(stats)],
    ['`check` beside the fastest solver', beside(check)],
  ];
}

export async function measureLargeFiles(): Promise<void> {
  const anonymous = await gridFile(NODES.large, 'anonymous');
  const files = [
    ['LP, anonymous', anonymous],
    ['LP, named', await gridFile(NODES.large, 'named')],
    ['MPS', await rewritten(anonymous, 'grid.mps')],
    ['LP, gzipped', await gzipped(anonymous, 'grid.lp.gz')],
  ];
  printColumns(files.map(([title, path]) => [title, measureFile(path, 3)]));
}

export async function measureRealFile(): Promise<void> {
  const files = await realFiles();
  if (!files) return console.log('Set LP_MPS to measure a real model.\n');
  const columns: [string, Table][] = [];
  for (const [format, path] of Object.entries(files)) {
    const [glpsol, cplex, stats, check] = inTurns(
      [
        () => runGlpsol(path),
        () => runNative('CPLEX', path),
        () => runLpLens('stats', path),
        () => runLpLens('check', path),
      ],
      9,
    );
    const beside = (time: number): string => `${duration(time)}, ${times(time / glpsol.time)} glpsol`;
    const figures = [
      ['File', megabytes(statSync(path).size)],
      ['glpsol', costText(glpsol)],
      ['CPLEX', costText(cplex)],
      ['`lp-lens stats`', beside(stats.time)],
      ['`lp-lens check`', beside(check.time)],
    ];
    if (format === 'lp') {
      const sessions = [];
      for (let round = 0; round < 5; round++) sessions.push(await measureEditing(readFileSync(path, 'latin1'), {}, []));
      const open = percentile(
        sessions.map((session) => session.open),
        0.5,
      );
      const edit = percentile(
        sessions.map((session) => session.edit),
        0.5,
      );
      figures.push(['Open to diagnostics', beside(open)]);
      figures.push(['Edit to diagnostics, p95', `${duration(edit)}, 1/${Math.floor(glpsol.time / edit)} of glpsol`]);
    }
    columns.push([format.toUpperCase(), figures]);
  }
  printColumns(columns);
}

/** Each command once. It needs 7 GB of disk and 10 GB of memory. */
export async function measureHugeFile(): Promise<void> {
  const converted = join(FOLDER, 'converted.mps');
  const measured: [measure: string, Cost][][] = [];
  const paths = [await gridFile(NODES.tenth, 'anonymous'), await gridFile(NODES.huge, 'anonymous')];
  for (const path of paths) {
    measured.push([
      ['`lp-lens stats`', runLpLens('stats', path)],
      ['`lp-lens check`', runLpLens('check', path)],
      ['`lp-lens diff`, with itself', runLpLens('diff', path, path)],
      ['`lp-lens convert --to mps`', runLpLens('convert', path, '--to', 'mps', '-o', converted)],
      ['CPLEX', runNative('CPLEX', path)],
    ]);
    rmSync(converted, { force: true });
  }
  const [small, large] = measured;
  const [smallSize, largeSize] = paths.map((path) => statSync(path).size);
  const growth = large.map(([measure, { time, memory }], i) => [
    measure,
    `${times(time / small[i][1].time)}, ${times(memory / small[i][1].memory)}`,
  ]);
  printColumns([
    [megabytes(smallSize), small.map(([measure, cost]) => [measure, costText(cost)])],
    [megabytes(largeSize), large.map(([measure, cost]) => [measure, costText(cost)])],
    [`Growth, for ${times(largeSize / smallSize)} the text`, growth],
  ]);
}
