// What differs between two models, whatever their order, spacing, spelling, dialect and format. It keeps a few numbers
// for each row and column, and puts a difference into words only when that is read.
import type { ModelFile } from '../../formats/file';
import { quote } from '../../text/wording';
import { withPlainConstant, type Evened } from './constant';
import { diffConstraints } from './constraints';
import { differencesBetween, isEmpty, objectiveContent, summaryOf, type Content } from './content';
import { detailOf, type Change, type DiffEntry, type DiffGroup } from './entries';
import { withEvenHalves } from './halves';
import { withWholeRanges } from './ranges';
import { Terms } from './terms';
import { diffVariables, twinsOf } from './variables';

export type { Change, DiffEntries, DiffEntry, DiffGroup } from './entries';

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
  const { details, changes } = objectiveChanges(old, current);
  return {
    constraints: diffConstraints(old, current, hasMps),
    variables: diffVariables(was, is, twins, hasMps),
    objective: details.length
      ? { name: null, details, changes, old: before.model.senseSpan, new: after.model.senseSpan }
      : undefined,
  };
}

export function hasDifference({ constraints, variables, objective }: ModelDiff): boolean {
  return (
    objective !== undefined ||
    [constraints, variables].some(({ added, removed, changed }) => added.length + removed.length + changed.length > 0)
  );
}

function objectiveChanges(old: Terms, current: Terms): { details: string[]; changes: Change[] } {
  const details: string[] = [];
  const changes: Change[] = [];
  const note = (change: Change, detail = detailOf(change)): void => {
    changes.push(change);
    details.push(detail);
  };
  const senseOf = ({ model }: Terms): string => (model.sense === 'max' ? 'maximise' : 'minimise');
  const sense = { what: 'sense', old: senseOf(old), new: senseOf(current) };
  if (sense.old !== sense.new) note(sense, `${sense.old} → ${sense.new}`);
  const before = objectivesIn(old);
  const after = objectivesIn(current);
  for (let i = 0; i < Math.max(before.length, after.length); i++) {
    const what = i ? `objective ${i + 1}` : 'objective';
    if (i >= after.length) {
      const summary = summaryOf(before[i]);
      note({ what, old: summary, new: 'none' }, `removed ${quote(summary)}`);
    } else if (i >= before.length) {
      const summary = summaryOf(after[i]);
      note({ what, old: 'none', new: summary }, `added ${quote(summary)}`);
    } else {
      for (const change of differencesBetween(before[i], after[i]))
        note(i ? { ...change, what: `${what}: ${change.what}` } : change);
    }
  }
  return { details, changes };
}

function objectivesIn(terms: Terms): Content[] {
  const all = terms.model.objectives.offsets.map((_, index) => objectiveContent(terms, index));
  return all.filter((content) => !isEmpty(content));
}
