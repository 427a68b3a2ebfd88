import { unlessItFails } from '../errors.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { isPlainAscii } from '../text/encoding.js';
import { readInto } from './bytes.js';

/** Its pages cost memory only once they are used. The files that do not fit are read in their turn. */
const CAPACITY = 64 * 1024 * 1024;

/** The memory of a shelf, which can be handed to another thread. */
export interface ShelfMemory {
  readonly bytes: SharedArrayBuffer;
  /** For each file, where its bytes start and end. The end is 0 until they are there. */
  readonly spans: Int32Array;
}

export const emptyShelf = (fileCount: number): ShelfMemory => ({
  bytes: new SharedArrayBuffer(CAPACITY),
  spans: new Int32Array(new SharedArrayBuffer(2 * fileCount * Int32Array.BYTES_PER_ELEMENT)),
});

/** The texts of a list of files, which one thread puts there while another takes them. It takes only ASCII. */
export class Shelf {
  private readonly bytes: Buffer;
  private readonly spans: Int32Array;

  constructor({ bytes, spans }: ShelfMemory) {
    this.bytes = Buffer.from(bytes);
    this.spans = spans;
  }

  /** Undefined if the file has not arrived, or never will. */
  textOf(index: number): string | undefined {
    const end = Atomics.load(this.spans, 2 * index + 1);
    return end === 0 ? undefined : this.bytes.toString('latin1', this.spans[2 * index], end);
  }

  fill(files: readonly string[]): void {
    let start = 0;
    for (let index = 0; index < files.length && CAPACITY - start > MAX_FILE_BYTES; index++) {
      const end = unlessItFails(() => readInto(this.bytes, start, files[index] as string));
      if (end === undefined || !isPlainAscii(this.bytes.subarray(start, end))) continue;
      this.spans[2 * index] = start;
      Atomics.store(this.spans, 2 * index + 1, (start = end));
    }
  }
}
