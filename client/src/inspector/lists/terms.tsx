// A row's variables, or a variable's rows, each a link to the other side.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Subject, Term, TermOrder } from '../../../../server/src/inspect/queries';
import { groupDigits } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import { ask } from '../host';
import { brief } from '../numbers';
import { Icon, SubjectLink } from '../parts';
import { useAnswer } from '../use-query';
import { familyColumn, isAnonymous, limitsColumn, nameTrack, Value } from './columns';
import { Grid, type Column } from './grid';
import { ROW_HEIGHT } from './scroll';
import { usePager } from './use-pager';

const NEXT_ORDER: Record<TermOrder, TermOrder> = { written: 'largest', largest: 'smallest', smallest: 'written' };
const SORTS = { written: undefined, largest: 'descending', smallest: 'ascending' } as const;

/** `marked` is the term that the user came by. */
export function Terms({ subject, total, marked }: { subject: Subject; total: number; marked?: Subject }): VNode {
  const { overview, go, adjust, revealSelection } = useInspector();
  const side = subject.kind === 'variable' ? 'row' : 'variable';
  const [order, setOrder] = useState<TermOrder>('written');
  const pager = usePager([subject, order, total], async (page) => ({
    total,
    items: await ask('terms', { subject, order, ...page }),
  }));
  const [active, setActive] = useState({ index: -1 });
  useLayoutEffect(() => setActive({ index: -1 }), [subject.kind, subject.name, order]);
  const isListed = marked?.kind === side && order === 'written';
  const rank = useAnswer('termRank', isListed ? { subject, order, term: marked.index } : undefined);
  useLayoutEffect(() => {
    if (typeof rank === 'number' && rank !== active.index) setActive({ index: rank });
  }, [rank]);

  // The keys came to the tab before there was a list.
  const section = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement === section.current?.closest('.details'))
      section.current?.querySelector<HTMLElement>('.grid')?.focus({ preventScroll: true });
  }, []);

  const open = (term: Term): void => {
    // So that going back finds the same line.
    adjust({ selection: { subject, term: term.subject } });
    go({ selection: { subject: term.subject, term: subject } });
  };
  const reveal = (term: Term): void => revealSelection({ subject, term: term.subject });
  const families = overview.families[side];
  const columns: Column<Term>[] = [
    {
      title: 'Coefficient',
      width: '112px',
      isNumber: true,
      cell: ({ value }) => <Value value={value} text={brief(value, 7)} />,
      onSort: () => setOrder(NEXT_ORDER[order]),
      order: SORTS[order],
    },
    {
      title: side === 'row' ? 'Row' : 'Variable',
      width: nameTrack(families),
      cell: (term) => (
        <span onClickCapture={() => adjust({ selection: { subject, term: term.subject } })}>
          <SubjectLink subject={term.subject} term={subject} isInList />
        </span>
      ),
    },
    { ...familyColumn(families), needs: isAnonymous(families) ? 440 : 760 },
    { ...limitsColumn(side), needs: 340 },
    {
      title: '',
      width: '28px',
      cell: (term) => (
        <button class="icon" tabIndex={-1} title="Show in the text (Ctrl+Enter)" onClick={() => reveal(term)}>
          <Icon name="go-to-file" />
        </button>
      ),
    },
  ];
  return (
    <section class="terms" ref={section}>
      <h2>
        {side === 'row' ? 'Rows' : 'Terms'} <span class="count">{groupDigits(total)}</span>
      </h2>
      <div class="frame" style={{ height: `${(Math.min(Math.max(total, 2), 100) + 1) * ROW_HEIGHT}px` }}>
        <Grid
          label={side === 'row' ? 'Its rows' : 'Its terms'}
          {...{ pager, columns, active }}
          onActive={(index) => {
            setActive({ index });
            const term = pager.at(index)?.subject;
            if (term) adjust({ selection: { subject, term } });
          }}
          onOpen={open}
          onReveal={reveal}
          leads
          empty={side === 'row' ? 'No row has it as a linear term.' : 'It has no linear terms.'}
        />
      </div>
    </section>
  );
}
