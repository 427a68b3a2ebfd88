import { type Position } from '../text/lines.js';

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
  /** For a `compile-error`, the name of the compiler's diagnostic. For a `test-failure`, the exception's class. */
  readonly cause?: string;
  /** It is a guess, which `compile` would settle. */
  readonly isUntyped?: boolean;
  /** @internal */
  readonly needsOldRun?: boolean | 'or-mended';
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
  /** @internal */
  readonly isProvenOld?: boolean;
}

/** Shared by the many files of a large run that have nothing to report. */
export const UNCHANGED = { status: 'unchanged', edits: [], findings: [], rewrites: {}, advice: [] } as const;
