// Whatever happens, a file holds either all of its old bytes or all of the new, and nothing is left beside it.
import { randomUUID } from 'node:crypto';
import { closeSync, fsync, openSync, rmSync, write, type Stats } from 'node:fs';
import { chmod, chown, rename } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { clearStatus } from './progress';

export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const writeSome = promisify(write);

/** `old` is the file that is there, whose owner and mode are kept. */
export async function replaceFile(path: string, chunks: Chunks, old?: Stats): Promise<void> {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${randomUUID()}.tmp`);
  const remove = removeAtAnyEnd(temporary);
  try {
    const file = openSync(temporary, 'wx', old ? 0o600 : 0o666);
    try {
      await pour(chunks, file);
      await promisify(fsync)(file);
    } finally {
      closeSync(file);
    }
    if (old) {
      // Only some users may give a file away.
      await chown(temporary, old.uid, old.gid).catch(() => undefined);
      await chmod(temporary, old.mode);
    }
    await rename(temporary, path);
  } finally {
    remove();
  }
}

/** Each chunk is written on another thread while the next is made. Waiting for that is also when a signal is heard. */
export async function pour(chunks: Chunks, file: number): Promise<void> {
  let writing = Promise.resolve();
  try {
    for await (const chunk of chunks) {
      await writing;
      writing = writeAll(file, chunk);
      // A failure is met at the next wait.
      writing.catch(() => undefined);
    }
  } finally {
    await writing;
  }
}

async function writeAll(file: number, chunk: Uint8Array): Promise<void> {
  for (let done = 0; done < chunk.length;) done += (await writeSome(file, chunk, done)).bytesWritten;
}

/** Removes the file if the process ends or is cancelled, or else when the result is called. */
function removeAtAnyEnd(path: string): () => void {
  const remove = (): void => {
    try {
      rmSync(path, { force: true });
    } catch {
      // Where it cannot be removed it could not be made, and that is the failure to report.
    }
    process.off('exit', remove);
    for (const signal of SIGNALS) process.off(signal, cancel);
  };
  const cancel = (signal: NodeJS.Signals): void => {
    remove();
    clearStatus();
    // With no listener left, the signal ends the process as it would have, and so gives the same status.
    process.kill(process.pid, signal);
  };
  process.on('exit', remove);
  for (const signal of SIGNALS) process.on(signal, cancel);
  return remove;
}
