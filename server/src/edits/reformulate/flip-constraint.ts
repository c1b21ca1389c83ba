// A row is multiplied by -1.
import { reads, understands } from '../../dialects';
import { isRowSection } from '../../dialects/headings';
import { setSide } from '../changes/terms';
import { hasAddedSide, partAt, visitStatement } from '../../document/statements';
import { Flag, Item } from '../../syntax/items';
import type { Reformulation } from './reformulation';

export const FLIP_CONSTRAINT: Reformulation = {
  summary: 'Multiply by -1 a row in which most coefficients are negative',
  find(document, statement) {
    const { parts, section } = statement;
    const { dialect, tree } = document;
    const sides = parts.filter(({ kind }) => kind === Item.Side);
    if (!isRowSection(section) || !sides.length || hasAddedSide(document, statement)) return undefined;
    if (parts.some(({ kind }) => kind === Item.Opaque || kind === Item.Broken)) return undefined;
    const gainsNegativeConstant = parts.some(({ kind, value }) => kind === Item.Constant && value > 0);
    if (gainsNegativeConstant && reads(dialect, 'left-constant') && !understands(dialect, 'left-negative-constant'))
      return undefined;
    const written = parts
      .filter(({ kind }) => kind === Item.Term || kind === Item.Factor)
      .map(({ value, flags }) => (flags & Flag.Right ? -value : value));
    if (!written.length) return undefined;
    return {
      title: 'Multiply the row by -1',
      isSuggested: 2 * written.filter((value) => value < 0).length > written.length,
      apply(rewrite) {
        visitStatement(tree, statement, (block, index) => {
          const { kind, value } = partAt({ block, index });
          const hasSign = kind === Item.Term || kind === Item.Factor || kind === Item.Constant;
          if (hasSign && value !== 0) rewrite.negate({ block, index });
        });
        // A two-sided row keeps its relations, and its numbers change places.
        sides.forEach((side, i) => setSide(rewrite, side, 0 - sides[sides.length - 1 - i].value, sides.length === 1));
        return true;
      },
    };
  },
};
