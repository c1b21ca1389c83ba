// Public MPS files, against what real readers made of them. `LP_MPS` names their folder.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { formatOf, readChecked, type Input } from '../server/src/jobs';
import { isIntegral } from '../server/src/model/domain';
import type { Model } from '../server/src/model/model';
import { variablesOf } from '../server/src/model/views';
import { solve } from '../server/src/solve';
import { Solver } from '../server/src/solve/highs';
import { ChunkedText } from '../server/src/text/chunked-text';
import { decode } from '../server/src/text/decode';

const COUNTS = ['rows', 'columns', 'nonzeros', 'integers'] as const;
type Counts = Record<(typeof COUNTS)[number], number>;
type Measured = Partial<Counts> & { ok: boolean; status?: string; objective?: number };

const folder = process.env.LP_MPS;
const manifest = (folder ? JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')) : []) as {
  file: string;
  readers: Record<string, Measured>;
}[];

function inputOf(file: string): Input {
  const bytes = readFileSync(join(folder ?? '', file));
  const { pieces, form } = decode(file.endsWith('.gz') ? gunzipSync(bytes) : bytes);
  return { text: new ChunkedText(pieces), options: { form } };
}

/** As `reader` counts: some hold indicator and quadratic rows apart, and Gurobi adds a column for each range. */
function countsOf(model: Model, reader: string): Counts {
  const { rows, columns } = model;
  const apart = new Set(reader === 'highs' ? [] : [...rows.products.owners, ...rows.conditions.owners]);
  const integers = [...variablesOf(model)].filter(({ type }) => isIntegral(type)).length;
  const counts = { rows: 0, columns: columns.count, nonzeros: 0, integers };
  for (let row = 0; row < rows.count; row++) {
    if (apart.has(row) || (reader === 'cplex' && rows.roles[row] > 0)) continue;
    const width = rows.upper[row] - rows.lower[row];
    const added = Number(reader === 'gurobi' && width > 0 && width < Infinity);
    counts.rows++;
    counts.columns += added;
    counts.nonzeros += added + rows.values.subarray(rows.starts[row], rows.starts[row + 1]).filter(Boolean).length;
  }
  return counts;
}

(folder ? describe : describe.skip)('public MPS files', () => {
  let solver: Solver;
  before(async () => (solver = await Solver.load('node_modules/highs/build/highs.wasm')));

  for (const { file, readers } of manifest) {
    const accepted = Object.entries(readers).filter(([, { ok }]) => ok);
    it(file, function () {
      this.timeout(120_000);
      const input = inputOf(file);
      assert.equal(formatOf(input), 'mps');
      const read = readChecked(input);
      if (accepted.length === Object.keys(readers).length) assert.equal(read.firstError?.message, undefined);
      if (accepted.length < 2) return;
      for (const count of COUNTS) {
        const misses = accepted.filter(([reader, measured]) => measured[count] !== countsOf(read.model, reader)[count]);
        // Where two readers differ, one of them must be missed.
        assert.ok(misses.length * 2 <= accepted.length, `${count}: ${JSON.stringify(misses)}`);
      }
      const outcomes = accepted.flatMap(([, { status, objective = 0 }]) => (status ? { status, objective } : []));
      const [first] = outcomes;
      const isNear = (value = 0): boolean =>
        Math.abs(value - first.objective) <= 1e-5 * Math.max(1, Math.abs(first.objective));
      if (!first || outcomes.some(({ status, objective }) => status !== first.status || !isNear(objective))) return;
      // HiGHS takes no quadratic rows.
      if (read.model.rows.products.owners.length) return;
      const result = solve(solver, read, { timeLimit: 100 });
      assert.ok('status' in result, JSON.stringify(result));
      assert.equal(result.status, first.status);
      if (first.status === 'optimal') assert.ok(isNear(result.objective), `${result.objective}`);
    });
  }
});
