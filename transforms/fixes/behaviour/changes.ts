// What the fixes of this folder say of a change in the compiler.
import type { Release } from '../../../src/kotlin-version.js';
import { note } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Proposal, Repair } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';

export interface Change {
  readonly since: Release;
  /** The compiler's flag that restores the old behaviour. */
  readonly flag?: string;
}

/** Whether the file may have been written before a change that its build does not undo. */
export function mayPrecede({ since, flag }: Change, file: CompiledFile): boolean {
  return !file.version().isFrom(since) && !(flag && file.project.flags.includes(flag));
}

function doubtOf({ since, flag }: Change, where: Span, message: string): Note {
  const text = `before ${since}, ${message}${flag ? `, or compile with ${flag}` : ''}`;
  return { ...note('changed-behaviour', where, text), needsOldRun: 'or-mended' };
}

/** The message says what happened before the change, and then what to do. */
export function finding(change: Change, where: Span, message: string): Note {
  const doubt = doubtOf(change, where, message);
  return { ...doubt, needsOldRun: false, validSince: change.since, doubt };
}

/** A rewrite for a file that is known to be older. The message is for one that may be, or if no repair holds. */
export function proposal(change: Change, cause: Span, message: string, ...repairs: readonly Repair[]): Proposal {
  return { cause, repairs, validSince: change.since, doubt: doubtOf(change, cause, message) };
}
