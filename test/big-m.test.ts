// The notes in the text on a big-M and on a tiny coefficient, and the fix that tightens M.
import assert from 'node:assert/strict';
import { seededRandom } from '../bench/generate';
import { reviewOf } from '../server/src/analysis/review';
import { Checker } from '../server/src/checks/checker';
import { listProblems } from '../server/src/checks/problems';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { editsOf, fixAll, fixesFor } from '../server/src/edits/fixes';
import { fileOf } from '../server/src/formats/lp/read';
import { applyEdits } from '../server/src/text/span';
import { lp, modelOf, problemsOf } from './support/documents';
import { mps } from './support/mps';
import { optimumOfText } from './support/solver';

const isNumeric = ({ code }: { code: string }) => code === 'big-m' || code === 'tiny-coefficient';

function model(rows: string, bounds = 'x <= 8\n -2 <= y <= 5', rest = '') {
  return lp({ rows, bounds, rest: `${rest}Binary\n a b` });
}

function notesOf(text: string, options?: DocumentOptions) {
  return problemsOf(text, options)
    .filter(isNumeric)
    .map(({ severity, code, start, end }) => `${severity} ${code} ${text.slice(start, end)}`);
}

function tightened(text: string) {
  const checker = Checker.check(LpDocument.parse(text));
  const finding = listProblems(checker).find(({ code }) => code === 'big-m')?.finding;
  const fix = finding && fixesFor(checker, finding).at(0);
  return fix && { title: fix.title, text: applyEdits(text, editsOf(checker, fix)) };
}

describe('notes on numbers', () => {
  it('mark a coefficient below tolerance, once for a row', () => {
    assert.deepEqual(notesOf(model('c: - x + 1e-08 b <= 0')), ['information tiny-coefficient + 1e-08 b']);
    assert.deepEqual(notesOf(model('c: 1e-7 x - 1e-9 y + [ a * b ] = 0')), ['information tiny-coefficient - 1e-9 y']);
    assert.deepEqual(notesOf(model('c: x + 1e-6 y + 0 b <= 1')), []);
  });

  it('leave a coefficient that the reader drops to the warning that says so', () => {
    const text = model('c: x + 1e-10 y <= 1');
    const codes = (forced: 'highs' | 'mosek') => problemsOf(text, { forced }).map(({ code }) => code);
    assert.ok(codes('highs').includes('invalid-number') && !codes('highs').includes('tiny-coefficient'));
    assert.ok(!codes('mosek').includes('invalid-number') && codes('mosek').includes('tiny-coefficient'));
  });

  it('mark a big-M that can leak or is far above what the bounds need', () => {
    const messageOf = (rows: string) => problemsOf(model(rows)).find(isNumeric)?.message ?? '';
    assert.match(messageOf('c: x - 10000000 b <= 0'), /1e7 on `b` could be 8, .* can leak/);
    assert.match(messageOf('c: x - 1e14 b <= 0'), /could be 8,/);
    assert.match(messageOf('c: x + 5000 b <= 5001'), /5000 on `b` could be 7, .* weakens/);
    assert.match(messageOf('c: z - 1e6 b <= 0'), /1e6 on `b` can leak: .* by 10\./);
    assert.match(messageOf('c: z - y + 1e6 a + 1e6 b <= 1999995'), /on `a` can leak/);
  });

  it('are silent on large coefficients that are no big-M', () => {
    for (const row of [
      'z - 2000 b <= 0',
      'x - 500 b <= 0',
      'z - 1e6 b >= 0',
      'z - 1e6 b = 0',
      '2e6 a + 3e6 b <= 4e6',
      '2e6 a + 3e6 b + z <= 1e7',
      '1e4 z - 1e6 b <= 0',
      'x - 1e6 z <= 0',
      'x - 1e6 b <= 8',
      'a = 1 -> x - 1e6 b <= 0',
    ])
      assert.deepEqual(notesOf(model(`c: ${row}`)), [], row);
  });

  it('list three of a pattern, and obey comments', () => {
    const rows = (count: number) => Array.from({ length: count }, (_, i) => `c${i}: z${i} - 1e6 b <= 0`).join('\n ');
    assert.equal(notesOf(model(rows(20))).length, 20);
    const many = problemsOf(model(rows(500))).filter(isNumeric);
    assert.deepEqual([many.length, many[3].message.slice(0, 17)], [4, '497 more problems']);
    assert.deepEqual(notesOf(model('\\ lp-ignore: big-m\n c: x\n - 1e6 b <= 0')), []);
  });

  it('follow edits to a row that spans blocks, and to bounds elsewhere', () => {
    const random = seededRandom(5);
    const terms = Array.from({ length: 60 }, (_, i) => `+ 2 z${i}`);
    const bounds = terms.map((_, i) => `z${i} <= 3`).join('\n ');
    let text = model(`c: ${terms.join('\n ')} - 1e6 b ${terms.join(' ').replaceAll('+ 2', '- 4')} + 5 a <= 0`, bounds);
    const checker = Checker.check(LpDocument.parse(text, { blockSize: 64 }));
    const seen = new Set<string>();
    for (let step = 0; step < 150; step++) {
      const numbers = [...text.matchAll(/(?<= )\d[\de-]*(?= [abz]|\n)/g)];
      const { index, 0: old } = random(3)
        ? numbers[random(numbers.length)]
        : numbers.find(({ index }) => text.startsWith(' b', text.indexOf(' ', index)))!;
      const typed =
        text[index + old.length + 1] === 'b'
          ? ['1e6', '1e9', '7'][random(3)]
          : ['1', '3', '12', `1e-${7 + random(3)}`][random(4)];
      text = applyEdits(text, [{ start: index, end: index + old.length, text: typed }]);
      checker.document.edit(index, index + old.length, typed);
      while (checker.advance());
      const brief = (problems: ReturnType<typeof problemsOf>) =>
        problems.filter(isNumeric).map(({ start, end, message }) => `${start} ${end} ${message}`);
      const notes = brief(listProblems(checker));
      assert.deepEqual(notes, brief(problemsOf(text)));
      for (const note of notes) seen.add(note);
    }
    assert.ok(seen.size > 50, `${seen.size} notes`);
  });

  it('are the same in MPS, on the entry', () => {
    const columns = ' x c 1 d -1\n* lp-ignore: tiny-coefficient\n y e 1e-9\n b c -1e7\n b d 1e-8\n';
    const text = `NAME\nROWS\n N o\n L c\n L d\n L e\nCOLUMNS\n${columns}RHS\nBOUNDS\n UP B x 8\n BV B b\nENDATA\n`;
    const notes = mps(text).problems().filter(isNumeric);
    assert.deepEqual(
      notes.map(({ start, end, message }) => [text.slice(start, end), message]),
      problemsOf(model('c: x - 1e7 b <= 0\n d: - x + 1e-8 b <= 0'))
        .filter(isNumeric)
        .map(({ message }, i) => [['c -1e7', 'd 1e-8'][i], message]),
    );
    assert.equal(notes.length, 2);
  });
});

