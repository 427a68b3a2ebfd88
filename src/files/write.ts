import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { FileFailure, reasonOf } from '../errors.js';

/**
 * Replaces a file in one step, if it still has the bytes that were read.
 * write-file-atomic is not used: it takes a short write, as on a full disk, for a whole one.
 */
export function replaceFile(file: string, expected: Buffer, bytes: Buffer): void {
  const temporary = join(dirname(file), `.ktmigrate-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeLike(fs.statSync(file), temporary, bytes);
    if (!fs.readFileSync(file).equals(expected)) {
      throw new FileFailure(
        'changed-on-disk',
        'the file changed on disk since it was read, and was not overwritten; run again',
      );
    }
    fs.renameSync(temporary, file);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
    throw error instanceof FileFailure
      ? error
      : new FileFailure('unwritable-file', `cannot write the file: ${reasonOf(error)}; it is left as it was`);
  }
}

function writeLike({ mode, uid, gid }: fs.Stats, file: string, bytes: Buffer): void {
  const descriptor = fs.openSync(file, 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    try {
      fs.fchownSync(descriptor, uid, gid);
    } catch {
      // Only root may give a file away. For others it becomes their own, as in any editor that saves this way.
    }
    fs.fchmodSync(descriptor, mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
