import { useLayoutEffect, useState } from 'preact/hooks';
import type { Overview } from '../../../server/src/inspect/queries';
import type { Move } from './history';
import { ask, connect } from './host';
import type { PageState, ReportView, ToPage } from './messages';

export type Problems = Extract<ToPage, { type: 'problems' }>['problems'];

export interface Told {
  state?: PageState;
  model?: { overview: Overview; generation: number };
  problems?: Problems;
  report?: ReportView;
}

/** What the extension has said so far. What it asks the page to show goes to `move`. */
export function useHost(move: (move: Move) => void, complain: (error: Error) => void): Told {
  const [told, setTold] = useState<Told>({});
  useLayoutEffect(() => {
    const learn = (news: Told): void => setTold((known) => ({ ...known, ...news }));
    let generation = 0;
    let cursor: Extract<ToPage, { type: 'cursor' }> | undefined;
    const followCursor = async (): Promise<void> => {
      if (!cursor || !generation) return;
      const { position, opens } = cursor;
      cursor = undefined;
      const selection = await ask('at', { position });
      if (selection) move(opens ? { go: { tab: 'details', selection } } : { follow: selection });
      else if (opens) complain(new Error('There is no row or variable at the cursor.'));
    };
    const readOverview = async (wanted: number): Promise<void> => {
      const overview = await ask('overview', {});
      if (wanted !== generation) return;
      learn({ model: { overview, generation } });
      await followCursor();
    };
    connect((notice) => {
      if (notice.type === 'problems') learn({ problems: notice.problems });
      else if (notice.type === 'report') {
        learn({ report: notice.report });
        if (notice.isNew) move({ go: { tab: 'report' } });
      } else if (notice.type === 'cursor') {
        cursor = notice;
        followCursor().catch(complain);
      } else {
        learn({ state: notice.state });
        if (notice.state.generation === generation) return;
        generation = notice.state.generation;
        if (generation) readOverview(generation).catch(complain);
        else learn({ model: undefined });
      }
    });
  }, []);
  return told;
}
