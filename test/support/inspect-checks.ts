// Holds the Inspector's answers against plain computations on the JSON that `model` prints.
import assert from 'node:assert/strict';
import { seededRandom } from '../../bench/generate';
import { familiesOf } from '../../server/src/analysis/families';
import { modelToJson } from '../../server/src/formats/json';
import { Inspection } from '../../server/src/inspect';
import { MOST_PER_PAGE, type Area, type Side, type SortKey, type Subject } from '../../server/src/inspect/queries';
import { readModel } from '../../server/src/jobs';
import { ChunkedText } from '../../server/src/text/chunked-text';
import { errorsOf, modelOf } from './documents';
import { stored } from './streaming';

export const SIDES = ['row', 'variable'] as const;
export const SORTS: SortKey[] = ['position', 'name', 'family', 'terms', 'smallest', 'largest', 'extent', 'cost'];

/** The text is stored, in small chunks, and parsed in small blocks. */
export function inspected(content: string, seed = 1) {
  const { text } = stored(Buffer.from(content), 2048);
  const file = readModel({ text, options: { blockSize: 700 } });
  const inspection = new Inspection(file, []);
  const json = modelToJson(readModel({ text: new ChunkedText(content), options: {} }));
  const families = familiesOf(file.model);
  const costs = new Map(json.objective.terms);
  const columns = new Map(json.variables.map(({ name }, index) => [name, index]));
  const termsOf = (terms: [string, number][]) =>
    terms.filter(([, value]) => value).map(([name, value]) => ({ index: columns.get(name)!, value }));
  const row = json.constraints.map(({ name, terms, lower, upper }, index) => ({
    subject: { kind: 'row', index, name: name ?? `#${index + 1}` } as Subject,
    family: families.rows.familyOf[index],
    terms: termsOf(terms),
    extent: upper ?? lower ?? -Infinity,
    cost: 0,
  }));
  const variable = json.variables.map(({ name, upper }, index) => ({
    subject: { kind: 'variable', index, name } as Subject,
    family: families.variables.familyOf[index],
    terms: [] as (typeof row)[number]['terms'],
    extent: upper ?? Infinity,
    cost: costs.get(name) ?? 0,
  }));
  for (const { subject, terms } of row)
    for (const { index, value } of terms) variable[index].terms.push({ index: subject.index, value });
  const objective = { subject: inspection.ask('overview', {}).objective, terms: termsOf(json.objective.terms) };
  const random = seededRandom(seed);
  const some = <T>(list: T[], count: number) =>
    list.length <= count ? list : Array.from({ length: count }, () => list[random(list.length)]);
  return { inspection, file, json, row, variable, objective, random, some };
}
export type Inspected = ReturnType<typeof inspected>;
type Line = Inspected['row'][number];

const compare = (a: number | bigint, b: number | bigint) => (a < b ? -1 : a > b ? 1 : 0);
const magnitudesOf = (values: number[]) => values.map(Math.abs).sort(compare);
const rangeOf = (values: number[]) => (values.length ? [magnitudesOf(values)[0], magnitudesOf(values).at(-1)] : null);

/** With each number padded to one width, names sort as plain strings. */
function naturalKey(name: string) {
  return name
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    .replace(/\d+/g, (digits) => digits.padStart(300, '0'));
}

function keyOf({ subject, family, terms, extent, cost }: Line, sort: SortKey) {
  const range = rangeOf(terms.map(({ value }) => value));
  if (sort === 'name') return naturalKey(subject.name);
  if (sort === 'cost' && subject.kind === 'row') return subject.index;
  const smallest = range?.[0] ?? Infinity;
  return { position: subject.index, family, terms: terms.length, smallest, largest: range?.[1] ?? 0, extent, cost }[
    sort
  ];
}

export function searchPattern(search: string) {
  const source = search
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replace(/\?/g, '.')
    .replace(/\*+/g, '.*');
  return new RegExp(/[*?]/.test(search) ? `^${source}$` : source, 'isu');
}

