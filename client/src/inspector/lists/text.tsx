// The file's own text: a few lines for the details, and all of it where no editor can show it.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Range } from 'vscode-languageserver-textdocument';
import type { TextLine } from '../../../../server/src/inspect/queries';
import { count, groupDigits } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import type { Selection, Stop } from '../history';
import { ask, placeOf } from '../host';
import { clamp } from '../numbers';
import { Link } from '../parts';
import { useQuery } from '../use-query';
import { Grid, type Column } from './grid';
import { usePager } from './use-pager';

export function Text(): VNode {
  const { stop, go, adjust, complain } = useInspector();
  const { mark } = stop;
  const longest = useRef(0);
  const pager = usePager(mark, async (page) => {
    const { total, lines } = await ask('lines', { ...page, mark });
    longest.current = Math.max(longest.current, ...lines.map(({ text }) => text.length));
    return { total, items: lines };
  });
  const [active, setActive] = useState({ index: -1 });
  useLayoutEffect(() => setActive({ index: mark?.start.line ?? -1 }), [mark]);

  // Coming by its tab, it shows what was selected meanwhile.
  const last = useRef<Pick<Stop, 'mark' | 'selection'>>({});
  useLayoutEffect(() => {
    if (stop.tab !== 'text') return;
    const { selection } = stop;
    if (selection && selection !== last.current.selection && mark === last.current.mark)
      placeOf(selection).then((range) => adjust({ mark: range }), complain);
  }, [stop.tab]);
  useLayoutEffect(() => {
    if (stop.tab === 'text') last.current = stop;
  });

  const withSubject = (position: Range['start'], use: (selection: Selection) => void): void => {
    ask('at', { position }).then((selection) => selection && use(selection), complain);
  };
  const startOf = (line: number): Range['start'] => ({
    line,
    character: Math.max(pager.at(line)?.text.search(/\S/) ?? 0, 0),
  });
  const goToLine = ({ key, currentTarget }: KeyboardEvent): void => {
    const line = parseInt((currentTarget as HTMLInputElement).value.replace(/[,\s]/g, ''), 10);
    if (key === 'Enter' && line) setActive({ index: clamp(line, 1, pager.total ?? 1) - 1 });
  };
  const digits = String(pager.total ?? 0).length;
  const columns: Column<TextLine>[] = [
    {
      title: 'Line',
      width: `${digits + 4}ch`,
      isNumber: true,
      cell: ({ line }) => <span class="gutter">{line + 1}</span>,
    },
    { title: 'Text', width: '1fr', cell: (line) => <Marked {...line} /> },
  ];
  return (
    <div class="table text">
      <div class="toolbar">
        <label class="search">
          <input
            type="text"
            inputMode="numeric"
            aria-label="Go to line"
            placeholder="Go to line"
            onKeyDown={goToLine}
          />
        </label>
        <span class="quiet total">{pager.total !== undefined && `${count(pager.total, 'line')}, read-only`}</span>
      </div>
      <Grid
        label="Text"
        {...{ pager, columns, active }}
        onActive={(index) => {
          setActive({ index });
          withSubject(startOf(index), (selection) => adjust({ selection }));
        }}
        onOpen={({ line }) => withSubject(startOf(line), (selection) => go({ tab: 'details', selection }))}
        breadth={longest.current + digits + 7}
        hasHeader={false}
        leads
      />
    </div>
  );
}

export function Excerpt({ subject, term }: Selection): VNode {
  const { reveal } = useInspector();
  const lines = useQuery('excerpt', { subject, term })?.answer;
  const revealLine = (line: number): void => reveal({ start: { line, character: 0 }, end: { line, character: 0 } });
  const frame = useRef<HTMLDivElement>(null);
  // A coefficient may be far along its line. `scrollIntoView` would move the page too.
  useLayoutEffect(() => {
    const element = frame.current;
    const mark = term && element?.querySelector('mark');
    if (element) element.scrollLeft = mark ? mark.offsetLeft + mark.offsetWidth + 40 - element.clientWidth : 0;
  }, [lines]);
  return (
    <section class="excerpt">
      <h2>Text</h2>
      <div class="frame" ref={frame}>
        {lines?.map((each, i) => (
          <div key={i} class={i && each.line > lines[i - 1].line + 1 ? 'after-gap' : undefined}>
            <Link
              title={`Show line ${groupDigits(each.line + 1)}`}
              isInList={i > 0}
              onFollow={() => revealLine(each.line)}
            >
              {each.line + 1}
            </Link>
            <Marked {...each} />
          </div>
        ))}
      </div>
    </section>
  );
}

function Marked({ text, mark }: TextLine): VNode {
  const [start, end] = mark ?? [0, 0];
  return (
    <code class="line">
      {text.slice(0, start)}
      {end > start && <mark>{text.slice(start, end)}</mark>}
      {text.slice(end)}
    </code>
  );
}
