import assert from 'node:assert/strict';
import { convert, type ConversionTarget } from '../server/src/convert';
import { DIALECT_NAMES } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/model/document';
import { domainOf, errorsOf, lp, modelOf, probeTexts, readText } from './support/documents';
import { conversionFault } from './support/invariants';
import { optimumOf, optimumOfText } from './support/solver';

function converted(text: string, target: ConversionTarget) {
  const { lines, obstacles } = convert(LpDocument.parse(text), target);
  assert.deepEqual(obstacles, []);
  return lines.join('');
}

describe('convert', () => {
  const furniture = readText('examples/furniture.lp');

  it('keeps comments, in each language', () => {
    for (const target of [...DIALECT_NAMES, 'mps'] as const)
      for (const [, comment] of furniture.matchAll(/\\ (.*)/g))
        assert.ok(converted(furniture, target).includes(comment), `${target}: ${comment}`);
  });

  it("gives text that HiGHS's own reader solves rightly", async () => {
    const text = readText('examples/portability.lp').replace('Integers', 'General');
    assert.equal(await optimumOf(text), 16);
    assert.notEqual(await optimumOfText(text, 'lp'), 16);
    assert.equal(await optimumOfText(converted(text, 'highs'), 'lp'), 16);
    assert.equal(await optimumOfText(converted(furniture, 'mps'), 'mps'), 2205);
  });

  it('writes out a default that the target does not share', () => {
    const text = `\\ lp-dialect: xpress\n${lp({ bounds: '', rest: 'Integers\n x' })}`;
    assert.match(domainOf(converted(text, 'highs'), 'x', { forced: 'highs' }), / 0 1$/);
  });

  it('renames illegal names without collisions', () => {
    const text = lp({ objective: 'Min\n x[1] + 2 x(1) + 3 x(1)_2', rows: 'x[1] + x(1) >= 1', bounds: '' });
    const { objective } = modelOf(converted(text, 'glpk'), { forced: 'glpk' });
    assert.equal(objective.terms.join(' '), 'x(1)_3,1 x(1),2 x(1)_2,3');
  });

  it('refuses, by line, what the target cannot express', () => {
    const document = LpDocument.parse(lp({ rows: 'a: x >= 1\n q: [ x * y ] <= 4', rest: 'SOS\n s: S1:: x:1 y:2' }));
    const { lines, obstacles } = convert(document, 'glpk');
    assert.deepEqual([lines, obstacles.map(({ start }) => document.text.lineNumber(start))], [[], [5, 10]]);
  });

  it('refuses to guess at a broken row', () => {
    assert.equal(convert(LpDocument.parse(lp({ rows: 'x + * y >= 1' })), 'cplex').obstacles.length, 1);
  });

  it('gives each target text to which it does not object, from every valid probe file', () => {
    const faults = probeTexts()
      .filter(({ text }) => !errorsOf(text).length)
      .flatMap(({ name, text }) =>
        DIALECT_NAMES.flatMap((target) => conversionFault(text, target) ?? []).map((fault) => `${name}: ${fault}`),
      );
    assert.deepEqual(faults, []);
  });
});
