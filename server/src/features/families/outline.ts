// Groups as entries of an outline. An editor's breadcrumbs name the entry whose range holds the cursor, and families
// may be interleaved, so an entry's range never takes in a member of another group.
import { count } from '../../text/wording';
import type { OutlineEntry } from '../outline';
import type { PlacedListing } from './groups';

export interface Members<Member> {
  noun: string;
  entryOf: (member: Member) => OutlineEntry;
  /** Whether a group's entry has its members as children. */
  areListed: boolean;
}

/** A list that falls into no more runs than this is shown run by run, as it is written. */
const MOST_RUNS = 30;

export function groupEntries<Member>(listings: PlacedListing<Member>[], members: Members<Member>): OutlineEntry[] {
  const { noun, entryOf, areListed } = members;
  const children = listings.map((listing) => (areListed ? Array.from(listing.members(), entryOf) : []));
  const runs = runsOf(children);
  if (areListed && runs.length <= MOST_RUNS) {
    return runs.map(({ listed, entries }) => {
      const listing = listings[listed];
      if (entries.length === 1) return entries[0];
      const amount = `${entries.length < listing.count ? `${entries.length} of ` : ''}${count(listing.count, noun)}`;
      return groupEntry(listing, amount, entries[0], entries[entries.length - 1], entries);
    });
  }
  return listings.map((listing, listed) => {
    const first = entryOf(listing.first);
    if (listing.count === 1) return first;
    return groupEntry(listing, count(listing.count, noun), first, entryOf(listing.endOfRun), children[listed]);
  });
}

/** In the order of the text: the members of one list that no member of another parts. */
function runsOf(lists: OutlineEntry[][]): { listed: number; entries: OutlineEntry[] }[] {
  const all = lists.flatMap((entries, listed) => entries.map((entry) => ({ listed, entry })));
  const runs: { listed: number; entries: OutlineEntry[] }[] = [];
  for (const { listed, entry } of all.sort((a, b) => a.entry.start - b.entry.start)) {
    if (runs.at(-1)?.listed !== listed) runs.push({ listed, entries: [] });
    runs[runs.length - 1].entries.push(entry);
  }
  return runs;
}

function groupEntry(
  { name, inferred }: PlacedListing<unknown>,
  amount: string,
  { start, selection }: OutlineEntry,
  { end }: OutlineEntry,
  children: OutlineEntry[],
): OutlineEntry {
  const detail = inferred ? `${amount}, inferred` : amount;
  return { kind: 'family', name, detail, start, end: Math.max(end, selection.end), selection, children };
}
