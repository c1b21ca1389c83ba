// Public files, with real readers' results, from the folder that LP_CORPUS names. Skipped without it.
import assert from 'node:assert/strict';
import { corpusFiles } from '../probes/corpus';
import { DIALECT_NAMES } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/document/document';
import { errorsOf, modelOf, problemsOf, readText, summaryOf } from './support/documents';
import { conversionFault, fixFaults, formatFault } from './support/invariants';

const files = corpusFiles().map((file) => ({ ...file, text: readText(file.path) }));
const models = files.filter(({ family }) => family !== 'other-language');

function faultsIn(list: typeof files, faultsOf: (file: (typeof files)[number]) => string | string[] | undefined) {
  assert.ok(list.length > 0);
  return list.flatMap((file) => [faultsOf(file) ?? []].flat().map((fault) => `${file.file}: ${fault}`));
}

(files.length ? describe : describe.skip)('the corpus', () => {
  it('shows no error in a valid file, unless a bound line admits no value', () => {
    const isValid = ({ family, valid, readers }: (typeof files)[number]) =>
      family === 'lp_solve' ? readers.lp_solve.ok : valid;
    const faults = faultsIn(models.filter(isValid), ({ text }) =>
      errorsOf(text).flatMap(({ start, end, message }) => {
        const [, lower, upper] = /^(\S+) <= \S+ <= (\S+)$/.exec(text.slice(start, end)) ?? [];
        return Number(lower) > Number(upper) ? [] : message;
      }),
    );
    assert.deepEqual(faults, []);
  });

  it('has the rows, columns and integers on which the readers agree', () => {
    const faults = faultsIn(
      models.filter(({ valid }) => valid),
      ({ text, readers, family }) => {
        const accepting = Object.values(readers).filter(({ ok }) => ok);
        const counts = new Set(accepting.map(({ rows, columns, integers }) => `${rows} ${columns} ${integers}`));
        if (counts.size !== 1 || accepting.length < (family === 'lp_solve' ? 1 : 2)) return undefined;
        const { constraints, variables } = modelOf(text);
        const integers = variables.filter(({ type }) => /^(integer|binary|semi-integer)$/.test(type));
        const ours = `${constraints.length} ${variables.length} ${integers.length}`;
        return counts.has(ours) ? undefined : `${ours}, not ${[...counts]}`;
      },
    );
    assert.deepEqual(faults, []);
  });

  it("is quiet on a solver's own output", () => {
    const own = models.filter(({ text, valid }) => {
      const { source, dialect } = LpDocument.parse(text).detection;
      return valid && source === 'header' && dialect.name !== 'generic';
    });
    const faults = faultsIn(own, ({ text }) => summaryOf(text).filter((line) => /^(error|warning)/.test(line)));
    // That file is MOSEK's example of an infeasible model.
    assert.deepEqual(faults, [
      'MOSEK-Mosek.jl/feasrepair.lp: warning infeasible-row c1',
      'MOSEK-Mosek.jl/feasrepair.lp: warning infeasible-row c4',
    ]);
  });

  it('says one thing of a file in another language', () => {
    const faults = faultsIn(
      files.filter(({ family }) => family === 'other-language'),
      ({ text }) => {
        const found = problemsOf(text).map(({ severity, code }) => `${severity} ${code}`);
        return found.join() === 'information other-language' ? undefined : found.join();
      },
    );
    assert.deepEqual(faults, []);
  });

  it('keeps each model when formatting, which is stable', () => {
    assert.deepEqual(
      faultsIn(files, ({ text }) => formatFault(text)),
      [],
    );
  });

  it('has quick fixes that each remove their diagnostic and add no error', () => {
    assert.deepEqual(
      faultsIn(models, ({ text }) => [...fixFaults(text), ...fixFaults(text, { forced: 'strict' })]),
      [],
    );
  });

  it('converts to text that has no error in its dialect, and the same model', () => {
    const faults = faultsIn(
      models.filter(({ valid }) => valid),
      ({ text }) => DIALECT_NAMES.flatMap((target) => conversionFault(text, target) ?? []),
    );
    assert.deepEqual(faults, []);
  });
});
