import assert from 'node:assert/strict';
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { generateModel, SHAPES, type Shape } from '../bench/generate';
import { Checker } from '../server/src/checks/checker';
import { listProblems } from '../server/src/checks/problems';
import { DIALECTS } from '../server/src/dialects';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { editsEqualFreshParse } from './support/edits';

/** The files have 400 blocks. An edit to a bound also rechecks those with the variable's ten or so rows. */
const MOST = { parsed: 40_000, checked: 40, resolved: 1500 };

function assertBoundedWork(text: string, options?: DocumentOptions) {
  const checker = Checker.check(LpDocument.parse(text, options));
  const { document } = checker;
  const work = () => [document.tree.parsedLength, checker.checkedCount, document.index.resolvedCount];
  const headings = [...text.matchAll(/^[A-Z].*/gm)].map(({ index }) => index);
  const change = (start: number, end: number, inserted: string) => {
    const [before, { tree }] = [work(), document];
    document.edit(start, end, inserted);
    while (checker.advance());
    listProblems(checker);
    const [parsed, checked, resolved] = work().map((amount, i) => amount - before[i]);
    assert.equal(document.tree, tree);
    assert.ok(parsed > 0 && parsed <= MOST.parsed, `parsed ${parsed}`);
    assert.ok(checked <= MOST.checked, `checked ${checked} blocks`);
    assert.ok(resolved <= MOST.resolved, `resolved ${resolved}`);
  };
  const property = fc.property(
    fc.noBias(fc.nat(text.length - 1)),
    fc.constantFrom(...'x1 +-:<=[\n', ''),
    (at, typed) => {
      // Breaking a heading changes the meaning of its whole section.
      fc.pre(headings.every((start) => at < start - 2 || at > start + 12));
      const removed = typed ? '' : text[at];
      change(at, at + removed.length, typed);
      change(at, at + typed.length, removed);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 150, endOnFailure: true });
}

describe('editing', () => {
  it('gives the diagnostics and the model of a fresh parse, with tiny blocks', () => {
    fc.assert(editsEqualFreshParse, { seed: 1, numRuns: 1200 });
  });

  for (const shape of SHAPES) {
    it(`does bounded work for one character in a large file of shape ${shape}`, () => {
      assertBoundedWork(generateModel(60_000, shape));
    });
  }

  it('does so with a solver and targets', () => {
    const targets = [DIALECTS.cplex, DIALECTS.highs, DIALECTS.cbc];
    assertBoundedWork(generateModel(60_000, 'wide'), { forced: 'gurobi', targets });
  });

  it('reads only the findings that are shown, when every block has some', () => {
    const rows = Array.from({ length: 40_000 }, (_, i) => ` r${i}: x${i} <= 2\n s${i}: x${i} + * y >= 1`);
    const bounds = rows.map((_, i) => ` x${i} <= 1`);
    const checker = Checker.check(
      LpDocument.parse(`Min\n y\nst\n${rows.join('\n')}\nBounds\n${bounds.join('\n')}\nEnd\n`),
    );
    const errors = listProblems(checker).filter(({ severity }) => severity === 'error');
    assert.equal([...checker.findings.totals()].find(([{ code }]) => code === 'redundant-row')?.[1], 40_000);
    assert.match(errors.at(-1)!.message, /^39,800 more problems/);
    assert.ok(checker.findings.readCount <= 3, `read ${checker.findings.readCount} blocks`);
  });

  it("does bounded work in lp_solve's language", () => {
    const rows = Array.from({ length: 40_000 }, (_, i) => `r${i}: 3 x${i % 9000} + 2 x${(i + 1) % 9000} >= ${i};`);
    assertBoundedWork(`min: x0;\n${rows.join('\n')}\n`, { forced: 'lp_solve' });
  });

  const generator = resolve(process.env.LP_CORPUS ?? '.', '../tools/generate-model.mjs');
  (process.env.LP_CORPUS && existsSync(generator) ? it : it.skip)("does so on the corpus's generated models", () => {
    // Started through a symbolic link, it prints nothing.
    const generate = (shape: Shape) =>
      execFileSync(process.execPath, [realpathSync(generator), '60000', shape], { encoding: 'utf8', maxBuffer: 1e8 });
    for (const shape of SHAPES) assertBoundedWork(generate(shape));
  });
});
