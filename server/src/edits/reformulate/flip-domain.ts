// A variable that is never positive is replaced by its negative.
import { isRowSection, Section } from '../../dialects/headings';
import type { LpDocument } from '../../document/document';
import { isEmpty } from '../../model/domain';
import {
  partAt,
  previousPlace,
  sectionOf,
  statementOf,
  statementStart,
  usesOf,
  visitStatement,
  type Place,
} from '../../document/statements';
import { Status } from '../../document/variables';
import { Flag, Item } from '../../syntax/items';
import { formatInterval, quote } from '../../text/wording';
import { remembered, rememberedByRow } from './memory';
import { noteAbove } from './notes';
import { startOf } from './reading';
import type { Reformulation } from './reformulation';

export const FLIP_DOMAIN: Reformulation = {
  summary: 'Replace a variable that is never positive by its negative',
  find(document, statement, atCursor) {
    const { index } = document;
    const variable = atCursor ?? statement.parts.find(({ kind }) => kind === Item.Declared)?.name;
    if (variable === undefined || index.facts.greatest(variable) > 0) return undefined;
    const domain = domainOf(document, variable);
    const { type, lower, upper, upperFrom, integerFrom } = domain;
    if ((type !== 'continuous' && type !== 'integer') || upper > 0 || lower === 0 || isEmpty(domain)) return undefined;
    // A solver that reads the bounds otherwise would get another model. `strict` is a format of its own, in which
    // written bounds always stand.
    if (index.facts.has(variable, Status.Disputed) && document.dialect.declarations !== 'required') return undefined;
    // A search of the whole file meets the variable at each of its bounds.
    const home = upperFrom && statementStart(document.tree, upperFrom);
    if (atCursor === undefined && (home?.block !== statement.block || home.index !== statement.index)) return undefined;
    const terms = integerFrom?.section === Section.Binary ? undefined : termsToNegate(document, variable);
    if (!terms) return undefined;
    const name = document.variableName(variable);
    return {
      title: `Change the sign of ${quote(name)} everywhere, so that it lies in ${formatInterval(0 - upper, 0 - lower)}`,
      isSuggested: true,
      apply(rewrite) {
        const bound = index.declarationsOf(variable).find(({ section }) => section === Section.Bounds) ?? statement;
        noteAbove(
          rewrite,
          statementOf(document.tree, bound).start,
          `${name} now means the negative of its original value.`,
        );
        for (const term of terms) rewrite.negate(term);
        rewrite.setBounds(variable, 0 - upper, 0 - lower, integerFrom?.section === Section.Integer);
        return true;
      },
    };
  },
};

const domainOf = remembered(({ index }, variable: number) => index.domainOf(variable));

/** Nothing, if it stands somewhere that has no sign to change. In a set only its being zero counts. */
function termsToNegate(document: LpDocument, variable: number): Place[] | undefined {
  const { tree } = document;
  const terms: Place[] = [];
  for (const use of usesOf(document, variable)) {
    const { kind, flags } = partAt(use);
    if (kind === Item.Reference || kind === Item.Condition) return undefined;
    const isWeight =
      kind === Item.Member || (isRowSection(sectionOf(use)) && isSetRow(document, startOf(document, use)));
    if (isWeight || (kind === Item.Factor && flags & Flag.Twofold)) continue;
    terms.push((kind === Item.SecondFactor && previousPlace(tree, use)) || use);
  }
  return terms;
}

const isSetRow = rememberedByRow(({ tree }, first): boolean => {
  let isSet = false;
  visitStatement(tree, first, ({ items }, index) => (isSet = items.kind(index) === Item.SetType));
  return isSet;
});
