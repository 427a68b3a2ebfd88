// Turns a draft or a failure into a result, with lines and columns.
import { FileFailure, type FailureCode } from '../errors.js';
import { lazy } from '../lazy.js';
import type { Note } from '../rewrite/transform.js';
import { Lines } from '../text/lines.js';
import type { Change } from './change-log.js';
import type { Draft } from './draft.js';
import { UNCHANGED, type SourceResult } from './result.js';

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
