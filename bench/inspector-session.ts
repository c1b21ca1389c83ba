// One visit to the Inspector, through its built worker.
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from './generate';
import { InspectorClient } from './inspector-client';
import { User } from './inspector-user';
import { childrenRunning, memoryOf, timed } from './measure';

export type Action = 'search' | 'page' | 'variable' | 'zoom';

/** In milliseconds and bytes. */
export interface Session {
  overview: number;
  /** From the overview on. */
  prepared: number;
  questions: { action: Action; time: number; isEarly: boolean }[];
  largestMessage: number;
  /** The worker's peak. */
  memory: number;
}

const ACTIONS: Action[] = ['search', 'page', 'variable', 'zoom'];
const QUESTIONS = 160;
/** Milliseconds: a glance at the overview, and then the pace of quick typing. */
const PAUSE = { first: 1000, between: 100 };

export async function visit(path: string, seed: number): Promise<Session> {
  const start = performance.now();
  const client = new InspectorClient({ uri: path, content: { path } });
  const answers: unknown[] = [];
  const ask: InspectorClient['ask'] = async (query, params) => {
    const answer = await client.ask(query, params);
    answers.push(answer);
    return answer;
  };
  try {
    await client.ready;
    const overview = await ask('overview', {});
    const shown = performance.now();
    let prepared = NaN;
    const preparing = client.prepared.then(() => (prepared = performance.now() - shown));
    await Promise.all([ask('decades', {}), ask('blocks', {}), sleep(PAUSE.first)]);
    const user = new User(ask, overview, seed);
    const random = seededRandom(-seed);
    const questions: Session['questions'] = [];
    while (questions.length < QUESTIONS) {
      const action = ACTIONS[random(ACTIONS.length)];
      const isEarly = Number.isNaN(prepared);
      questions.push({ action, isEarly, time: await timed(() => user[action]()) });
      await sleep(PAUSE.between);
    }
    await preparing;
    const memory = memoryOf(childrenRunning('inspector-worker.js')[0], 'VmHWM');
    return { overview: shown - start, prepared, questions, memory, largestMessage: Math.max(...answers.map(sizeOf)) };
  } finally {
    client.close();
  }
}

/** A picture passes as bytes, but is counted as a list of numbers. */
function sizeOf(answer: unknown): number {
  return Buffer.byteLength(JSON.stringify(answer instanceof Uint8Array ? [...answer] : answer));
}
