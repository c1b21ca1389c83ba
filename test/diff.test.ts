import assert from 'node:assert/strict';
import { diffModels, hasDifference } from '../server/src/analysis/diff';
import { LpDocument } from '../server/src/document/document';
import { fileOf } from '../server/src/formats/lp/read';
import { lp } from './support/documents';

function check(before: string, after: string, ...expected: string[]) {
  const diff = diffModels(fileOf(LpDocument.parse(before)), fileOf(LpDocument.parse(after)));
  const entries = [diff.constraints, diff.variables].flatMap((group) =>
    (['added', 'removed', 'changed'] as const).flatMap((kind) =>
      Array.from(group[kind], ({ name, details }) => `${kind} ${name}: ${details.join('; ')}`),
    ),
  );
  assert.deepEqual([...entries, ...(diff.objective?.details ?? [])], expected);
  assert.equal(hasDifference(diff), expected.length > 0);
  return diff;
}

describe('the model diff', () => {
  const text = lp({ rows: 'a: x + 2 y >= 1\n b: x - y <= 3\n x + y <= 8' });

  it('is blind to order, spacing, spelling and dialect', () => {
    check(
      text,
      lp({
        objective: 'MIN\n y+1.0x',
        rows: 'y+x<=8\n b: -y\n +x<=30e-1\n a: y + x + y + 1 >= 2',
        bounds: 'y <= 5\n 0 <= x <= 4',
      }),
    );
    check(text, 'min: x + y;\nb: x <= 3 + y;\na: x + 2 y >= 1;\nx + y <= 8;\nx <= 4;\ny <= 5;\n');
  });

  it('says how a row changed, and where it is in both files', () => {
    const changed = text.replace('a: x + 2 y >= 1', '\n a: x + 3 y >= 2');
    const [entry] = check(text, changed, 'changed a: lower side: 1 → 2; coefficient of y: 2 → 3').constraints.changed;
    assert.deepEqual([entry.old?.start, entry.new?.start], [text.indexOf('a:'), changed.indexOf('a:')]);
  });

  it('matches unlabelled rows by content, and counts their repeats', () => {
    check(text, text.replace('<= 8', '<= 9'), 'added null: x + y <= 9', 'removed null: x + y <= 8');
    check(text, text.replace('<= 8', '<= 8\n y + x <= 8'), 'added null: y + x <= 8');
  });

  it('lists variables added, removed and changed', () => {
    check(
      lp({ bounds: 'x <= 4\n gone <= 1' }),
      lp({ bounds: 'x <= 4\n fresh free', rest: 'General\n x' }),
      'added fresh: continuous in (-inf, +inf)',
      'removed gone: continuous in [0, 1]',
      'changed x: continuous in [0, 4] → integer in [0, 4]',
    );
  });

  it('sees the objective, quadratic terms and sets', () => {
    check(
      text,
      text.replace('Minimize\n obj: x', 'Maximize\n obj: 2 x'),
      'minimise → maximise',
      'coefficient of x: 1 → 2',
    );
    check(
      lp({ rows: 'q: [ x * y ] <= 1' }),
      lp({ rows: 'q: [ 2 y * x ] <= 1' }),
      'changed q: coefficient of x * y: 1 → 2',
    );
    check(
      lp({ rest: 'SOS\n s: S1:: x:1 y:2' }),
      lp({ rest: 'SOS\n s: S2:: x:1 y:2' }),
      'changed s: set of type: 1 → 2',
    );
  });
});
