import { inMegabytes, MAX_FILE_BYTES } from './limits.js';

export type FailureCode =
  | 'parse-error'
  | 'limit-exceeded'
  | 'bad-encoding'
  | 'unreadable-file'
  | 'unwritable-file'
  | 'changed-on-disk'
  | 'unsafe-result'
  | 'internal-error';

/** One file cannot be migrated. It is left whole, and the others go on. */
export class FileFailure extends Error {
  constructor(
    readonly code: FailureCode,
    message: string,
    readonly offset = 0,
  ) {
    // No stack is ever shown, and in a tree with many broken files taking them is a cost.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** For code that only adds knowledge. A file's failure is reported in that file's own turn. */
export function unlessItFails<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileFailure) return undefined;
    throw error;
  }
}

export const tooLarge = (): FileFailure =>
  new FileFailure(
    'limit-exceeded',
    `the file is larger than the limit of ${inMegabytes(MAX_FILE_BYTES)}; split or exclude it`,
  );

export const tooDeep = (limit: number, offset?: number): FileFailure =>
  new FileFailure('limit-exceeded', `this code is nested deeper than the limit of ${limit}; flatten it`, offset);

/** The run cannot start or go on as it was asked for: a wrong option, path or jar. */
export class UsageError extends Error {
  override name = 'UsageError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** "permission denied" out of "EACCES: permission denied, open '/some/path'". */
export const reasonOf = (error: unknown): string => /^E[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack');
