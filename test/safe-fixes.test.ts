import assert from 'node:assert/strict';
import { corpusFiles } from '../probes/corpus';
import { Checker } from '../server/src/checks/checker';
import { DIALECTS } from '../server/src/dialects';
import { DIALECT_NAMES } from '../server/src/dialects/dialect';
import { fixSafely } from '../server/src/edits/fixes/safely';
import { diffModels, hasDifference } from '../server/src/analysis/diff';
import { fileOf } from '../server/src/formats/lp/read';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { lp, probeTexts, readText } from './support/documents';

function fixed(text: string, options?: DocumentOptions) {
  return [...fixSafely(Checker.check(LpDocument.parse(text, options))).checker.document.text.pieces()].join('');
}

function faultsIn(files: { name: string; text: string }[], options?: DocumentOptions) {
  return files.flatMap(({ name, text }) => {
    const result = fixed(text, options);
    if (result === text) return [];
    const differsFrom = (other: string) =>
      hasDifference(diffModels(fileOf(LpDocument.parse(text, options)), fileOf(LpDocument.parse(other, options))));
    // A row with `nan` differs even from itself.
    if (differsFrom(result) && !differsFrom(text)) return `${name}: the model changed`;
    return fixed(result, options) === result ? [] : `${name}: a second run changes it`;
  });
}

describe('safe fixes', () => {
  it('leave a file alone that is in the other language than the dialect in force', () => {
    const lpSolve = 'max: 3 x + 2 y;\nc1: x + y <= 4;\nc2: x <= 3;\n';
    for (const forced of ['highs', 'glpk', 'generic'] as const) assert.equal(fixed(lpSolve, { forced }), lpSolve);
    const cplexStyle = `\\ a note\n${lp()}`;
    assert.equal(fixed(cplexStyle, { forced: 'lp_solve' }), cplexStyle);
  });

  it("take lp_solve's semicolons out of a CPLEX-style file, the objective's too", () => {
    assert.equal(fixed('max: 3 x + y;\nst\nc1: x + y <= 4;\nend\n'), 'max 3 x + y\nst\nc1: x + y <= 4\nend\n');
  });

  it('are repeated until none is left', () => {
    const messy = lp({ rows: 'c1: 2 x − x + y + 3 ≥ 4;', bounds: 'x <= 4;\n y ≤ 5' }).replace('End\n', '');
    assert.equal(fixed(messy), lp());
  });

  it('mend what a named solver or a target objects to', () => {
    const text = lp({ objective: 'Minimise\n obj: x + y', rows: 'c1: x+y >= 1' });
    assert.equal(fixed(text), text);
    assert.equal(fixed(text, { targets: [DIALECTS.cbc, DIALECTS.glpk] }), lp());
  });

  it('pass over one that would change the model, and apply the rest', () => {
    // For GLPK, the objective's constant would have to become a variable.
    const objective = 'Minimize\n obj: x + 3 + y';
    assert.equal(fixed(lp({ objective, rows: 'c1: x + y + 1 >= 2' }), { forced: 'glpk' }), lp({ objective }));
  });

  const guesses = {
    'a typo': lp({ objective: 'Minimize\n tables', rows: 'tables >= 1\n 2 tabels >= 1' }),
    'a missing sign': lp({ rows: 'x 2 y >= 1' }),
    'bounds the wrong way round': lp({ bounds: '4 <= x <= 1\n y <= -5' }),
    'a needless row': lp({ rows: 'x + y <= 99\n x >= 1\n x >= 1' }),
    'a repeated label': lp({ rows: 'c: x >= 1\n c: y >= 1' }),
    'a comma that may separate thousands': lp({ rows: 'x + y >= 1,500' }),
    'a misspelt heading': lp().replace('Bounds', 'Bonds'),
    'Integer, and undeclared variables': lp({ bounds: '', rest: 'Integer\n x' }),
    'what a comment ignores': lp({ rows: 'x + y + 1 >= 2 \\ lp-ignore: unsupported-syntax' }),
  };
  for (const [what, text] of Object.entries(guesses)) it(`leave ${what}`, () => assert.equal(fixed(text), text));

  for (const forced of DIALECT_NAMES) {
    it(`keep the model and come to rest, on the probe files under ${forced}`, () => {
      const own = probeTexts().filter(({ name }) => name.startsWith('lpsolve-') === (forced === 'lp_solve'));
      assert.deepEqual(faultsIn(own, { forced }), []);
    });
  }

  const corpus = corpusFiles().map(({ file, path }) => ({ name: file, text: readText(path) }));
  (corpus.length ? it : it.skip)('do so on the corpus', () => assert.deepEqual(faultsIn(corpus), []));
});
