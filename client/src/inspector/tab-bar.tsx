import type { VNode } from 'preact';
import type { History, Move, Tab } from './history';
import { IconButton } from './parts';

interface Props {
  tabs: Tab[];
  active: Tab;
  reportLabel: string | undefined;
  history: History;
  move: (move: Move) => void;
}

const LABELS: Record<Tab, string> = {
  overview: 'Overview',
  matrix: 'Matrix',
  row: 'Rows',
  variable: 'Variables',
  details: 'Details',
  text: 'Text',
  report: 'Report',
};

export function TabBar({ tabs, active, reportLabel, history, move }: Props): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = tabs.indexOf(active);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey) return;
    event.preventDefault();
    move({ go: { tab: tabs.at(to) } });
    document.getElementById(`tab-${tabs.at(to)}`)?.focus();
  };
  return (
    <nav>
      <IconButton icon="arrow-left" label="Back (Alt+Left)" isOff={!history.at} onClick={() => move({ by: -1 })} />
      <IconButton
        icon="arrow-right"
        label="Forward (Alt+Right)"
        isOff={history.at === history.stops.length - 1}
        onClick={() => move({ by: 1 })}
      />
      <div role="tablist" aria-label="Inspector" onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            key={tab}
            id={`tab-${tab}`}
            role="tab"
            aria-selected={tab === active}
            aria-controls={`panel-${tab}`}
            tabIndex={tab === active ? 0 : -1}
            onClick={() => move({ go: { tab } })}
          >
            {(tab === 'report' && reportLabel) || LABELS[tab]}
          </button>
        ))}
      </div>
    </nav>
  );
}
