// Takes one text to its result. Whatever goes wrong in it fails that text alone.
import { FileFailure, isStackOverflow, messageOf, tooLarge, UsageError } from '../errors.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { Note } from '../rewrite/transform.js';
import type { Draft } from './draft.js';
import { Migration, type Question } from './migration.js';
import { failedResult, resultOfDraft } from './make-result.js';
import { UNCHANGED, type SourceResult } from './result.js';
import type { Settings } from './settings.js';
import type { Input } from './source-file.js';

export const migrateText = (input: Input, settings: Settings): SourceResult =>
  finished(reviewText(input, settings, false));

/** The result of a migration that asks no questions. */
export function finished<R>(migration: Generator<Question, R, boolean>): R {
  const step = migration.next();
  if (!step.done) throw new Error('a migration without review asked a question');
  return step.value;
}

export function* reviewText(
  input: Input,
  settings: Settings,
  isReviewed = true,
): Generator<Question, SourceResult, boolean> {
  try {
    if (input.text.length > MAX_FILE_BYTES) throw tooLarge();
    const migration = new Migration(input, settings);
    yield* migration.run(isReviewed);
    if (migration.isIdle) return { ...UNCHANGED, text: input.text };
    const { draft, notes, advice } = migration;
    return resultOfDraft(draft, [...notes, ...unknownIgnores(draft, settings)], [...advice]);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return failedResult(asFailure(error), input.text);
  }
}

function asFailure(error: unknown): FileFailure {
  if (error instanceof FileFailure) return error;
  if (isStackOverflow(error))
    return new FileFailure('limit-exceeded', 'the code is nested deeper than the limit of the stack; flatten it');
  return new FileFailure('internal-error', `a transform failed on this file (${messageOf(error)}); please report it`);
}

/** A misspelt id would keep nothing, and say nothing. */
function unknownIgnores({ ignores }: Draft, { knownIds }: Settings): Note[] {
  return ignores.directives.flatMap(({ offset, ids }) =>
    ids
      .filter((id) => !knownIds.includes(id))
      .map((id) => ({
        code: 'unknown-ignore-id',
        offset,
        message: `"${id}" is no transform or finding, so it keeps nothing; correct it, or put -- before a reason`,
      })),
  );
}
