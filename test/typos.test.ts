import assert from 'node:assert/strict';
import fc from 'fast-check';
import { corpusFiles } from '../probes/corpus';
import { Checker } from '../server/src/checks/checker';
import { listProblems } from '../server/src/checks/problems';
import { editsOf, fixesFor } from '../server/src/edits/fixes';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { applyEdits } from '../server/src/text/span';
import { lp, problemsOf, readText, summaryOf } from './support/documents';
import { randomFrom, seedSlips, slipIn, typosOf } from './support/slips';

const checked = (text: string, options?: DocumentOptions) => Checker.check(LpDocument.parse(text, options));
const typosIn = (text: string, options?: DocumentOptions) => typosOf(checked(text, options));
const warningsIn = (text: string, options?: DocumentOptions) =>
  summaryOf(text, options).filter((line) => /^(warning|error)/.test(line));

/** `usual` occurs twice, and `rare` once, in a row of its own. Nothing is declared. */
function using(usual: string, rare: string) {
  return `Maximize\n 5 other + 8 ${usual}\nSubject To\n a: other + 6 ${rare} <= 41\n b: other + ${usual} <= 25\nEnd\n`;
}

function fixed(text: string, title: string) {
  const checker = checked(text);
  const { finding } = listProblems(checker).find((problem) => problem.finding?.cause === 'likely-typo')!;
  return applyEdits(
    text,
    editsOf(
      checker,
      fixesFor(checker, finding!).find((fix) => fix.title === title)!,
    ),
  );
}

/** A plan over products, sites and weeks, named in one of the usual styles. */
function plan(style: (words: string[], week?: number) => string, language: 'cplex' | 'lp_solve', declares: boolean) {
  const objective: string[] = [];
  const rows: string[] = [];
  const bounds: string[] = [];
  for (const product of ['steel', 'copper', 'timber']) {
    const sold = style(['sold', product]);
    const shipped = ['denver', 'boston', 'austin'].map((site) => style(['ship', product, site]));
    const made = [1, 2, 3].map((week) => style(['make', product], week));
    objective.push(sold, ...shipped, ...made);
    rows.push(`${shipped.join(' + ')} - ${sold} >= 0`, `${made.join(' + ')} - ${shipped.join(' - ')} >= 0`);
    bounds.push(...[sold, ...made].map((name) => `${name} <= 90`));
  }
  for (const name of ['overtime', 'workers', 'budget', 'trucks']) {
    rows.push(`${name} - ${objective[rows.length]} >= 0`);
    objective.push(name);
  }
  if (!declares) bounds.length = 0;
  return language === 'lp_solve'
    ? `max: ${objective.join(' + ')};\n${[...rows, ...bounds].join(';\n')};\n`
    : lp({ objective: `Maximize\n ${objective.join(' + ')}`, rows: rows.join('\n '), bounds: bounds.join('\n ') });
}

const STYLES: Parameters<typeof plan>[0][] = [
  (words, week) => [...words, ...(week ? [week] : [])].join('_'),
  (words, week) => words.map((word, i) => (i ? word[0].toUpperCase() + word.slice(1) : word)).join('') + (week ?? ''),
  (words, week) => [...words, ...(week ? [week] : [])].join('_').toUpperCase(),
];

