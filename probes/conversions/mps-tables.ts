// One small MPS file for each fact in the tables of `dialects/mps`, whether or not a conversion would ever write it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mpsNaming } from '../../server/src/formats/mps/write/names';
import { USUAL_STYLE, type MpsStyle } from '../../server/src/formats/mps/write/style';
import { writeMps } from '../../server/src/formats/mps/write/writer';
import { joinBatches } from '../../server/src/formats/bytes';
import { Draft } from '../../server/src/formats/convert/draft';
import { Survey } from '../../server/src/formats/convert/survey';
import { fileOf } from '../../server/src/formats/lp/read';
import { DIALECTS } from '../../server/src/dialects';
import { MPS_READERS, mpsRulingOn } from '../../server/src/dialects/mps';
import type { MpsFeature } from '../../server/src/dialects/mps/features';
import { LpDocument } from '../../server/src/document/document';
import type { Model } from '../../server/src/model/model';
import { solveWith, WORK, type Solver } from '../readers';
import { withNames } from './evened';

export type MpsVerdict = 'reads' | 'misreads' | 'refuses';

interface Probe {
  key: string;
  text: string;
  optimum: number;
  /** Whether the tables allow that a solver does this. */
  allows(solver: Solver, verdict: MpsVerdict): boolean;
}

type Example = [lp: string, optimum: number, style?: Partial<MpsStyle>];

const lp = (objective: string, rows: string, rest = ''): string =>
  `Minimize\n obj: ${objective}\nSubject To\n ${rows}\n${rest}\nEnd\n`;
const semi = (rows: string, bounds: string, rest = ''): string =>
  lp('x + y', rows, `Bounds\n ${bounds}\n${rest}Semi-Continuous\n x y`);
const SEMI_INTEGER = semi('c: x >= 2.5', '2 <= x <= 6\n 2 <= y <= 6', 'General\n x y\n');
const SET = lp('- y - 2 x - 3 z', 'c: x + y + z <= 9', 'Bounds\n x <= 1\n y <= 1\n z <= 1\nSOS\n s: S2:: y:1 x:2 z:3');
const INTEGER = 'Bounds\n x <= 9\nGeneral\n x';
const NAMED = lp('- 2 x - y', 'c: 2 <= y <= 5', 'Bounds\n 1 <= x <= 4');

const FEATURES: Record<MpsFeature, Example> = {
  'objective-sense': ['Maximize\n x\nSubject To\n c: x <= 4\nEnd\n', 4],
  'semi-continuous': [semi('c: x >= 1', '2 <= x <= 6\n 2 <= y <= 6'), 2],
  'semi-integer-bound': [SEMI_INTEGER, 3, { semiInteger: 'semi-integer-bound' }],
  'semi-integer-marker': [SEMI_INTEGER, 3, { semiInteger: 'semi-integer-marker' }],
  'semi-negative': [semi('c: x >= -1', '-5 <= x <= -2\n -5 <= y <= -2'), -5],
  'set-of-pairs': [SET, -5, { sets: 'set-of-pairs' }],
  'set-of-triples': [SET, -5, { sets: 'set-of-triples' }],
  'quadratic-objective': [lp('- 3 x - 3 y + [ 2 x ^2 + 2 x * y + 2 y ^2 ] / 2', 'c: x + y >= 1'), -3],
  'quadratic-row': [lp('- 3 x - 3 y', 'c: x + y + [ x ^2 + x * y + y ^2 ] <= 5'), -6],
  indicator: [lp('x + 2 b', 'c: b = 0 -> x >= 3', 'Binary\n b'), 2],
  lazy: [lp('x', 'c: x >= 1', `Lazy Constraints\n d: x >= 4\n${INTEGER}`), 4],
  cut: [lp('x', 'c: x >= 1.5', `User Cuts\n d: x >= 2\n${INTEGER}`), 2],
  'large-coefficient': [lp('x', 'c: x - 1e15 y >= 1'), 1],
  'huge-coefficient': [lp('x', 'c: x - 1e20 y >= 1'), 1],
  'huge-cost': [lp('x + 1e20 y', 'c: x >= 1', 'Bounds\n y = 1'), 1e20],
};
const NAMES = [
  ...`$y a$b *y RHS BND RANGE NAME name OBJSENSE QSECTION QCMATRIX CSECTION ENDATA MARKER 'MARKER' + - 1 x[1] é`.split(
    ' ',
  ),
  ...[159, 160, 255, 256].map((length) => 'n'.repeat(length)),
];

