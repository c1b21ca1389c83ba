// What differs between two models, whatever their order, spacing, spelling, dialect and format. It keeps a few numbers
// for each row and column, and puts a difference into words only when that is read.
import type { ModelFile } from '../../formats/file';
import { quote } from '../../text/wording';
import { withPlainConstant, type Evened } from './constant';
import { diffConstraints } from './constraints';
import { differencesBetween, isEmpty, objectiveContent, summaryOf, type Content } from './content';
import type { DiffEntry, DiffGroup } from './entries';
import { withEvenHalves } from './halves';
import { withWholeRanges } from './ranges';
import { Terms } from './terms';
import { diffVariables, twinsOf } from './variables';

export type { DiffEntries, DiffEntry, DiffGroup } from './entries';

export interface ModelDiff {
  /** Sets and general constraints are among them. */
  constraints: DiffGroup;
  variables: DiffGroup;
  objective: DiffEntry | undefined;
}

type Compared = Pick<ModelFile, 'model' | 'format'>;

export function diffModels(before: Compared, after: Compared): ModelDiff {
  const twins = twinsOf(before.model.columns.names, after.model.columns.names);
  // MPS has other ways to say some things. Where it takes part, those are not differences.
  const hasMps = before.format === 'mps' || after.format === 'mps';
  const was: Evened = hasMps
    ? withPlainConstant(withEvenHalves(withWholeRanges(before.model, after.model)), twins.ofOld)
    : before;
  const is: Evened = hasMps
    ? withPlainConstant(withEvenHalves(withWholeRanges(after.model, before.model)), twins.ofNew)
    : after;
  const old = new Terms(was.model, twins.ofOld, true);
  const current = new Terms(is.model, twins.ofNew, false);
  const details = objectiveChanges(old, current);
  return {
    constraints: diffConstraints(old, current, hasMps),
    variables: diffVariables(was, is, twins, hasMps),
    objective: details.length
      ? { name: null, details, old: before.model.senseSpan, new: after.model.senseSpan }
      : undefined,
  };
}

export function hasDifference({ constraints, variables, objective }: ModelDiff): boolean {
  return (
    objective !== undefined ||
    [constraints, variables].some(({ added, removed, changed }) => added.length + removed.length + changed.length > 0)
  );
}

function objectiveChanges(old: Terms, current: Terms): string[] {
  const senseOf = ({ model }: Terms): string => (model.sense === 'max' ? 'maximise' : 'minimise');
  const details = senseOf(old) === senseOf(current) ? [] : [`${senseOf(old)} → ${senseOf(current)}`];
  const before = objectivesIn(old);
  const after = objectivesIn(current);
  for (let i = 0; i < Math.max(before.length, after.length); i++) {
    if (i >= after.length) details.push(`removed ${quote(summaryOf(before[i]))}`);
    else if (i >= before.length) details.push(`added ${quote(summaryOf(after[i]))}`);
    else
      for (const detail of differencesBetween(before[i], after[i]))
        details.push(i ? `objective ${i + 1}: ${detail}` : detail);
  }
  return details;
}

function objectivesIn(terms: Terms): Content[] {
  const all = terms.model.objectives.offsets.map((_, index) => objectiveContent(terms, index));
  return all.filter((content) => !isEmpty(content));
}
