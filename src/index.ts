import { CATALOG } from '../transforms/index.js';
import { projectInMemory } from './definitions/project.js';
import { migrateText } from './engine/migrate-text.js';
import type { SourceResult } from './engine/result.js';
import { settingsFrom, type MigrationOptions } from './engine/settings.js';
import type { Rule, Transform } from './rewrite/transform.js';
import { withCompilers } from './run/compiler-session.js';
import type { ProjectOptions } from './run/options.js';
import { keepingDoubtsIfOld, type ProjectResult } from './run/results.js';
import { runProject } from './run/run.js';

export type { Finding, ReportedEdit, SourceResult, Status } from './engine/result.js';
export type { MigrationOptions } from './engine/settings.js';
export { UsageError } from './errors.js';
export { insert, note, remove, replace, rewrite } from './rewrite/edits.js';
export type { Edit, Note, Outcome, Rewrite, Rule, SourceFile, Target, Transform } from './rewrite/transform.js';
export type { Release } from './kotlin-version.js';
export type {
  AssumedVersion,
  CompileSummary,
  FileResult,
  ProjectResult,
  Summary,
  TestCounts,
  TestSummary,
} from './run/results.js';
export type { ProjectOptions } from './run/options.js';
export type { Node } from './syntax/node.js';
export type { NodeKind } from './syntax/node-kinds.js';
export type { Syntax } from './syntax/syntax.js';
export type { Span, Token } from './syntax/tokens/tokens.js';

export interface SourceOptions extends MigrationOptions {
  /** The file's path in its project. A name that ends in `.kts` makes it a script. */
  readonly path?: string;
  /** The project's other files by path: Kotlin and Java sources for definitions, build files for the version, Android's XML. */
  readonly files?: Readonly<Record<string, string>>;
}

/** The built-in transforms, in the order in which they run. */
export const transforms: readonly Transform[] = CATALOG.transforms;

/** The fixes of `compile`. */
export const fixes: readonly Rule[] = CATALOG.fixes;

/** Migrates one text and touches no file. A text that cannot be migrated gives the status `failed`. */
export function migrateSource(text: string, options: SourceOptions = {}): SourceResult {
  const input = { text, path: options.path ?? 'Source.kt', project: projectInMemory(options.files ?? {}) };
  return keepingDoubtsIfOld(
    migrateText(input, settingsFrom({ ...options, compile: false, test: false }, CATALOG)),
    false,
  );
}

/** Migrates files on disk, and writes them only with `write`. Rejects with a `UsageError` if the run cannot start. */
export function migrateProject(options: ProjectOptions = {}): Promise<ProjectResult> {
  return withCompilers(CATALOG, (compilers) => runProject(options, CATALOG, compilers));
}