function mpsProbes(): Probe[] {
  const features = (Object.keys(FEATURES) as MpsFeature[]).map((key): Probe => {
    const [text, optimum, style] = FEATURES[key];
    const allows: Probe['allows'] = (solver, verdict) => mpsRulingOn(solver, key).verdict === verdict;
    return { key, text: written(text, style).text, optimum, allows };
  });
  const constants = ([1, -1] as const).map((constantSign): Probe => ({
    key: `constant times ${constantSign}`,
    text: written(lp('x + 7', 'c: x >= 1'), { constantSign }).text,
    optimum: 8,
    allows: (solver, verdict) => (verdict === 'reads') === (MPS_READERS[solver].constantSign === constantSign),
  }));
  const names = NAMES.flatMap((name) => [
    nameProbe('column', name, [NAMED, -13]),
    nameProbe('integer', name, [NAMED.replace('End', 'General\n x\nEnd').replace('- 2 x - y', '- y - 2 x'), -13]),
    nameProbe('row', name, [NAMED, -13]),
  ]);
  return [...features, ...constants, ...names];
}

/** What the real solver does with each probe, by its key. */
export function mpsVerdicts(solver: Solver, folder = join(WORK, 'converted', 'tables')): Record<string, MpsVerdict> {
  const probes = mpsProbes();
  mkdirSync(folder, { recursive: true });
  const paths = probes.map((_, i) => join(folder, `${i}.mps`));
  probes.forEach(({ text }, i) => writeFileSync(paths[i], text));
  const entries = solveWith(solver, paths).readings.map((reading, i): [string, MpsVerdict] => {
    const { key, optimum } = probes[i];
    if (!reading.ok) return [key, 'refuses'];
    const found = reading.outcome && 'optimum' in reading.outcome ? reading.outcome.optimum : null;
    return [key, found !== null && Math.abs(found / optimum - 1) < 1e-4 ? 'reads' : 'misreads'];
  });
  return Object.fromEntries(entries);
}

/** Each verdict that the tables do not allow. */
export function mpsTableFaults(solver: Solver, verdicts: Record<string, MpsVerdict | undefined>): string[] {
  return mpsProbes().flatMap((probe) => {
    const verdict = verdicts[probe.key];
    return verdict && probe.allows(solver, verdict) ? [] : `${probe.key}: ${verdict ?? 'no record'}`;
  });
}

/** A table may be wary of a name that its reader happens to take here, but not the other way round. */
function nameProbe(place: 'column' | 'integer' | 'row', name: string, [lpText, optimum]: Example): Probe {
  const { text, model } = written(lpText, {}, ({ columns, rows }) => {
    if (place === 'row') rows.names = withNames(rows.names, (old, row) => (row ? old : name));
    else columns.names = withNames(columns.names, (old) => (old === 'x' ? name : old));
  });
  return {
    key: `${place} ${name.length > 20 ? `of ${name.length} letters` : name}`,
    text,
    optimum,
    allows: (solver, verdict) =>
      verdict === 'reads' || !mpsNaming([solver], model).isLegal(name, place === 'row' ? 'label' : 'variable'),
  };
}

/** In the given style and under the given names, whoever may object. */
function written(
  lpText: string,
  style?: Partial<MpsStyle>,
  rename?: (model: Model) => void,
): { text: string; model: Model } {
  const file = fileOf(LpDocument.parse(lpText));
  const { model } = file;
  rename?.(model);
  const draft = new Draft(file, new Survey(model, model), { isLegal: () => true, dialect: DIALECTS.generic });
  return { text: joinBatches(writeMps(draft, { ...USUAL_STYLE, ...style })), model };
}
