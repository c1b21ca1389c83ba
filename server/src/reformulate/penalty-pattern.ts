// Recognises a cost that drops once a threshold is reached:
//   min  sum c a - d sum c f     with  sum a >= l y,  f <= y,  f <= a
import { Section } from '../dialects/headings';
import type { LpDocument } from '../model/document';
import { isIntegral } from '../model/domain';
import { readStatement, type Part, type Statement } from '../model/statements';
import { Status } from '../model/variables';
import { asUpperLimit, linearRow, objectiveTerms, rowsUsing, senseOf, sumOf } from './reading';

export interface PenaltyItem {
  /** `a` and `f`. */
  amount: number;
  follower: number;
  cost: number;
  /** Those of both in the objective, and the follower's two rows. */
  terms: Part[];
  rows: Statement[];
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
    const item = matchItem(document, amount, binary);
    if (!item || Math.abs(item.discount - (discount ??= item.discount)) > 1e-12 * discount) return undefined;
    items.push(item);
  }
  return discount !== undefined && threshold <= items.length ? { binary, threshold, discount, items } : undefined;
}

function matchItem(
  document: LpDocument,
  amount: number,
  binary: number,
): (PenaltyItem & { discount: number }) | undefined {
  const { facts } = document.index;
  const own = objectiveTerms(document, amount);
  const cost = own?.length ? senseOf(document) * sumOf(own) : 0;
  if (!own || cost <= 0 || !PLAIN_TYPES.includes(facts.type(amount))) return undefined;
  for (const first of rowsUsing(document, amount)) {
    const [follower, leader] = ordering(document, readStatement(document.tree, first)) ?? [];
    if (follower === undefined || leader !== amount || follower === binary) continue;
    const rows = rowsUsing(document, follower)
      .slice(0, 3)
      .map((place) => readStatement(document.tree, place));
    const followsBinary = rows.some((row) => ordering(document, row)?.join() === [follower, binary].join());
    const terms = objectiveTerms(document, follower);
    const discount = (-senseOf(document) * sumOf(terms)) / cost;
    // The follower must be free to reach the lesser of the two, whatever that is.
    const isFree =
      !facts.has(follower, Status.Disputed) &&
      facts.least(follower) <= 0 &&
      facts.greatest(follower) >= 1 &&
      PLAIN_TYPES.includes(facts.type(follower));
    const fitsType = !isIntegral(facts.type(follower)) || isIntegral(facts.type(amount));
    if (terms && rows.length === 2 && followsBinary && discount > 0 && isFree && fitsType) {
      return { amount, follower, cost, discount, terms: [...own, ...terms], rows };
    }
  }
  return undefined;
}

function termsAtMostZero(document: LpDocument, statement: Statement): [number, number][] | undefined {
  const row = statement.section === Section.Rows ? linearRow(document, statement) : undefined;
  const limited = row && asUpperLimit(row);
  return limited?.limit === 0 ? [...limited.terms] : undefined;
}

/** The two variables of a row that says `first <= second`. */
function ordering(document: LpDocument, statement: Statement): [number, number] | undefined {
  const terms = termsAtMostZero(document, statement)?.sort((a, b) => b[1] - a[1]);
  return terms?.length === 2 && terms[0][1] === -terms[1][1] ? [terms[0][0], terms[1][0]] : undefined;
}
