import type { Store } from './stored-text';
import { viewOf, Word } from './words';

const PAGE_SIZE = 1 << 22;

/** Bytes that come a few at a time, held in pages, so that none is ever copied to make room. */
export class MemoryStore implements Store {
  size = 0;
  private readonly pages: Uint8Array[] = [];

  constructor(private readonly pageSize = PAGE_SIZE) {}

  append(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      const from = this.size % this.pageSize;
      if (!from) this.pages.push(new Uint8Array(this.pageSize));
      const part = bytes.subarray(done, done + this.pageSize - from);
      this.pages[this.pages.length - 1].set(part, from);
      done += part.length;
      this.size += part.length;
    }
  }

  read(offset: number, target: Uint8Array): void {
    for (let done = 0; done < target.length;) {
      const from = (offset + done) % this.pageSize;
      const part = this.pages[Math.floor((offset + done) / this.pageSize)].subarray(from, from + target.length - done);
      target.set(part, done);
      done += part.length;
    }
  }

  isAscii(bytes: Uint8Array): boolean {
    const view = viewOf(bytes);
    let bits = 0;
    let at = 0;
    for (; at + Word.Size <= bytes.length; at += Word.Size) bits |= view.getInt32(at, true);
    for (; at < bytes.length; at++) bits |= bytes[at];
    return (bits & 0x80808080) === 0;
  }
}
