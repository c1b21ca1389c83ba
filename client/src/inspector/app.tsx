// The page: a bar of tabs, notices, the tabs themselves, and a line for what is selected.
import type { VNode } from 'preact';
import { useEffect, useReducer, useRef, useState } from 'preact/hooks';
import type { Range } from 'vscode-languageserver-textdocument';
import { InspectorContext, type Inspector } from './context';
import { Details } from './details';
import { moved, START, type Tab } from './history';
import { keepStop, keptStop, placeOf, post } from './host';
import { Table } from './lists/table';
import { Text } from './lists/text';
import { Matrix } from './matrix/matrix';
import { Loading, Notices } from './notices';
import { OverviewTab } from './overview/overview';
import { Report } from './report';
import { SelectionBar } from './selection-bar';
import { TabBar } from './tab-bar';
import { useHost, type Told } from './use-host';
import { useFocusWithin, useShortcuts, useSingleClicks } from './use-input';

export function App(): VNode {
  const [history, move] = useReducer(moved, keptStop(), (kept) => (kept ? { stops: [kept], at: 0 } : START));
  const [complaint, complain] = useState<Error | undefined>(undefined);
  const told = useHost(move, complain);
  const { state, model, report } = told;
  const tabs = tabsOf(told);
  const stop = history.stops[history.at];
  const tab = tabs.includes(stop.tab) ? stop.tab : 'overview';
  // A tab that has been seen stays, so that it is found as it was left.
  const seen = useRef(new Set<Tab>()).current.add(tab);
  useEffect(() => complain(undefined), [model]);
  useEffect(() => keepStop(stop), [stop]);
  useShortcuts(tab, move);
  useSingleClicks();
  useFocusWithin(tab, Boolean(model));

  const reveal = (range: Range): void =>
    state?.hasEditor ? post({ type: 'reveal', range }) : move({ go: { tab: 'text', mark: range } });
  const inspector: Inspector | undefined = model && {
    ...model,
    stop: { ...stop, tab },
    go: (change) => move({ go: change }),
    adjust: (change) => move({ adjust: change }),
    reveal,
    revealSelection: (selection) => {
      placeOf(selection).then((range) => range && reveal(range), complain);
    },
    complain,
  };
  return (
    <InspectorContext.Provider value={inspector}>
      <TabBar tabs={tabs} active={tab} reportLabel={report?.label} history={history} move={move} />
      {model && state && <Notices state={state} complaint={complaint} dismiss={() => complain(undefined)} />}
      <main>
        {tabs
          .filter((each) => seen.has(each))
          .map((each) => (
            <section
              key={each}
              id={`panel-${each}`}
              role="tabpanel"
              aria-labelledby={`tab-${each}`}
              tabIndex={-1}
              inert={each !== tab}
            >
              {contentOf(each, told, complaint)}
            </section>
          ))}
      </main>
      {model && stop.selection && tab !== 'details' && tab !== 'report' && <SelectionBar selection={stop.selection} />}
    </InspectorContext.Provider>
  );
}

function tabsOf({ state, report }: Told): Tab[] {
  const tabs: Tab[] = ['overview', 'matrix', 'row', 'variable', 'details'];
  if (state && !state.hasEditor) tabs.push('text');
  if (report) tabs.push('report');
  return tabs;
}

function contentOf(
  tab: Tab,
  { state, model, problems, report }: Told,
  complaint: Error | undefined,
): VNode | undefined {
  if (tab === 'report') return report && <Report report={report} />;
  if (!model || !state) return state && <Loading state={state} complaint={complaint} />;
  if (tab === 'overview') return <OverviewTab fileName={state.fileName} problems={problems} />;
  if (tab === 'matrix') return <Matrix />;
  if (tab === 'details') return <Details />;
  return tab === 'text' ? <Text /> : <Table side={tab} />;
}
