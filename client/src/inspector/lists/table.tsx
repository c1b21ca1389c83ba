// All the rows, or all the variables, to search, filter and sort.
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Entry, Side, TableQuery } from '../../../../server/src/inspect/queries';
import { count, excerpt, groupDigits } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import type { Listing } from '../history';
import { ask, post } from '../host';
import { Icon, Link } from '../parts';
import { useAnswer } from '../use-query';
import { columnsOf } from './columns';
import { Grid } from './grid';
import { useChoice } from './use-choice';
import { usePager } from './use-pager';

export function Table({ side }: { side: Side }): VNode {
  const { overview, stop, go, adjust, revealSelection, complain } = useInspector();
  const listing = stop[side];
  const families = overview.families[side];
  const family = families.findIndex(({ name }) => name === listing.family);
  const query: TableQuery = {
    ...listing,
    side,
    search: listing.search.trim(),
    family: family < 0 ? undefined : family,
  };
  const change = (part: Partial<Listing>): void => adjust({ [side]: { ...listing, ...part } });
  const pager = usePager(query, async (page) => {
    const { total, entries } = await ask('table', { ...query, ...page });
    return { total, items: entries };
  });
  const [active, activate] = useActiveEntry(query, (index) => (pager.isCurrent ? pager.at(index) : undefined));
  const choice = useChoice(query);
  const root = useRef<HTMLDivElement>(null);

  const all = side === 'row' ? overview.statistics.rows : overview.statistics.columns;
  const { total = all } = pager;
  const open = ({ subject }: Pick<Entry, 'subject'>): void => go({ tab: 'details', selection: { subject } });
  const openBestMatch = async (): Promise<void> => {
    const exact = await ask('detail', { subject: { kind: side, index: -1, name: query.search } });
    const best = exact ?? (await ask('table', { ...query, from: 0, count: 1 })).entries.at(0);
    if (best) open(best);
  };
  const onSearchKey = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') openBestMatch().catch(complain);
    else if (event.key === 'Escape' && listing.search) change({ search: '' });
    else if (event.key === 'ArrowDown') {
      activate(Math.max(active.index, 0));
      root.current?.querySelector<HTMLElement>('.grid')?.focus();
    } else return;
    event.preventDefault();
  };
  const chosen = choice.rows.size;
  return (
    <div class="table" ref={root}>
      <div class="toolbar">
        <label class="search">
          <Icon name="search" />
          <input
            type="text"
            aria-label={`Search the ${side}s`}
            placeholder="Name or glob"
            title="Part of a name, or a glob with * and ?"
            spellcheck={false}
            data-leads
            value={listing.search}
            onInput={({ currentTarget }) => change({ search: currentTarget.value })}
            onKeyDown={onSearchKey}
          />
        </label>
        <select
          aria-label="Family"
          value={family}
          onChange={({ currentTarget }) => change({ family: families[Number(currentTarget.value)]?.name })}
        >
          <option value={-1}>All families</option>
          {families.map(({ name, count: members }, i) => (
            <option key={i} value={i}>
              {excerpt(name, 60)} ({groupDigits(members)})
            </option>
          ))}
        </select>
        <span class="quiet total" role="status">
          {total === all ? count(all, side) : `${groupDigits(total)} of ${groupDigits(all)}`}
        </span>
        {side === 'row' && total > 0 && (
          <button
            class="secondary"
            title={`Open the ${chosen ? 'ticked' : 'listed'} rows as a small model, with their bounds and types`}
            onClick={() =>
              post({ type: 'openAsLp', choice: chosen ? { rows: [...choice.rows.keys()] } : { table: query } })
            }
          >
            {chosen ? `Open ${groupDigits(chosen)} as LP` : 'Open as LP'}
          </button>
        )}
      </div>
      <Grid
        label={`${side}s`}
        pager={pager}
        columns={columnsOf({ side, families, listing, change, choice })}
        active={active}
        onActive={(index, { shiftKey }) => {
          if (shiftKey && side === 'row') choice.addStretch(Math.max(active.index, 0), index);
          activate(index);
        }}
        onOpen={open}
        onReveal={({ subject }) => revealSelection({ subject })}
        onToggle={side === 'row' ? ({ subject }) => choice.toggle(subject) : undefined}
        leads={active.index >= 0}
        empty={
          family >= 0 ? (
            <>
              No {side} of this family matches.{' '}
              <Link onFollow={() => change({ family: undefined })}>Search all families</Link>
            </>
          ) : all ? (
            `No ${side} matches.`
          ) : (
            `The model has no ${side}s.`
          )
        }
      />
    </div>
  );
}

/** The line that the keys are on is the page's selection, whichever of the two changes. */
function useActiveEntry(
  query: TableQuery,
  entryAt: (index: number) => Entry | undefined,
): [{ index: number }, (index: number) => void] {
  const { stop, adjust } = useInspector();
  const { side } = query;
  const [active, setActive] = useState({ index: -1, isChosen: false });
  useLayoutEffect(() => setActive({ index: -1, isChosen: false }), [JSON.stringify(query)]);

  // Its entry may not have come yet.
  const chosen = active.isChosen ? entryAt(active.index)?.subject : undefined;
  useLayoutEffect(() => {
    if (!chosen) return;
    active.isChosen = false;
    adjust({ selection: { subject: chosen } });
  });

  const { subject, term } = stop.selection ?? {};
  const selected = [subject, term].find((each) => each?.kind === side);
  const isElsewhere = stop.tab === side && !active.isChosen && selected?.name !== entryAt(active.index)?.subject.name;
  // A new search or order starts at its top, so only a new selection is looked for.
  const sought = useRef<object | undefined>(undefined);
  const isSought = isElsewhere && selected && sought.current !== selected;
  const rank = useAnswer('rank', isSought ? { ...query, index: selected.index } : undefined);
  useEffect(() => {
    if (stop.tab === side && (!isSought || rank !== undefined)) sought.current = selected;
    if (typeof rank === 'number') setActive({ index: rank, isChosen: false });
  });
  return [active, (index) => setActive({ index, isChosen: true })];
}
