// What differs between two models, whatever their order, spacing, spelling, dialect and format. It keeps a few numbers
// for each row and column, and puts a difference into words only when that is read.
import type { ModelFile } from '../../formats/file';
import { anchorOf } from '../../model/views';
import type { Span } from '../../text/span';
import { quote } from '../../text/wording';
import { diffConstraints } from './constraints';
import { differencesBetween, isEmpty, objectiveContent, summaryOf, type Content } from './content';
import type { DiffEntry, DiffGroup } from './entries';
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
  const old = new Terms(before.model, twins.ofOld, true);
  const current = new Terms(after.model, twins.ofNew, false);
  const details = objectiveChanges(old, current);
  return {
    constraints: diffConstraints(old, current, before.format === 'mps' || after.format === 'mps'),
    variables: diffVariables(before.model, after.model, twins),
    objective: details.length
      ? { name: null, details, old: placeOfObjective(before), new: placeOfObjective(after) }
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

/** MPS seldom says its sense, and has no heading for the objective. */
function placeOfObjective({ model, format }: Compared): Span | undefined {
  return format === 'mps' ? anchorOf(model.objectives, 0) : model.senseSpan;
}
