import { isGzip, refuseArchive, SIGNATURE_LENGTH } from '../../jobs/archives';
import { Failure, isAllocationFailure, tooLarge } from '../../jobs/failure';
import { formatSize } from '../../text/limits';
import { MemoryStore } from '../../text/memory-store';
import { storedText, surveyOf } from '../../text/stored-text';
import { finish } from '../../text/work';
import { openPlain, THE_FILE, type OnActivity, type Opened } from '../jobs/source';

/** A browser has no disk to keep the text on, and a tab that runs out of memory is ended without a word. */
const LARGEST_UNPACKED = 1_000_000_000;
/** How much is unpacked at a time. Gzip can make a thousand times as much of it before the limit is looked at. */
const PACKED_PIECE = 1 << 16;

export async function openInBrowser(
  content: Uint8Array | { path: string },
  onActivity: OnActivity,
  largest = LARGEST_UNPACKED,
): Promise<Opened> {
  if ('path' in content || !isGzip(content)) return openPlain(content);
  const store = await unpack(content, largest, onActivity);
  const head = new Uint8Array(Math.min(store.size, SIGNATURE_LENGTH));
  store.read(0, head);
  refuseArchive(THE_FILE, head);
  const survey = finish(surveyOf(store), (share) => onActivity('Opening', share));
  return { text: storedText(store, survey), form: survey.form };
}

async function unpack(packed: Uint8Array, largest: number, onActivity: OnActivity): Promise<MemoryStore> {
  const store = new MemoryStore();
  const reader = streamOf(packed).pipeThrough<Uint8Array>(new DecompressionStream('gzip')).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (store.size + next.value.length > largest) throw tooLarge(THE_FILE, largest, true);
      store.append(next.value);
      onActivity(`Unpacking: ${formatSize(store.size)}`);
    }
    return store;
  } catch (error) {
    if (error instanceof Failure || isAllocationFailure(error)) throw error;
    // Each browser has words of its own, and none has a code.
    throw new Failure(
      `cannot read ${THE_FILE}: its gzip data is cut off or damaged, or is in several parts, which a browser cannot unpack`,
    );
  }
}

function streamOf(bytes: Uint8Array): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      controller.enqueue(bytes.slice(offset, offset + PACKED_PIECE));
      offset += PACKED_PIECE;
      if (offset >= bytes.length) controller.close();
    },
  });
}
