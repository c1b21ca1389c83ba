// The few pages of a long list that are near the screen.
import type { Page } from '../../../../server/src/inspect/queries';

export type Load<T> = (page: Page) => Promise<{ total: number; items: T[] }>;

const PAGE = 100;
const MOST_PAGES = 8;

/** One page is asked for at a time, and always one that is wanted now, so a drag down a million rows queues nothing. */
export class Pager<T> {
  total: number | undefined;
  private readonly pages = new Map<number, T[]>();
  private wanted: [first: number, last: number] = [0, 0];
  private list: { key: string; load: Load<T>; hasFailed?: boolean } | undefined;
  private loadedKey: string | undefined;
  private isAsking = false;

  constructor(
    private readonly onChange: () => void,
    private readonly onError: (error: Error) => void,
  ) {}

  /** False while it still holds the list before, which stays on screen until this one begins to come. */
  get isCurrent(): boolean {
    return this.loadedKey === this.list?.key;
  }

  /** Another `key` is another list. */
  use(key: string, load: Load<T>): void {
    if (key !== this.list?.key) this.list = { key, load };
  }

  at(index: number): T | undefined {
    return this.pages.get(Math.floor(index / PAGE))?.[index % PAGE];
  }

  want(first: number, last: number): void {
    this.wanted = [Math.floor(first / PAGE), Math.floor(Math.max(first, last) / PAGE)];
    void this.fill();
  }

  private async fill(): Promise<void> {
    const { list } = this;
    const page = this.firstMissing();
    if (!list || list.hasFailed || this.isAsking || page === undefined) return;
    this.isAsking = true;
    try {
      const { total, items } = await list.load({ from: page * PAGE, count: PAGE });
      if (list.key !== this.loadedKey) this.pages.clear();
      this.loadedKey = list.key;
      this.total = total;
      this.pages.set(page, items);
      const byDistance = [...this.pages.keys()].sort((a, b) => Math.abs(a - page) - Math.abs(b - page));
      for (const far of byDistance.slice(MOST_PAGES)) this.pages.delete(far);
      this.onChange();
    } catch (error) {
      list.hasFailed = true;
      this.onError(error as Error);
    }
    this.isAsking = false;
    await this.fill();
  }

  private firstMissing(): number | undefined {
    const [first, last] = this.wanted;
    for (let page = first; page <= last; page++) if (!this.isCurrent || !this.pages.has(page)) return page;
    return undefined;
  }
}
