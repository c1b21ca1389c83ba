import type { LpDocument } from '../document/document';
import { firstUseOf, labelPlace, nameSpan, partAt, placesIn, symbolAt, type Place } from '../document/statements';
import { Item, namesLabel, namesVariable } from '../syntax/items';
import type { Block } from '../syntax/tree';
import { lastWhere, type Span } from '../text/span';

export interface Occurrence extends Span {
  isDeclaration: boolean;
}

/** Highlights are looked for this far to each side of the cursor, which is many screens. */
const HIGHLIGHT_REACH = 100_000;
/** On each side of the cursor. */
const MOST_HIGHLIGHTS = 1000;

/** A variable's bounds and type lines, or else its first use. A label's row. */
export function definitionsAt(document: LpDocument, offset: number): Span[] {
  const symbol = symbolAt(document.tree, offset);
  if (!symbol || symbol.name < 0) return [];
  if (namesVariable(symbol.kind)) return definitionsOf(document, symbol.name);
  const label = symbol.kind === Item.Label ? symbol : labelPlace(document, symbol.name);
  return label ? [spanAt(document, label)] : [];
}

export function definitionsOf(document: LpDocument, variable: number): Span[] {
  const declarations = document.index.declarationsOf(variable);
  const places = declarations.length ? declarations : [firstUseOf(document, variable)];
  return places.flatMap((place) => (place ? [spanAt(document, place)] : []));
}

export function referencesAt(document: LpDocument, offset: number): Occurrence[] {
  const symbol = symbolAt(document.tree, offset);
  return symbol ? occurrencesOf(document, symbol) : [];
}

export function highlightsAt(document: LpDocument, offset: number): Occurrence[] {
  const symbol = symbolAt(document.tree, offset);
  const isNear = (block: Block): boolean =>
    block.end > offset - HIGHLIGHT_REACH && block.start < offset + HIGHLIGHT_REACH;
  const found = symbol ? occurrencesOf(document, symbol, isNear) : [];
  const here = lastWhere(found.length, (i) => found[i].start <= offset);
  return found.slice(Math.max(0, here - MOST_HIGHLIGHTS), here + MOST_HIGHLIGHTS);
}

/** Every place where a variable or a label stands, in order. */
export function occurrencesOf(
  document: LpDocument,
  { kind, name }: { kind: Item; name: number },
  isWanted: (block: Block) => boolean = () => true,
): Occurrence[] {
  if (name < 0) return [];
  const { uses, declarations, labels, labelUses } = document.index;
  const postings = namesLabel(kind) ? [labels, labelUses] : [uses, declarations];
  const blocks = [...new Set(postings.flatMap((each) => each.blocksOf(name)))]
    .filter(isWanted)
    .sort((a, b) => a.index - b.index);
  return Array.from(placesIn(blocks, name, namesLabel(kind) ? namesLabel : namesVariable), (place) => {
    const found = partAt(place).kind;
    return { ...spanAt(document, place), isDeclaration: found === Item.Declared || found === Item.Label };
  });
}

function spanAt({ tree }: LpDocument, place: Place): Span {
  return nameSpan(tree, partAt(place));
}
