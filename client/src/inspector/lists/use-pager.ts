import { useMemo, useReducer } from 'preact/hooks';
import { useInspector } from '../context';
import { Pager, type Load } from './pager';

/** The list is loaded afresh when `identity` changes, and for each reading of the model. */
export function usePager<T>(identity: unknown, load: Load<T>): Pager<T> {
  const { generation, complain } = useInspector();
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const pager = useMemo(() => new Pager<T>(redraw, complain), []);
  pager.use(JSON.stringify([generation, identity]), load);
  return pager;
}
