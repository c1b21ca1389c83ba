// One row or variable: what it says, where that comes from, its terms and its text.
import type { VNode } from 'preact';
import type { Detail, RowChoice, Subject } from '../../../server/src/inspect/queries';
import { useInspector } from './context';
import type { Selection } from './history';
import { post } from './host';
import { Terms } from './lists/terms';
import { Excerpt } from './lists/text';
import { viewportAround } from './matrix/locate';
import { FamilyLink, Icon, KIND_ICONS, LineLink, Link, Prose, SubjectLink } from './parts';
import { useQuery } from './use-query';

const KINDS: Record<Subject['kind'], string> = { row: 'Row', variable: 'Variable', objective: 'Objective' };

export function Details(): VNode {
  const { selection } = useInspector().stop;
  const asked = useQuery('detail', selection && { subject: selection.subject });
  const detail = asked?.answer;
  const term = asked?.isCurrent ? selection?.term : undefined;
  return (
    <div class="sheet details" tabIndex={-1} data-leads aria-busy={selection && !asked?.isCurrent}>
      {!selection && <Invitation />}
      {detail === null && (
        <p class="centred">
          <span>
            <code>{selection?.subject.name}</code> is no longer in the model.
          </span>
        </p>
      )}
      {detail && (
        <>
          <Heading detail={detail} term={term} />
          <Algebra text={detail.algebra} />
          <div class="columns">
            <Facts detail={detail} />
            <Terms subject={detail.subject} total={detail.terms} marked={term} />
            <Excerpt subject={detail.subject} term={term} />
          </div>
        </>
      )}
    </div>
  );
}

/** Lines break between terms. */
function Algebra({ text }: { text: string }): VNode {
  return (
    <code class="algebra">
      {text.split(/( )(?=[-+<>=])/).map((piece, i) => (i % 2 ? piece : <span key={i}>{piece}</span>))}
    </code>
  );
}

function Invitation(): VNode {
  const { go } = useInspector();
  return (
    <p class="centred quiet">
      <span>
        Choose a <Link onFollow={() => go({ tab: 'row' })}>row</Link> or a{' '}
        <Link onFollow={() => go({ tab: 'variable' })}>variable</Link> to see its terms, its bounds and its text.
      </span>
    </p>
  );
}

function Heading({ detail, term }: { detail: Detail; term: Selection['term'] }): VNode {
  const { overview, go, complain } = useInspector();
  const { subject, range, terms } = detail;
  const { kind, index, name } = subject;
  const family = kind === 'objective' ? undefined : overview.families[kind].at(detail.family ?? 0);
  const choice: RowChoice = kind === 'row' ? { rows: [index] } : { variable: index };
  const isInRows = terms > 0 || detail.facts.some(({ within }) => within?.kind === 'row');
  const showInMatrix = (): void => {
    viewportAround(overview, detail, term).then((viewport) => go({ tab: 'matrix', viewport }), complain);
  };
  return (
    <header>
      <div>
        <h1>
          <Icon name={KIND_ICONS[kind]} /> <code>{name}</code>
        </h1>
        <p class="quiet">
          {KINDS[kind]}
          {kind !== 'objective' && family && family.count > 1 && (
            <>
              {family.inferred ? ' of the inferred family ' : ' of the family '}
              <FamilyLink side={kind} name={family.name} />
            </>
          )}
          {', '}
          <LineLink range={range} />
        </p>
      </div>
      {kind !== 'objective' && (kind === 'row' || isInRows) && (
        <div class="actions">
          {terms > 0 && (
            <button class="secondary" onClick={showInMatrix}>
              Show in Matrix
            </button>
          )}
          <button
            class="secondary"
            title={`Open ${kind === 'row' ? 'this row' : 'its rows'} as a small model`}
            onClick={() => post({ type: 'openAsLp', choice })}
          >
            Open as LP
          </button>
        </div>
      )}
    </header>
  );
}

function Facts({ detail: { facts } }: { detail: Detail }): VNode {
  return (
    <dl class="facts">
      {facts.map(({ label, value, origin, within, range }, i) => (
        <div key={i}>
          <dt>{label}</dt>
          <dd>
            <Prose text={value} />
            {origin && <span class="quiet">{origin}</span>}
            {within && (
              <span>
                in <SubjectLink subject={within} />
              </span>
            )}
            {range && <LineLink range={range} />}
          </dd>
        </div>
      ))}
    </dl>
  );
}
