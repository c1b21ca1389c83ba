// A reformulation that changes what a name or the objective means says so in the file.
import assert from 'node:assert/strict';
import { LpDocument } from '../server/src/document/document';
import { applyCandidates, findReformulations } from '../server/src/edits/reformulate';
import type { ReformulationId } from '../server/src/edits/reformulate/reformulation';
import { applyEdits } from '../server/src/text/span';
import { lp } from './support/documents';

const COMPLEMENTED = 'unserved now means 1 minus its original value: it counts what is allocated.';
const NEGATIVE = 'x now means the negative of its original value.';
const NEGATED = 'The objective is negated: its value has the opposite sign to the original.';

function applied(text: string, id: ReformulationId) {
  const document = LpDocument.parse(text);
  return applyEdits(text, applyCandidates(document, findReformulations(document, [id])).edits);
}

describe('the comment on a change of meaning', () => {
  const allocation = (cost: string, rows: string) => lp({ objective: `Min\n ${cost}`, rows, bounds: 'unserved <= 1' });

  it('stands above the allocation, once for each variable', () => {
    assert.equal(
      applied(allocation('5 unserved', 'c: x + unserved >= 1\n d: y + unserved >= 1'), 'complement-allocation'),
      allocation('- 5 unserved + 5', `\\ ${COMPLEMENTED}\n c: x - unserved >= 0\n d: y - unserved >= 0`),
    );
  });

  it("stands above a negated variable's bound, with the file's line ends", () => {
    const text = (objective: string, rows: string, bounds: string) =>
      lp({ objective, rows, bounds }).replaceAll('\n', '\r\n');
    assert.equal(
      applied(text('Min\n y + x', 'y - x >= 1', 'x >= -3\n y <= 5\n x <= 0'), 'flip-domain'),
      text('Min\n y - x', 'y + x >= 1', `\\ ${NEGATIVE}\n 0 <= x <= 3\n y <= 5`),
    );
  });

  it("is in lp_solve's syntax there, and gives a statement that shared a line its own", () => {
    assert.deepEqual(
      [
        applied('min: 5 unserved; unserved + x >= 1; unserved <= 1;', 'complement-allocation'),
        applied('min: y;\ny + x >= 1;\n-3 <= x <= 0;\n', 'flip-domain'),
        applied('- x - y;\nx + y <= 1;\n', 'flip-objective'),
      ],
      [
        `min: - 5 unserved + 5;\n// ${COMPLEMENTED}\n- unserved + x >= 0; unserved <= 1;`,
        `min: y;\ny - x >= 1;\n// ${NEGATIVE}\n0 <= x <= 3;\n`,
        `// ${NEGATED}\nmin: x + y;\nx + y <= 1;\n`,
      ],
    );
  });

  it('goes when the objective is negated back', () => {
    const text = `\\ Costs\n${lp()}`;
    const once = applied(text, 'flip-objective');
    assert.equal(once, `\\ Costs\n\\ ${NEGATED}\n${lp({ objective: 'Maximize\n obj: - x - y' })}`);
    assert.equal(applied(once, 'flip-objective'), text);
  });

  it("keeps out of a writer's header", () => {
    const text = lp({ objective: '\\* plan *\\\nMinimize\nOBJ: x + y' });
    const once = applied(text, 'flip-objective');
    assert.equal(once, lp({ objective: `\\* plan *\\\nMaximize\nOBJ: - x - y\n \\ ${NEGATED}` }));
    assert.equal(LpDocument.parse(once).detection.writer, 'PuLP');
    assert.equal(applied(once, 'flip-objective'), text);
  });
});
