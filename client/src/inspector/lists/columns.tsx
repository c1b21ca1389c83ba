// The columns of the tables of rows and variables.
import type { VNode } from 'preact';
import type { Entry, FamilyView, Side, SortKey } from '../../../../server/src/inspect/queries';
import { groupDigits } from '../../../../server/src/text/wording';
import { colourOf } from '../colours';
import type { Listing } from '../history';
import { brief } from '../numbers';
import { Icon, SubjectLink } from '../parts';
import type { Column } from './grid';
import type { Choice } from './use-choice';

interface Setting {
  side: Side;
  families: FamilyView[];
  listing: Listing;
  change: (part: Partial<Listing>) => void;
  choice: Choice;
}

/** Those by which one looks for the most, not the least. */
const DESCENDING_FIRST: SortKey[] = ['terms', 'largest', 'extent', 'cost'];

export function columnsOf({ side, families, listing, change, choice }: Setting): Column<Entry>[] {
  // A third click goes back to the order of the file, since a narrow table has no column for that.
  const sortedBy = (sort: SortKey): Pick<Column<Entry>, 'onSort' | 'order'> => {
    const isDescending = DESCENDING_FIRST.includes(sort);
    if (sort !== listing.sort) return { onSort: () => change({ sort, isDescending }) };
    const isTurned = listing.isDescending !== isDescending;
    return {
      order: sort === 'position' && !isTurned ? undefined : listing.isDescending ? 'descending' : 'ascending',
      onSort: () => change(isTurned ? { sort: 'position', isDescending: false } : { isDescending: !isDescending }),
    };
  };
  const magnitude = (title: string, sort: SortKey, end: 0 | 1): Column<Entry> => ({
    title,
    width: '84px',
    isNumber: true,
    needs: 380,
    cell: ({ magnitudes }) => magnitudes && <Value value={magnitudes[end]} text={brief(magnitudes[end])} />,
    ...sortedBy(sort),
  });
  const tick: Column<Entry> = {
    title: '',
    width: '26px',
    cell: ({ subject: { index, name } }) => (
      <span
        class="tick"
        role="checkbox"
        aria-label={`Choose ${name}`}
        aria-checked={choice.rows.has(index)}
        onClick={({ shiftKey }) => shiftKey || choice.toggle(index)}
        onDblClick={(event) => event.stopPropagation()}
      >
        <Icon name="check" />
      </span>
    ),
  };
  const sum: Column<Entry> = {
    title: 'Algebra',
    width: 'minmax(60px, 3fr)',
    needs: isAnonymous(families) ? 560 : 1080,
    cell: ({ algebra }) => <code title={algebra}>{algebra}</code>,
  };
  const cost: Column<Entry> = {
    title: 'Cost',
    width: '76px',
    isNumber: true,
    needs: 540,
    cell: (entry) => (entry.cost ? brief(entry.cost, 4) : ''),
    ...sortedBy('cost'),
  };
  return [
    ...(side === 'row' ? [tick] : []),
    {
      title: '#',
      width: '76px',
      isNumber: true,
      needs: 860,
      cell: ({ subject }) => <span class="quiet">{groupDigits(subject.index + 1)}</span>,
      ...sortedBy('position'),
    },
    {
      title: 'Name',
      width: nameTrack(families),
      cell: ({ subject }) => <SubjectLink subject={subject} isInList />,
      ...sortedBy('name'),
    },
    ...(side === 'row' ? [sum] : []),
    { ...familyColumn(families), ...(side === 'row' && { needs: 1080 }), ...sortedBy('family') },
    {
      title: side === 'row' ? 'Terms' : 'Rows',
      width: '64px',
      isNumber: true,
      cell: ({ terms }) => groupDigits(terms),
      ...sortedBy('terms'),
    },
    magnitude('Smallest', 'smallest', 0),
    magnitude('Largest', 'largest', 1),
    { ...limitsColumn(side), ...sortedBy('extent') },
    ...(side === 'variable' ? [cost] : []),
  ];
}

/** Where names say nothing, they are short, and the family is what tells one from another. */
function isAnonymous(families: FamilyView[]): boolean {
  return families.every(({ typical }) => typical.name.length <= 10);
}

export function nameTrack(families: FamilyView[]): string {
  return isAnonymous(families) ? 'minmax(80px, 0.4fr)' : 'minmax(110px, 3fr)';
}

export function familyColumn(families: FamilyView[]): Column<{ family: number }> {
  return {
    title: 'Family',
    width: 'minmax(60px, 2fr)',
    needs: isAnonymous(families) ? 560 : 860,
    cell: ({ family }) => (
      <code class="quiet" title={families[family]?.name}>
        {families[family]?.name}
      </code>
    ),
  };
}

export function limitsColumn(side: Side): Column<{ limits: string }> {
  return {
    title: side === 'row' ? 'Sides' : 'Domain',
    width: side === 'row' ? 'minmax(76px, 0.6fr)' : 'minmax(104px, 1.2fr)',
    cell: ({ limits }) => <code title={limits}>{limits}</code>,
  };
}

/** A coefficient, with the colour of its magnitude. */
export function Value({ value, text }: { value: number; text: string }): VNode {
  return (
    <span title={String(value)}>
      {text}
      <i class="dot" style={{ background: colourOf(value) }} />
    </span>
  );
}
