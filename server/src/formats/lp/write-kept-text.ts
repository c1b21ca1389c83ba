// What the model keeps as text, with the names in it changed as everywhere else.
import type { Dialect } from '../../dialects/dialect';
import { Section } from '../../dialects/headings';
import { placeBefore, statementOf, type Part } from '../../document/statements';
import { Item, namesVariable } from '../../syntax/items';
import { NameTable } from '../../text/name-table';
import { nameAt } from '../../text/names';
import type { Span } from '../../text/span';
import type { Draft } from '../convert/draft';
import { headingFor } from '../convert/limits';
import { documentOf } from './comments';

const WORD = /[^\s:]+/g;

/** The words of the formulas in a row or an objective. */
export function formulaWords(draft: Draft, statement: Span): string[] {
  const parts = partsAt(draft, statement).filter(({ kind }) => kind === Item.Opaque || kind === Item.Reference);
  return wordsOf(draft, parts, true);
}

/** By the number of one of the model's other statements: any heading that must come before it, and its line, if it has one. */
export function otherLines(draft: Draft, target: Dialect): (index: number) => { heading?: string; line?: string } {
  const { others } = draft.model;
  const renamed = renamedInAnnotations(draft);
  return (index) => {
    const other = others[index];
    const { section } = other;
    const opensSection = section !== others[index - 1]?.section && section !== Section.Scenario;
    const heading = opensSection ? (headingFor(target, section) ?? '') : undefined;
    const parts = partsAt(draft, other);
    if (parts[0].kind === Item.Heading) {
      const { text } = draft.file;
      return { heading, line: `Scenario ${text.slice(other.end, text.lineAround(other.end).end).trim()}` };
    }
    if (section < Section.NlpData) {
      const label = nameAt(draft.labels.others, index);
      const unlabelled = parts.filter(({ kind }) => kind !== Item.Label);
      return { heading, line: ` ${[...(label ? [`${label}:`] : []), ...wordsOf(draft, unlabelled, false)].join(' ')}` };
    }
    if (parts[0].kind === Item.Opaque)
      return { heading, line: ` ${other.text.replace(WORD, (word) => renamed.get(word) ?? word)}` };
    return { heading };
  };
}

/** Scenarios and the like are not parsed, so any word of theirs may be a name. */
function renamedInAnnotations(draft: Draft): Map<string, string> {
  const annotations = draft.model.others.filter(({ section }) => section >= Section.NlpData);
  const words = new Set(annotations.flatMap(({ text }) => text.match(WORD) ?? []));
  const renamed = new Map<string, string>();
  if (words.size) for (const [from, to] of draft.renamed) if (words.has(from)) renamed.set(from, to);
  return renamed;
}

function partsAt({ file }: Draft, { start }: Span): Part[] {
  const { tree } = documentOf(file);
  const place = placeBefore(tree, start);
  return place ? statementOf(tree, place).parts : [];
}

function wordsOf({ file, model, names }: Draft, parts: Part[], isFormula: boolean): string[] {
  const document = documentOf(file);
  const columns = NameTable.over(model.columns.names);
  const words: string[] = [];
  parts.forEach((part, i) => {
    let word = namesVariable(part.kind)
      ? nameAt(names, columns.find(document.variableName(part.name)))
      : file.text.read(part).replace(/\\.*|\s+/g, ' ');
    if (isFormula && /^[^-+].*\{$|^\{$/.test(word)) word = `+ ${word}`;
    if (i && parts[i - 1].end === part.start) words[words.length - 1] += word;
    else words.push(word);
  });
  return words;
}
