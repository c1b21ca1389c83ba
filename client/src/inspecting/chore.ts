/** Work that waits for a pause, and for someone who would see its result. */
export class Chore {
  isDue = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly work: () => void,
    private readonly isWanted: () => boolean,
  ) {}

  /** A later call starts the pause again. */
  after(milliseconds: number): void {
    this.drop();
    this.isDue = true;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.resume();
    }, milliseconds);
  }

  /** Does the work if it was only waiting to be wanted, and now is. */
  resume(): void {
    if (!this.isDue || this.timer !== undefined || !this.isWanted()) return;
    this.isDue = false;
    this.work();
  }

  drop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isDue = false;
  }
}
