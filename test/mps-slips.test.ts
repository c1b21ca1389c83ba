// A slip of the hand in an MPS file gets one message, which leads to the mend.
import assert from 'node:assert/strict';
import { marked, mpsOf, BOUNDS, COLUMNS, RHS, ROWS, X, YZ } from '../probes/mps/layout';
import { DIALECTS } from '../server/src/dialects';
import type { DocumentOptions } from '../server/src/document/document';
import { modelToJson } from '../server/src/formats/json';
import { mps } from './support/mps';

const PLAIN = mpsOf();
const without = (heading: string, text = PLAIN) => text.replace(`${heading}\n`, '');
const headed = (lines: string) => mpsOf({ head: `!NAME probe; ${lines}` });
const said = (text: string, options?: DocumentOptions) =>
  mps(text, options)
    .problems()
    .map(({ severity, code, message }) => `${severity} ${code}: ${message}`);

describe('a slip in an MPS file', () => {
  const noBounds = /^error missing-section: .* is a bound, .* Add `BOUNDS` above it\.$/;
  const noColumns = /^error missing-section: .* Add `COLUMNS` above it\.$/;
  const noValue = /^error syntax-error: The row `(obj|c1)` has no value after it\. Add the number\.$/;
  const integers = mpsOf({ columns: `${X}; ${marked(YZ)}` });
  const slips: [what: string, text: string, message: RegExp, meant?: string][] = [
    ['no BOUNDS', without('BOUNDS'), noBounds, PLAIN],
    ['no BOUNDS after ranges', without('BOUNDS', mpsOf({ ranges: 'r c2 4' })), noBounds, mpsOf({ ranges: 'r c2 4' })],
    ['no BOUNDS above FR', without('BOUNDS', mpsOf({ bounds: `FR bnd x; ${BOUNDS}` })), noBounds],
    ['no RANGES', mpsOf({ rhs: `${RHS}; RNG1 c2 4` }), /^warning ignored-text: .* add `RANGES` above this line\.$/],
    ['a second set', mpsOf({ rhs: `${RHS}; other c2 4` }), /^warning ignored-text: .* delete the other sets\.$/],
    ['no COLUMNS', without('COLUMNS'), noColumns, PLAIN],
    ['no COLUMNS above a marker', without('COLUMNS', mpsOf({ columns: `${marked(YZ)}; ${X}` })), noColumns],
    ['no RHS', without('RHS'), /^warning missing-section: .*`rhs` is a column.* add `RHS` above this line\.$/],
    ["PuLP's sense", `*SENSE:Maximize\n${PLAIN}`, /^warning implied-sense: .* will minimise\. .*`OBJSENSE`/, PLAIN],
    ['MINIMISE', headed('!OBJSENSE; MINIMISE'), /^warning unsupported-syntax: .*lp_solve will refuse/, PLAIN],
    ['END', PLAIN.replace('ENDATA', 'END'), /^error misspelt-heading: `END` .* read as `ENDATA`/, PLAIN],
    ['a bare MAX', headed('!MAX'), /^error missing-section: .* Add `OBJSENSE` above it, and a blank before it\.$/],
    ['an indented MAX', headed('MAX'), /^error missing-section: .* Add `OBJSENSE` above it\.$/],
    ['no first coefficient', mpsOf({ columns: COLUMNS.replace('obj -1', 'obj _') }), noValue],
    ['no first right-hand side', mpsOf({ rhs: 'rhs c1 _ c2 1' }), noValue],
    ['a type after its row', PLAIN.replace(/ L +c1/, ' c1 L'), /^error syntax-error: .* Write `L c1`\.$/, PLAIN],
    [
      'a blank in a row',
      PLAIN.replaceAll('c1', 'max labour'),
      /^error invalid-name: A name cannot hold a blank.*`max_labour`/,
    ],
    [
      'a blank in a column',
      mpsOf({ columns: `${COLUMNS}; ! my stock c1 1` }),
      /^error syntax-error: .* cannot hold a blank/,
    ],
    [
      'half a marker',
      integers.replace(/M1 +'MARKER'/, 'MARKER'),
      /^error syntax-error: .* A marker is a name/,
      integers,
    ],
    ['no INTEND', integers.replace(/.*INTEND.*\n/, ''), /^warning syntax-error: .* no `'INTEND'` after it/, integers],
    ['INTORG twice', integers.replace(/.*INTORG.*\n/, '$&$&'), /^warning syntax-error: .* before the next `'INTORG'`/],
  ];
  for (const [what, text, message, meant] of slips)
    it(`gets one message: ${what}`, () => {
      const messages = said(text);
      assert.equal(messages.length, 1, messages.join('\n'));
      assert.match(messages[0], message);
      assert.equal(mps(text).mistakes.length, messages[0].startsWith('error') ? 1 : 0);
      if (meant) assert.deepEqual(modelToJson(mps(text)), modelToJson(mps(meant)));
    });

  it('is not seen in what only looks like one', () => {
    const texts = [
      mpsOf({ rhs: 'UP c1 20 c2 1' }),
      mpsOf({ columns: `${COLUMNS}; RHS c1 1` }),
      mpsOf({ columns: `${COLUMNS}; RHS c1 1`, rhs: null, bounds: 'UP bnd RHS 1' }),
      `*SENSE:Minimize\n${PLAIN}`,
      `*SENSE:Maximize\n${headed('!OBJSENSE; MIN')}`,
    ];
    for (const text of texts) assert.deepEqual(said(text), [], text);
    for (const text of [mpsOf({ rows: `${ROWS} a remark` }), mpsOf({ head: '!NAME; MAX' })])
      assert.deepEqual(mps(text).mistakes, [], text);
  });

  it('in OBJSENSE gets one objection from each solver', () => {
    const targets = [DIALECTS.glpk, DIALECTS.cbc];
    const objections = (text: string, options: DocumentOptions) =>
      said(text, options).map((message) => /\w+ will \w+/.exec(message)?.[0]);
    assert.deepEqual(objections(headed('!OBJSENSE; MAX'), { targets }), ['GLPK will refuse', 'CBC will minimise']);
    const spelt = headed('!OBJSENSE; MAXIMISE');
    assert.equal(said(spelt, { targets }).filter((message) => message.includes('portability')).length, 2);
    assert.deepEqual(objections(spelt, { forced: 'glpk' }), ['GLPK will refuse']);
  });
});