export function checkTables(model: Inspected, rounds = 8) {
  const { inspection, random } = model;
  for (const side of SIDES) {
    const lines = model[side];
    for (let round = 0; round < rounds && lines.length; round++) {
      const sample = lines[random(lines.length)];
      const letters = [...sample.subject.name.slice(0, 100)];
      const glob = letters.map((letter) => ['*', '?'][random(8)] ?? letter).join('');
      const part = letters
        .slice(random(letters.length))
        .slice(0, 1 + random(4))
        .join('');
      const search = [
        '',
        '',
        part.replace(/[a-z]/g, (letter) => letter.toUpperCase()),
        glob.replace(/(?<=(\*.*){3})\*/g, '?'),
      ][random(4)];
      const family = random(3) ? undefined : sample.family;
      const query = { side, search, family, sort: SORTS[round % SORTS.length], isDescending: random(2) === 1 };
      const pattern = searchPattern(search);
      const expected = lines
        .filter((line) => pattern.test(line.subject.name) && (family === undefined || line.family === family))
        .map((line) => ({ line, key: keyOf(line, query.sort) }))
        .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0) * (query.isDescending ? -1 : 1))
        .map(({ line }) => line);
      const from = random(2) * random(expected.length + 1);
      const { total, entries } = inspection.ask('table', { ...query, from, count: 1000 });
      assert.equal(total, expected.length, JSON.stringify(query));
      assert.deepEqual(
        entries.map(({ subject, family, terms, magnitudes, cost = 0 }) => [
          subject.index,
          family,
          terms,
          magnitudes,
          cost + 0,
        ]),
        expected.slice(from, from + MOST_PER_PAGE).map(({ subject, family, terms, cost }) => {
          return [subject.index, family, terms.length, rangeOf(terms.map(({ value }) => value)), cost + 0];
        }),
        JSON.stringify(query),
      );
      const rank = inspection.ask('rank', { ...query, index: sample.subject.index });
      assert.equal(rank ?? -1, expected.indexOf(sample));
    }
  }
}

/** As the page has it, where a long name is cut. */
export function shown({ inspection }: Inspected, side: Side, index: number) {
  const query = { side, search: '', sort: 'position', isDescending: false, from: index, count: 1 } as const;
  return inspection.ask('table', query).entries[0].subject;
}

function sampled(model: Inspected, count: number) {
  const lines = SIDES.flatMap((side) =>
    model.some(model[side], count).map(({ subject, terms }) => ({ subject: shown(model, side, subject.index), terms })),
  );
  return [model.objective, ...lines];
}

export function checkTerms(model: Inspected) {
  const { inspection, random } = model;
  for (const { subject, terms } of sampled(model, 4)) {
    assert.equal(inspection.ask('detail', { subject })?.terms, terms.length);
    for (const [order, sign] of [
      ['written', 0],
      ['smallest', 1],
      ['largest', -1],
    ] as const) {
      const expected = [...terms].sort((a, b) => sign * compare(Math.abs(a.value), Math.abs(b.value)));
      const from = random(terms.length + 1);
      const page = inspection.ask('terms', { subject, order, from, count: 50 });
      assert.deepEqual(
        page.map(({ subject, value }) => ({ index: subject.index, value })),
        expected.slice(from, from + 50),
      );
      const term = expected.at(from)?.index ?? -1;
      assert.equal(inspection.ask('termRank', { subject, order, term }), term < 0 ? null : from);
    }
  }
}

