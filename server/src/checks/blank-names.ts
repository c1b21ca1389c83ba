// Words with only blanks between them: one name, which is reported once, or terms that each lack a sign.
import { Section } from '../dialects/headings';
import { languageOf } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { firstUseOf, partAt, placeBefore } from '../document/statements';
import { Status } from '../document/variables';
import type { Note } from '../syntax/lexer';

/** What a note of the block at `origin` comes to, now that the variables are known; nothing, if it says nothing new. */
export function weighNote(document: LpDocument, origin: number, note: Note): Note | undefined {
  const { construct, start, end } = note;
  if (construct !== 'name-blank' && construct !== 'name-of-terms') return note;
  const { text, tree, index } = document;
  const name = text.slice(origin + start, origin + end);
  const words = name.split(/\s+/).flatMap((word) => (/^\d+$/.test(word) ? [] : tree.variables.find(word)));
  const isFirstHere = (variable: number): boolean => {
    const first = firstUseOf(document, variable) ?? index.declarationsOf(variable).at(0);
    return first !== undefined && partAt(first).end > origin + start && partAt(first).end <= origin + end;
  };
  if (construct === 'name-of-terms') return words.some((word) => word >= 0 && isFirstHere(word)) ? note : undefined;
  if (/^[^[({]*,\s/.test(name)) return { ...note, construct: 'several-names' };
  if (words.every((word) => word >= 0 && index.facts.has(word, Status.Used | Status.Bounded))) {
    const place = placeBefore(tree, origin + start);
    const section = place?.block.items.section(place.index) ?? Section.Rows;
    const mistake =
      section < Section.Bounds ? 'missing-operator' : section === Section.Bounds ? 'bad-bound' : 'bad-listing';
    const [, first, second] = /^(\S+\s+)(\S+)/.exec(name) ?? ['', '', ''];
    const from = start + first.length;
    return { construct: mistake, start: from, end: from + second.length };
  }
  return isFirstHere(tree.variables.find(name)) ? note : undefined;
}

/** Such a name has its one message, and no other is of any use until it is renamed. */
export function hasBlank({ tree, dialect }: LpDocument, variable: number): boolean {
  if (languageOf(dialect).addsAdjacentWords) return false;
  return tree.variables.inspect(variable, (units, start, end) =>
    units.subarray(start, end).some((unit) => unit === 32 || unit === 9),
  );
}
