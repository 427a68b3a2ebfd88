import { FileFailure, isStackOverflow, messageOf, tooLarge, UsageError, type FailureCode } from '../errors.js';
import { lazy } from '../lazy.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { Note } from '../rewrite/transform.js';
import { Lines, type Position } from '../text/lines.js';
import type { Change } from './change-log.js';
import { Draft } from './draft.js';
import { Migration, type Question } from './migration.js';
import type { Settings } from './settings.js';
import type { Input } from './source-file.js';

export type Status = 'changed' | 'unchanged' | 'failed';

/** A change to the text as it was read. The edits of a file are sorted and never overlap. */
export interface ReportedEdit extends Position {
  readonly transform: string;
  /** Edits with the same number make sense only together. */
  readonly group: number;
  readonly offset: number;
  readonly before: string;
  readonly after: string;
}

export interface Finding extends Position {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Just after the code that it is about, if that is more than a point. */
  readonly end?: Position;
  /** Where the same place is in the migrated text. */
  readonly migrated?: Position;
  /** For a failure, the line that it points to. */
  readonly sourceLine?: string;
  /** A review with `--interactive` offers a rewrite for it. */
  readonly hasSuggestion?: boolean;
  /** For a `compile-error`, the name of the compiler's diagnostic. */
  readonly cause?: string;
  /** It is a guess, which `compile` would settle. */
  readonly isUntyped?: boolean;
  /** @internal */
  readonly needsOldRun?: boolean;
}

export interface SourceResult {
  readonly status: Status;
  /** The migrated text. After a failure, the text as it was. */
  readonly text: string;
  readonly edits: readonly ReportedEdit[];
  /** After a failure, the first is the cause. */
  readonly findings: readonly Finding[];
  /** How many rewrites each transform made. */
  readonly rewrites: Readonly<Record<string, number>>;
  readonly advice: readonly string[];
}

/** Shared by the many files of a large run that have nothing to report. */
export const UNCHANGED = { status: 'unchanged', edits: [], findings: [], rewrites: {}, advice: [] } as const;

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

const WHAT_TO_DO: Partial<Record<FailureCode, string>> = { 'parse-error': '; mend the syntax, or exclude the file' };

export function failedResult({ code, message, offset }: FileFailure, text = ''): SourceResult {
  const lines = new Lines(text);
  const position = lines.positionOf(offset);
  const sourceLine = code === 'parse-error' || offset > 0 ? lines.textOf(position.line) : undefined;
  const cause = {
    code,
    severity: 'error',
    ...position,
    message: message + (WHAT_TO_DO[code] ?? ''),
    sourceLine,
  } as const;
  return { ...UNCHANGED, status: 'failed', text, findings: [cause] };
}

/** The notes have offsets in the original. */
export function resultOfDraft(draft: Draft, notes: Note[], advice: readonly string[]): SourceResult {
  const { text, log } = draft;
  const original = draft.original.text;
  const lines = lazy(() => new Lines(original));
  const migratedLines = lazy(() => new Lines(text));
  const edits = joinOnOneLine(log.changes, original).map(({ transform, rewrite, start, end, text: after }) => ({
    transform,
    group: rewrite,
    ...lines().positionOf(start),
    offset: start,
    before: original.slice(start, end),
    after,
  }));
  const findings = firstOfEach(notes).map(
    ({ code, offset, end = offset, message, suggestion, needsOldRun, cause, isUntyped }) => ({
      code,
      severity: 'warning' as const,
      ...lines().positionOf(offset),
      message,
      migrated: migratedLines().positionOf(log.toCurrent(offset)),
      ...(end > offset && { end: lines().positionOf(end) }),
      ...(suggestion && { hasSuggestion: true }),
      ...(needsOldRun && { needsOldRun }),
      ...(cause && { cause }),
      ...(isUntyped && { isUntyped }),
    }),
  );
  const isChanged = text !== original;
  const rewrites = isChanged ? Object.fromEntries(draft.rewriteCounts) : {};
  return {
    status: isChanged ? 'changed' : 'unchanged',
    text,
    edits,
    findings,
    rewrites,
    advice,
  };
}

/** Shows `[A]` to `@A` as one edit, not as one for each bracket. */
function joinOnOneLine(changes: readonly Change[], original: string): Change[] {
  const joined: Change[] = [];
  for (const change of changes) {
    const last = joined.at(-1);
    const between = last?.rewrite === change.rewrite ? original.slice(last.end, change.start) : '\n';
    if (last && !/[\r\n]/.test(between))
      joined[joined.length - 1] = { ...last, end: change.end, text: last.text + between + change.text };
    else joined.push(change);
  }
  return joined;
}

function firstOfEach(notes: Note[]): Note[] {
  const seen = new Set<string>();
  return notes
    .sort((a, b) => a.offset - b.offset)
    .filter(({ code, subject, offset }) => {
      const key = `${code} ${subject ?? offset}`;
      return !seen.has(key) && seen.add(key);
    });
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
