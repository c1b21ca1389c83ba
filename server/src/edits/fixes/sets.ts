import { understands } from '../../dialects';
import { isSetSection, Section } from '../../dialects/headings';
import { commentsThrough } from '../../document/comments';
import { headingsOf, nextPlace, statementsFrom, type Statement } from '../../document/statements';
import { Status } from '../../document/variables';
import { numberText, wrap } from '../../dialects/writing';
import { Item } from '../../syntax/items';
import type { Changes } from '../changes/changes';
import type { Fixer, Fixers } from './fix';
import { totalsByName } from './totals';

const setsAsRows: Fixer = ({ document, finding, reader }) => {
  const { tree, text, dialect, index } = document;
  const heading = headingsOf(document).find(({ start, section }) => start === finding.start && isSetSection(section));
  const first = heading && nextPlace(tree, heading);
  if (!heading || !first || !understands(dialect, 'set-row') || !understands(reader, 'set-row')) return undefined;
  const statements: Statement[] = [];
  for (const statement of statementsFrom(tree, first)) {
    if (statement.parts[0].kind === Item.Heading) break;
    if (statement.isBroken || !statement.parts.some(({ kind }) => kind === Item.Member)) return undefined;
    statements.push(statement);
  }
  const apply = (changes: Changes): void => {
    const members = new Set<number>();
    let done = heading.end;
    for (const set of statements) {
      const comments = commentsThrough(document, done, set).map((comment) => text.read(comment));
      const weights = totalsByName(set, Item.Member);
      const terms = Array.from(weights, ([variable, written], k) => {
        const weight = Number.isNaN(written) ? k + 1 : written;
        return `${weight < 0 ? '- ' : k ? '+ ' : ''}${numberText(Math.abs(weight))} ${document.variableName(variable)}`;
      });
      const [{ kind, name }] = set.parts;
      const label = kind === Item.Label ? document.labelName(name) : changes.freshName('label', 'set');
      changes.addTo(
        Section.Rows,
        [...comments, wrap([`${label}:`, ...terms, `= S${typeOf(set)}`], changes.eol)].join(changes.newLine),
      );
      for (const variable of weights.keys()) members.add(variable);
      done = set.end;
    }
    for (const variable of dialect.declarations === 'required' ? members : [])
      if (!index.facts.has(variable, Status.Declared)) changes.addBound(document.variableName(variable), 0, Infinity);
    changes.remove({ start: heading.start, end: done });
  };
  return {
    title: 'Rewrite the sets as rows that end in `= S1` or `= S2`',
    titleForAll: 'Rewrite every section of sets as rows',
    apply,
  };
};

function typeOf({ parts, section }: Statement): number {
  return parts.find(({ kind }) => kind === Item.SetType)?.value ?? (section === Section.Sets1 ? 1 : 2);
}

export const SET_FIXES: Fixers = [
  [['sos-section', 'sos-order-section'], setsAsRows],
  [
    ['empty-sos-section'],
    ({ finding }) => ({ title: 'Remove the empty section', apply: (changes) => changes.remove(finding) }),
  ],
];
