import { whyIllegal } from '../checks/legal-names';
import { Section } from '../dialects/headings';
import { languageOf } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { headingsOf, labelPlace, partAt, placesWithin, sectionOf, symbolAt } from '../document/statements';
import { Item, namesLabel } from '../syntax/items';
import { replace, type Edit, type Span } from '../text/span';
import { quote } from '../text/wording';
import { definitionsOf, occurrencesOf } from '../features/navigation';

export type Renaming = { edits: Edit[] } | { refusal: string };

/** The variable or label at `offset`. */
export function renameTargetAt({ tree }: LpDocument, offset: number): Span | undefined {
  const symbol = symbolAt(tree, offset);
  return symbol && symbol.name >= 0 ? { start: symbol.start, end: symbol.end } : undefined;
}

export function rename(document: LpDocument, offset: number, name: string): Renaming {
  const { tree, index, text } = document;
  const symbol = symbolAt(tree, offset);
  if (!symbol || symbol.name < 0) return { refusal: 'Only variables and labels can be renamed.' };
  if (text.read(symbol) === name) return { edits: [] };
  const isLabel = namesLabel(symbol.kind);
  const illegal = whyIllegal(document.dialect, name, isLabel ? 'label' : 'variable');
  if (illegal) return { refusal: illegal };
  const id = (isLabel ? tree.labels : tree.variables).find(name);
  const row = isLabel && id >= 0 ? labelPlace(document, id) : undefined;
  const rival = row ? partAt(row) : !isLabel && index.isVariable(id) ? definitionsOf(document, id)[0] : undefined;
  if (rival)
    return {
      refusal: `${quote(name)} is already ${isLabel ? 'a label' : 'a variable'}, on line ${text.lineNumber(rival.start)}.`,
    };
  return { edits: renameEdits(document, symbol, name) };
}

/** A label that several rows share is changed on this row alone. */
export function renameEdits(document: LpDocument, symbol: Span & { kind: Item; name: number }, name: string): Edit[] {
  const occurrences = occurrencesOf(document, symbol);
  const isShared = symbol.kind === Item.Label && occurrences.filter(({ isDeclaration }) => isDeclaration).length > 1;
  if (isShared) return [replace(symbol, name)];
  const written = document.text.read(symbol);
  const inPieces = namesLabel(symbol.kind) ? [] : mentionsInPieces(document, written);
  return [...occurrences, ...inPieces, ...mentionsInAnnotations(document, written)].map((span) => {
    // After a coefficient that touches it, `e1` would be read as an exponent.
    const needsBlank = /^e/i.test(name) && /[\d.]/.test(document.text.slice(span.start - 1, span.start));
    return replace(span, needsBlank ? ` ${name}` : name);
  });
}

/** Where a name with a blank or a comma in it is read as several, as in a list of types. */
export function mentionsInPieces(document: LpDocument, name: string): Span[] {
  const { tree, text, dialect } = document;
  const [first] = name.split(languageOf(dialect).listsWithCommas ? /[\s,]/ : /\s/);
  if (first === name) return [];
  return occurrencesOf(document, { kind: Item.Term, name: tree.variables.find(first) })
    .map(({ start }) => ({ start, end: start + name.length }))
    .filter((span) => text.read(span) === name && /^[\s\\+\-<>=,;:]?$/.test(text.slice(span.end, span.end + 1)));
}

/** Scenarios and NLP data repeat the model's names, in text that is not parsed. */
function mentionsInAnnotations(document: LpDocument, name: string): Span[] {
  const first = headingsOf(document).find(({ section }) => section === Section.Scenario || section === Section.NlpData);
  const mentions: Span[] = [];
  for (const place of first ? placesWithin(document.tree, { start: first.end, end: document.text.length }) : []) {
    const section = sectionOf(place);
    const part = partAt(place);
    if (part.kind !== Item.Opaque || (section !== Section.Scenario && section !== Section.NlpData)) continue;
    for (const word of document.text.read(part).matchAll(/[^\s:]+/g)) {
      if (word[0] === name)
        mentions.push({ start: part.start + word.index, end: part.start + word.index + name.length });
    }
  }
  return mentions;
}
