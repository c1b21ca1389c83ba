// What someone who explores a model asks, seeded. Each question is made from earlier answers, as the page's are.
import {
  MOST_LABELLED,
  type Area,
  type Overview,
  type Side,
  type SortKey,
  type Subject,
  type TableQuery,
} from '../server/src/inspect/queries';
import { seededRandom } from './generate';
import type { InspectorClient } from './inspector-client';

const SORTS: SortKey[] = ['position', 'name', 'family', 'terms', 'smallest', 'largest', 'extent'];
/** What the page asks for: entries at a time, and the cells of a picture that fills a laptop's screen. */
const PAGE = 100;
const PICTURE = { height: 260, width: 400 };

type Stretch = Area['rows'];

export class User {
  private readonly random: (limit: number) => number;
  private readonly seen: Record<Side, Subject[]>;
  private readonly whole: Area;
  private area: Area;

  constructor(
    private readonly ask: InspectorClient['ask'],
    private readonly overview: Overview,
    seed: number,
  ) {
    const { families, statistics } = overview;
    this.random = seededRandom(seed);
    this.seen = {
      row: families.row.map(({ typical }) => typical),
      variable: families.variable.map(({ typical }) => typical),
    };
    this.whole = this.area = { rows: [0, statistics.rows], columns: [0, statistics.columns] };
  }

  /** A whole name, its start, a part, a glob, or what is not there. One search in four is under another sort. */
  async search(): Promise<void> {
    const listing = this.listing();
    const { name } = this.pick(this.seen[listing.side]);
    const from = this.random(name.length);
    const to = from + 1 + this.random(name.length - from);
    const search = this.pick([
      name,
      name.slice(0, to),
      name.slice(from, to).toUpperCase(),
      `${name.slice(0, to)}*`,
      `*${name.slice(from)}`,
      `${name.slice(0, from)}*${name.slice(to)}`,
      `${name.slice(0, from)}?${name.slice(from + 1)}`,
      `${name.slice(from, to)}q`,
    ]);
    const isSorted = this.random(4) === 0;
    await this.list(
      isSorted ? { ...listing, search } : { side: listing.side, search, sort: 'position', isDescending: false },
      0,
    );
  }

  /** Anywhere in a table under any sort, of one family or of all. */
  async page(): Promise<void> {
    const listing = this.listing();
    const { side, family } = listing;
    const all = side === 'row' ? this.whole.rows[1] : this.whole.columns[1];
    const total = family === undefined ? all : this.overview.families[side][family].count;
    await this.list(listing, PAGE * this.random(Math.ceil(total / PAGE)));
  }

  /** Half are their families' typical ones, since a table seldom shows the few variables that are in very many rows. */
  async variable(): Promise<void> {
    const subject = this.random(2) ? this.pick(this.seen.variable) : this.pick(this.overview.families.variable).typical;
    const order = this.pick(['written', 'written', 'largest', 'smallest'] as const);
    await Promise.all([this.ask('detail', { subject }), this.ask('terms', { subject, order, from: 0, count: PAGE })]);
  }

  /** From the whole matrix in, always towards something that the last picture showed, down to single coefficients. */
  async zoom(): Promise<void> {
    const { area } = this;
    const rows = lengthOf(area.rows);
    const columns = lengthOf(area.columns);
    this.area = this.whole;
    if (rows <= MOST_LABELLED && columns <= MOST_LABELLED) {
      await this.ask('coefficients', area);
      return;
    }
    const height = Math.min(rows, PICTURE.height);
    const width = Math.min(columns, PICTURE.width);
    const shades = await this.ask('picture', { ...area, height, width });
    const start = this.random(shades.length);
    const after = shades.subarray(start).findIndex(Boolean);
    const cell = after >= 0 ? start + after : shades.findIndex(Boolean);
    if (cell < 0) return;
    const factor = 2 + this.random(5);
    this.area = {
      rows: narrowed(area.rows, (Math.floor(cell / width) + 0.5) / height, factor),
      columns: narrowed(area.columns, ((cell % width) + 0.5) / width, factor),
    };
  }

  private listing(): TableQuery {
    const side = this.pick(['row', 'variable'] as const);
    return {
      side,
      search: '',
      family: this.random(2) ? this.random(this.overview.families[side].length) : undefined,
      sort: this.pick(side === 'row' ? SORTS : [...SORTS, 'cost' as const]),
      isDescending: this.random(2) === 0,
    };
  }

  private async list(query: TableQuery, from: number): Promise<void> {
    const { entries } = await this.ask('table', { ...query, from, count: PAGE });
    if (entries.length) this.seen[query.side].push(this.pick(entries).subject);
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[this.random(choices.length)];
  }
}

function lengthOf([from, to]: Stretch): number {
  return to - from;
}

/** Round the place at `share` of the way. */
function narrowed(stretch: Stretch, share: number, factor: number): Stretch {
  const [from, to] = stretch;
  const length = Math.ceil(lengthOf(stretch) / factor);
  const start = Math.max(from, Math.min(to - length, Math.round(from + share * lengthOf(stretch) - length / 2)));
  return [start, start + length];
}
