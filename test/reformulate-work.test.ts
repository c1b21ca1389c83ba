// The work of reformulating grows as the model does. `npm run fuzz` times the same models.
import assert from 'node:assert/strict';
import { LpDocument } from '../server/src/document/document';
import { VariableFacts } from '../server/src/document/variables';
import { findReformulations } from '../server/src/edits/reformulate';
import { Items } from '../server/src/syntax/items';
import { lp } from './support/documents';
import { LARGE_MODELS, REFORMULATION_TASKS } from './support/large-models';

/** Small blocks make a row of a few hundred terms span many, as a long row does. */
const BLOCK_SIZE = 128;
const SIZES = [100, 400];
/** Four times the model is four times the work if that is linear, and sixteen if it is quadratic. */
const MOST_GROWTH = 4.4;

/** How many times `work` reads an item of the tree or a fact about a variable. */
function readsDuring(work: () => void) {
  let reads = 0;
  const originals = [Items.prototype, VariableFacts.prototype].map((prototype) => ({
    prototype,
    methods: Object.getOwnPropertyDescriptors(prototype),
  }));
  for (const { prototype, methods } of originals) {
    for (const [name, { value: method }] of Object.entries(methods)) {
      Object.defineProperty(prototype, name, {
        value(...given: unknown[]) {
          reads++;
          return method.apply(this, given);
        },
      });
    }
  }
  try {
    work();
  } finally {
    for (const { prototype, methods } of originals) Object.defineProperties(prototype, methods);
  }
  return reads;
}

describe('the work of reformulating', () => {
  for (const [name, make] of Object.entries(LARGE_MODELS)) {
    for (const [task, run] of Object.entries(REFORMULATION_TASKS)) {
      it(`is linear for ${name}: ${task}`, () => {
        const [small, large] = SIZES.map((size) => {
          const model = make(size);
          const document = LpDocument.parse(model.text, { blockSize: BLOCK_SIZE });
          const { places, listed = places } = model;
          const expected = { list: listed, apply: places, cursor: Math.min(1, places) }[task];
          return readsDuring(() => assert.equal(run(document, model), expected));
        });
        assert.ok(large <= MOST_GROWTH * small, `${small} reads, then ${large}`);
      });
    }
  }

  it('rests on nothing that was remembered before an edit', () => {
    const text = lp({ objective: 'Min\n 5 u', rows: 'c: x + y + u >= 1', bounds: 'u <= 1' });
    const document = LpDocument.parse(text);
    const offered = () => findReformulations(document, ['complement-allocation']).length;
    assert.equal(offered(), 1);
    document.edit(text.indexOf('5 u'), text.indexOf('5 u'), '- ');
    document.ready();
    assert.equal(offered(), 0);
  });
});
