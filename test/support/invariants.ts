// What must hold of the formatter, the quick fixes and conversion for any text. Each gives its fault in words.
import { isDeepStrictEqual } from 'node:util';
import { Checker } from '../../server/src/checks/checker';
import { listProblems } from '../../server/src/checks/problems';
import { convert } from '../../server/src/convert';
import type { DialectName } from '../../server/src/dialects/dialect';
import { editsOf, fixesFor } from '../../server/src/features/fixes';
import { formatEdits } from '../../server/src/features/format';
import { diffModels } from '../../server/src/model/diff';
import { LpDocument, type DocumentOptions } from '../../server/src/model/document';
import { applyEdits } from '../../server/src/text/span';
import { errorsOf, modelOf, problemsOf } from './documents';

export function format(text: string, options?: DocumentOptions) {
  return applyEdits(text, formatEdits(LpDocument.parse(text, options)));
}

export function formatFault(text: string, options?: DocumentOptions) {
  const formatted = format(text, options);
  if (formatted.replace(/\s/g, '') !== text.replace(/\s/g, '')) return 'more than blanks changed';
  if (!isDeepStrictEqual(modelOf(formatted, options), modelOf(text, options))) return 'the model changed';
  return format(formatted, options) === formatted ? undefined : 'a second pass changes it again';
}

/** Tries every fix of the first two findings of each cause. */
export function fixFaults(text: string, options?: DocumentOptions) {
  const checker = Checker.check(LpDocument.parse(text, options));
  const uncapped = (of: Checker) => listProblems(of, { limit: Infinity });
  const before = uncapped(checker);
  const countOf = (problems: typeof before, cause?: string) =>
    problems.filter(({ finding, severity }) => (cause ? finding?.cause === cause : severity === 'error')).length;
  const tried = new Map<string, number>();
  return before.flatMap(({ finding }) => {
    if (!finding || tried.get(finding.cause) === 2) return [];
    tried.set(finding.cause, (tried.get(finding.cause) ?? 0) + 1);
    return fixesFor(checker, finding).flatMap((fix) => {
      const edits = editsOf(checker, fix);
      const after = uncapped(Checker.check(LpDocument.parse(applyEdits(text, edits), options)));
      const earlier = edits.filter(({ end }) => end <= finding.end);
      const movedEnd = earlier.reduce((at, edit) => at + edit.text.length - (edit.end - edit.start), finding.end);
      // Only the first mistake of a statement is reported, so mending it may uncover a like one further on.
      const upToHere = (problems: typeof before, limit: number) => problems.filter(({ start }) => start <= limit);
      const stays =
        countOf(after, finding.cause) >= countOf(before, finding.cause) &&
        countOf(upToHere(after, movedEnd), finding.cause) >= countOf(upToHere(before, finding.end), finding.cause);
      const fault = stays ? 'leaves its diagnostic' : countOf(after) > countOf(before) && 'adds an error';
      return fault ? [`"${fix.title}" for ${finding.cause} under ${checker.document.dialect.name} ${fault}`] : [];
    });
  });
}

export function conversionFault(text: string, target: DialectName) {
  const document = LpDocument.parse(text);
  const { lines, obstacles, renamed } = convert(document, target);
  if (obstacles.length) return undefined;
  const converted = lines.join('');
  const objection = problemsOf(converted, { forced: target }).find(({ finding }) => finding?.verdict);
  if (objection && !errorsOf(text).length) return `${target}: ${objection.message}`;
  if (renamed.length) return undefined;
  // Splitting a two-sided row, and giving a constant to a variable, change and add entries but remove none.
  const result = LpDocument.parse(converted, { forced: target });
  const { constraints, variables } = diffModels(document, result);
  const changed = variables.changed.filter(({ name }) => valuesOf(document, name!) !== valuesOf(result, name!));
  const [lost] = [...changed, ...constraints.removed.filter(({ name }) => name !== null)];
  return lost && `${target}: ${lost.name}: ${lost.details}`;
}

/** The values that a variable can take. Most readers take 1e20 for infinity. */
function valuesOf({ tree, index }: LpDocument, name: string) {
  const { type, lower, upper } = index.domainOf(tree.variables.find(name));
  const sides = [lower, upper].map((side) => (Math.abs(side) >= 1e20 ? side * Infinity : side));
  return `${lower === 0 ? type.replace('semi-', '') : type} ${sides}`;
}
