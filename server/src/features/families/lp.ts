// The families of an LP document, in a form that outlasts edits and holds nothing of the flat model.
import { inferFamilies } from '../../analysis/families';
import type { Family, Grouping } from '../../analysis/families/family';
import { isRowSection, Section } from '../../dialects/headings';
import type { LpDocument } from '../../document/document';
import type { Place } from '../../document/statements';
import { buildModelInSteps } from '../../formats/lp/read';
import type { Model } from '../../model/model';
import { Item, type Items } from '../../syntax/items';
import type { Block, SyntaxTree } from '../../syntax/tree';
import type { Work } from '../../text/work';
import { Group, isFamily, Mark, marksOf } from './groups';
import { NameMarks } from './name-marks';
import { RowMarks } from './row-marks';

const NAMES_PER_STEP = 4096;
const unlearntByTree = new WeakMap<SyntaxTree, LpFamilies>();

export class LpFamilies {
  readonly labels: NameMarks;
  readonly variables: NameMarks;
  private rows: RowMarks;
  private readonly groupsByItems = new WeakMap<Items, Int32Array>();

  private constructor(
    /** The numbers of names hold in this tree only. */
    readonly tree: SyntaxTree,
    ofRows?: Family[],
    ofVariables?: Family[],
  ) {
    this.labels = new NameMarks(tree.labels, ofRows);
    this.variables = new NameMarks(tree.variables, ofVariables);
    this.rows = new RowMarks(tree, 0);
  }

  /** What the stems of the names say, which takes no work on the whole model. */
  static byStems({ tree }: LpDocument): LpFamilies {
    let families = unlearntByTree.get(tree);
    if (!families) unlearntByTree.set(tree, (families = new LpFamilies(tree)));
    return families;
  }

  /** `document` is ready, and does not change until the last step. */
  static *learn(document: LpDocument): Work<LpFamilies> {
    const model = yield* buildModelInSteps(document);
    const { rows, variables } = yield* inferFamilies(model);
    const families = new LpFamilies(document.tree, rows.families, variables.families);
    yield* families.learnRows(model, rows);
    yield* families.learnVariables(model, variables);
    return families;
  }

  /** The group of each statement that starts in the block. */
  groupsIn(block: Block): Int32Array {
    let groups = this.groupsByItems.get(block.items);
    if (!groups) this.groupsByItems.set(block.items, (groups = this.findGroups(block)));
    return groups;
  }

  private *learnRows(model: Model, grouping: Grouping): Work<void> {
    const marks = marksOf(grouping);
    const markOf = (row: number): Mark => (row < 0 ? Mark.ByStem : marks[grouping.familyOf[row]]);
    let unlabelled = 0;
    yield* visitRows(this.tree, model, (first, row) => {
      const label = labelAt(first);
      if (label < 0) unlabelled++;
      else this.labels.learn(label, markOf(row));
    });
    if (!unlabelled && !this.labels.hasMixedName) return;
    this.rows = new RowMarks(this.tree, this.labels.hasMixedName ? model.rows.count : unlabelled);
    yield* visitRows(this.tree, model, (first, row) => {
      const label = labelAt(first);
      if (row >= 0 && (label < 0 || this.labels.markOf(label) === Mark.Mixed)) this.rows.learn(first, markOf(row));
    });
  }

  private *learnVariables({ columns }: Model, grouping: Grouping): Work<void> {
    const marks = marksOf(grouping);
    const { units, bounds } = columns.names;
    const names = this.tree.variables;
    let name = -1;
    for (let column = 0; column < columns.count; column++) {
      // Names and columns are nearly always numbered in the same order.
      const isNext = name + 1 < names.size && names.equals(name + 1, units, bounds[column], bounds[column + 1]);
      name = isNext ? name + 1 : names.lookUp(units, bounds[column], bounds[column + 1]);
      this.variables.learn(name, marks[grouping.familyOf[column]]);
      if (column % NAMES_PER_STEP === 0) yield column / columns.count;
    }
  }

  private findGroups(block: Block): Int32Array {
    const { items } = block;
    const groups: number[] = [];
    const undecided: number[] = [];
    for (let index = block.lead; index < items.count; index = items.nextStatement(index + 1)) {
      const label = labelAt({ block, index });
      const own = label >= 0 ? this.labels.stemGroupOf(label) : hasGroup(items, index) ? Group.Unlabelled : Group.None;
      const mark = startsRow(items, index) ? this.markOf({ block, index }, label) : Mark.ByStem;
      if (mark === Mark.Unknown) undecided.push(groups.length);
      groups.push(mark === Mark.Unknown || mark === Mark.ByStem ? own : mark - 1);
    }
    // A row that is new or has changed goes with the one before it, or else the one after.
    for (const at of undecided) if (isFamily(groups[at - 1])) groups[at] = groups[at - 1];
    for (const at of undecided.reverse())
      if (!isFamily(groups[at]) && isFamily(groups[at + 1])) groups[at] = groups[at + 1];
    return Int32Array.from(groups);
  }

  private markOf(first: Place, label: number): Mark {
    const mark = label < 0 ? Mark.Mixed : this.labels.markOf(label);
    return mark === Mark.Mixed ? this.rows.markOf(first) : mark;
  }
}

/** Gives `visit` each statement among the rows, with its row of the model, or -1 if it makes none. */
function* visitRows(tree: SyntaxTree, { rows }: Model, visit: (first: Place, row: number) => void): Work<void> {
  let row = 0;
  for (const block of tree.blocks) {
    const { items } = block;
    for (let index = block.lead; index < items.count; index = items.nextStatement(index + 1)) {
      if (!startsRow(items, index)) continue;
      // The model has where each row's first item ends.
      const end = block.start + items.end(index);
      while (row < rows.count && rows.spans[3 * row + 1] < end) row++;
      visit({ block, index }, row < rows.count && rows.spans[3 * row + 1] === end ? row++ : -1);
    }
    yield block.index / tree.blocks.length;
  }
}

function labelAt({ block: { items }, index }: Place): number {
  return items.kind(index) === Item.Label ? items.name(index) : -1;
}

/** Rows, sets and general constraints have, with a label or without. */
function hasGroup(items: Items, index: number): boolean {
  const kind = items.kind(index);
  const section = items.section(index);
  if (kind === Item.Heading || kind === Item.Mark || kind === Item.LabelUse) return false;
  return isRowSection(section) || (section >= Section.Sets && section <= Section.Functions);
}

function startsRow(items: Items, index: number): boolean {
  return isRowSection(items.section(index)) && hasGroup(items, index);
}
