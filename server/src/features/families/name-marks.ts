import type { Family } from '../../analysis/families/family';
import { withRoom } from '../../text/arrays';
import type { NameTable } from '../../text/name-table';
import { Group, Mark, titleOf, type GroupTitle } from './groups';
import { Stems } from './stems';

/** The families of a document's labels, or of its variables. A name keeps its number across edits, and so its family. */
export class NameMarks {
  /** Whether some name was learnt with two families, as a label that is repeated may be. */
  hasMixedName = false;
  private readonly stems: Stems;
  private byName = new Uint8Array(0);
  private byStem = new Uint8Array(0);

  constructor(
    names: NameTable,
    private readonly families: readonly Family[] = [],
  ) {
    this.stems = Stems.of(names);
  }

  learn(name: number, mark: Mark): void {
    const stem = this.stems.stemOf(name);
    this.byName = withMark(this.byName, name, mark);
    this.byStem = withMark(this.byStem, stem, mark);
    this.hasMixedName ||= this.markOf(name) === Mark.Mixed;
  }

  /** A name that is new goes with the others of its stem. */
  markOf(name: number): Mark {
    if (name < this.byName.length && this.byName[name]) return this.byName[name];
    const stem = this.stems.stemOf(name);
    return (stem < this.byStem.length && this.byStem[stem]) || Mark.ByStem;
  }

  groupOf(name: number): number {
    const mark = this.markOf(name);
    return mark < Mark.ByStem ? mark - 1 : this.stemGroupOf(name);
  }

  stemGroupOf(name: number): number {
    return Group.FirstStem + this.stems.stemOf(name);
  }

  titleOf(group: number): GroupTitle {
    return titleOf(group, this.families, this.stems);
  }
}

function withMark(marks: Uint8Array<ArrayBuffer>, at: number, mark: Mark): Uint8Array<ArrayBuffer> {
  const roomy = withRoom(marks, at + 1);
  const earlier: Mark = roomy[at];
  roomy[at] = earlier === Mark.Unknown || earlier === mark ? mark : Mark.Mixed;
  return roomy;
}
