import { isAscii } from 'node:buffer';
import { closeSync, fstatSync, readSync, type Stats } from 'node:fs';
import type { Store } from '../../text/stored-text';
import { Failure } from '../failure';
import { reasonOf } from './reasons';

/** Asking costs as much as a read. */
const READS_PER_LOOK = 64;

/** An open file. One that is replaced or deleted is still read as it was; one that is written to gives an error. */
export class FileStore implements Store {
  readonly size: number;
  readonly isAscii = isAscii;
  private readonly opened: Stats;
  private reads = 0;
  private isGuarded = false;

  constructor(
    readonly descriptor: number,
    private readonly name: string,
  ) {
    this.opened = fstatSync(descriptor);
    this.size = this.opened.size;
  }

  read(offset: number, target: Uint8Array): void {
    for (let done = 0; done < target.length;) {
      const count = this.readSome(offset + done, target.subarray(done));
      const isDue = this.isGuarded || ++this.reads % READS_PER_LOOK === 0 || offset + target.length === this.size;
      if (!count || (isDue && this.hasChanged())) throw this.changeFailure();
      done += count;
    }
  }

  includes(bytes: Uint8Array, byte: number): boolean {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(byte);
  }

  /** Vouches for all that has been read, and from now on for each read. */
  guard(): void {
    if (this.hasChanged()) throw this.changeFailure();
    this.isGuarded = true;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private hasChanged(): boolean {
    const { opened } = this;
    const { mtimeMs, ctimeMs, size, nlink } = fstatSync(this.descriptor);
    if (mtimeMs !== opened.mtimeMs || size !== opened.size) return true;
    // A writer can put the time of its change back, but not that of the file's status. Losing a name moves that too.
    return this.isGuarded && ctimeMs !== opened.ctimeMs && nlink === opened.nlink;
  }

  private changeFailure(): Failure {
    return new Failure(
      this.isGuarded
        ? `${this.name} has changed on disk, so its text no longer matches this model. Read it again`
        : `${this.name} changed while it was being read. Try again once it is complete`,
    );
  }

  private readSome(offset: number, target: Uint8Array): number {
    try {
      return readSync(this.descriptor, target, 0, target.length, offset);
    } catch (error) {
      throw new Failure(`cannot read ${this.name}: ${reasonOf(error)}`);
    }
  }
}
