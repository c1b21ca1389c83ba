// The first models of the last `npm run differential`, against the answers that Z3, Gurobi and CPLEX gave.
import assert from 'node:assert/strict';
import { agree, FAMILIES, readRecord, type Family, type Result } from '../probes/differential';
import { solutionOf } from './support/solver';

const { seed, results } = readRecord();

describe('solving seeded models', () => {
  for (const family of Object.keys(FAMILIES) as Family[]) {
    it(`gets each of the ${family} right`, async function () {
      this.timeout(600_000);
      const { recorded, trials } = FAMILIES[family];
      const judged = [...trials(seed, recorded).entries()].filter(([i]) => results[family][i] !== null);
      assert.ok(judged.length > 0.9 * recorded);
      for (const [i, { text }] of judged) {
        const { status, objective } = await solutionOf(text, undefined, 120);
        const ours = (status === 'optimal' ? objective : status) as Result;
        assert.ok(agree(results[family][i], ours), `${ours}, not ${results[family][i]}:\n${text}`);
      }
    });
  }
});
