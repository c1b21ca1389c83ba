import { useEffect, useState } from 'preact/hooks';
import { MOST_PER_PAGE, type Subject, type TableQuery } from '../../../../server/src/inspect/queries';
import { groupDigits } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import { ask } from '../host';

/** The rows that are ticked. They stay so from one search to the next, and through edits. */
export interface Choice {
  /** By their indices in the model. */
  rows: ReadonlyMap<number, Subject>;
  toggle: (row: Subject) => void;
  /** From one line of the table to another. */
  addStretch: (first: number, last: number) => void;
  clear: () => void;
}

/** More would not make a small document. */
const LONGEST_STRETCH = 10_000;

export function useChoice(query: TableQuery): Choice {
  const { generation, complain } = useInspector();
  const [rows, setRows] = useState(byIndex([]));
  useEffect(() => {
    if (rows.size) findAgain([...rows.values()]).then((found) => setRows(byIndex(found)), complain);
  }, [generation]);
  const add = async (first: number, last: number): Promise<void> => {
    if (last - first >= LONGEST_STRETCH)
      throw new Error(`No more than ${groupDigits(LONGEST_STRETCH)} rows can be ticked at once.`);
    const added: Subject[] = [];
    for (let from = first; from <= last; from += MOST_PER_PAGE) {
      const { entries } = await ask('table', { ...query, from, count: Math.min(MOST_PER_PAGE, last + 1 - from) });
      added.push(...entries.map(({ subject }) => subject));
    }
    setRows((before) => byIndex([...before.values(), ...added]));
  };
  return {
    rows,
    clear: () => setRows(byIndex([])),
    toggle: (row) => {
      const others = [...rows.values()].filter(({ index }) => index !== row.index);
      setRows(byIndex(rows.has(row.index) ? others : [...others, row]));
    },
    addStretch: (first, last) => {
      add(Math.min(first, last), Math.max(first, last)).catch(complain);
    },
  };
}

function byIndex(rows: Subject[]): Choice['rows'] {
  return new Map(rows.map((row) => [row.index, row]));
}

async function findAgain(rows: Subject[]): Promise<Subject[]> {
  const found: Subject[] = [];
  for (let from = 0; from < rows.length; from += MOST_PER_PAGE)
    found.push(...(await ask('find', { subjects: rows.slice(from, from + MOST_PER_PAGE) })));
  return found;
}