describe('a typo', () => {
  it('gets one warning, on the rarer spelling, with no declarations', () => {
    const text = using('tables', 'tabels');
    assert.deepEqual(warningsIn(text), ['warning undeclared-variable tabels']);
    assert.equal(
      problemsOf(text)[1].message,
      '`tabels` occurs only here. Did you mean `tables`? As written, it is a separate variable in [0, +inf).',
    );
    assert.equal(fixed(text, 'Change to `tables`'), using('tables', 'tables'));
  });

  it('is found in a bound, where it is the only warning', () => {
    const text = (name: string) =>
      lp({ objective: 'Minimize\n 2 output', rows: 'r: output >= 1', bounds: `${name} <= 5` });
    assert.deepEqual(summaryOf(text('ouptut')), ['warning undeclared-variable ouptut']);
    assert.equal(
      problemsOf(text('ouptut'))[0].message,
      '`ouptut` is declared, but no row or objective uses it. Did you mean `output`? As written, this does not apply to `output`.',
    );
    assert.equal(fixed(text('ouptut'), 'Change to `output`'), text('output'));
    assert.equal(
      fixed(text('ouptut'), 'Change `output` to `ouptut` instead'),
      text('ouptut').replaceAll('output', 'ouptut'),
    );
  });

  it('is found in a list or a set, in place of what the reader would say of it', () => {
    const declared = { objective: 'Minimize\n trucks', rows: 'trucks >= 1', bounds: 'trucks <= 5' };
    assert.deepEqual(summaryOf(lp({ ...declared, rest: 'General\n truks' })), ['warning undeclared-variable truks']);
    assert.deepEqual(typosIn(lp({ ...declared, rest: 'SOS\n s: S1:: truks:1' })), ['truks trucks']);
    const [problem, ...rest] = problemsOf('min: trucks;\nc: trucks >= 1;\ntrucks <= 5;\nint truks;\n');
    assert.deepEqual([problem.code, problem.finding?.verdict, rest], ['undeclared-variable', undefined, []]);
    // An error is not replaced by a warning.
    assert.deepEqual(summaryOf(lp({ ...declared, rest: 'General\n truks' }), { forced: 'scip' }), [
      'warning undeclared-variable truks',
      'error unused-variable truks',
    ]);
  });

  it("is found in lp_solve's language, under a solver, and in a program's file", () => {
    assert.deepEqual(summaryOf('max: 8 tables;\na: 6 tabels <= 41;\nb: 2 tables <= 25;\n'), [
      'warning undeclared-variable tabels',
    ]);
    assert.deepEqual(typosIn(using('tables', 'tabels'), { forced: 'cbc' }), ['tabels tables']);
    assert.deepEqual(summaryOf(`\\ENCODING=ISO-8859-1\n${using('tables', 'tabels')}`), [
      'warning undeclared-variable tabels',
    ]);
  });

  it('is found among quadratic terms, where the right name stands in the same row', () => {
    const objective = 'Minimize\n weight + [ wieght ^ 2 ] / 2';
    assert.deepEqual(typosIn(lp({ objective, rows: 'weight >= 1' })), ['wieght weight']);
  });

  it('is taken for the nearest name, declared or not', () => {
    const text = lp({ rows: 'surplus + surplusup >= 1', bounds: 'surplusup <= 4', rest: 'General\n surpluspu' });
    assert.deepEqual(typosIn(text), ['surpluspu surplusup']);
  });

  it('is the one error in strict', () => {
    const text = lp({ objective: 'Minimize\n stock', rows: 'stokc >= 1', bounds: 'stock <= 5' });
    assert.deepEqual(summaryOf(text, { forced: 'strict' }), ['error undeclared-variable stokc']);
    assert.deepEqual(typosIn(text, { forced: 'strict' }), ['stokc stock']);
  });

  it('is, of two names that occur once, the one that is in no row or is spelt like no other', () => {
    const pair = (objective: string, rows: string, bounds = '') =>
      typosIn(lp({ objective: `Minimize\n ${objective}`, rows: `${rows} >= 1`, bounds }));
    assert.deepEqual(pair('x', 'x + stock', 'stack1 <= 1\n stockk <= 5'), ['stockk stock']);
    assert.deepEqual(pair('x', 'stock_1 + stokc_2', 'stock_1 <= 5\n stock_2 <= 5'), ['stokc_2 stock_2']);
    assert.deepEqual(pair('stock_1 + stokc_2', 'stock_1 + stock_2'), ['stokc_2 stock_2']);
    assert.deepEqual(pair('tabqes', 'tables'), ['tabqes tables']);
    assert.deepEqual(pair('tables', 'tabels'), ['tabels tables']);
  });

  it('stays silent where a comment excuses the first use of the undeclared name', () => {
    const objective = 'Minimize\n 2 output \\ lp-ignore: undeclared-variable';
    assert.deepEqual(summaryOf(lp({ objective, rows: 'output >= 1', bounds: 'ouptut <= 5' })), []);
  });

  for (const pair of [
    'tables tales|tables tabbles|tables tavles|tables Tables|tables table|tables ables|tables tab1es',
    'ship_NY shipNY|ship_NY ship__NY|ship_NY ship_ny|ship_NY shi_pNY|stock_12 stok_12|größe gröse',
  ].flatMap((line) => line.split('|'))) {
    const [usual, rare] = pair.split(' ');
    it(`is seen in ${rare} for ${usual}`, () => assert.deepEqual(typosIn(using(usual, rare)), [`${rare} ${usual}`]));
  }
});

