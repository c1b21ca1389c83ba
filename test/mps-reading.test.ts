// What the MPS reader makes of a text, where it places things, and what it says. The probes hold it to real readers.
import assert from 'node:assert/strict';
import { layOut, marked, mpsOf, BOUNDS, COLUMNS, ROWS, X, YZ } from '../probes/mps/layout';
import { DIALECTS } from '../server/src/dialects';
import type { DocumentOptions } from '../server/src/document/document';
import { modelToJson } from '../server/src/formats/json';
import { check, formatOf, portability } from '../server/src/jobs';
import { anchorOf, nameSpanOf, sideSpanOf } from '../server/src/model/views';
import { ChunkedText } from '../server/src/text/chunked-text';
import { mps } from './support/mps';

const inputOf = (text: string, path?: string) => ({ text: new ChunkedText(text), options: {}, path });
const jsonOf = (text: string, options?: DocumentOptions) => modelToJson(mps(text, options));
const more = (lines: string) => mpsOf({ more: lines });
const bounded = (lines: string) => mpsOf({ bounds: `${BOUNDS}; ${lines}` });

/** Each as its severity, its code and the text that it marks. */
function problemsIn(text: string, options?: DocumentOptions) {
  return mps(text, options)
    .problems()
    .map(({ severity, code, start, end }) => `${severity} ${code} ${text.slice(start, end).replace(/ +/g, ' ')}`);
}

describe('telling MPS from LP', () => {
  const cases: [what: string, text: string, path: string, format: string][] = [
    ['MPS in a file called .lp', mpsOf(), 'a.lp', 'mps'],
    ['LP in a file called .mps', 'Minimize\n x\nSubject To\n x >= 1\nEnd\n', 'a.mps', 'lp'],
    ['a header of 400 KB', '* a long licence\n'.repeat(25_000) + mpsOf(), '-', 'mps'],
    ['a byte order mark', `\ufeff${mpsOf()}`, '-', 'mps'],
    ['a line of junk first', `Written by a tool\n${mpsOf()}`, '-', 'mps'],
    ['headings in lower case', mpsOf().toLowerCase(), '-', 'mps'],
    ["lp_solve's language with a variable called NAME", 'NAME + ROWS >= 1;\n', '-', 'lp'],
    ['the same with the statement on two lines', 'ROWS\n >= 1;\n', '-', 'lp'],
    ['MPS in a comment of LP', `/*\n${mpsOf()}*/ max: x;`, '-', 'lp'],
    ['nothing, in a .mps.gz', '', 'A.MPS.gz', 'mps'],
    ['nothing, in a .lp', '', 'a.lp', 'lp'],
  ];
  for (const [what, text, path, format] of cases) it(what, () => assert.equal(formatOf(inputOf(text, path)), format));
});

