// Reads one file with the `highs` package and prints the reading. It runs as a process of its
// own because this build aborts on text that it cannot parse.
import loadHighs from 'highs';
import { readFileSync } from 'node:fs';
import { side, type ReadModel, type Reading } from './reading';

const TYPES = ['continuous', 'integer', 'semi-continuous', 'semi-integer'];

async function read(path: string): Promise<ReadModel> {
  const highs = await loadHighs({ print: () => undefined, printErr: () => undefined });
  const solver = highs.createModel({ format: path.endsWith('.mps') ? 'mps' : 'lp', data: readFileSync(path) });
  const data = solver.getModel('csr');
  const names = Array.from(data.colCost, (_, j) => solver.getColName(j));
  const { starts, indices, values } = data.matrix;
  return {
    sense: data.sense < 0 ? 'max' : 'min',
    objective: { offset: data.offset, terms: names.map((name, j) => [name, data.colCost[j]]) },
    variables: names.map((name, j) => ({
      name,
      type: TYPES[data.integrality[j] ?? 0],
      lower: side(data.colLower[j]),
      upper: side(data.colUpper[j]),
    })),
    constraints: Array.from(data.rowLower, (lower, i) => ({
      name: '',
      lower: side(lower),
      upper: side(data.rowUpper[i]),
      terms: Array.from(indices.subarray(starts[i], starts[i + 1]), (j, k) => [names[j], values[starts[i] + k]]),
    })),
    extras: data.hessian?.values.length ? 1 : 0,
  };
}

void read(process.argv[2])
  .then(
    (model): Reading => ({ ok: true, model }),
    (error: unknown): Reading => ({ ok: false, message: String(error).slice(0, 200) }),
  )
  .then((reading) => process.stdout.write(JSON.stringify(reading)));
