import { closeSync, openSync, readSync } from 'node:fs';
import { FileFailure, reasonOf, tooLarge } from '../errors.js';
import { lazy } from '../lazy.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { decode, type Decoded } from '../text/encoding.js';

/** One buffer for all files spares a `stat` and an allocation each. Its pages cost memory only once they are used. */
const scratch = lazy(() => Buffer.allocUnsafeSlow(MAX_FILE_BYTES + 1));

/** The bytes are valid only until the next call. */
export function readBytes(file: string): Buffer {
  const buffer = scratch();
  let size = 0;
  try {
    const descriptor = openSync(file, 'r');
    try {
      for (let more = 1; more > 0 && size < buffer.length; size += more)
        more = readSync(descriptor, buffer, size, buffer.length - size, null);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw new FileFailure('unreadable-file', `cannot read the file: ${reasonOf(error)}`);
  }
  if (size > MAX_FILE_BYTES) throw tooLarge();
  return buffer.subarray(0, size);
}

export const readText = (file: string, encoding: string | undefined): Decoded => decode(readBytes(file), encoding);
