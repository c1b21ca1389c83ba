import assert from 'node:assert/strict';
import { Checker } from '../server/src/checks/checker';
import { listProblems } from '../server/src/checks/problems';
import { DIALECT_NAMES } from '../server/src/dialects/dialect';
import { editsOf, fixAll, fixesFor, ignoreFix } from '../server/src/edits/fixes';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { applyEdits } from '../server/src/text/span';
import { lp, probeTexts, summaryOf } from './support/documents';
import { fixFaults } from './support/invariants';

function firstOf(text: string, code: string, options?: DocumentOptions) {
  const checker = Checker.check(LpDocument.parse(text, options));
  const finding = listProblems(checker).find((problem) => problem.code === code)?.finding;
  assert.ok(finding, summaryOf(text, options).join('\n'));
  return { checker, finding, fixes: fixesFor(checker, finding) };
}

/** The best fix for the first diagnostic with this code. */
function check(code: string, text: string, expected: string, options?: DocumentOptions) {
  const { checker, fixes } = firstOf(text, code, options);
  assert.equal(applyEdits(text, editsOf(checker, fixes[0])), expected);
}

describe('quick fixes', () => {
  it('correct a typo everywhere', () => {
    const text = (name: string) =>
      lp({
        objective: `Min\n ${name}`,
        rows: `${name} >= 1`,
        bounds: '1 <= stock\n stock <= 4',
        rest: 'General\n stock',
      });
    check('undeclared-variable', text('stokc'), text('stock'));
  });

  it('declare a variable, making the section if need be', () => {
    check('undeclared-variable', lp({ bounds: 'x <= 4' }), lp({ bounds: 'x <= 4\n y >= 0' }));
    check('undeclared-variable', 'Min\n x\nst\n x >= 1\nEnd\n', 'Min\n x\nst\n x >= 1\nBounds\n x >= 0\nEnd\n');
  });

  it('declare all that the note names, but none that a comment excuses', () => {
    const rows = 'x + y + z >= 1\n w >= 1 \\ lp-ignore: undeclared-variable';
    check('undeclared-variable', lp({ rows, bounds: 'y <= 4' }), lp({ rows, bounds: 'y <= 4\n x >= 0\n z >= 0' }));
  });

  it('keep the type that wins', () => {
    const text = (general: string) => lp({ bounds: 'y <= 5', rest: `General\n${general} y\nBinary\n x` });
    check('conflicting-type', text(' x\n'), text(''));
  });

  it('add the lower bound', () => {
    check('bad-bound', lp({ bounds: 'x <= -2 \\ debt' }), lp({ bounds: '-inf <= x <= -2 \\ debt' }));
  });

  it('rewrite sets as rows, where the dialect has them', () => {
    const text = lp({ rest: 'SOS\n s: S2:: x:1 y:2.5' });
    const rows = lp({ rows: 'c1: x + y >= 1\n s: 1 x + 2.5 y = S2' });
    check('unsupported-sos-section', text, rows, { forced: 'strict' });
    assert.deepEqual(firstOf(text, 'unsupported-sos-section', { forced: 'highs' }).fixes, []);
  });

  it('add End, and correct a heading', () => {
    check('missing-end', lp().replace('End\n', ''), lp());
    check('misspelt-heading', lp().replace('Bounds', 'Bonuds'), lp());
  });

  it('keep the meaning that a solver would lose', () => {
    check('unsupported-syntax', lp({ rows: 'c: x + 3 >= 4' }), lp({ rows: 'c: x >= 1' }), { forced: 'highs' });
    check('unsupported-syntax', lp({ rows: 'c: x-y >= 1' }), lp({ rows: 'c: x - y >= 1' }), { forced: 'cbc' });
  });

  it('replace pasted characters', () => {
    for (const rows of ['x - y ≥ 1.5', 'x − y >= 1.5', 'x -\u00a0y >= 1.5', 'x - y >= 1,5'])
      check('pasted-character', lp({ rows }), lp({ rows: 'x - y >= 1.5' }));
  });

  it('fix all of a kind, beyond the cap on diagnostics', () => {
    const names = Array.from({ length: 300 }, (_, i) => `v${i}`);
    const text = lp({ rows: `${names.join(' + ')} >= 1` });
    const { checker, finding, fixes } = firstOf(text, 'undeclared-variable', { forced: 'strict' });
    const fixed = applyEdits(text, fixAll(checker, finding, fixes[0].titleForAll!));
    assert.deepEqual(summaryOf(fixed, { forced: 'strict' }), []);
  });

  it('silence a warning, or the note on a file, with a comment', () => {
    for (const rest of ['General\n y', '']) {
      const text = lp({ rows: 'x + y + v >= 1\n w >= 1', bounds: 'x <= 4\n v <= 4', rest });
      const { checker, finding } = firstOf(text, 'undeclared-variable');
      assert.deepEqual(summaryOf(applyEdits(text, editsOf(checker, ignoreFix(checker, finding)))), []);
    }
  });

  for (const forced of DIALECT_NAMES) {
    it(`each remove their diagnostic and add no error, on the probe files under ${forced}`, () => {
      const own = probeTexts().filter(({ name }) => name.startsWith('lpsolve-') === (forced === 'lp_solve'));
      assert.deepEqual(
        own.flatMap(({ name, text }) => fixFaults(text, { forced }).map((fault) => `${name}: ${fault}`)),
        [],
      );
    });
  }
});
