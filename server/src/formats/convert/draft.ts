// A model as the writers need it: with names that the target can carry, and with its comments in hand.
import type { NameKind } from '../../checks/legal-names';
import { languageOf } from '../../dialects/languages';
import type { Model } from '../../model/model';
import { NameTable } from '../../text/name-table';
import { isSameName, nameAt, nameLength, NameList, type Names } from '../../text/names';
import { ByteWriter } from '../bytes';
import { linesOf, type Comments } from '../comments';
import type { ModelFile } from '../file';
import { allLpComments, documentOf } from '../lp/comments';
import { mpsComments } from '../mps/comment-owners';
import { Namer } from './namer';
import type { Naming } from './naming';
import { Trait, type Survey } from './survey';

export type Renaming = [from: string, to: string, kind: NameKind];

/** The variables first. */
export interface Renamings extends Iterable<Renaming> {
  count: number;
}

export type Labelled = 'objectives' | 'rows' | 'sets' | 'others';

export class Draft {
  readonly model: Model;
  /** By column. */
  readonly names: Names;
  /** Empty for a statement that has none. */
  readonly labels: Record<Labelled, Names>;
  readonly comments: Comments;
  readonly variableNamer: Namer;
  readonly labelNamer: Namer;
  private readonly changes: { before: Names; after: Names; kind: NameKind }[] = [];
  private changeCount = 0;

  constructor(
    readonly file: ModelFile,
    readonly survey: Survey,
    naming: Naming,
  ) {
    const model = (this.model = survey.model);
    const taken = takenIn(file);
    this.variableNamer = new Namer(naming, 'variable', taken.variable);
    this.labelNamer = new Namer(naming, 'label', taken.label);
    this.names = this.carry(model.columns.names, 'variable');
    const labels = labelsOf(model);
    const repeats = repeatsIn(labels);
    const [objectives, rows, sets, others] = labels.map((names, i) => this.carry(names, 'label', repeats[i]));
    this.labels = { objectives, rows, sets, others };
    this.comments = file.format === 'mps' ? mpsComments(file, model, linesOf) : allLpComments(file, model);
  }

  get renamed(): Renamings {
    const { changes } = this;
    return {
      count: this.changeCount,
      *[Symbol.iterator]() {
        for (const { before, after, kind } of changes) {
          for (let name = 0; name < before.size; name++)
            if (!isSameName(before, name, after, name)) yield [nameAt(before, name), nameAt(after, name), kind];
        }
      },
    };
  }

  /** With the original's line ends. */
  newWriter(): ByteWriter {
    return new ByteWriter(this.file.text.eol === '\r\n' ? '\r\n' : '\n');
  }

  /** Its label, or else a new one like `wanted`. */
  labelOf(part: Labelled, index: number, wanted: string): string {
    return nameAt(this.labels[part], index) || this.labelNamer.make(wanted);
  }

  /** The variables in no objective and no ordinary row, which some readers would lose. */
  idleVariables(): Int32Array {
    const { columns, objectives, rows } = this.model;
    const isUsed = new Uint8Array(columns.count);
    for (let at = 0; at < objectives.starts[1]; at++) isUsed[objectives.indices[at]] = 1;
    for (let row = 0; row < rows.count; row++) {
      if (this.survey.traits[row] & (Trait.Lazy | Trait.Cut | Trait.Indicator)) continue;
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) isUsed[rows.indices[at]] = 1;
    }
    const idle = new Int32Array(columns.count);
    let count = 0;
    for (let column = 0; column < columns.count; column++) if (!isUsed[column]) idle[count++] = column;
    return idle.slice(0, count);
  }

  /** `before` itself, unless a name has to change. */
  private carry(before: Names, kind: NameKind, isRepeat?: Uint8Array): Names {
    const namer = kind === 'label' ? this.labelNamer : this.variableNamer;
    let list: NameList | undefined;
    for (let name = 0; name < before.size; name++) {
      if (!nameLength(before, name) || (!isRepeat?.[name] && namer.isLegal(before, name))) {
        list?.addFrom(before, name);
        continue;
      }
      list ??= new NameList();
      while (list.size < name) list.addFrom(before, list.size);
      namer.addRenamed(list, before, name);
      this.changeCount++;
    }
    if (!list) return before;
    const after = list.finish();
    this.changes.push({ before, after, kind });
    return after;
  }
}

/** The names that no new one may be: the model's, and any that the text has besides, as lp_solve's `R1: >= 2`. */
function takenIn(file: ModelFile): Record<NameKind, Names[]> {
  const { columns } = file.model;
  const taken = { variable: [columns.names], label: labelsOf(file.model) };
  if (file.format === 'mps') return taken;
  const { variables, labels } = documentOf(file).tree;
  if (variables.size > columns.count) taken.variable.push(variables.finish());
  if (languageOf(file.dialect).labelAddsSide) taken.label.push(labels.finish());
  return taken;
}

function labelsOf({ objectives, rows, sets, others }: Model): Names[] {
  const otherNames = new NameList();
  for (const { name = '' } of others) otherNames.addText(name);
  return [objectives.names, rows.names, sets.names, otherNames.finish()];
}

/** By list and name: whether an earlier name, of that list or one before, is the same. */
function repeatsIn(lists: Names[]): Uint8Array[] {
  const repeats = lists.map(({ size }) => new Uint8Array(size));
  lists.forEach(({ size, units, bounds }, earlier) => {
    for (let later = earlier; later < lists.length; later++) {
      if (!units.length || !lists[later].units.length) continue;
      const table = NameTable.over(lists[later]);
      for (let name = 0; name < size; name++) {
        const first = table.lookUp(units, bounds[name], bounds[name + 1]);
        if (first < 0) continue;
        if (later > earlier) repeats[later][first] = 1;
        else if (first !== name) repeats[later][name] = 1;
      }
    }
  });
  return repeats;
}
