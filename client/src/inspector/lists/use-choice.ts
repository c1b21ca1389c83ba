import { useEffect, useState } from 'preact/hooks';
import { MOST_PER_PAGE, type TableQuery } from '../../../../server/src/inspect/queries';
import { groupDigits } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import { ask } from '../host';

/** The rows that are ticked, by their indices in the model. They stay ticked from one search to the next. */
export interface Choice {
  rows: ReadonlySet<number>;
  toggle: (row: number) => void;
  /** From one line of the table to another. */
  addStretch: (first: number, last: number) => void;
  clear: () => void;
}

/** More would not make a small document. */
const LONGEST_STRETCH = 10_000;

export function useChoice(query: TableQuery): Choice {
  const { generation, complain } = useInspector();
  const [rows, setRows] = useState<ReadonlySet<number>>(new Set());
  const clear = (): void => setRows(new Set());
  // After an edit, the same indices may be other rows.
  useEffect(clear, [generation]);
  const add = async (first: number, last: number): Promise<void> => {
    if (last - first >= LONGEST_STRETCH)
      throw new Error(`No more than ${groupDigits(LONGEST_STRETCH)} rows can be ticked at once.`);
    const added: number[] = [];
    for (let from = first; from <= last; from += MOST_PER_PAGE) {
      const { entries } = await ask('table', { ...query, from, count: Math.min(MOST_PER_PAGE, last + 1 - from) });
      added.push(...entries.map(({ subject }) => subject.index));
    }
    setRows((before) => new Set([...before, ...added]));
  };
  return {
    rows,
    clear,
    toggle: (row) => setRows(new Set(rows.has(row) ? [...rows].filter((each) => each !== row) : [...rows, row])),
    addStretch: (first, last) => {
      add(Math.min(first, last), Math.max(first, last)).catch(complain);
    },
  };
}
