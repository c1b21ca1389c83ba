import { understands } from '../../dialects';
import { isSetSection, Section } from '../../dialects/headings';
import { commentsThrough } from '../../document/comments';
import { ModelBuilder } from '../../document/object-model';
import { headingsOf, nextPlace, statementsFrom, type Statement } from '../../document/statements';
import { Status } from '../../document/variables';
import { numberText, wrap } from '../../dialects/writing';
import { Item } from '../../syntax/items';
import type { Changes } from '../changes/changes';
import type { Fixer, Fixers } from './fix';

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
    const builder = new ModelBuilder(document);
    for (const statement of statements) builder.add(statement);
    const { sets, variables } = builder.finish();
    let done = heading.end;
    sets.forEach((set, i) => {
      const comments = commentsThrough(document, done, statements[i]).map((comment) => text.read(comment));
      const terms = set.variables.map((variable, k) => {
        const weight = set.coefficients[k];
        return `${weight < 0 ? '- ' : k ? '+ ' : ''}${numberText(Math.abs(weight))} ${variables[variable].name}`;
      });
      const label = set.name ?? changes.freshName('label', 'set');
      changes.addTo(
        Section.Rows,
        [...comments, wrap([`${label}:`, ...terms, `= S${set.type}`], changes.eol)].join(changes.newLine),
      );
      done = statements[i].end;
    });
    const undeclared =
      dialect.declarations === 'required' ? variables.filter(({ id }) => !index.facts.has(id, Status.Declared)) : [];
    for (const { name } of undeclared) changes.addBound(name, 0, Infinity);
    changes.remove({ start: heading.start, end: done });
  };
  return {
    title: 'Rewrite the sets as rows that end in `= S1` or `= S2`',
    titleForAll: 'Rewrite every section of sets as rows',
    apply,
  };
};

export const SET_FIXES: Fixers = [
  [['sos-section', 'sos-order-section'], setsAsRows],
  [
    ['empty-sos-section'],
    ({ finding }) => ({ title: 'Remove the empty section', apply: (changes) => changes.remove(finding) }),
  ],
];
