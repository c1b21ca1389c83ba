// Notices that a file has changed by looking at its size and time. The editor's watchers miss files that are excluded,
// linked or on a network drive, and cannot tell when a writer has finished.

/** A file that is not there has none. */
export type Stamp = { size: number; mtime: number } | undefined;

export class DiskWatch {
  private seen: Stamp;
  private isMoving = false;
  private marks = 0;

  /** `onChange` is called at the first sight of a change, and again once two looks in a row agree. */
  constructor(
    private readonly stat: () => Promise<Stamp>,
    private readonly onChange: (stamp: Stamp, hasSettled: boolean) => void,
  ) {}

  /** For just before the file is read. */
  async mark(): Promise<Stamp> {
    this.marks++;
    const stamp = await this.stat();
    this.marks++;
    this.seen = stamp;
    this.isMoving = false;
    return stamp;
  }

  async look(): Promise<void> {
    const { marks } = this;
    const stamp = await this.stat();
    if (marks !== this.marks) return;
    const isStill = isSame(stamp, this.seen);
    this.seen = stamp;
    const wasMoving = this.isMoving;
    this.isMoving = !isStill;
    if (this.isMoving !== wasMoving) this.onChange(stamp, isStill);
  }
}

function isSame(one: Stamp, other: Stamp): boolean {
  return one?.size === other?.size && one?.mtime === other?.mtime;
}
