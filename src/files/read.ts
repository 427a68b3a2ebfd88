import { closeSync, openSync, readSync } from 'node:fs';
import { FileFailure, reasonOf, tooLarge } from '../errors.js';
import { lazy } from '../lazy.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { decode, type Decoded } from '../text/encoding.js';
import { isKotlin } from './paths.js';

/** One buffer for all files spares a `stat` and an allocation each. Its pages cost memory only once they are used. */
const scratch = lazy(() => Buffer.allocUnsafeSlow(MAX_FILE_BYTES + 1));

/** The bytes are valid only until the next call. */
function readBytes(file: string): Buffer {
  const buffer = scratch();
  let size: number;
  try {
    const descriptor = openSync(file, 'r');
    try {
      // A regular file gives all that it has. Should one ever not, writing would find its bytes changed, and refuse.
      size = readSync(descriptor, buffer, 0, buffer.length, 0);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw new FileFailure('unreadable-file', `cannot read the file: ${reasonOf(error)}`);
  }
  if (size > MAX_FILE_BYTES) throw tooLarge();
  return buffer.subarray(0, size);
}

/** Reads files as text. A file that was read for its definitions is not read again when its turn comes. */
export class TextReader {
  private readonly readAhead = new Map<string, Decoded>();

  constructor(private readonly encoding: string | undefined) {}

  read(file: string): Decoded {
    const known = this.readAhead.get(file);
    this.readAhead.delete(file);
    return known ?? decode(readBytes(file), this.encoding);
  }

  /** For a file that only adds knowledge. If it cannot be read, that is reported in its own turn. */
  peek(file: string): string | undefined {
    return this.peekDecoded(file)?.text;
  }

  peekDecoded(file: string): Decoded | undefined {
    try {
      const decoded = this.read(file);
      if (isKotlin(file)) this.readAhead.set(file, decoded);
      return decoded;
    } catch (error) {
      if (error instanceof FileFailure) return undefined;
      throw error;
    }
  }
}
