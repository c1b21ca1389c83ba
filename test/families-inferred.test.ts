// Models with their names taken away. The names are the key: 95% of rows are to be in a family of their own kind, with
// at most twice as many families as there are.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { ENERGY_MODELS, modelAt, publicPuzzles, textbookPuzzles, type Puzzles } from '../bench/families/puzzles';
import { kindsOf, LAYOUTS, meetsTarget, modelIn, puzzleOf, scoreOf, scoreRows } from '../bench/families/score';
import { generateGrid } from '../bench/grid';
import { familiesOf } from '../server/src/analysis/families';

const { LP_CORPUS, LP_MPS } = process.env;

function missesAmong(puzzles: Puzzles) {
  return puzzles.filter(([, puzzle]) => !meetsTarget(scoreRows(puzzle))).map(([title]) => title);
}

describe('inferred families', () => {
  const grid = (nodes: number, naming: 'named' | 'anonymous', hours: number) =>
    modelIn([...generateGrid(nodes, naming, hours)].join(''));
  // These two differ only in their data, and could as well be one family over both plants.
  const kindOf = (stem: string) => stem.replace('onwind', 'hydro');

  for (const [nodes, hours] of [
    [2, 2],
    [2, 3],
    [3, 24],
    [12, 4],
    [4, 1000],
  ]) {
    it(`are those of a grid of ${nodes} nodes and ${hours} hours`, () => {
      const named = grid(nodes, 'named', hours);
      const puzzles = LAYOUTS.map((layout) => puzzleOf(named, layout));
      if (hours > 2)
        puzzles.push({ model: grid(nodes, 'anonymous', hours), rows: kindsOf(named.rows.names), variables: [] });
      for (const { model, rows } of puzzles)
        assert.deepEqual(scoreOf(familiesOf(model).rows, rows.map(kindOf)), { purity: 1, families: 7, kinds: 7 });
    });
  }

  it('meet the target on nine in ten textbook models', () => {
    const puzzles = [11, 12].flatMap(textbookPuzzles);
    const misses = missesAmong(puzzles);
    assert.ok(misses.length <= puzzles.length / 10, misses.join('\n'));
  });

  (LP_CORPUS ? it : it.skip)('meet the target on the public files, but for those that the manual lists', () => {
    const KNOWN_MISSES = /odys\/problem|mcf64|pcu_0|jobshop_small_hull/;
    assert.deepEqual(
      missesAmong(publicPuzzles()).filter((title) => !KNOWN_MISSES.test(title)),
      [],
    );
  });

  for (const file of ENERGY_MODELS) {
    (LP_MPS ? it : it.skip)(`are tens in ${file}`, () => {
      const { rows, variables } = familiesOf(modelAt(join(LP_MPS ?? '', file)));
      for (const { families, familyOf } of [rows, variables]) {
        assert.ok(families.length >= 5 && families.length <= 150, `${families.length} families`);
        assert.ok(
          families.every(({ inferred, isRest, count }) => inferred && (!isRest || count < familyOf.length / 50)),
        );
      }
    });
  }
});
