// The terms of one row, objective or variable, in any order.
import { inSteps } from '../model/steps';
import type { Work } from '../text/work';
import { limitsText } from './algebra';
import type { Catalogue, Kind, Member } from './catalogue';
import { sortedByKeys } from './key-sort';
import { Lazy } from './lazy';
import { finite, pageWithin } from './limits';
import { lengthOf, placeIn } from './nonzeros';
import { pageOf, rankIn, type Listing, type Order } from './order';
import type { Page, Term, TermOrder } from './queries';

/** A shorter line is sorted afresh for each question, which takes a few milliseconds at most. */
const LONG_LINE = 10_000;

export class TermLists {
  /** By kind and index: the terms of a long line, by magnitude. */
  private readonly orders: Record<Kind, Map<number, Lazy<Order>>> = {
    row: new Map(),
    variable: new Map(),
    objective: new Map(),
  };

  constructor(private readonly catalogue: Catalogue) {}

  page(member: Member, order: TermOrder, page: Page): Term[] {
    const { catalogue } = this;
    const matrix = catalogue.matrixOf(member.kind).value;
    const side = member.kind === 'variable' ? 'row' : 'variable';
    const { from, count } = pageWithin(page, lengthOf(matrix, member.index));
    return pageOf(this.listing(member, order), from, count).map((place) => {
      const at = matrix.starts[member.index] + place;
      const subject = catalogue.subject(side, matrix.indices[at]);
      const family = catalogue[side].grouping.familyOf[subject.index];
      return { subject, family, limits: limitsText(catalogue.model, subject), value: finite(matrix.values[at]) };
    });
  }

  rank(member: Member, order: TermOrder, term: number): number | null {
    const place = placeIn(this.catalogue.matrixOf(member.kind).value, member.index, term);
    return place < 0 ? null : rankIn(this.listing(member, order), place);
  }

  /** Sorts the long lines of one kind. */
  *prepare(kind: Kind): Work<void> {
    const matrix = yield* this.catalogue.matrixOf(kind).steps();
    const long: number[] = [];
    yield* inSteps(matrix.count, (from, to) => {
      for (let index = from; index < to; index++) if (lengthOf(matrix, index) >= LONG_LINE) long.push(index);
    });
    for (const index of long) yield* this.byMagnitude({ kind, index }).steps();
  }

  private listing(member: Member, order: TermOrder): Listing {
    if (order !== 'written') return { order: this.byMagnitude(member).value, isDescending: order === 'largest' };
    return {
      order: { count: lengthOf(this.catalogue.matrixOf(member.kind).value, member.index) },
      isDescending: false,
    };
  }

  private byMagnitude({ kind, index }: Member): Lazy<Order> {
    const { starts, values } = this.catalogue.matrixOf(kind).value;
    const line = values.subarray(starts[index], starts[index + 1]);
    const order = this.orders[kind].get(index) ?? new Lazy(() => sortedByMagnitude(line));
    if (line.length >= LONG_LINE) this.orders[kind].set(index, order);
    return order;
  }
}

function* sortedByMagnitude(values: Float64Array): Work<Order> {
  const magnitudes = new Float64Array(values.length);
  yield* inSteps(values.length, (from, to) => {
    for (let at = from; at < to; at++) magnitudes[at] = Math.abs(values[at]);
  });
  return yield* sortedByKeys(magnitudes);
}
