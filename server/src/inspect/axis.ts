// One side of the matrix: the rows, or the variables.
import type { Grouping } from '../analysis/families/family';
import type { Matrix } from '../model/model';
import { inSteps, STEP } from '../model/steps';
import { nameAt, nameLength, NameList, type Names } from '../text/names';
import type { Work } from '../text/work';
import { arrangementOf } from './arrangement';
import { Lazy } from './lazy';
import { NameTrie } from './name-trie';

export class Axis {
  readonly count: number;
  readonly arrangement = new Lazy(() => arrangementOf(this.grouping));
  /** As `fullName` gives them. */
  readonly fullNames = new Lazy(() => this.numberUnlabelled());
  readonly trie = new Lazy(() => this.buildTrie());

  /** `matrix` has a line for each member, and no zeros. */
  constructor(
    readonly names: Names,
    readonly grouping: Grouping,
    readonly matrix: Lazy<Matrix>,
  ) {
    this.count = names.size;
  }

  /** A row without a label has its number. */
  fullName(index: number): string {
    return nameAt(this.names, index) || `#${index + 1}`;
  }

  private *numberUnlabelled(): Work<Names> {
    const { names, count } = this;
    let isLabelled = true;
    yield* inSteps(count, (from, to) => {
      for (let index = from; index < to; index++) if (!nameLength(names, index)) isLabelled = false;
    });
    if (isLabelled) return names;
    const list = new NameList();
    const add = (from: number, to: number): void => {
      for (let index = from; index < to; index++) {
        if (nameLength(names, index)) list.addFrom(names, index);
        else list.addText(this.fullName(index));
      }
    };
    yield* inSteps(count, add, STEP / 8);
    return list.finish();
  }

  private *buildTrie(): Work<NameTrie> {
    return yield* NameTrie.of(yield* this.fullNames.steps(), yield* this.arrangement.steps());
  }
}
