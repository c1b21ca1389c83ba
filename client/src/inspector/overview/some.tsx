import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { groupDigits } from '../../../../server/src/text/wording';
import { Link } from '../parts';

/** The first few of a list, and a link for the rest. One more would take no more room than that link. */
export function useSome<T>(all: T[], few: number): [shown: T[], link: VNode | false] {
  const [showsAll, setShowsAll] = useState(false);
  const isLong = all.length > few + 1;
  const link = isLong && (
    <p class="more">
      <Link onFollow={() => setShowsAll(!showsAll)}>
        {showsAll ? 'Show fewer' : `Show ${groupDigits(all.length - few)} more`}
      </Link>
    </p>
  );
  return [isLong && !showsAll ? all.slice(0, few) : all, link];
}
