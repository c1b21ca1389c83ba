// What must hold of the formatter, the quick fixes and conversion for any text. Each gives its fault in words.
import { isDeepStrictEqual } from 'node:util';
import { evened, renamedModel } from '../../probes/conversions/evened';
import { Checker } from '../../server/src/checks/checker';
import { listProblems } from '../../server/src/checks/problems';
import { convert, type WholeConversion } from '../../probes/conversions/whole';
import { DIALECTS } from '../../server/src/dialects';
import type { DialectName } from '../../server/src/dialects/dialect';
import { editsOf, fixesFor } from '../../server/src/edits/fixes';
import { formatEdits } from '../../server/src/edits/format';
import { LpDocument, type DocumentOptions } from '../../server/src/document/document';
import type { ModelJson } from '../../server/src/formats/json';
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
  return convertedFault(text, target, convert(LpDocument.parse(text), target));
}

/** Why `conversion` is not `text` in words that `target` takes. */
export function convertedFault(text: string, target: DialectName, { lines, obstacles, renamed }: WholeConversion) {
  if (obstacles.length) return undefined;
  const converted = lines.join('');
  const objection = problemsOf(converted, { forced: target }).find(({ finding }) => finding?.verdict);
  if (objection && !errorsOf(text).length) return `${target}: ${objection.message}`;
  const original = renamedModel(LpDocument.parse(text), renamed);
  const result = modelOf(converted, { forced: target });
  const [before, after] = [original, result].map((model) =>
    factsOf(evened(model, original), DIALECTS[target].domains.infinity, renamed.length > 0),
  );
  const [lost] = unmatched(before, after);
  const [added] = unmatched(after, before);
  if (lost ?? added) return `${target}: ${lost ?? 'nothing'} became ${added ?? 'nothing'}`;
  const labels = new Set([...result.constraints.map(({ name }) => name), ...renamed.map(([from]) => from)]);
  const unlabelled = original.constraints.find(
    ({ name, lower, upper }) => name !== null && (lower ?? upper) !== null && !labels.has(name),
  );
  return unlabelled && `${target}: the label ${unlabelled.name} is lost`;
}

/** All that a model says, a line for each thing, with every number exact. A side from `infinity` on is no side. */
function factsOf(model: ModelJson, infinity: number, isRenamed: boolean) {
  const sides = ({ lower, upper }: { lower: number | null; upper: number | null }) =>
    [lower, upper].map((side) => (side === null || Math.abs(side) >= infinity ? 'none' : side)).join(' to ');
  // What is kept as text has the old names in it.
  const words = (text = '') => (isRenamed ? Boolean(text) : text.replace(/\\.*|[\s+]/g, ''));
  const body = ({ terms, quadratic = [], formula }: ModelJson['constraints'][number] | ModelJson['objective']) => {
    const sums = new Map(terms);
    for (const [a, b, value] of quadratic) {
      const product = [a, b].sort().join(' * ');
      sums.set(product, (sums.get(product) ?? 0) + value);
    }
    return `${[...sums].flatMap(([name, value]) => (value ? `${value} ${name}` : [])).sort()} ${words(formula)}`;
  };
  return [
    model.sense,
    ...(model.objectives ?? [model.objective]).map(
      (each, i) =>
        `objective ${i}: ${body(each)} + ${each.offset} ${JSON.stringify(model.objectives && each.attributes)}`,
    ),
    ...model.variables.map((each) => `${each.name}: ${each.type} ${sides(each)} ${each.threshold ?? ''}`),
    ...model.constraints
      .filter((row) => sides(row) !== 'none to none')
      .map((row) => `${row.role ?? 'row'} ${JSON.stringify(row.indicator) ?? ''} ${body(row)} from ${sides(row)}`),
    ...model.sets.map(
      ({ type, members }) => `S${type} ${[...members].sort((a, b) => a[1] - b[1]).map(([name]) => name)}`,
    ),
    ...(model.otherStatements ?? []).map(({ section, text }) => `${section} ${words(text)}`),
  ];
}

/** The entries of `list` that are left when each of `others` has taken one like it. */
function unmatched(list: string[], others: string[]) {
  const counts = new Map<string, number>();
  for (const entry of others) counts.set(entry, (counts.get(entry) ?? 0) + 1);
  return list.filter((entry) => {
    const count = counts.get(entry) ?? 0;
    counts.set(entry, count - 1);
    return count <= 0;
  });
}
