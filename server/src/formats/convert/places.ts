// Places in the original, of which there may be millions. None is an object until it is asked for.
import type { Obstacle } from '../../checks/unclear';
import type { Span } from '../../text/span';

export interface Places extends Iterable<Span> {
  count: number;
}

export const NOWHERE = placesOf([]);
/** More than anyone is shown. */
const MOST_OBSTACLES = 2000;

export function placesOf(spans: readonly Span[]): Places {
  return { count: spans.length, [Symbol.iterator]: () => spans.values() };
}

/** Of the things numbered below `size`, those that pass `test`. */
export function placesWhere(size: number, test: (index: number) => boolean, spanAt: (index: number) => Span): Places {
  let count = 0;
  for (let index = 0; index < size; index++) if (test(index)) count++;
  return {
    count,
    *[Symbol.iterator]() {
      for (let index = 0; index < size; index++) if (test(index)) yield spanAt(index);
    },
  };
}

export function joined(first: Places, second: Places): Places {
  return {
    count: first.count + second.count,
    *[Symbol.iterator]() {
      yield* first;
      yield* second;
    },
  };
}

/** Counts all that it is given, and keeps those that come first in the text. */
export class Obstacles {
  count = 0;
  private kept: Obstacle[] = [];
  /** Enough are kept that start before here. */
  private horizon = Infinity;

  add(obstacle: Obstacle): void {
    this.count++;
    if (obstacle.start >= this.horizon) return;
    this.kept.push(obstacle);
    if (this.kept.length < 2 * MOST_OBSTACLES) return;
    this.kept = this.first();
    this.horizon = this.kept[MOST_OBSTACLES - 1].start;
  }

  addAll(places: Iterable<Span>, message: string): void {
    for (const { start, end } of places) this.add({ start, end, message });
  }

  first(): Obstacle[] {
    return this.kept.sort((a, b) => a.start - b.start).slice(0, MOST_OBSTACLES);
  }
}
