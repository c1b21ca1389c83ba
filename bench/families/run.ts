// `npx tsx bench/families/run.ts [FILE…]`: how well families are inferred once the names are taken away, on the
// textbook models and those of LP_CORPUS and LP_MPS, or else on the named files that are given.
import { join } from 'node:path';
import { familiesOf } from '../../server/src/analysis/families';
import { ENERGY_MODELS, filePuzzles, modelAt, publicPuzzles, textbookPuzzles, type Puzzles } from './puzzles';
import { meetsTarget, scoreOf, scoreRows } from './score';

/** None of these was used to fit the points. */
const SEEDS = [11, 12, 13];

function report(heading: string, puzzles: Puzzles): void {
  if (!puzzles.length) return;
  const scores = puzzles.map(([title, puzzle]) => ({
    title,
    rows: scoreRows(puzzle),
    variables: scoreOf(familiesOf(puzzle.model).variables, puzzle.variables),
  }));
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const mean = (side: 'rows' | 'variables'): string =>
    percent(scores.reduce((sum, score) => sum + score[side].purity, 0) / scores.length);
  const misses = scores.filter(({ rows }) => !meetsTarget(rows));
  console.log(`${heading}: ${scores.length - misses.length} of ${scores.length} meet the target.`);
  console.log(`On average, ${mean('rows')} of rows and ${mean('variables')} of variables are with their own kind.`);
  for (const { title, rows } of misses)
    console.log(`  ${title}: ${percent(rows.purity)}, in ${rows.families} families for ${rows.kinds}`);
}

const files = process.argv.slice(2);
if (files.length) report('Files', filePuzzles('', files));
else {
  report('Textbook models', SEEDS.flatMap(textbookPuzzles));
  report('Public files', publicPuzzles());
  for (const file of process.env.LP_MPS ? ENERGY_MODELS : []) {
    const { rows, variables } = familiesOf(modelAt(join(process.env.LP_MPS ?? '', file)));
    console.log(`${file}: ${rows.families.length} families of rows, ${variables.families.length} of variables`);
  }
}
