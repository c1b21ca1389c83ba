// The table of the rows, or of the variables: searched, filtered by family and sorted.
import { inSteps, overLines } from '../model/steps';
import type { Work } from '../text/work';
import { algebraPieces, limitsText } from './algebra';
import type { Axis } from './axis';
import type { Catalogue } from './catalogue';
import { globOf, isGlob } from './glob';
import { sortedByKeys } from './key-sort';
import { Lazy } from './lazy';
import { cut, finite, isIndex, pageWithin } from './limits';
import { NameTrie } from './name-trie';
import { compareNaturally } from './natural';
import { KEY_FILLERS, lengthOf, magnitudesIn } from './nonzeros';
import { numberOf, pageOf, rankIn, sorted, type Listing, type Order } from './order';
import type { Entry, Page, QueryAnswer, Side, SortKey, Subject, TableQuery } from './queries';

/** A search costs time in proportion to its length, and no name that is shown is nearly this long. */
const LONGEST_SEARCH = 2000;
/** Of a row's algebra, which has one line of a table. */
const MOST_TERMS = 8;
const LONGEST_ALGEBRA = 160;

/** What a search and a family leave. */
interface Choice {
  search: string;
  family: number | undefined;
  total: number;
  chosen: Uint8Array;
}

export class Table {
  private readonly axis: Axis;
  private readonly orders = new Map<SortKey, Lazy<Order>>();
  /** The latest is kept, since its further pages are asked for next. */
  private choice: Choice | undefined;
  private sortedTrie: NameTrie | undefined;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly side: Side,
  ) {
    this.axis = catalogue[side];
  }

  page(query: TableQuery & Page): QueryAnswer<'table'> {
    const total = this.totalOf(query);
    const { from, count } = pageWithin(query, total);
    return { total, entries: this.indices(query, from, count).map((index) => this.entry(index)) };
  }

  totalOf(query: TableQuery): number {
    return this.choose(query)?.total ?? this.axis.count;
  }

  indices(query: TableQuery, from: number, count: number): number[] {
    return count ? pageOf(this.listing(query), from, count) : [];
  }

  rank(query: TableQuery, index: number): number | null {
    return isIndex(index, this.axis.count) ? rankIn(this.listing(query), index) : null;
  }

  orderBy(key: SortKey): Lazy<Order> {
    let order = this.orders.get(key);
    if (!order) this.orders.set(key, (order = new Lazy(() => this.sort(key))));
    return order;
  }

  /** Names that lie scattered in the file are searched several times faster in their own order. */
  *quickenSearch(): Work<void> {
    const { axis } = this;
    if (!(yield* axis.trie.steps()).isLoose) return;
    const { entries } = yield* this.orderBy('name').steps();
    if (!entries) return;
    const { familyStarts } = yield* axis.arrangement.steps();
    const { familyOf } = axis.grouping;
    const next = familyStarts.slice();
    const indexAt = new Int32Array(axis.count);
    yield* inSteps(axis.count, (from, to) => {
      for (let at = from; at < to; at++) indexAt[next[familyOf[numberOf(entries[at])]]++] = numberOf(entries[at]);
    });
    this.sortedTrie = yield* NameTrie.of(yield* axis.fullNames.steps(), { indexAt, familyStarts });
  }

  private listing(query: TableQuery): Listing {
    const { sort, isDescending } = query;
    return { order: this.orderBy(sort).value, isDescending, chosen: this.choose(query)?.chosen };
  }

  /** Nothing, if all are listed. */
  private choose({ search, family }: TableQuery): Choice | undefined {
    if (!search && family === undefined) return undefined;
    if (this.choice?.search === search && this.choice.family === family) return this.choice;
    const chosen = this.choice?.chosen ?? new Uint8Array(this.axis.count);
    this.choice = undefined;
    return (this.choice = { search, family, chosen, total: this.mark(chosen, search, family) });
  }

  private mark(chosen: Uint8Array, search: string, family: number | undefined): number {
    const { axis } = this;
    const isPossible = family === undefined || isIndex(family, axis.grouping.families.length);
    if (isPossible && search) {
      const text = search.slice(0, LONGEST_SEARCH);
      const glob = isGlob(search) ? `${text}${text === search ? '' : '*'}` : `*${text}*`;
      return (this.sortedTrie ?? axis.trie.value).match(globOf(glob, { ignoresCase: true }), chosen, family);
    }
    chosen.fill(0);
    if (!isPossible || family === undefined) return 0;
    const { indexAt, familyStarts } = axis.arrangement.value;
    for (let at = familyStarts[family], end = familyStarts[family + 1]; at < end; at++) chosen[indexAt[at]] = 1;
    return axis.grouping.families[family].count;
  }

  private entry(index: number): Entry {
    const { catalogue, axis, side } = this;
    const subject = catalogue.subject(side, index);
    return {
      subject,
      family: axis.grouping.familyOf[index],
      terms: lengthOf(axis.matrix.value, index),
      magnitudes: magnitudesIn(axis.matrix.value, index),
      limits: limitsText(catalogue.model, subject),
      ...(side === 'variable' ? { cost: finite(catalogue.costs.value[index]) } : { algebra: this.algebraOf(subject) }),
    };
  }

  private algebraOf(row: Subject): string {
    const { catalogue } = this;
    const nameOf = (column: number): string => catalogue.subject('variable', column).name;
    return cut([...algebraPieces(catalogue, row, { mostTerms: MOST_TERMS, nameOf })].join(' '), LONGEST_ALGEBRA);
  }

  private *sort(key: SortKey): Work<Order> {
    const { catalogue, axis, side } = this;
    const { count } = axis;
    switch (key) {
      case 'name': {
        const names = yield* axis.fullNames.steps();
        return yield* sorted(count, (a, b) => compareNaturally(names, a, b));
      }
      case 'family':
        return yield* sortedByKeys(axis.grouping.familyOf);
      case 'terms':
      case 'smallest':
      case 'largest':
        return yield* sortedByKeys(yield* this.termKeys(key));
      case 'extent':
        return yield* sortedByKeys(side === 'row' ? yield* this.extents() : catalogue.model.columns.upper);
      case 'cost':
        return side === 'row' ? { count } : yield* sortedByKeys(yield* catalogue.costs.steps());
      default:
        return { count };
    }
  }

  private *termKeys(key: 'terms' | 'smallest' | 'largest'): Work<Float64Array> {
    const matrix = yield* this.axis.matrix.steps();
    const keys = new Float64Array(matrix.count);
    yield* overLines(matrix, (from, to) => KEY_FILLERS[key](matrix, keys, from, to));
    return keys;
  }

  private *extents(): Work<Float64Array> {
    const { count, lower, upper } = this.catalogue.model.rows;
    const keys = new Float64Array(count);
    yield* inSteps(count, (from, to) => {
      for (let row = from; row < to; row++) keys[row] = upper[row] < Infinity ? upper[row] : lower[row];
    });
    return keys;
  }
}
