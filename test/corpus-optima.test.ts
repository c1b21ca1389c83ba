// Our optimum beside that of a solver which reads the text itself. Skipped without LP_CORPUS.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { corpusFiles } from '../probes/corpus';
import type { SolverName } from '../server/src/dialects/dialect';
import { problemsOf, readText } from './support/documents';
import { optimumOf, optimumOfText } from './support/solver';

const SECONDS = Number(process.env.LP_PEER_SECONDS ?? 1);

function glpkOptimum(path: string) {
  const output = join(tmpdir(), `lp-lens-${randomUUID()}.txt`);
  const { status } = spawnSync('glpsol', ['--lp', path, '--tmlim', String(SECONDS), '-w', output], { stdio: 'ignore' });
  const value = status === 0 ? /^s (?:mip \d+ \d+ o|bas \d+ \d+ f f) (\S+)/m.exec(readText(output))?.[1] : undefined;
  rmSync(output, { force: true });
  return value === undefined ? undefined : Number(value);
}

const files = corpusFiles().filter(({ family }) => family === 'cplex-style');

(files.length ? describe : describe.skip)('the corpus, solved', () => {
  it('has the optimum that HiGHS or GLPK finds', async function () {
    this.timeout(3_600_000);
    const faults: string[] = [];
    let compared = 0;
    for (const { path, file, readers } of files) {
      const text = readText(path);
      const readsRightly = (forced: SolverName) =>
        readers[forced].ok &&
        !problemsOf(text, { forced }).some(({ finding, severity }) => finding?.verdict || severity === 'error');
      const byHighs = readsRightly('highs')
        ? await optimumOfText(text, 'lp', SECONDS).catch(() => undefined)
        : undefined;
      const theirs = byHighs ?? (readsRightly('glpk') ? glpkOptimum(path) : undefined);
      if (theirs === undefined) continue;
      const ours = await optimumOf(text, { forced: byHighs === undefined ? 'glpk' : 'highs' });
      compared++;
      if (!(Math.abs(Number(ours) - theirs) <= 2e-4 + 1e-6 * Math.abs(theirs)))
        faults.push(`${file}: ${ours}, not ${theirs}`);
    }
    assert.deepEqual(faults, []);
    assert.ok(compared >= 30, String(compared));
    if (process.env.LP_PEER_SECONDS) console.log(`${compared} optima compared`);
  });
});