export function checkMatrix(model: Inspected, rounds = 4) {
  const { inspection, random, row, variable } = model;
  const [rowAt, variableAt] = [row, variable].map((lines) => [...lines].sort((a, b) => a.family - b.family));
  const positions = new Map(variableAt.map(({ subject }, position) => [subject.index, position]));
  const all = rowAt.flatMap(({ terms }, at) => terms.map(({ index, value }) => [at, positions.get(index)!, value]));
  const within = ({ rows, columns }: Area) =>
    all.filter(([y, x]) => y >= rows[0] && y < rows[1] && x >= columns[0] && x < columns[1]);
  const distance = (value: number) => Math.abs(Math.log10(Math.abs(value)));
  for (let round = 0; round < rounds; round++) {
    const stretch = (count: number) => (round ? [random(count + 1), random(count + 1)].sort(compare) : [0, count]);
    const area = { rows: stretch(row.length), columns: stretch(variable.length) } as Area;
    const [[top, bottom], [left, right]] = [area.rows, area.columns];
    const inside = within(area);
    const height = Math.min(bottom - top, 1 + random(round % 2 ? 400 : 9));
    const width = Math.min(right - left, 1 + random(round % 2 ? 400 : 9));
    const cells = new Map<number, number[]>();
    for (const [y, x, value] of inside) {
      const cell =
        Math.floor(((y - top) * height) / (bottom - top)) * width + Math.floor(((x - left) * width) / (right - left));
      if (!cells.has(cell)) cells.set(cell, []);
      cells.get(cell)!.push(value);
    }
    const picture = inspection.ask('picture', { ...area, height, width });
    assert.equal(picture.length, height * width);
    assert.equal(picture.filter(Boolean).length, cells.size);
    for (const [cell, values] of cells) {
      // Where a small and a large magnitude are as far from 1, either may show.
      const furthest = values.reduce((most, value) => Math.max(most, distance(value)), 0);
      const shades = values
        .filter((value) => distance(value) > furthest - 0.002)
        .map((value) => Math.max(1, Math.min(255, Math.round(128 + 4 * Math.log10(Math.abs(value))))));
      assert.ok(shades.includes(picture[cell]), `cell ${cell} is ${picture[cell]}, not ${shades[0]}`);
    }
    const { count, magnitudes, extreme } = inspection.ask('probe', area);
    assert.deepEqual([count, magnitudes], [inside.length, rangeOf(inside.map(([, , value]) => value))]);
    if (extreme) {
      assert.ok(inside.every(([, , value]) => distance(value) <= distance(extreme.value) + 1e-9));
      assert.deepEqual(inside.find(([y, x]) => y === extreme.at[0] && x === extreme.at[1])?.[2], extreme.value);
      assert.equal(extreme.row.index, rowAt[extreme.at[0]].subject.index);
      assert.equal(extreme.variable.index, variableAt[extreme.at[1]].subject.index);
      assert.equal(inspection.ask('detail', { subject: extreme.row })?.position, extreme.at[0]);
    }
    const [y = 0, x = 0] = (extreme?.at ?? []).map((position) => Math.max(0, position - random(30)));
    const corner: Area = { rows: [y, y + 64], columns: [x, x + 64] };
    const listed = inspection.ask('coefficients', corner);
    const expected = within(corner).map(([row, column, value]) => [row - y, column - x, value]);
    assert.deepEqual(
      listed.values,
      expected.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    );
    assert.deepEqual(
      listed.rows.map(({ index }) => index),
      rowAt.slice(y, y + 64).map(({ subject }) => subject.index),
    );
  }
  const blocks = inspection.ask('blocks', {});
  assert.equal(
    blocks.reduce((sum, { count }) => sum + count, 0),
    all.length,
  );
  for (const { rowFamily, variableFamily, count, magnitudes } of model.some(blocks, 5)) {
    const inside = all.filter(([y, x]) => rowAt[y].family === rowFamily && variableAt[x].family === variableFamily);
    assert.deepEqual([count, magnitudes], [inside.length, rangeOf(inside.map(([, , value]) => value))]);
  }
  const decades = new Map<number, number>();
  for (const [, , value] of all) {
    const power = Number(value.toExponential().split('e')[1]);
    decades.set(power, (decades.get(power) ?? 0) + 1);
  }
  const expected = [...decades].sort((a, b) => a[0] - b[0]).map(([power, count]) => ({ power, count }));
  assert.deepEqual(inspection.ask('decades', {}).matrix, expected);
}

