import { useEffect, useRef, useState } from 'preact/hooks';
import type { QueryAnswer, QueryName, QueryParams } from '../../../server/src/inspect/queries';
import { useInspector } from './context';
import { ask } from './host';

export interface Answered<Q extends QueryName> {
  params: QueryParams<Q>;
  answer: QueryAnswer<Q>;
  /** False while a later question waits. The old answer stays on screen meanwhile. */
  isCurrent: boolean;
}

/**
 * The answer to a question, which is asked again for each reading of the model. One question is out at a time, so of
 * those that a drag or a held key makes, only the last is waited for. Without `params`, there is none.
 */
export function useQuery<Q extends QueryName>(query: Q, params: QueryParams<Q> | undefined): Answered<Q> | undefined {
  const { generation, complain } = useInspector();
  const key = params && JSON.stringify([generation, params]);
  const [last, setLast] = useState<{ key: string; result?: Omit<Answered<Q>, 'isCurrent'> }>();
  const isOut = useRef(false);
  useEffect(() => {
    if (!key || !params || key === last?.key || isOut.current) return;
    isOut.current = true;
    const settle = (result?: Omit<Answered<Q>, 'isCurrent'>): void => {
      isOut.current = false;
      setLast({ key, result });
    };
    ask(query, params).then(
      (answer) => settle({ params, answer }),
      (error: Error) => {
        complain(error);
        settle();
      },
    );
  }, [key, last]);
  return key && last?.result ? { ...last.result, isCurrent: last.key === key } : undefined;
}

/** Only the answer to these very parameters. */
export function useAnswer<Q extends QueryName>(
  query: Q,
  params: QueryParams<Q> | undefined,
): QueryAnswer<Q> | undefined {
  const answered = useQuery(query, params);
  return answered?.isCurrent ? answered.answer : undefined;
}
