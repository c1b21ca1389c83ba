// A browser lets no element be much taller than a million rows. So the scroll bar of a longer list is a scale model.
import { clamp } from '../numbers';

export const ROW_HEIGHT = 22;
/** In pixels. Firefox stops at 17 million, and sooner on a dense screen. */
const TALLEST = 4_000_000;

/** An `offset` is how far down the list the view starts, in the pixels that the list would have. */
export class Scroll {
  readonly lastOffset: number;
  /** How far the element itself scrolls. */
  readonly travel: number;

  constructor(
    private readonly total: number,
    private readonly height: number,
  ) {
    this.lastOffset = Math.max(0, total * ROW_HEIGHT - height);
    this.travel = Math.min(this.lastOffset, TALLEST);
  }

  get isScaled(): boolean {
    return this.travel < this.lastOffset;
  }

  get rowsPerView(): number {
    return Math.max(1, Math.floor(this.height / ROW_HEIGHT));
  }

  within(offset: number): number {
    return clamp(offset, 0, this.lastOffset);
  }

  offsetAt(scrollTop: number): number {
    return this.travel && this.within(Math.round((scrollTop / this.travel) * this.lastOffset));
  }

  scrollTopAt(offset: number): number {
    return this.lastOffset && (offset / this.lastOffset) * this.travel;
  }

  /** The rows of which any part is in view, the end excluded. */
  rowsAt(offset: number): [from: number, to: number] {
    return [Math.floor(offset / ROW_HEIGHT), Math.min(this.total, Math.ceil((offset + this.height) / ROW_HEIGHT))];
  }

  /** The nearest offset that shows the whole row. A row that is far off comes to the middle. */
  showing(row: number, offset: number): number {
    const top = row * ROW_HEIGHT;
    const nearest = clamp(offset, top + ROW_HEIGHT - this.height, top);
    return this.within(Math.abs(nearest - offset) > this.height ? top - (this.height - ROW_HEIGHT) / 2 : nearest);
  }
}
