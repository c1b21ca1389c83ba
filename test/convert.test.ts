import assert from 'node:assert/strict';
import { convert } from '../probes/conversions/whole';
import type { ConversionTarget } from '../server/src/formats/convert';
import { DIALECT_NAMES, SOLVER_NAMES } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/document/document';
import { domainOf, errorsOf, lp, modelOf, probeTexts, readText } from './support/documents';
import { conversionFault, convertedFault } from './support/invariants';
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

  it('renames what only the target reserves, or finds too long', () => {
    const cases: [ConversionTarget, string, string, string[]][] = [
      ['xpress', 'range', 'Ranges', ['range_2', 'Ranges_2']],
      ['gurobi', 'cones', 'c'.repeat(255), ['cones_2', 'c'.repeat(90)]],
      ['cplex', 'é'.repeat(128), 'c1', ['é'.repeat(45)]],
      ['lp_solve', 'v'.repeat(200), 'sets', ['v'.repeat(90), 'sets_2']],
      ['scip', 'range', 'cones', []],
    ];
    for (const [target, name, label, made] of cases) {
      const { renamed } = convert(LpDocument.parse(lp({ rows: `${label}: x + y + ${name} >= 1` })), target);
      assert.deepEqual(
        renamed.map(([, to]) => to),
        made,
      );
    }
  });

  it('ends the rows with an idle one for SCIP, which takes the last for a cut', () => {
    const text = lp({ rest: '' }).replace('Bounds', 'User Cuts\n d: x >= 0\nBounds');
    assert.match(converted(text, 'scip'), /c1: x \+ y >= 1\n always: 0 x >= 0\nUser Cuts/);
    assert.match(converted(text, 'cplex'), /c1: x \+ y >= 1\nUser Cuts/);
  });

  it("rounds an integer's bounds for the solvers that need it, and no others", () => {
    const text = lp({ bounds: '0.5 <= x <= 4.5', rest: 'General\n x' });
    const rounding = SOLVER_NAMES.filter((target) => converted(text, target).includes('1 <= x <= 4'));
    assert.deepEqual(rounding, ['highs', 'glpk']);
  });

  it('keeps the line ends', () => {
    for (const target of ['cplex', 'lp_solve', 'mps'] as const)
      assert.equal(converted(lp().replaceAll('\n', '\r\n'), target), converted(lp(), target).replaceAll('\n', '\r\n'));
  });

  it('numbers the members of a set whose weights nearly tie', () => {
    const weighted = (weights: string) => converted(lp({ rest: `SOS\n s: S1:: ${weights}` }), 'xpress');
    assert.match(weighted('x:5.0000001 y:5'), /S1:: y:1 x:2\n/);
    assert.match(weighted('x:5.1 y:5'), /S1:: x:5.1 y:5\n/);
  });

  it('refuses what only some targets lose, for those alone', () => {
    const refusers = (parts: Parameters<typeof lp>[0]) =>
      SOLVER_NAMES.filter((target) => convert(LpDocument.parse(lp(parts)), target).obstacles.length).join(' ');
    const allBut = (...able: string[]) => SOLVER_NAMES.filter((name) => !able.includes(name)).join(' ');
    assert.equal(refusers({ bounds: '-5 <= x <= -2', rest: 'Semi-Continuous\n x' }), allBut('gurobi'));
    assert.equal(refusers({ rows: 'x >= 1\nLazy Constraints\n [ x ^2 ] <= 4' }), allBut('gurobi', 'xpress'));
    assert.equal(refusers({ rows: 'x >= 1\nLazy Constraints\n b = 1 -> x <= 4', rest: 'Binary\n b' }), allBut());
    assert.equal(refusers({ rows: 'i: b = 1 -> [ x ^2 ] <= 4', rest: 'Binary\n b' }), allBut());
    assert.equal(refusers({ rows: 'x + y >= +inf' }), 'highs glpk');
    assert.equal(refusers({ rows: 'x + 1e16 y >= 1' }), 'highs');
    assert.equal(refusers({ objective: 'Minimize\n x + 1e16 y' }), '');
    assert.equal(refusers({ objective: 'Minimize\n x + 1e20 y' }), 'mosek scip highs');
  });

  it('warns those solvers, and no others, that will lose or fail on something that they read', () => {
    const warned = (parts: Parameters<typeof lp>[0], header = '') =>
      SOLVER_NAMES.flatMap((target) =>
        convert(LpDocument.parse(header + lp(parts)), target).notes.map(({ kind, solvers }) => `${solvers} ${kind}`),
      ).join(', ');
    const semi = (bounds: string, rest = '') => ({ bounds, rest: `${rest}Semi-Continuous\n x` });
    const set = (bounds: string) => ({ bounds, rest: 'SOS\n s: S1:: x:1 y:2' });
    const quadratic = 'Minimize\n x + [ y ^2 ] / 2';
    assert.equal(warned({}), '');
    assert.equal(warned({ rows: 'x + 1e-12 y >= 1' }), 'cbc misreads, lp_solve misreads');
    assert.equal(
      warned({ rows: 'x + 1e-13 y >= 1' }),
      'cplex misreads, gurobi misreads, cbc misreads, lp_solve misreads',
    );
    assert.equal(warned({ objective: 'Minimize\n x + 1e-12 y' }), 'lp_solve misreads');
    for (const parts of [{ bounds: 'x <= 1e20' }, { rows: 'x + y >= -1e25' }])
      assert.equal(
        warned(parts, '\\ lp-dialect: glpk\n').replaceAll(' misreads', ''),
        'cplex, gurobi, xpress, mosek, scip, highs, glpk doubts',
      );
    assert.equal(warned(semi('2 <= x <= 1e5')), 'cbc doubts');
    assert.equal(warned(semi('2 <= x <= 2e5')), 'highs doubts, cbc doubts');
    assert.equal(warned(semi('x >= 2')), 'highs doubts, cbc doubts, cbc doubts');
    assert.equal(warned(semi('2 <= x <= 1e10')), 'highs doubts, cbc doubts, cbc doubts');
    assert.equal(warned(semi('2 <= x <= 5', 'General\n x\n')), 'cbc doubts, lp_solve doubts');
    assert.equal(warned(set('x <= 4')), 'cbc doubts');
    assert.equal(warned(set('1 <= x <= 4')), 'cbc doubts, lp_solve doubts');
    assert.equal(warned({ rows: '1 <= x + [ y ^2 ] <= 7' }), 'cplex doubts, mosek doubts');
    assert.equal(warned({ rows: 'x + [ y ^2 ] <= 7' }), '');
    assert.equal(warned({ objective: quadratic, rest: 'General\n x' }), 'highs doubts');
    assert.equal(warned({ objective: quadratic }), '');
    for (const bounds of ['x <= 2.9999999', 'x >= 2.0000001'])
      assert.match(warned({ bounds, rest: 'General\n x' }), /^cplex doubts, gurobi doubts, .*scip doubts, cbc doubts/);
    assert.equal(warned({ bounds: '1.9999999 <= x <= 3.0000001', rest: 'General\n x' }), '');
    const lone = { objective: 'Max\n 5 x + z', bounds: 'x <= 4\n z <= 0.3' };
    assert.equal(warned({ ...lone, rest: 'General\n x' }), 'lp_solve doubts');
    assert.equal(warned({ ...lone, rows: 'x + z <= 9', rest: 'General\n x' }), '');
    assert.equal(warned(lone), '');
    assert.match(warned({ ...semi('2 <= x <= 7'), objective: 'Min\n y + [ x ^2 ] / 2' }), /cplex doubts/);
    assert.doesNotMatch(warned({ ...semi('2 <= x <= 7'), objective: 'Min\n x + [ x ^2 ] / 2' }), /cplex/);
  });

  it('refuses to guess at a broken row', () => {
    assert.equal(convert(LpDocument.parse(lp({ rows: 'x + * y >= 1' })), 'cplex').obstacles.length, 1);
  });

  describe('is held to the original by a comparison that notices', () => {
    const text = lp({
      objective: 'Maximize\n obj: 2 x + 3 y[1] + [ -4 x ^2 ] / 2 + 5',
      rows: 'c1: 1 <= 6 x + y[1] <= 8\n c2: b = 1 -> x >= 2\nLazy Constraints\n c3: x + z <= 9',
      bounds: 'x <= 4\n y[1] <= 5\n 2 <= z <= 3',
      rest: 'Binary\n b\nSemi-Continuous\n z\nSOS\n s: S2:: x:1 y[1]:2 z:3',
    });
    const conversion = convert(LpDocument.parse(text), 'cplex');
    const changes: [string, (line: string) => string][] = [
      ['every coefficient times 7', (line) => line.replace(/(\d+) (?=[xy])/g, (_, value) => `${7 * value} `)],
      ['a coefficient of a row', (line) => line.replace('6 x', '6.000000001 x')],
      ['a flipped sense', (line) => line.replace('Maximize', 'Minimize')],
      ['another constant', (line) => line.replace('+ 5', '- 5')],
      ['a quadratic term', (line) => line.replace('4 x ^2', '2 x ^2')],
      ['a lost side', (line) => line.replace(/.*<= 8/, '')],
      ['a bound', (line) => line.replace('x <= 4', 'x <= 5')],
      ['a type', (line) => line.replace('Semi-Continuous', 'Generals')],
      ['an indicator turned round', (line) => line.replace('b = 1', 'b = 0')],
      ['a lazy row made ordinary', (line) => line.replace('Lazy Constraints', '')],
      ['the order of a set', (line) => line.replace('x:1', 'x:4')],
      ['a lost label', (line) => line.replace('c3:', '')],
    ];

    it('nothing in the conversion itself', () => assert.equal(convertedFault(text, 'cplex', conversion), undefined));

    for (const [name, change] of changes)
      it(name, () => {
        const fault = convertedFault(text, 'cplex', { ...conversion, lines: conversion.lines.map(change) });
        assert.match(fault ?? '', / became | is lost/);
      });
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
