// What is amiss: the problems of the text, and the findings on its numbers.
import type { VNode } from 'preact';
import type { Severity } from '../../../../server/src/dialects/codes';
import type { FindingView } from '../../../../server/src/inspect/queries';
import { groupDigits } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import { WHOLE_LISTING } from '../history';
import { Icon, LineLink, Link, Prose, SubjectLink } from '../parts';
import type { Problems } from '../use-host';
import { useSome } from './some';

const ICONS: Record<Severity, string> = { error: 'error', warning: 'warning', information: 'info', hint: 'lightbulb' };

export function ProblemList({ problems }: { problems: Problems }): VNode {
  const { list = [], total = 0 } = problems && 'list' in problems ? problems : {};
  const [shown, more] = useSome(list, 2);
  return (
    <section class="problems">
      <h2>Problems in the text {total > 0 && <span class="count">{groupDigits(total)}</span>}</h2>
      {!problems && <Verdict icon="loading codicon-modifier-spin" text="Checking…" />}
      {problems && 'failure' in problems && <Verdict icon="warning" text={problems.failure} />}
      {problems && 'list' in problems && !total && <Verdict icon="pass" text="None." />}
      <ul>
        {shown.map(({ severity, message, range }, i) => (
          <li key={i}>
            <Icon name={ICONS[severity]} label={severity} />
            <p>
              <Prose text={message} /> <LineLink range={range} />
            </p>
          </li>
        ))}
      </ul>
      <Unlisted listed={shown.length} of={list.length} total={total} />
      {more}
    </section>
  );
}

export function Findings(): VNode {
  const { findings, findingCount } = useInspector().overview;
  const [shown, more] = useSome(findings, 3);
  return (
    <section class="findings">
      <h2>Numerical findings {findingCount > 0 && <span class="count">{groupDigits(findingCount)}</span>}</h2>
      {!findingCount && <Verdict icon="pass" text="None: its numbers are well scaled." />}
      <ul>
        {shown.map((finding, i) => (
          <Finding key={i} {...finding} />
        ))}
      </ul>
      <Unlisted listed={shown.length} of={findings.length} total={findingCount} />
      {more}
    </section>
  );
}

function Finding({ severity, title, message, side, family, count, worst }: FindingView): VNode {
  const { overview, go } = useInspector();
  const name = overview.families[side][family]?.name;
  return (
    <li>
      <Icon name={ICONS[severity]} label={severity} />
      <div>
        <h3>
          {title} {count > 1 && <span class="count">{groupDigits(count)}</span>}
          {name !== undefined && name !== worst.subject.name && (
            <Link
              isName
              title={`List ${name}`}
              onFollow={() => go({ tab: side, [side]: { ...WHOLE_LISTING, family: name } })}
            >
              {name}
            </Link>
          )}
        </h3>
        <p>
          <Prose text={message} />
        </p>
        <p class="worst quiet">
          {count > 1 ? 'Worst: ' : 'At '}
          {worst.term && (
            <>
              <SubjectLink subject={worst.term} term={worst.subject} /> in{' '}
            </>
          )}
          <SubjectLink subject={worst.subject} term={worst.term} />, <LineLink range={worst.range} />
        </p>
      </div>
    </li>
  );
}

function Verdict({ icon, text }: { icon: string; text: string }): VNode {
  return (
    <p class="verdict quiet" role="status">
      <Icon name={icon} /> {text}
    </p>
  );
}

/** Once all that were sent are on show. */
function Unlisted({ listed, of, total }: { listed: number; of: number; total: number }): VNode | null {
  return listed === of && total > of ? <p class="more quiet">{groupDigits(total - of)} more are not listed.</p> : null;
}