describe('the model of an MPS file', () => {
  it('has rows in the order of the file, without the N rows', () => {
    const text = mpsOf({ rows: 'L c1; N obj; N spare; G c2', columns: `${COLUMNS}; z spare 4`, ranges: 'r c2 4' });
    const { objective, constraints } = jsonOf(text);
    assert.deepEqual(objective, {
      name: 'obj',
      offset: 0,
      terms: [
        ['x', -1],
        ['y', -2],
        ['z', -3],
      ],
    });
    assert.deepEqual(constraints, [
      {
        name: 'c1',
        lower: null,
        upper: 20,
        terms: [
          ['x', 1],
          ['y', 1],
          ['z', 2],
        ],
      },
      { name: 'c2', lower: 1, upper: 5, terms: [['x', 1]] },
    ]);
  });

  it('knows where each thing is said', () => {
    const text = mpsOf({
      head: '!* About it; !NAME; !OBJSENSE; MAX',
      columns: `${marked(X)}; ${YZ}`,
      bounds: 'UP bnd x 4; LO bnd y 1; SC bnd y 3',
    });
    const { model, comments } = mps(text);
    const lineOf = (span?: { start: number; end: number }) =>
      span &&
      `${text.slice(0, span.start).split('\n').length}: ${text.slice(span.start, span.end).replace(/ +/g, ' ')}`;
    const { columns } = model;
    assert.deepEqual(
      [
        { start: comments[0], end: comments[1] },
        model.senseSpan,
        anchorOf(model.objectives, 0),
        anchorOf(model.rows, 1),
        nameSpanOf(columns, 0, 'typeSources'),
        sideSpanOf(columns, 0, 'lower'),
        nameSpanOf(columns, 1, 'firstUses'),
        nameSpanOf(columns, 1, 'firstDeclarations'),
        sideSpanOf(columns, 1, 'upper'),
        nameSpanOf(columns, 1, 'typeSources'),
      ].map(lineOf),
      ['1: * About it', '4: MAX', '6: obj', '8: c2', '11: x', undefined, '14: y', '20: y', '21: SC bnd y 3', '21: y'],
    );
  });

  it('has names with blanks, and no card numbers, in the fixed form', () => {
    const text = mpsOf({ rows: 'N obj; L c~1; G c2', columns: 'my~x obj 1 c~1 2', rhs: 'r~1 c~1 3', bounds: null });
    const numbered = text.replace(/^ .*/gm, (line) => `${line.padEnd(72)}CARD0001`);
    for (const each of [text, numbered])
      assert.deepEqual(jsonOf(each).constraints[0], { name: 'c 1', lower: null, upper: 3, terms: [['my x', 2]] });
  });

  it('stays in the free form where one line only happens to fit the fixed', () => {
    assert.deepEqual(problemsIn(mpsOf({ rows: 'N obj; L c1~x; G c2' })), ['warning ignored-text x']);
  });

  const products: [heading: string, cells: string, square: number, product: number][] = [
    ['QUADOBJ', 'x x 2; y x 3', 1, 3],
    ['QMATRIX', 'x x 2; x y 3; y x 3', 1, 3],
    ['QSECTION c1', 'x x 2; x y 3', 1, 3],
    ['QCMATRIX c1', 'x x 2; x y 3; y x 3', 2, 6],
  ];
  for (const [heading, cells, square, product] of products) {
    it(`has the products of ${heading}`, () => {
      const { objective, constraints } = jsonOf(more(`!${heading}; ${cells}`));
      const owner = heading.endsWith('c1') ? constraints[0] : objective;
      assert.deepEqual(owner.quadratic, [
        ['x', 'x', square],
        ['x', 'y', product],
      ]);
    });
  }

  it('has the same set from each spelling', () => {
    const spellings = [
      '!SOS; S2 s; x 1; y 2',
      '!SOS; S2 s 7; x 1 y 2',
      '!SOS; S2 s; x; y',
      '!SOS; S2 SOS s 1; SOS x 1; SOS y 2',
      '!SETS; S2 s; s x 1 y 2',
    ];
    const markers = mpsOf({ columns: `S2 s 'MARKER' _ 'SOSORG'; ${X}; y c1 1; e 'MARKER' _ 'SOSEND'; z c1 1` });
    for (const text of [...spellings.map(more), markers])
      assert.deepEqual(
        jsonOf(text).sets,
        [
          {
            name: 's',
            type: 2,
            members: [
              ['x', 1],
              ['y', 2],
            ],
          },
        ],
        text,
      );
  });

  it('has several objectives, where N rows have priorities', () => {
    const text = mpsOf({ rows: '! N obj 2 1 0 0; ! N late 1 3 0 0; L c1; G c2', columns: `${COLUMNS}; z late 5` });
    assert.deepEqual(jsonOf(text).objectives?.[1], {
      name: 'late',
      offset: 0,
      terms: [['z', 5]],
      attributes: { Priority: 1, Weight: 3, AbsTol: 0, RelTol: 0 },
    });
  });

  it('keeps general constraints as text', () => {
    const { otherStatements } = jsonOf(more('!GENCONS; ! MAX top; x; y; ! ABS size; z; y'));
    assert.deepEqual(
      otherStatements?.map(({ name, text }) => [name, text]),
      [
        ['top', 'MAX top x y'],
        ['size', 'ABS size z y'],
      ],
    );
  });

  it('takes `$` and `*` for the start of a name where the line needs one', () => {
    const text = mpsOf({
      rows: 'N obj; L $c',
      columns: '$x $c 2 $~note; *y $c 3',
      rhs: '*r* $c 4',
      bounds: 'UP $b $x 5',
    });
    const { constraints, variables } = jsonOf(text);
    assert.deepEqual(constraints, [
      {
        name: '$c',
        lower: null,
        upper: 4,
        terms: [
          ['$x', 2],
          ['*y', 3],
        ],
      },
    ]);
    assert.equal(variables[0].upper, 5);
  });

  it('is whole over many pieces of the matrix', () => {
    const count = 70_000;
    const columns = Array.from({ length: count }, (_, i) => ` x${i} c1 ${i} c2 ${-i}`).join('\n');
    const { rows } = mps(`NAME\n${layOut(`!ROWS; ${ROWS}`)}COLUMNS\n${columns}\nRHS\nENDATA`).model;
    assert.deepEqual([...rows.starts], [0, count, 2 * count]);
    assert.ok(rows.values.every((value, at) => value === (at < count ? 1 : -1) * rows.indices[at]));
    assert.ok(rows.indices.every((column, at) => column === at % count));
  });
});

