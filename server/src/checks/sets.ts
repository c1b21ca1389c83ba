import { nameSpan, partAt, visitStatement, type Place } from '../document/statements';
import { Item } from '../syntax/items';
import { quote } from '../text/wording';
import type { Reporter } from './reporter';

/** Reports the first member of the set at `first` whose weight an earlier one has. */
export function checkWeights(first: Place, reporter: Reporter): void {
  const { tree, text } = reporter.document;
  const weights = new Set<number>();
  visitStatement(tree, first, (block, index) => {
    const kind = block.items.kind(index);
    const weight = block.items.value(index);
    if ((kind !== Item.Member && kind !== Item.Term) || Number.isNaN(weight)) return false;
    if (!weights.has(weight)) {
      weights.add(weight);
      return false;
    }
    const { start, end } = nameSpan(tree, partAt({ block, index }));
    const member = { start: start - reporter.origin, end: end - reporter.origin };
    if (!reporter.judge('set-equal-weights', member)) {
      reporter.report(
        'equal-weights',
        'warning',
        member,
        (span) =>
          `${quote(text.read(span))} has the same weight as another member of its set, so their order is not defined. Give each its own.`,
      );
    }
    return true;
  });
}
