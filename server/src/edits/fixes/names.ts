import { CONSTRUCTS, type Construct } from '../../dialects/constructs';
import { Section } from '../../dialects/headings';
import { firstUseOf, nameSpan, partAt, symbolAt } from '../../document/statements';
import { Status } from '../../document/variables';
import { Item, namesLabel } from '../../syntax/items';
import { quote } from '../../text/wording';
import { Changes } from '../changes/changes';
import { mentionsInPieces, renameEdits } from '../rename';
import { declare } from './declarations';
import type { Fix, Fixer, Fixers } from './fix';

const correctTypo: Fixer = (context) => {
  const { checker, document, finding } = context;
  const { variable = -1 } = finding;
  const intended = checker.typos.intendedFor(variable);
  if (intended === undefined) return undefined;
  const [written, meant] = [variable, intended].map((each) => document.variableName(each));
  const { occurrences, facts } = document.index;
  const fixes: Fix[] = [
    {
      title: `Change to ${quote(meant)}`,
      titleForAll: 'Correct every likely typo',
      apply: merging(variable, intended),
    },
  ];
  // Which of the two is the slip is a closer call when the other is as rare, or when each has only what the other lacks.
  if (checker.typos.twinOf(variable) === intended || occurrences.countOf(intended) === 1)
    fixes.push({ title: `Change ${quote(meant)} to ${quote(written)} instead`, apply: merging(intended, variable) });
  return facts.has(variable, Status.Used) ? [...fixes, ...declare(context).slice(0, 1)] : fixes;
};

/** Gives every occurrence of one variable the name of another. */
function merging(variable: number, into: number): Fix['apply'] {
  return (changes) => {
    const { document } = changes;
    const place = firstUseOf(document, variable) ?? document.index.declarationsOf(variable)[0];
    const part = partAt(place);
    const symbol = { ...part, ...nameSpan(document.tree, part) };
    for (const edit of renameEdits(document, symbol, document.variableName(into))) changes.replace(edit, edit.text);
  };
}

const renameLegally: Fixer = ({ document, finding, written }) => {
  const symbol = symbolAt(document.tree, finding.start);
  if (!symbol || symbol.name < 0 || symbol.end !== finding.end) return undefined;
  // In a list and nowhere else, a keyword is more likely a heading than a name.
  if (finding.cause === 'keyword-in-list' && !document.index.uses.first(symbol.name)) return undefined;
  const kind = namesLabel(symbol.kind) ? 'label' : 'variable';
  // A target objects to a name that the dialect in force may find fine.
  const wanted = finding.target
    ? `${kind === 'label' ? 'r' : 'v'}_${written.replace(/\W+/g, '_').slice(0, 80)}`
    : written;
  return {
    title: `Rename to ${quote(new Changes(document).freshName(kind, wanted))}`,
    titleForAll: finding.cause === 'duplicate-label' ? 'Give every row a label of its own' : 'Rename every such name',
    apply: (changes) => {
      const name = changes.freshName(kind, wanted);
      const edits =
        symbol.kind === Item.Label && finding.cause === 'duplicate-label'
          ? [{ ...symbol, text: name }]
          : renameEdits(document, symbol, name);
      for (const edit of edits) changes.replace(edit, edit.text);
    },
  };
};

/** The name with `_` for its blanks; or a sum, if it was meant as several. */
const joinOrAdd: Fixer = (context) => {
  const { document, finding, written } = context;
  const renaming: Fix = {
    title: `Rename to ${quote(new Changes(document).freshName('variable', written))}`,
    titleForAll: 'Rename every such name',
    apply: (changes) => {
      const name = changes.freshName('variable', written);
      for (const span of mentionsInPieces(document, written)) changes.replace(span, name);
    },
  };
  const sum = written.replace(/\s+/g, ' + ');
  const isInRow = (context.statement()?.section ?? Section.Bounds) < Section.Bounds;
  const adding: Fix[] =
    isInRow && document.dialect.declarations !== 'required' && !/[[({]|\s\d/.test(written)
      ? [{ title: `Write ${quote(sum)} here, as separate terms`, apply: (changes) => changes.replace(finding, sum) }]
      : [];
  return [(finding.cause === 'name-of-terms' ? renaming : renameLegally(context)) ?? [], adding].flat();
};

const splitExponent: Fixer = ({ document, finding, written }) => {
  const name = document.variableName(finding.variable ?? -1);
  const number = String(Number(written));
  const term = `${written.slice(0, -name.length)} ${name}`;
  const isAlone = /^\s*([-+<>=;]|$)/.test(document.text.slice(finding.end, finding.end + 40));
  const asNumber = {
    title: `Write the number as ${quote(number)}`,
    apply: (changes: Changes) => changes.replace(finding, number.replace(/e(?=\d)/, 'e+')),
  };
  return isAlone
    ? [
        { title: `Write ${quote(term)}, to use the variable`, apply: (changes) => changes.replace(finding, term) },
        asNumber,
      ]
    : asNumber;
};

const BAD_NAMES = (Object.keys(CONSTRUCTS) as Construct[]).filter(
  (construct) => CONSTRUCTS[construct].code === 'invalid-name',
);

export const NAME_FIXES: Fixers = [
  [['likely-typo'], correctTypo],
  [[...BAD_NAMES, 'name-pasted', 'duplicate-label'], renameLegally],
  [['name-blank', 'name-of-terms'], joinOrAdd],
  [['ambiguous-exponent'], splitExponent],
];
