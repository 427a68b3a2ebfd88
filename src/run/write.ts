import { join } from 'node:path';
import { FileFailure, UsageError } from '../errors.js';
import { withUncommittedWork } from '../files/git.js';
import { relativePath } from '../files/paths.js';
import { replaceFile } from '../files/write.js';
import { encode } from '../text/encoding.js';
import { count } from '../text/wording.js';
import { failedFile } from './file-migrator.js';
import type { FileResult } from './results.js';

const MOST_FILES_NAMED = 10;

export function refuseIfDirty(base: string, files: readonly FileResult[]): void {
  const dirty = withUncommittedWork(files.map(({ path }) => join(base, path))).map(
    (file) => `\n  ${relativePath(base, file)}`,
  );
  if (dirty.length === 0) return;
  const list = dirty.slice(0, MOST_FILES_NAMED).join('') + (dirty.length > MOST_FILES_NAMED ? '\n  …' : '');
  throw new UsageError(
    `nothing was written: there is uncommitted work in ${count(dirty.length, 'file')} to be changed. Commit or stash it, or pass --allow-dirty.${list}`,
  );
}

/** `onDisk` is the text that this run has written already, if it has. */
export function writeFile(base: string, file: FileResult, onDisk?: string): FileResult {
  if (!file.change) return file;
  const { before, after, encoding } = file.change;
  try {
    replaceFile(join(base, file.path), encode(onDisk ?? before, encoding), encode(after, encoding));
    return file;
  } catch (error) {
    if (error instanceof FileFailure) return failedFile(file.path, error);
    throw error;
  }
}
