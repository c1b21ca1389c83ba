// `npm run bench [PART…]`: measures the built command line and server beside their peers, and prints Markdown tables.
import { cpus, totalmem } from 'node:os';
import { pip } from '../probes/install';
import { buildAll } from '../scripts/build';
import { main } from '../scripts/run';
import { measureInspector } from './inspector';
import { measureHugeFile, measureLargeFiles, measureRealFile } from './reading';
import { measureShapes } from './shapes';

const PARTS: Record<string, () => Promise<void>> = {
  large: measureLargeFiles,
  real: measureRealFile,
  inspector: measureInspector,
  editing: measureShapes,
  huge: measureHugeFile,
};
const USUAL_PARTS = ['large', 'real', 'inspector', 'editing'];

main(async () => {
  const parts = process.argv.length > 2 ? process.argv.slice(2) : USUAL_PARTS;
  if (!parts.every((part) => Object.hasOwn(PARTS, part)))
    throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
  // With it, Node spends a further tenth of a second on each start.
  delete process.env.NODE_EXTRA_CA_CERTS;
  await buildAll();
  if (parts.some((part) => part !== 'editing' && part !== 'inspector')) pip('cplex', 'gurobipy', 'highspy');
  const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
  console.log(`${cpus().length} × ${cpus()[0].model}, ${memory}, ${process.platform}, Node ${process.versions.node}\n`);
  for (const part of parts) await PARTS[part]();
});
