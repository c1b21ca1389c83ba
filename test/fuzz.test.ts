// A quick, seeded run. `npm run fuzz` is the long one, and also times the hostile texts at full size.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Checker } from '../server/src/checks/checker';
import { LpDocument } from '../server/src/document/document';
import { browse, FUZZ_PROPERTIES, HOSTILE_TEXTS } from './support/fuzzing';

describe('fuzzing', () => {
  for (const name of ['formatter', 'features'])
    it(`finds no fault in the ${name}`, () => fc.assert(FUZZ_PROPERTIES[name], { seed: 2, numRuns: 1500 }));

  for (const [name, make] of Object.entries(HOSTILE_TEXTS)) {
    it(`reads a twentieth of ${name} in linear work, in both languages`, () => {
      const text = make(0.05);
      for (const forced of ['generic', 'lp_solve'] as const) {
        const checker = Checker.check(LpDocument.parse(text, { forced }));
        const { parsedLength, blocks } = checker.document.tree;
        browse(checker, [text.length >> 1]);
        assert.equal(blocks.at(-1)?.end, text.length);
        assert.ok(parsedLength <= 3 * text.length && checker.checkedCount <= 4 * blocks.length);
      }
    });
  }
});
