// The problems of the text, as the editor or a check from disk finds them.
import type { VNode } from 'preact';
import { groupDigits } from '../../../../server/src/text/wording';
import { LineLink, Prose } from '../parts';
import type { Problems } from '../use-host';
import { SeverityIcon, Unlisted, useSome, Verdict } from './lists';

export function ProblemList({ problems }: { problems: Problems }): VNode {
  const { list = [], total = 0 } = problems && 'list' in problems ? problems : {};
  const [shown, more] = useSome(list, 2);
  return (
    <section class="problems">
      <h2>Problems in the text {total > 0 && <span class="count">{groupDigits(total)}</span>}</h2>
      {!problems && <Verdict icon="loading codicon-modifier-spin" text="Checking…" />}
      {problems && 'failure' in problems && <Verdict icon="warning" text={problems.failure} />}
      {problems && 'list' in problems && !total && <Verdict icon="pass" text="None found." />}
      <ul>
        {shown.map(({ severity, message, range }, i) => (
          <li key={i}>
            <SeverityIcon severity={severity} />
            <p>
              <Prose text={message} /> <LineLink range={range} />
            </p>
          </li>
        ))}
      </ul>
      {shown === list && <Unlisted amount={total - list.length} />}
      {more}
    </section>
  );
}
