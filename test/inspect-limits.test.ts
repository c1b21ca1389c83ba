import assert from 'node:assert/strict';
import type { Area, Subject } from '../server/src/inspect/queries';
import { finish } from '../server/src/text/work';
import { attempt, MPS, named, open, RICH, TABLE } from './support/inspect-models';

describe("the Inspector's limits", () => {
  const sizeOf = (answer: unknown) => Buffer.byteLength(JSON.stringify(answer));

  it('keeps every answer under 1 MB, whatever the names and lines', () => {
    const name = (stem: string, i: number) =>
      `${stem}${'語'.repeat(i ? 1500 : 400_000)}${String.fromCharCode(0x4e00 + i)}`;
    const names = Array.from({ length: 250 }, (_, i) => name(String.fromCharCode(0x5e00 + i), i));
    const rows = names.map((each, i) => ` r${each}: 1e-12 ${each} + 1e9 ${names[1 + (i % 200)]} <= 1`);
    const inspection = open(`min\n obj: ${names.join(' + ')}\nst\n${rows.join('\n')}\nend\n`);
    const { objective } = inspection.ask('overview', {});
    const [row, variable] = (['row', 'variable'] as const).map(
      (side) => inspection.ask('table', { ...TABLE, side }).entries[0].subject,
    );
    const answers = [
      inspection.ask('overview', {}),
      inspection.ask('table', { ...TABLE, side: 'row' }),
      inspection.ask('lines', { from: 0, count: 1000 }),
      inspection.ask('coefficients', { rows: [0, 250], columns: [0, 250] }),
      inspection.ask('termRange', { subject: row, term: variable }),
      ...[objective, row, { ...variable, index: 7 }].flatMap((subject) => [
        inspection.ask('detail', { subject }),
        inspection.ask('excerpt', { subject }),
        inspection.ask('terms', { subject, order: 'largest', from: 0, count: 1000 }),
      ]),
    ];
    for (const answer of answers) assert.ok(sizeOf(answer) > 50 && sizeOf(answer) < 1e6, `${sizeOf(answer)}`);
    assert.match(JSON.stringify(inspection.ask('asLp', { rows: [0] })), /more than 1 MB/);
    assert.match(
      JSON.stringify(inspection.ask('asLp', { table: { ...TABLE, side: 'row' } })),
      /250 rows would take more/,
    );
  });

  it('keeps the fullest blocks, where there are too many', () => {
    const word = (i: number) =>
      [...i.toString(15).padStart(2, '0')].map((digit) => 'bcdfghjklmnpqrs'[parseInt(digit, 15)].repeat(2)).join('');
    const words = Array.from({ length: 140 }, (_, i) => word(i));
    const sum = (copy: number) => words.map((each) => `+ 0.1234567890123 ${each}(${copy})`).join(' ');
    const rows = words.flatMap((each) => [1, 2].map((copy) => ` r${each}(${copy}): ${sum(copy)} <= 1\n`));
    const blocks = open(`min\n obj:\nst\n${rows.join('')}end\n`).ask('blocks', {});
    assert.ok(sizeOf(blocks) > 9e5 && sizeOf(blocks) < 1e6, `${sizeOf(blocks)}`);
  });

  it('cuts a file of one line round the place that is asked for', () => {
    const terms = Array.from({ length: 20_000 }, (_, i) => `+ ${i + 2} x${i}`).join(' ');
    const inspection = open(`max: ${terms}; c: ${terms} <= 5; x15000 <= 3;`);
    const subject = named('row', 'c');
    const term = named('variable', 'x15000');
    const [{ text, mark }] = inspection.ask('excerpt', { subject, term });
    assert.equal(text.slice(...mark!), '+ 15002 x15000');
    assert.match(text, /^….{1000}…$/);
    const range = inspection.ask('termRange', { subject, term })!;
    assert.deepEqual(inspection.ask('lines', { from: 0, count: 5, mark: range }), {
      total: 1,
      lines: [{ line: 0, text, mark }],
    });
    assert.equal(inspection.ask('at', { position: range.end })?.term?.name, 'c');
  });

  it('clamps what is out of range, even in a model with nothing in it', () => {
    for (const inspection of [RICH, MPS, '', 'min\nst\nend\n', 'min\n 1e999 x\nst\n c: 1e999 x >= 1\nend'].map((text) =>
      open(text),
    )) {
      finish(inspection.prepare());
      const { objective, statistics } = inspection.ask('overview', {});
      assert.equal(inspection.ask('detail', { subject: objective })?.subject.index, 0);
      for (const odd of [-1, 0.5, 1e15, NaN, Infinity]) {
        const area: Area = { rows: [-odd, odd], columns: [odd, 2] };
        const subject: Subject = { kind: 'row', index: odd, name: 'nobody' };
        assert.equal(inspection.ask('table', { ...TABLE, side: 'row', from: odd, count: odd }).total, statistics.rows);
        assert.equal(inspection.ask('table', { ...TABLE, side: 'row', family: odd }).total, 0);
        assert.equal(inspection.ask('rank', { ...TABLE, side: 'variable', index: odd }), null);
        assert.equal(inspection.ask('detail', { subject }), null);
        assert.deepEqual(inspection.ask('excerpt', { subject, term: subject }), []);
        assert.equal(inspection.ask('termRank', { subject: objective, order: 'largest', term: odd }), null);
        assert.ok(inspection.ask('picture', { ...area, height: odd, width: odd }).length <= statistics.rows * 2);
        assert.equal(inspection.ask('probe', area).count, inspection.ask('coefficients', area).values.length);
        assert.ok(inspection.ask('lines', { from: odd, count: odd }).lines.length <= 1);
        assert.notEqual(inspection.ask('at', { position: { line: odd, character: odd } }), undefined);
        for (const choice of [{ rows: [odd] }, { variable: odd }])
          assert.ok('refusal' in inspection.ask('asLp', choice));
      }
    }
  });

  it('refuses other languages and files that are cut off, and tells of mistakes', () => {
    assert.match(
      JSON.stringify(attempt('edge(1,2).\nreach(X) :- edge(1,X).\n#show reach/1.\n')),
      /not a model in the LP/,
    );
    assert.match(JSON.stringify(attempt(MPS.slice(0, 100))), /refusal.*ENDATA/);
    const { firstMistake, doubts } = open('min\n x\nst\n c: x + >= 1\n').ask('overview', {});
    assert.equal(firstMistake?.start.line, 3);
    assert.deepEqual(doubts, [{ message: 'The file has no `End`, so it may be cut off.' }]);
  });
});
