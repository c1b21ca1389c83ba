// What the overview's lists have in common.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Severity } from '../../../../server/src/dialects/codes';
import { groupDigits } from '../../../../server/src/text/wording';
import { Icon, Link } from '../parts';

const ICONS: Record<Severity, string> = { error: 'error', warning: 'warning', information: 'info', hint: 'lightbulb' };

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

export function SeverityIcon({ severity }: { severity: Severity }): VNode {
  return <Icon name={ICONS[severity]} label={severity} />;
}

/** In place of a list. */
export function Verdict({ icon, text }: { icon: string; text: string }): VNode {
  return (
    <p class="verdict quiet" role="status">
      <Icon name={icon} /> {text}
    </p>
  );
}

/** For those that were too many to send. */
export function Unlisted({ amount }: { amount: number }): VNode | null {
  return amount > 0 ? <p class="more quiet">Not listed: {groupDigits(amount)} more.</p> : null;
}
