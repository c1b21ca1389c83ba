import { OUT_OF_MEMORY } from '../../jobs/failure';
import { FileStore } from '../../jobs/node/file-store';
import { OutOfMemory, watchMemory } from '../../jobs/node/memory';
import { LARGEST_HELD, openText } from '../../jobs/node/open';
import { openBytes, unpackBytes, type Opening } from '../../jobs/node/store';
import { formatSize, LARGEST_FILE } from '../../text/limits';
import { THE_FILE, type Opener } from '../jobs/source';

/** The file is closed as the worker ends, and with that an unpacked copy is gone too. */
export const openInNode: Opener = async (source, onActivity) => {
  const opening: Opening = {
    name: THE_FILE,
    largest: LARGEST_FILE,
    held: LARGEST_HELD,
    onCopied: (size) => onActivity(`Unpacking: ${formatSize(size)}`),
  };
  const { content } = await ('path' in source ? openBytes(source.path, opening) : unpackBytes(source, opening));
  return {
    ...(await openText(content, (share) => onActivity('Opening', share))),
    watchMemory: watchWorkerMemory,
    guardText: () => (content instanceof FileStore ? content.guard() : undefined),
  };
};

function watchWorkerMemory(): void {
  try {
    watchMemory();
  } catch (error) {
    // Its remedies are for the command line.
    throw error instanceof OutOfMemory ? new Error(OUT_OF_MEMORY) : error;
  }
}
