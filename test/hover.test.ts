import assert from 'node:assert/strict';
import { hoverAt } from '../server/src/features/hover';
import type { DocumentOptions } from '../server/src/document/document';
import { atCursor, lp } from './support/documents';

function hover(marked: string, options?: DocumentOptions) {
  const { document, offset } = atCursor(marked, options);
  return hoverAt(document, offset)?.markdown ?? '';
}

describe('hover', () => {
  it('takes the coefficient from the first of several objectives', () => {
    const objective = 'Minimize multi-objectives\n a: Priority=2\n 2 x\n b: Priority=1\n 5 x + 7 y';
    assert.match(hover(lp({ objective, rows: 'c: ‸x + y >= 1' })), /Objective coefficient 2\n/);
    assert.match(hover(lp({ objective, rows: 'c: x + ‸y >= 1' })), /No linear term in the first objective/);
  });

  it('tells what a variable is, and why, beside a syntax error', () => {
    const text = lp({
      objective: 'Min\n 2 x + y + x',
      rows: 'a: ‸x + y >= 1\n b: y + <=\n c: x - y <= 0',
      bounds: '\\ at least one\n x >= 1',
      rest: 'Integer\n x',
    });
    assert.equal(
      hover(text),
      [
        '`x`: **integer** in `[1, 1]`\n',
        '> at least one\n',
        '- Lower bound 1 (line 9)',
        '- Upper bound 1 (default for Integer)',
        '- Type integer (Integer, line 11)',
        '- Objective coefficient 3',
        '- Used in 2 constraints',
        '  - `a`: coefficient 1',
        '  - `c`: coefficient 1',
        '',
        'Solvers differ: it is integer in `[1, +inf)` for CPLEX, Gurobi, Xpress, SCIP, HiGHS, GLPK and CBC.',
      ].join('\n'),
    );
  });

  it("gives a row's sense, size and comments", () => {
    assert.equal(
      hover(lp({ rows: '\\ demand\n c‸1: x + y >= 1' })),
      '`c1`: **constraint** `>= 1`, with 2 terms\n\n> demand',
    );
  });

  it('explains a keyword for the dialect', () => {
    const text = lp({ rest: 'Int‸egers\n x' });
    assert.match(hover(text, { forced: 'xpress' }), /Xpress[^]*\*\*\[0, 1\]\*\*/);
    assert.match(hover(text, { forced: 'highs' }), /HiGHS[^]*are \[0, \+inf\)/);
  });

  it('keeps text from the file as text', () => {
    const markdown = hover(lp({ bounds: '\\ [a](command:b) <img src=c> **d**\n ‸x <= 4' }));
    assert.ok(markdown.includes(String.raw`\[a\]\(command\:b\) \<img src\=c\> \*\*d\*\*`), markdown);
    assert.match(hover(lp({ rows: 'a`‸b >= 1' })), /^`` a`b ``/);
  });

  it("works in lp_solve's language", () => {
    assert.match(hover('max: 2 ‸x;\nc: x + y <= 4;\nx <= 3;\nint x;\n'), /\*\*integer\*\* in `\[0, 3\]`/);
  });

  it('says nothing on a blank or in a comment', () => {
    assert.deepEqual([hover(lp({ rows: 'x + y >= 1  ‸ ' })), hover(lp({ rows: 'x >= 1 \\ ‸x' }))], ['', '']);
  });
});
