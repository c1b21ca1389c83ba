// The columns of the tables of rows and variables.
import type { VNode } from 'preact';
import type { Entry, FamilyView, Side, SortKey } from '../../../../server/src/inspect/queries';
import { groupDigits } from '../../../../server/src/text/wording';
import { colourOf } from '../colours';
import type { Listing } from '../history';
import { brief, clamp } from '../numbers';
import { Icon, IconButton, SubjectLink } from '../parts';
import type { Column } from './grid';
import type { Choice } from './use-choice';

interface Setting {
  side: Side;
  families: FamilyView[];
  listing: Listing;
  change: (part: Partial<Listing>) => void;
  choice: Choice;
}

/** In pixels. */
const CHARACTER = 7.3;
/** In characters. Such as `x1314090…`, which needs no share of the spare width. */
const SHORT_FAMILY = 10;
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
    needs: nameWidth(families) + 350,
    cell: ({ magnitudes }) => magnitudes && <Value value={magnitudes[end]} text={brief(magnitudes[end])} />,
    ...sortedBy(sort),
  });
  const tick: Column<Entry> = {
    title: '',
    width: '26px',
    header: choice.rows.size > 0 && <IconButton icon="close" label="Untick All" onClick={choice.clear} />,
    cell: ({ subject }) => (
      <span
        class="tick"
        role="checkbox"
        aria-label={`Choose ${subject.name}`}
        aria-checked={choice.rows.has(subject.index)}
        onClick={({ shiftKey }) => shiftKey || choice.toggle(subject)}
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
    needs: nameWidth(families) + 430,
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

/** Where names say nothing, the family is what tells one from another. */
export function isAnonymous(families: FamilyView[]): boolean {
  return families.some(({ inferred }) => inferred);
}

/** In pixels: room for the names, up to a point. A later member has a few more digits than the typical one. */
function nameWidth(families: FamilyView[]): number {
  const longest = Math.max(0, ...families.map(({ typical }) => typical.name.length));
  return Math.round(clamp(CHARACTER * (longest + 2) + 12, 70, 260));
}

export function nameTrack(families: FamilyView[]): string {
  return `minmax(min(${nameWidth(families)}px, 42%), ${isAnonymous(families) ? 0.3 : 3}fr)`;
}

export function familyColumn(families: FamilyView[]): Column<{ family: number }> {
  return {
    title: 'Family',
    width: families.every(({ name }) => name.length <= SHORT_FAMILY)
      ? `${CHARACTER * SHORT_FAMILY + 12}px`
      : 'minmax(60px, 2fr)',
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
