// The page's one way to the extension.
import type { Range } from 'vscode-languageserver-textdocument';
import type { QueryAnswer, QueryName, QueryParams } from '../../../server/src/inspect/queries';
import type { Selection, Stop } from './history';
import type { FromPage, ToPage } from './messages';

declare function acquireVsCodeApi(): {
  postMessage: (message: FromPage) => void;
  getState: () => { version?: number; stop?: Stop } | undefined;
  setState: (state: object) => void;
};

export type Notice = Exclude<ToPage, { type: 'answer' }>;

/** Of what the editor keeps for the page. It is only a convenience, so another version's is passed over. */
const STATE_VERSION = 1;

const editor = acquireVsCodeApi();
const waiting = new Map<number, { resolve: (result: unknown) => void; reject: (error: Error) => void }>();
/** A page that is loaded again must not take an answer that was meant for the one before. */
let lastId = Math.floor(Math.random() * 2 ** 40);

export function post(message: FromPage): void {
  editor.postMessage(message);
}

export function ask<Q extends QueryName>(query: Q, params: QueryParams<Q>): Promise<QueryAnswer<Q>> {
  return new Promise<unknown>((resolve, reject) => {
    waiting.set(++lastId, { resolve, reject });
    post({ type: 'ask', id: lastId, query, params });
  }) as Promise<QueryAnswer<Q>>;
}

/** Where the coefficient is written, or else the row or the variable. */
export async function placeOf({ subject, term }: Selection): Promise<Range | undefined> {
  return (term && (await ask('termRange', { subject, term }))) ?? (await ask('detail', { subject }))?.range;
}

/** Where the user was before the window was reloaded. */
export function keptStop(): Stop | undefined {
  const state = editor.getState();
  return state?.version === STATE_VERSION ? state.stop : undefined;
}

export function keepStop(stop: Stop): void {
  editor.setState({ version: STATE_VERSION, stop });
}

export function connect(onNotice: (notice: Notice) => void): void {
  addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
    if (data.type !== 'answer') return onNotice(data);
    const asker = waiting.get(data.id);
    waiting.delete(data.id);
    if (data.error === undefined) asker?.resolve(data.result);
    else asker?.reject(new Error(data.error));
  });
  post({ type: 'ready' });
}
