import { closeSync, openSync, readSync } from 'node:fs';
import { FileFailure, reasonOf, tooLarge } from '../errors.js';
import { MAX_FILE_BYTES } from '../limits.js';

/** Gives the end of the file's bytes in the buffer, which must have room for one more than the largest file. */
export function readInto(buffer: Buffer, start: number, file: string): number {
  let size: number;
  try {
    const descriptor = openSync(file, 'r');
    try {
      // A regular file gives all that it has. Should one ever not, writing would find its bytes changed, and refuse.
      size = readSync(descriptor, buffer, start, MAX_FILE_BYTES + 1, 0);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw new FileFailure('unreadable-file', `cannot read the file: ${reasonOf(error)}`);
  }
  if (size > MAX_FILE_BYTES) throw tooLarge();
  return start + size;
}