/** Every place that an answer gives leads back to what it is the place of. */
export function checkPlaces(model: Inspected, count = 5) {
  const { inspection, file } = model;
  const key = (subject?: Subject) => subject && `${subject.kind} ${subject.index}`;
  for (const { subject, terms } of sampled(model, count)) {
    const { range, facts } = inspection.ask('detail', { subject })!;
    const lines = inspection.ask('excerpt', { subject });
    assert.ok(lines.length <= 12 && lines.some(({ line }) => line === range.start.line), `excerpt of ${subject.name}`);
    for (const { line, text } of lines)
      if (text.length < 1000 && !/^…|\ufffd/.test(text)) assert.equal(text, file.text.read(file.text.lineSpan(line)));
    const isWritten = file.text.getText(range).includes(subject.name);
    const places = subject.kind === 'variable' ? facts.filter(({ label }) => /bound|Type/.test(label)) : [];
    for (const place of isWritten ? [range, ...places.flatMap((fact) => fact.range ?? [])] : []) {
      const found = inspection.ask('at', { position: place.start });
      assert.equal(key(found?.subject), key(subject), `at ${file.text.getText(place)}`);
    }
    for (const { index } of model.some(terms, 3)) {
      const term = shown(model, subject.kind === 'variable' ? 'row' : 'variable', index);
      const place = inspection.ask('termRange', { subject, term });
      assert.ok(place, `${term.name} in ${subject.name}`);
      const found = inspection.ask('at', { position: { ...place.end, character: place.end.character - 1 } });
      assert.deepEqual([key(found?.subject), key(found?.term)].sort(), [key(subject), key(term)].sort());
      assert.ok(inspection.ask('excerpt', { subject, term }).some(({ line, mark }) => line === place.end.line && mark));
    }
  }
}

/** Gives the refusal, if there is one. */
export function checkPart({ inspection, json, row, some }: Inspected) {
  const chosen = [...new Set(some(row, 6))].map(({ subject }) => subject.index).sort(compare);
  const answer = inspection.ask('asLp', { rows: chosen });
  if ('refusal' in answer) return answer.refusal;
  assert.deepEqual(
    errorsOf(answer.text).map(({ message }) => message),
    [],
    answer.text,
  );
  const part = modelOf(answer.text);
  const isInfinite = (limit: number | null) =>
    limit === null || (Math.abs(limit) >= 1e20 && /1e20 or more is infinite/.test(answer.text));
  // Names may have changed, so a term is known by its coefficient and by all that is said of its variable.
  const describe = (model: typeof json, rows: typeof json.constraints) => {
    const costs = new Map(model.objective.terms);
    const variables = new Map(model.variables.map((variable) => [variable.name, variable]));
    const about = (name: string) => {
      const { type, lower, upper } = variables.get(name)!;
      return [
        type.replace('binary', 'integer'),
        isInfinite(lower) || lower,
        isInfinite(upper) || upper,
        (costs.get(name) ?? 0) + 0,
      ].join();
    };
    return rows.flatMap(({ terms, lower, upper, role, indicator }) => {
      const sum = terms.filter(([, value]) => value).map(([name, value]) => `${value} ${about(name)}`);
      const sides = [isInfinite(lower) ? [] : `>= ${lower}`, isInfinite(upper) ? [] : `<= ${upper}`].flat();
      return sides.map((side) => [sum.join(' + '), side, role, indicator && about(indicator.variable)].join(' '));
    });
  };
  const original = chosen.map((index) => json.constraints[index]);
  assert.equal(part.sense, json.sense);
  assert.deepEqual(describe(part, part.constraints).sort(), describe(json, original).sort(), answer.text);
  return undefined;
}

export function checkAll(model: Inspected) {
  checkTables(model);
  checkTerms(model);
  checkMatrix(model);
  checkPlaces(model);
  return checkPart(model);
}
