import type { Names } from '../definitions/names.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Span } from '../syntax/tokens.js';

export const TARGETS = ['at-syntax', 'modern'] as const;
export type Target = (typeof TARGETS)[number];

export interface Edit extends Span {
  readonly text: string;
}

/** Edits that are applied together or not at all. */
export interface Rewrite {
  readonly edits: readonly Edit[];
  /** Qualified names to import, if they are not yet. */
  readonly neededImports?: readonly string[];
  /** Qualified names whose imports go if nothing uses them afterwards. */
  readonly staleImports?: readonly string[];
  /** Reported if the rewrite is applied. */
  readonly notes?: readonly Note[];
}

/** Something left for a person. */
export interface Note {
  readonly code: string;
  readonly offset: number;
  readonly message: string;
  /** Of the notes with one code and subject, a file reports only the first. */
  readonly subject?: string;
  /** The rewrite to offer in a review, where only a person can tell. */
  readonly suggestion?: Rewrite;
  /** Reported only if some file of the run shows pre-1.0 syntax. */
  readonly needsOldRun?: boolean;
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
  /** Whether the build file names a Kotlin before 1.0, a later one, or none. */
  era(): 'old' | 'current' | undefined;
  /** Whether the file is known to be pre-1.0: by `assumeOld`, by its build file, or by the syntax that it had. */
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
  readonly findings: readonly FindingKind[];
}

export interface Transform {
  readonly id: string;
  /** One line on what changes and why. */
  readonly summary: string;
  readonly targets: readonly Target[];
  readonly example?: Example;
  /** Any rewrite by this transform proves that the file is pre-1.0. It must not ask `isOld`. */
  readonly provesOld?: boolean;
  run(file: SourceFile): Iterable<Outcome>;
}
