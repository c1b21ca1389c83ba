// Where an LP text uses a variable. It takes one pass over the blocks that hold it, and keeps the first few places.
import { isSetSection, Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { firstObjectiveEnd } from '../document/objective';
import {
  lastPlaceOf,
  nameSpan,
  partAt,
  previousPlace,
  sectionOf,
  statementSpan,
  statementStart,
  usesOf,
  visitStatement,
  type Place,
} from '../document/statements';
import { Flag, Item } from '../syntax/items';
import type { SyntaxTree } from '../syntax/tree';
import { MOST_LISTED, type Use, type Uses } from './uses';

export interface LpUses extends Uses {
  /** In the first objective, if that has a linear term in the variable. */
  cost: number | undefined;
  isInObjective: boolean;
}

const MOST_ITEMS_SEARCHED = 10_000;

export function findUses(document: LpDocument, variable: number): LpUses {
  const { tree } = document;
  const uses: LpUses = { constraints: 0, sets: 0, first: [], cost: undefined, isInObjective: false };
  const objectiveEnd = firstObjectiveEnd(document);
  // Of the statement that holds the latest place.
  let last: Place | undefined;
  let listed: Use | undefined;
  let isSet = false;
  for (const place of usesOf(document, variable)) {
    const { block, index } = place;
    const section = sectionOf(place);
    if (section === Section.Objective || section === Section.PwlObjective) {
      const { items } = block;
      uses.isInObjective = true;
      if (items.kind(index) === Item.Term && block.start + items.end(index) <= objectiveEnd)
        uses.cost = (uses.cost ?? 0) + items.value(index);
      continue;
    }
    if (!last || block.index > last.block.index || (block === last.block && index > last.index)) {
      last = lastPlaceOf(tree, place);
      isSet = isSetSection(section) || endsInSetType(tree, last);
      if (isSet) uses.sets++;
      else uses.constraints++;
      listed = uses.first.length < MOST_LISTED ? beginUse(document, place) : undefined;
      if (listed) uses.first.push(listed);
    }
    if (listed) addTo(tree, listed, place, isSet);
  }
  return uses;
}

/** Xpress writes a set among the rows, as `1 x + 2 y = S1`. */
function endsInSetType(tree: SyntaxTree, last: Place): boolean {
  const kindAt = ({ block, index }: Place): Item => block.items.kind(index);
  const isTrailer = kindAt(last) === Item.Mark || kindAt(last) === Item.Broken;
  return kindAt((isTrailer && previousPlace(tree, last)) || last) === Item.SetType;
}

function beginUse(document: LpDocument, place: Place): Use {
  const { tree } = document;
  const first = statementStart(tree, place);
  const { kind, name } = partAt(first);
  return {
    label: kind === Item.Label ? document.labelName(name) : undefined,
    start: statementSpan(tree, first).start,
    termStart: nameSpan(tree, partAt(place)).start,
    terms: 0,
    coefficient: 0,
    products: 0,
    hasMistake: hasMistake(tree, first),
  };
}

/** Of a long statement, it looks at the start and at the end, where the parser gives up. */
function hasMistake(tree: SyntaxTree, first: Place): boolean {
  let isBroken = partAt(lastPlaceOf(tree, first)).kind === Item.Broken;
  let seen = 0;
  visitStatement(tree, first, ({ items }, index) => {
    isBroken ||= items.kind(index) === Item.Broken;
    return isBroken || ++seen === MOST_ITEMS_SEARCHED;
  });
  return isBroken;
}

function addTo(tree: SyntaxTree, use: Use, place: Place, isSet: boolean): void {
  const { block, index } = place;
  const kind = block.items.kind(index);
  const value = block.items.value(index);
  if (isSet) use.membership = { weight: value };
  else if (kind === Item.Term) {
    use.terms++;
    use.coefficient += value;
    use.isMoved ||= block.items.has(index, Flag.Right);
  } else if (kind === Item.Factor) use.products++;
  else if (kind === Item.SecondFactor) use.products += Number(!isSecondOfSquare(tree, place));
  else if (kind === Item.Condition) use.indicator = { value, isEquivalence: block.items.has(index, Flag.Twofold) };
  else use.isInFormula = true;
}

/** The second `x` of `x * x`. */
function isSecondOfSquare(tree: SyntaxTree, place: Place): boolean {
  let before = previousPlace(tree, place);
  while (before && partAt(before).kind !== Item.Factor) before = previousPlace(tree, before);
  return before !== undefined && partAt(before).name === partAt(place).name;
}
