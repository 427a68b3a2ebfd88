import type { Builds } from '../builds/builds.js';
import type { KotlinVersion, Release } from '../kotlin-version.js';
import type { Names } from '../names/names.js';
import type { FileSign } from '../syntax/file-signs.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Span } from '../syntax/tokens/tokens.js';
import type { Fix } from './fix.js';

export const TARGETS = ['at-syntax', 'modern'] as const;
export type Target = (typeof TARGETS)[number];

export interface Edit extends Span {
  readonly text: string;
}

export interface Dated {
  /**
   * Today's compiler accepts the old form too, and it has had today's meaning since this release. The engine then
   * passes over it, unless the file is known to be older.
   */
  readonly validSince?: Release;
}

export interface Doubtful extends Dated {
  /** Reported instead if the file may be older than `validSince`, and is not known to be. */
  readonly doubt?: Note;
}

/** Edits that are applied together or not at all. */
export interface Rewrite extends Doubtful {
  readonly edits: readonly Edit[];
  /** Qualified names to import, if they are not yet. */
  readonly neededImports?: readonly string[];
  /** Qualified names whose imports go if nothing uses them afterwards. */
  readonly staleImports?: readonly string[];
  /** Reported if the rewrite is applied. */
  readonly notes?: readonly Note[];
}

/** Something left for a person. */
export interface Note extends Doubtful {
  readonly code: string;
  readonly offset: number;
  readonly end?: number;
  readonly message: string;
  /** Of the notes with one code and subject, a file reports only the first. */
  readonly subject?: string;
  /** A guess that types would settle. It is not reported for a file that was compiled. */
  readonly isUntyped?: boolean;
  /** For an error of the compiler, the name of its diagnostic. */
  readonly cause?: string;
  /** The rewrite to offer in a review, where only a person can tell. */
  readonly suggestion?: Rewrite;
  /** Reported only if some file of the run shows that it is pre-1.0. With `or-mended`, any mended error will do too. */
  readonly needsOldRun?: boolean | 'or-mended';
}

/** A line for the summary. It is given once, however many files call for it. */
export interface Advice {
  readonly advice: string;
}

export type Outcome = Rewrite | Note | Advice;

/** What a transform may know about its file. */
export interface SourceFile {
  /** The text as earlier transforms left it. Edits and notes use its offsets. */
  readonly syntax: Syntax;
  /** The text as it was read. */
  readonly original: Syntax;
  readonly target: Target;
  readonly assumeOld: boolean;
  /** What names mean here, by the file's imports, its project and the classpath. */
  readonly names: Names;
  /** @internal */
  readonly builds: Builds;
  /** The Kotlin that the file was written for: by `from`, by its build file, or by the syntax that it had. */
  version(): KotlinVersion;
  /** Whether the file had syntax that only Kotlin before 1.0 accepted. */
  hadOldSyntax(): boolean;
  /** Whether `from` or the build file names a Kotlin before 1.0, a later one, or none. */
  era(): 'old' | 'current' | undefined;
  /** Whether the file is known to be pre-1.0: by its version, or by `assumeOld`. */
  isOld(): boolean;
  /** The transform that wrote the text at an offset in this run, if one did. */
  writerAt(offset: number): string | undefined;
}

export interface Example {
  readonly before: string;
  readonly after: string;
  /** Other files of the project, by name. */
  readonly files?: Readonly<Record<string, string>>;
}

/** What `explain` and the docs say of a finding code. */
export interface FindingKind {
  readonly code: string;
  readonly summary: string;
  readonly remedy: string;
  /** Source that gives this finding, where source alone can. */
  readonly example?: { readonly source: string; readonly to?: Target; readonly files?: Example['files'] };
}

export interface Catalog {
  readonly transforms: readonly Transform[];
  readonly fixes: readonly Fix[];
  readonly findings: readonly FindingKind[];
}

/** A transform or a fix. */
export interface Rule {
  readonly id: string;
  /** One line on what changes and why. */
  readonly summary: string;
}

export interface Transform extends Rule, Dated {
  readonly targets: readonly Target[];
  readonly example?: Example;
  /** Any rewrite by this transform that has no `validSince` proves that the file is pre-1.0. */
  readonly provesOld?: boolean;
  /** A release that took none of the forms that this transform rewrites. */
  readonly goneBy?: Release;
  /**
   * It has nothing to do in a file without this, and is not run there unless the syntax is eager.
   * @internal
   */
  readonly sign?: FileSign;
  run(file: SourceFile): Iterable<Outcome>;
}