describe('siblings', () => {
  for (const pair of [
    'x1 x2|xA xB|ship_NY ship_NJ|slack_a slack_b|route_AB route_BA|inflow outflow|cost_min cost_max|stock stock2',
    "stock_12 stock_21|planta plantb|pslack nslack|make_Jun make_Jul|fly_LAX fly_LAS|stock stock'|import export",
    'flow_A_B flow_B_A|ship_NY ship_CA|lhs_slack rhs_slack',
  ].flatMap((line) => line.split('|'))) {
    const [usual, rare] = pair.split(' ');
    it(`${usual} and ${rare} are no typos, declared or not`, () => {
      assert.deepEqual(typosIn(using(usual, rare)), []);
      assert.deepEqual(typosIn(lp({ rows: `x + ${usual} >= 1`, bounds: `${rare} <= 4` })), []);
    });
  }

  it('are told by being a series', () => {
    const rows = ['efgh', 'efgo', 'efgq', 'efgr'].map((code) => `x + item_${code} >= 1`);
    assert.deepEqual(typosIn(lp({ rows: rows.join('\n ') })), []);
  });

  it('are told by standing in one row, or by a word that further names have', () => {
    assert.deepEqual(typosIn(using('batch', 'match')), ['match batch']);
    assert.deepEqual(typosIn(using('batch', 'match + batch')), []);
    assert.deepEqual(typosIn(using('new_batch', 'new_match + old_match')), []);
  });
});

describe('seeded slips', () => {
  it('are found nine times in ten, in each style, with no false warning', () => {
    const variants = [
      ['cplex', false],
      ['cplex', true],
      ['lp_solve', false],
    ] as const;
    const results = STYLES.flatMap((style, i) =>
      variants.map(([language, declares], j) => seedSlips(plan(style, language, declares), 10 * i + j, 200)),
    );
    assert.deepEqual(
      results.flatMap(({ falseWarnings }) => falseWarnings),
      [],
    );
    for (const { found, missed } of results) assert.ok(found >= 180, `${found} of 200\n${missed.join('\n')}`);
  });

  const valid = corpusFiles().filter(({ family, valid, readers }) =>
    family === 'lp_solve' ? readers.lp_solve.ok : valid,
  );
  (valid.length ? it : it.skip)('are so in the corpus, whose valid files have no such warning', () => {
    const results = valid.map(({ path }, i) => seedSlips(readText(path), i, 20));
    const sumOf = (key: 'found' | 'trials') => results.reduce((sum, result) => sum + result[key], 0);
    assert.deepEqual(
      results.flatMap(({ falseWarnings }) => falseWarnings),
      [],
    );
    assert.ok(sumOf('found') >= 0.9 * sumOf('trials'), `${sumOf('found')} of ${sumOf('trials')}`);
  });
});

describe('typos while editing', () => {
  it('are those of a fresh parse', () => {
    const shown = (checker: Checker) => {
      while (checker.advance());
      return listProblems(checker).map(({ start, severity, message }) => `${start} ${severity} ${message}`);
    };
    const property = fc.property(fc.noBias(fc.nat()), (seed) => {
      const below = randomFrom(seed);
      let text = plan(STYLES[below(3)], below(4) ? 'cplex' : 'lp_solve', below(2) === 0);
      const checker = checked(text, { blockSize: 24 });
      for (let edit = 0; edit < 25; edit++) {
        const names = [...text.matchAll(/(?<= )\w{5,}/g)];
        const { 0: name, index } = names[below(names.length)];
        const [other] = names[below(names.length)];
        const typed = [slipIn(name, below), slipIn(other, below), other, 'x', `${name} >= 1\n ${other}`][below(5)];
        checker.document.edit(index, index + name.length, typed);
        text = text.slice(0, index) + typed + text.slice(index + name.length);
        if (below(3)) assert.deepEqual(shown(checker), shown(checked(text)), text);
        else for (let steps = below(12); steps > 0; steps--) checker.advance();
      }
    });
    fc.assert(property, { seed: 3, numRuns: 60, endOnFailure: true });
  });

  const rowsOf = (names: string[]) => lp({ rows: names.map((name) => `x + ${name} >= 1`).join('\n ') });

  it('cost no search for the members of a family', () => {
    const checker = checked(rowsOf(Array.from({ length: 30_000 }, (_, i) => `slack_${i}`)));
    assert.equal(checker.typos.suspects.searchCount, 0);
  });

  it('cost one search for a new name, among thousands that are one of a kind', () => {
    const below = randomFrom(1);
    const word = () => Array.from({ length: 12 }, () => 'bcdfghklmprstvwz'[below(16)]).join('');
    const text = rowsOf(Array.from({ length: 3000 }, word));
    const checker = checked(text);
    checker.document.edit(text.indexOf('x + y'), text.indexOf('x + y'), 'fresh + ');
    assert.deepEqual([typosOf(checker), checker.typos.suspects.searchCount], [[], 3001]);
    assert.equal(checked(rowsOf(Array.from({ length: 30_000 }, word))).typos.suspects.searchCount, 0);
  });
});
