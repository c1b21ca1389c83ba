// The findings on the model's numbers. Each kind is explained once, by its worst case.
import type { VNode } from 'preact';
import type { FindingView } from '../../../../server/src/inspect/queries';
import { groupDigits } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import type { Listing } from '../history';
import { brief } from '../numbers';
import { FamilyLink, LineLink, Prose, SubjectLink } from '../parts';
import { SeverityIcon, Unlisted, useSome, Verdict } from './lists';

/** By code: the order of a table that brings a family's cases to the top, where one does. */
const ORDERS: Partial<Record<string, Partial<Listing>>> = {
  'big-m': { sort: 'largest', isDescending: true },
  'huge-coefficient': { sort: 'largest', isDescending: true },
  'tiny-coefficient': { sort: 'smallest' },
  'dense-row': { sort: 'terms', isDescending: true },
  'dense-column': { sort: 'terms', isDescending: true },
  'in-no-row': { sort: 'terms' },
};

export function Findings(): VNode {
  const { findings, findingCount } = useInspector().overview;
  const codes = [...new Set(findings.map(({ code }) => code))];
  return (
    <section class="findings">
      <h2>Numerical findings {findingCount > 0 && <span class="count">{groupDigits(findingCount)}</span>}</h2>
      {!findingCount && <Verdict icon="pass" text="None found." />}
      <ul>
        {codes.map((code) => (
          <Kind key={code} findings={findings.filter((finding) => finding.code === code)} />
        ))}
      </ul>
      <Unlisted amount={findingCount - findings.length} />
    </section>
  );
}

function Kind({ findings }: { findings: FindingView[] }): VNode {
  const [{ severity, title, message }] = findings;
  const [shown, more] = useSome(findings, 3);
  return (
    <li>
      <SeverityIcon severity={severity} />
      <div>
        <h3>{title}</h3>
        <p>
          <Prose text={message} />
        </p>
        <table>
          <thead>
            <tr>
              <th>Family</th>
              <th class="number amount">Count</th>
              <th class="number value">Worst</th>
              <th>At</th>
              <td class="place" />
            </tr>
          </thead>
          <tbody>
            {shown.map((finding, i) => (
              <Finding key={i} {...finding} />
            ))}
          </tbody>
        </table>
        {more}
      </div>
    </li>
  );
}

function Finding({ code, message, side, family, count, worst }: FindingView): VNode {
  const { name } = useInspector().overview.families[side][family];
  return (
    <tr title={message.replaceAll('`', '')}>
      <td>
        <FamilyLink side={side} name={name} order={ORDERS[code]} />
      </td>
      <td class="number">{groupDigits(count)}</td>
      <td class="number">
        {code.startsWith('dense-') ? groupDigits(worst.value) : worst.value !== 0 && brief(worst.value)}
      </td>
      <td class="worst">
        {worst.subject.kind === 'objective' && worst.term ? (
          <SubjectLink subject={worst.term} term={worst.subject} />
        ) : (
          <SubjectLink subject={worst.subject} term={worst.term} />
        )}
      </td>
      <td class="number">
        <LineLink range={worst.range} />
      </td>
    </tr>
  );
}
