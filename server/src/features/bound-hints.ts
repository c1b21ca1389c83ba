// Bounds that hold only by default, shown where a variable is declared, and where a row seems not to expect them.
import { isRowSection, Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import {
  partAt,
  placesWithin,
  readStatement,
  sectionOf,
  statementSpan,
  statementStart,
  type Place,
} from '../document/statements';
import { Flag, Item } from '../syntax/items';
import type { Span } from '../text/span';
import { excerpt, formatInterval } from '../text/wording';
import type { InlayHint } from './inlay-hints';
import { BAR } from './value-hints';

/** A label, a term, two sides, and some punctuation. */
const MOST_ITEMS_OF_LIMIT = 6;

export function* boundHintsIn(document: LpDocument, spans: Span[]): Generator<InlayHint> {
  const homeOf = homesIn(document);
  for (const span of spans) {
    for (const place of placesWithin(document.tree, span)) {
      const { block, index } = place;
      const isDeclaration = block.items.kind(index) === Item.Declared;
      const home = isDeclaration ? homeOf(block.items.name(index)) : undefined;
      const hint = home?.block === block && home.index === index ? atHome(document, place) : atRow(document, place);
      if (hint) yield hint;
    }
  }
}

/** Finds a declared variable's last bound, else its first listing. A screen may hold a hundred of its thousands. */
function homesIn({ index }: LpDocument): (variable: number) => Place {
  const homes = new Map<number, Place>();
  return (variable) => {
    const known = homes.get(variable);
    if (known) return known;
    const declarations = index.declarationsOf(variable);
    const home = declarations.findLast(({ section }) => section === Section.Bounds) ?? declarations[0];
    homes.set(variable, home);
    return home;
  };
}

function atHome({ index, tree }: LpDocument, place: Place): InlayHint | undefined {
  const { name, end } = partAt(place);
  const section = sectionOf(place);
  const { lower, upper, lowerFrom, upperFrom } = index.domainOf(name);
  const isWritten = (from: Section | undefined): boolean => from === Section.Bounds || from === Section.Free;
  const isEvident = section === Section.Binary && lower === 0 && upper === 1;
  if (isEvident || (isWritten(lowerFrom?.section) && (isWritten(upperFrom?.section) || upper === Infinity)))
    return undefined;
  return {
    offset: section === Section.Bounds ? statementSpan(tree, statementStart(tree, place)).end : end,
    label: `in ${formatInterval(lower, upper)}`,
  };
}

/** `c: x >= -5` looks as if it let `x` be negative, but a row does not lift the default lower bound. */
function atRow(document: LpDocument, first: Place): InlayHint | undefined {
  const { items } = first.block;
  if (!items.has(first.index, Flag.First) || !isRowSection(items.section(first.index))) return undefined;
  const next = items.nextStatement(first.index + 1);
  if (next - first.index > MOST_ITEMS_OF_LIMIT) return undefined;
  let termCount = 0;
  for (let i = first.index; i < next; i++) termCount += Number(items.kind(i) === Item.Term);
  if (termCount > 1) return undefined;
  const { parts, end } = readStatement(document.tree, first);
  const [term, ...others] = parts.filter(({ kind }) => kind !== Item.Label && kind !== Item.Side && kind !== Item.Mark);
  if (term?.kind !== Item.Term || others.length || !term.value) return undefined;
  if (!parts.some(({ kind, value }) => kind === Item.Side && value / term.value < 0)) return undefined;
  if (document.index.domainOf(term.name).lowerFrom) return undefined;
  return { offset: end, label: `${BAR} ${excerpt(document.variableName(term.name))} >= 0 by default` };
}
