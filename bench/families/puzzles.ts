// The models whose families are known.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Model } from '../../server/src/model/model';
import { decode } from '../../server/src/text/decode';
import { COMBINATORIAL } from './combinatorial';
import { PLANNING } from './planning';
import { LAYOUTS, modelIn, puzzleOf, type Puzzle } from './score';
import { ModelWriter } from './writer';

export type Puzzles = [title: string, puzzle: Puzzle][];

/** The public files with eight rows or more whose names say what their rows are, one for each model. */
const NAMED_LP = [
  'AntaresSimulatorTeam-andromede-modeling-prototype/model.lp',
  'Bravos-Power-pyoframe/cutting_stock_problem-problem-highs-pretty.lp',
  'Bravos-Power-pyoframe/diet_problem-problem-copt-pretty.lp',
  'Bravos-Power-pyoframe/facility_problem-problem-copt-pretty.lp',
  'Bravos-Power-pyoframe/pumped_storage-problem-gurobi-pretty.lp',
  'Gurobi-modeling-examples/CarRental1.lp',
  'Gurobi-modeling-examples/DynamicModel.lp',
  'Gurobi-modeling-examples/decentralizationQA.lp',
  'Gurobi-modeling-examples/lost_luggage_distribution.lp',
  'Gurobi-modeling-examples/relax.lp',
  'Gurobi-modeling-examples/widget_shipment.lp',
  'Gurobi-modeling-examples/workforce.lp',
  'KULeuven-MICAS-stream/model.lp',
  'Pyomo-pyomo/jobshop_small_hull.lp',
  'coin-or-python-mip/queens.lp',
  'justuskilianwolff-ev-station-solver/linear_model.lp',
  'lovasoa-highs-js/life_goe.mod.lp',
  'lp-solve-lp_solve/tsp.lp',
  'ramirocrc-odys/linear_model.lp',
  'ramirocrc-odys/problem.lp',
  'scipopt-scip/mcf64-4-1.lp',
  'scipopt-scip/pcu_0.1.lp',
  'scipopt-scip/sparse2.lp',
  'scipopt-zimpl/pep_M6S3P2T4.lp',
];
const NAMED_MPS = ['coin-or-tools-Data-Sample/atm_5_10_1.mps', 'coin-or-tools-Data-Sample/retail3.mps'];

export const ENERGY_MODELS = [
  'GenX_1_three_zones',
  'GenX_7_three_zones_w_colocated_VRE_storage',
  'Sienna_modified_RTS_GMLC_DA_sys_NetDC_Horizon48_Day29',
  'TulipaEnergyModel_1_EU_investment_simple_24h',
].map((name) => `jump-dev-open-energy-modeling-benchmarks/${name}.mps.gz`);

export function modelAt(path: string): Model {
  const bytes = readFileSync(path);
  return modelIn(decode(path.endsWith('.gz') ? gunzipSync(bytes) : bytes).pieces.join(''));
}

/** Each textbook model in each layout, with sizes and data drawn from the seed. */
export function textbookPuzzles(seed: number): Puzzles {
  return Object.entries({ ...PLANNING, ...COMBINATORIAL }).flatMap(([title, recipe]) =>
    LAYOUTS.map((layout, index): Puzzles[number] => {
      const writer = new ModelWriter(10 * seed + index);
      recipe(writer);
      return [`${title}, ${layout}`, puzzleOf(modelIn(writer.text()), layout)];
    }),
  );
}

/** A named file in the order of an LP file, and in that of an MPS file which is sorted by sense. */
export function filePuzzles(folder: string, files: string[]): Puzzles {
  return files.flatMap((file) => {
    const model = modelAt(join(folder, file));
    return (['as written', 'by sense'] as const).map((layout): Puzzles[number] => [
      `${file}, ${layout}`,
      puzzleOf(model, layout),
    ]);
  });
}

export function publicPuzzles(): Puzzles {
  const { LP_CORPUS, LP_MPS } = process.env;
  return [...(LP_CORPUS ? filePuzzles(LP_CORPUS, NAMED_LP) : []), ...(LP_MPS ? filePuzzles(LP_MPS, NAMED_MPS) : [])];
}