describe('the problems of an MPS file', () => {
  const entry = (line: string) => mpsOf({ columns: `${X}; ${line}; ${YZ}` });
  const cases: [text: string, ...problems: string[]][] = [
    [mpsOf()],
    [entry('w c1 1,5'), 'error invalid-number 1,5'],
    [entry('w c1 NaN'), 'error invalid-number NaN'],
    [entry('w c1 1e999'), 'error invalid-number 1e999'],
    [entry('w c1'), 'error syntax-error c1'],
    [entry('w 5'), 'error syntax-error w 5'],
    [entry('!Oops'), 'error unsupported-section Oops'],
    [mpsOf({ columns: `x obj -1; !this is junk; x c2 1; ${YZ}` }), 'error syntax-error this is junk'],
    [mpsOf({ head: '!NAME; !OBJSENSE; MXA' }), 'error syntax-error MXA'],
    [entry('w cc1 5'), 'error undeclared-row cc1'],
    [entry('!    w c1 1\0'), 'error syntax-error  w c1 1\0'],
    [entry("M 'MARKER' _ 'INTBEG'"), "error syntax-error M 'MARKER' 'INTBEG'"],
    [mpsOf({ rows: '! Q c1; N obj; G c2' }), 'error syntax-error Q c1'],
    [mpsOf().replace('COLUMNS', 'COLUMS'), 'error misspelt-heading COLUMS'],
    [bounded('XX bnd x 1'), 'error bad-bound XX'],
    [bounded('LO bnd y 4'), 'error bad-bound LO bnd y 4'],
    [bounded('LI bnd x 2.2; UI bnd x 2.8'), 'error bad-bound UI bnd x 2.8'],
    [bounded('UP bnd x -1'), 'warning bad-bound x'],
    [bounded('BV bnd y'), 'warning conflicting-type y'],
    [more('!SOS; S1 s; x 1; x 2'), 'error repeated-variable x'],
    [more('!INDICATORS; IF c1 y 2'), 'error bad-indicator 2'],
    [more('!INDICATORS; IF c1 y 1'), 'error bad-indicator y'],
    [`* lp-dialect: cplx\n${mpsOf()}`, 'warning unknown-dialect cplx'],
    [`* lp-dialect: highs\n${more('!SOS; S1 s; x 1; y 2')}`, 'error unsupported-sos-section s'],
    [`${mpsOf()}\x1a`],
    [`${mpsOf().trimEnd()}\x1a`],
  ];
  for (const [text, ...problems] of cases) {
    it(problems[0] ?? 'none', () => {
      assert.deepEqual(problemsIn(text), problems);
      assert.deepEqual(jsonOf(text).objective.terms.at(-1), ['z', -3], 'reading goes on');
    });
  }

  it('leave out a line that is too long, and no more', () => {
    for (const length of [65_535, 65_536, 65_537, 200_000]) {
      for (const end of ['\n', '\r\n']) {
        const text = entry(`! w c1 1 ${'n'.repeat(length - 8)}`).replaceAll('\n', end);
        const file = mps(text, { forced: 'glpk' });
        assert.deepEqual(
          file.problems().map(({ start }) => file.text.lineNumber(start)),
          [9],
          `${length}`,
        );
        assert.equal(modelToJson(file).variables.at(-1)?.name, 'z');
      }
    }
  });

  it('name a character that cannot be seen', () => {
    const messageOf = (line: string) => mps(entry(line)).problems()[0].message;
    assert.match(messageOf('!    w\u00a0c1\u00a01'), /cannot be read.* It holds the .*\(U\+00A0\)/);
    assert.match(messageOf('w c1 \u22121'), /where a number belongs.* It holds the .*\(U\+2212\)/);
    assert.match(messageOf('w\u200b c1 1'), /^The name .* holds the .*\(U\+200B\)/);
    assert.match(messageOf('w c1 1\x1b[0m'), /the control character U\+001B/);
  });

  it('do not take a plain blank for an unseen character, in a text that is not ASCII', () => {
    const text = `* Café\n${mpsOf({ columns: `${COLUMNS}; w~1 c1 1` })}`;
    assert.deepEqual(problemsIn(text), ['warning invalid-name w 1']);
  });

  it('name the near one of an unknown name', () => {
    assert.match(mps(entry('w Obj 5')).problems()[0].message, /no row named `Obj`.* Did you mean `obj`\?$/);
  });

  it('say once what each reader makes of a habit', () => {
    const problems = mps(mpsOf({ columns: marked(COLUMNS), bounds: null })).problems();
    assert.deepEqual(
      problems.map(({ message }) => message),
      [
        'The integer column `x` has no bounds. Most readers will make it binary; lp_solve will give it no upper bound. Give it a `BV` bound, or an upper bound with `UP` or `PL`. The same goes for 2 more places.',
      ],
    );
  });

  it('are capped, with a count of the rest, and can be turned off', () => {
    const input = inputOf(entry(Array.from({ length: 3000 }, (_, i) => `w r${i} 1`).join(';')));
    const lastOf = (limit: number) =>
      check(input, { limit })
        .problems.map(({ message }) => message.slice(0, 20))
        .slice(limit);
    assert.deepEqual([lastOf(2), lastOf(2000), lastOf(3000)], [['2,998 more problems '], ['1,000 more problems '], []]);
    assert.deepEqual(check(input, { severities: { 'undeclared-row': 'off' } }).problems, []);
  });

  it('yield to lp-ignore above their line, or at its end', () => {
    const text = mpsOf({
      bounds: '!* lp-ignore: bad-bound; !* Why; UP bnd x -1; UP bnd y -1; UP bnd z -1 $~lp-ignore:~bad-bound',
    });
    assert.deepEqual(problemsIn(text), ['warning bad-bound y']);
  });

  it('include the objections of the targets', () => {
    const text = more('!SOS; S1 s; x 1; y 2');
    assert.deepEqual(problemsIn(text, { targets: [DIALECTS.cplex, DIALECTS.highs] }), ['warning portability s']);
    const verdicts = portability(inputOf(mpsOf({ head: '!NAME; !OBJSENSE MAX' }))).solvers.map(
      ({ verdict }) => verdict,
    );
    assert.equal(verdicts.join(' '), 'misreads reads reads refuses reads reads refuses refuses misreads');
  });
});