describe('tightening a big-M', () => {
  const check = (before: string, after: string | undefined, bounds?: string, rest?: string) => {
    assert.equal(notesOf(model(before, bounds, rest)).length, 1, before);
    assert.equal(tightened(model(before, bounds, rest))?.text, after && model(after, bounds, rest));
  };

  it('changes only M, and the side where that holds M too', () => {
    check('c: x - 10000000 b <= 0', 'c: x - 8 b <= 0');
    check('c: y + 1e6 b >= 1', 'c: y + 3 b >= 1');
    check('c: x + 1e6 b <= 1000005', 'c: x + 3 b <= 8');
    check('c: y - x - 1e6 a - 1e6 b >= -1999999.9', 'c: y - x - 10.1 a - 10.1 b >= -20.1');
    assert.equal(tightened('max: x;\nc: x <= 1e6 b;\nx <= 8;\nbin b;')?.text, 'max: x;\nc: x <= 8 b;\nx <= 8;\nbin b;');
    assert.match(tightened('max: x;\nc: x + 1e6 b <= 1e6 + 5;\nx <= 8;\nbin b;')!.text, /c: x \+ 3 b <= 3 \+ 5;/);
    assert.equal(tightened(model('c: x - 1e6 b <= 0'))?.title, 'Tighten the big-M on `b` to 8');
    assert.match(tightened(model('c: x + 1e6 b <= 1e6'))!.title, /to 8, and move the right side/);
  });

  it('is exact in decimals, and rounds up', () => {
    check('c: 0.1 x - 1e6 b <= 0', 'c: 0.1 x - 0.3 b <= 0', 'x <= 3');
    check('c: x - 1e6 b <= 0', 'c: x - 1.00001 b <= 0', 'x <= 1.0000001');
  });

  it('allows for the zero of a semi-continuous variable, and for every reading of a bound', () => {
    check('c: x + 1e6 b >= 5', 'c: x + 5 b >= 5', '2 <= x <= 8', 'Semi-continuous\n x\n');
    check('c: x + 1e6 b >= 1', 'c: x + 4 b >= 1', 'x >= -3\n x >= 0');
    check('c: n - 1e6 b <= 0', undefined, undefined, 'Integer\n n\n');
  });

  it('is not offered without proof', () => {
    check('c: z - 1e6 b <= 0', undefined);
    check('c: x + y + x - 1e6 b <= 0', undefined);
    for (const text of [
      model('c: x - 1e6 b = 0'),
      model('c: -5 <= x - 1e6 b <= 0'),
      model('c: x - 1e6 n <= 0', 'x <= 8\n -1 <= n <= 1', 'General\n n\n'),
      'max: x;\nc: x - 1e6 b <= 0;\nc: >= -20;\nx <= 8;\nbin b;',
    ])
      assert.equal(tightened(text), undefined, text);
  });

  /** A row with up to two big-Ms of either sign, over small integers, in either direction and either language. */
  function randomModel(random: (limit: number) => number, isLpSolve: boolean) {
    const sign = () => 2 * random(2) - 1;
    const domains = ['x', 'y', 'z'].map((name) => ({ name, lower: random(4) - 2, upper: 2 + random(3) }));
    const switches = ['a', 'b'].slice(random(2)).map((name) => ({ name, value: sign() * 10 ** (4 + random(2)) }));
    const terms = [...domains.map(({ name }) => ({ name, value: (sign() * (1 + random(30))) / 10 })), ...switches];
    const direction = sign();
    const side = switches.reduce((sum, { value }) => sum + (direction * value > 0 ? value : 0), (random(9) - 4) / 2);
    const written = (list: typeof terms, factor = 1) =>
      list.map(({ name, value }) => `${factor * value < 0 ? '-' : '+'} ${Math.abs(value)} ${name}`).join(' ');
    const left = isLpSolve ? 1 + random(terms.length) : terms.length;
    const row = `c: ${written(terms.slice(0, left))} ${direction > 0 ? '<=' : '>='} ${side} ${written(terms.slice(left), -1)}`;
    const objective = written([...'xyzab'].map((name) => ({ name, value: sign() * (1 + random(9)) })));
    const bounds = domains.map(({ name, lower, upper }) => `${lower} <= ${name} <= ${upper}`);
    return isLpSolve
      ? `min: ${objective};\n${[row, ...bounds].join(';\n')};\nbin a, b;\n`
      : lp({ objective: `Minimize\n ${objective}`, rows: row, bounds: bounds.join('\n '), rest: 'Binary\n a b' });
  }

  /** Which points of a grid over the bounds satisfy the row. */
  function solutionsOf(text: string) {
    const { variables, constraints } = modelOf(text);
    const [{ terms, lower, upper }] = constraints;
    let sums = [0];
    for (const variable of variables) {
      const coefficient = terms.find(([name]) => name === variable.name)?.[1] ?? 0;
      const values = Array.from({ length: variable.upper! - variable.lower! + 1 }, (_, i) => variable.lower! + i);
      sums = sums.flatMap((sum) => values.map((value) => sum + coefficient * value));
    }
    return sums.map((sum) => Number(sum >= (lower ?? -Infinity) - 1e-7 && sum <= (upper ?? Infinity) + 1e-7)).join('');
  }

  it('keeps every solution of random rows and adds none, and HiGHS finds the same optimum', async () => {
    const random = seededRandom(11);
    let fixed = 0;
    for (let run = 0; run < 400; run++) {
      const before = randomModel(random, run % 2 === 1);
      const after = tightened(before)?.text;
      if (!after) continue;
      fixed++;
      assert.equal(solutionsOf(after), solutionsOf(before), `${before}\n${after}`);
      assert.deepEqual(notesOf(after), [], after);
      if (run % 10 === 0) assert.equal(await optimumOfText(after, 'lp'), await optimumOfText(before, 'lp'), before);
    }
    assert.ok(fixed > 350, `fixed ${fixed}`);
  });

  it('is noted in the text just where the review of the model finds it', () => {
    const random = seededRandom(12);
    const counts = [0, 0];
    for (let run = 0; run < 300; run++) {
      const size = ['2000', '30000', '200000', '1e7'][random(4)];
      const text = randomModel(random, run % 2 === 1).replace(/(?<=<= x <= )\d/, ['2', '90', '1e5', '1e30'][random(4)]);
      const resized = random(2) ? text : text.replace(/10000+ b/, `${size} b`);
      const inText = problemsOf(resized).filter(({ code }) => code === 'big-m');
      const { findings } = reviewOf(fileOf(LpDocument.parse(resized)).model);
      assert.deepEqual(
        findings.filter(({ code }) => code === 'big-m').map(({ message }) => message.replace(' in `c`', '')),
        inText.map(({ message }) => message),
        resized,
      );
      counts[inText.length]++;
    }
    assert.ok(Math.min(...counts) > 40, `${counts}`);
  });

  it('mends a whole pattern at once, though only three are listed', () => {
    const rows = (size: number) => Array.from({ length: 30 }, (_, i) => `c${i}: x - ${size} b <= 0`).join('\n ');
    const text = model(rows(1e6));
    const checker = Checker.check(LpDocument.parse(text));
    const finding = listProblems(checker).find(isNumeric)!.finding!;
    const [{ titleForAll }] = fixesFor(checker, finding);
    assert.equal(applyEdits(text, fixAll(checker, finding, titleForAll!)), model(rows(8)));
  });
});
