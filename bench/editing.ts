// Drives a server as an editor would.
import type { Position } from 'vscode-languageserver';
import { Client } from './client';
import { memoryOf, percentile, timed } from './measure';

const URI = 'file:///model.lp';
/** What is typed, a character at a time, and then deleted again. On the way the text is broken, and names are undeclared. */
const TYPED = '_x + 2 new';
const METHODS = [
  'hover',
  'definition',
  'completion',
  'semanticTokens/range',
  'documentSymbol',
  'foldingRange',
  'inlayHint',
  'codeAction',
];

export interface EditingFigures {
  open: number;
  /** The 95th percentile, in milliseconds. */
  edit: number;
  requests: Record<string, number>;
  /** Bytes over the idle server. */
  peakMemory: number;
}

/** The ends of names at the top, in the middle and at the end of the text. */
function editingSpots(text: string): Position[] {
  return [40, text.length >> 1, text.search(/^(Binaries|Generals?)$/m) - 200, text.length - 200].map((from) => {
    const name = /(?:(?:ship|open)_\d+_|c)\d+\b(?!:)/g;
    name.lastIndex = from;
    name.exec(text);
    const before = text.slice(0, name.lastIndex);
    return { line: before.split('\n').length - 1, character: before.length - before.lastIndexOf('\n') - 1 };
  });
}

/** Types and deletes at each spot. `after` is given each edit's promise of diagnostics. */
async function typeAt(
  client: Client,
  spots: Position[],
  after: (edited: () => Promise<unknown>, spot: Position) => Promise<unknown>,
): Promise<void> {
  for (const spot of spots) {
    const at = (offset: number): Position => ({ line: spot.line, character: spot.character + offset });
    for (let i = 0; i < TYPED.length; i++) await after(() => client.edit(URI, at(i), 0, TYPED[i]), spot);
    for (let i = TYPED.length - 1; i >= 0; i--) await after(() => client.edit(URI, at(i), 1, ''), spot);
  }
}

export async function measureEditing(text: string, settings: object = {}, methods = METHODS): Promise<EditingFigures> {
  const client = await new Client().start(settings);
  const spots = editingSpots(text);
  const idle = memoryOf(client.process.pid, 'VmRSS');
  const open = await timed(() => client.open(URI, text));
  const edits: number[] = [];
  for (let round = 0; round < 4; round++)
    await typeAt(client, spots, async (edited) => edits.push(await timed(edited)));

  const requests: Record<string, number> = {};
  for (const method of methods) {
    const times: number[] = [];
    await typeAt(client, spots, async (edited, position) => {
      const screen = {
        start: { line: Math.max(0, position.line - 30), character: 0 },
        end: { line: position.line + 30, character: 0 },
      };
      const range = method === 'codeAction' ? { start: position, end: position } : screen;
      // The request is sent straight after the edit, and so waits for whatever the edit costs.
      const published = edited();
      times.push(await timed(() => client.request(method, URI, { position, range, context: { diagnostics: [] } })));
      await published;
    });
    requests[method] = percentile(times, 0.95);
  }
  const peakMemory = memoryOf(client.process.pid, 'VmHWM') - idle;
  client.stop();
  return { open, edit: percentile(edits, 0.95), requests, peakMemory };
}

/** Resident memory after the first 1,000 edits, and after 10,000 more. */
export async function measureDrift(text: string): Promise<[number, number]> {
  const client = await new Client().start();
  const spots = editingSpots(text);
  await client.open(URI, text);
  const after = async (edits: number): Promise<number> => {
    for (let done = 0; done < edits; done += 2 * TYPED.length * spots.length)
      await typeAt(client, spots, (edited) => edited());
    return memoryOf(client.process.pid, 'VmRSS');
  };
  const figures: [number, number] = [await after(1000), await after(10_000)];
  client.stop();
  return figures;
}

/** The longest wait for a hover in a small document: while a message as large is only decoded, and while `text` opens. */
export async function measureFairness(
  text: string,
): Promise<{ decoding: number; opening: number; afterDecoding: number }> {
  const waitsDuring = async (begin: (client: Client) => Promise<unknown>): Promise<number[]> => {
    const client = await new Client().start();
    await client.open('file:///small.lp', 'Minimize\n x\nSubject To\n x >= 1\nEnd\n');
    const hover = (): Promise<number> =>
      timed(() => client.request('hover', 'file:///small.lp', { position: { line: 1, character: 1 } }));
    await hover();
    let isDone = false;
    void begin(client).then(() => (isDone = true));
    const waits: number[] = [];
    do waits.push(await hover());
    while (!isDone);
    client.stop();
    return waits;
  };
  const figures = { decoding: [] as number[], opening: [] as number[], afterDecoding: [] as number[] };
  for (let round = 0; round < 5; round++) {
    figures.decoding.push(
      Math.max(...(await waitsDuring((client) => client.connection.sendNotification('$/unknown', { text })))),
    );
    const waits = await waitsDuring((client) => client.open(URI, text));
    figures.opening.push(Math.max(...waits));
    figures.afterDecoding.push(percentile(waits.slice(1), 0.95));
  }
  return {
    decoding: percentile(figures.decoding, 0.5),
    opening: percentile(figures.opening, 0.5),
    afterDecoding: percentile(figures.afterDecoding, 0.5),
  };
}

export async function measureStart(): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 9; round++) times.push(await timed(async () => (await new Client().start()).stop()));
  return percentile(times, 0.5);
}
