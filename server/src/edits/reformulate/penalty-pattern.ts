// Recognises a cost that drops once a threshold is reached:
//   min  sum c a - d sum c f     with  sum a >= l y,  f <= y,  f <= a
import { Section } from '../../dialects/headings';
import type { LpDocument } from '../../document/document';
import { isIntegral } from '../../model/domain';
import { readStatement, type Place, type Statement } from '../../document/statements';
import { Status } from '../../document/variables';
import { remembered, rememberedByRow } from './memory';
import { asUpperLimit, costOf, isSamePlace, linearRow, rowsUsing } from './reading';

export interface PenaltyItem {
  /** `a` and `f`. */
  amount: number;
  follower: number;
  cost: number;
  discount: number;
  /** The follower's two. */
  rows: readonly Place[];
}

export interface PenaltyPattern {
  binary: number;
  threshold: number;
  discount: number;
  items: PenaltyItem[];
}

const PLAIN_TYPES = ['continuous', 'integer', 'binary'];

/** `statement` is the row with the threshold. */
export function matchPenalty(document: LpDocument, statement: Statement): PenaltyPattern | undefined {
  const { facts } = document.index;
  const terms = termsAtMostZero(document, statement);
  const [binary, threshold] = terms?.find(([, value]) => value > 0) ?? [];
  if (
    !terms ||
    binary === undefined ||
    threshold === undefined ||
    terms.length < 2 ||
    !facts.has(binary, Status.Binary)
  )
    return undefined;
  const amounts = terms.filter(([variable]) => variable !== binary);
  if (
    amounts.some(([variable, value]) => value !== -1 || facts.least(variable) !== 0 || facts.greatest(variable) !== 1)
  )
    return undefined;
  if (terms.some(([variable]) => facts.has(variable, Status.Disputed))) return undefined;
  const items: PenaltyItem[] = [];
  let discount: number | undefined;
  for (const [amount] of amounts) {
    const item = itemsOf(document, amount).get(binary);
    if (!item || Math.abs(item.discount - (discount ??= item.discount)) > 1e-12 * discount) return undefined;
    items.push(item);
  }
  return discount !== undefined && threshold <= items.length ? { binary, threshold, discount, items } : undefined;
}

/** The followers of an amount, each by the other variable that it follows. */
const itemsOf = remembered((document, amount: number): Map<number, PenaltyItem> => {
  const { facts } = document.index;
  const items = new Map<number, PenaltyItem>();
  const cost = costOf(document, amount) ?? 0;
  if (cost <= 0 || !PLAIN_TYPES.includes(facts.type(amount))) return items;
  for (const first of rowsUsing(document, amount)) {
    const [follower, leader] = ordering(document, first) ?? [];
    if (follower === undefined || leader !== amount) continue;
    const rows = rowsUsing(document, follower);
    if (rows.length !== 2) continue;
    const [lesser, binary] = ordering(document, rows[isSamePlace(rows[0], first) ? 1 : 0]) ?? [];
    if (binary === undefined || lesser !== follower || items.has(binary)) continue;
    const discount = -(costOf(document, follower) ?? 0) / cost;
    // The follower must be free to reach the lesser of the two, whatever that is.
    const isFree =
      !facts.has(follower, Status.Disputed) &&
      facts.least(follower) <= 0 &&
      facts.greatest(follower) >= 1 &&
      PLAIN_TYPES.includes(facts.type(follower));
    const fitsType = !isIntegral(facts.type(follower)) || isIntegral(facts.type(amount));
    if (discount > 0 && isFree && fitsType) items.set(binary, { amount, follower, cost, discount, rows });
  }
  return items;
});

function termsAtMostZero(document: LpDocument, statement: Statement): [number, number][] | undefined {
  const row = statement.section === Section.Rows ? linearRow(document, statement) : undefined;
  const limited = row && asUpperLimit(row);
  return limited?.limit === 0 ? [...limited.terms] : undefined;
}

/** The two variables of a row that says `first <= second`. */
const ordering = rememberedByRow((document, first): [number, number] | undefined => {
  const terms = termsAtMostZero(document, readStatement(document.tree, first));
  if (terms?.length !== 2 || terms[0][1] !== -terms[1][1]) return undefined;
  const [[one, value], [other]] = terms;
  return value > 0 ? [one, other] : [other, one];
});
