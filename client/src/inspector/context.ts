import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Range } from 'vscode-languageserver-textdocument';
import type { Overview } from '../../../server/src/inspect/queries';
import type { Selection, Stop } from './history';

/** What every tab that shows the model works with. */
export interface Inspector {
  overview: Overview;
  /** Of the reading that `overview` is from. */
  generation: number;
  stop: Stop;
  go: (change: Partial<Stop>) => void;
  adjust: (change: Partial<Stop>) => void;
  /** Shows a place in the editor, or in the Text tab where there is none. */
  reveal: (range: Range) => void;
  revealSelection: (selection: Selection) => void;
  /** Tells the user of a question that got no answer. */
  complain: (error: Error) => void;
}

export const InspectorContext = createContext<Inspector | undefined>(undefined);

export function useInspector(): Inspector {
  const inspector = useContext(InspectorContext);
  if (!inspector) throw new Error('No model has been read.');
  return inspector;
}
