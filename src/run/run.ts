import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Compiler } from '../compiler/protocol.js';
import { settingsFrom } from '../engine/settings.js';
import { FileFailure, reasonOf, UsageError } from '../errors.js';
import { expandClasspath } from '../files/classpath.js';
import { discover } from '../files/discover.js';
import { relativePath } from '../files/paths.js';
import { TextReader } from '../files/read.js';
import { Walker } from '../files/walker.js';
import type { Catalog } from '../rewrite/transform.js';
import { checkEncoding } from '../text/encoding.js';
import { withDueDoubts, withoutGivenFlags } from './advice.js';
import type { Stage } from './compile-stage.js';
import type { Compilers } from './compiler-session.js';
import { failedFile, FileMigrator } from './file-migrator.js';
import type { RunOptions } from './options.js';
import {
  summarize,
  withFindings,
  keepingDoubtsIfOld,
  type FileResult,
  type PlacedFinding,
  type ProjectResult,
  type Verdicts,
} from './results.js';
import { screenAndMigrate } from './screening.js';
import { refuseIfDirty, writeFile } from './write.js';

/** All files migrated in memory. */
export interface DryRun {
  readonly migrator: FileMigrator;
  readonly files: readonly FileResult[];
  /** Whether any file showed pre-1.0 syntax. */
  readonly isOld: boolean;
  readonly compiler: Compiler | undefined;
}

/** Every file is migrated before the first is written, so that all see the same project and a refusal writes nothing. */
export async function runProject(options: RunOptions, catalog: Catalog, compilers: Compilers): Promise<ProjectResult> {
  const run = await dryRun(options, catalog, compilers);
  const { files, ...verdicts } = await withFixes(run, options);
  const { migrator } = run;
  const { base } = migrator.surroundings;
  if (!options.write) return resultOf(migrator, files, false, verdicts);
  if (!options.allowDirty)
    refuseIfDirty(
      base,
      files.filter(({ change }) => change),
    );
  return resultOf(
    migrator,
    files.map((file) => writeFile(base, file)),
    true,
    verdicts,
  );
}

const DEFAULT_TIMEOUT_SECONDS = 300;

/** The compile stage, if it was asked for. */
export async function withFixes(
  { migrator, files, compiler, isOld }: DryRun,
  options: RunOptions,
  accepts?: Stage['accepts'],
): Promise<{ files: readonly FileResult[] } & Verdicts> {
  if (!compiler) return { files: withoutGivenFlags(files, options) };
  const { compileStage } = await import('./compile-stage.js');
  const result = await compileStage(files, {
    ...options,
    migrator,
    compiler,
    accepts,
    timeoutSeconds: options.compileTimeout ?? DEFAULT_TIMEOUT_SECONDS,
    testTimeoutSeconds: options.testTimeout ?? DEFAULT_TIMEOUT_SECONDS,
  });
  return {
    ...result,
    files: withoutGivenFlags(withDueDoubts(result.files, isOld, !!result.compile?.mended), {
      ...options,
      compile: true,
    }),
  };
}

export async function dryRun(options: RunOptions, catalog: Catalog, compilers: Compilers): Promise<DryRun> {
  const settings = settingsFrom(options, catalog);
  const { paths = ['.'], exclude = [], excludeFrom, encoding } = options;
  const cwd = workingFolder(options.cwd);
  checkEncoding(encoding);
  const classpath = expandClasspath(options.classpath ?? [], cwd);

  const walker = new Walker(cwd);
  const { base, files, unreadableFolders, sawKotlin } = discover({ cwd, paths, exclude, excludeFrom }, walker);
  if (!sawKotlin && !options.mayBeEmpty) throw new UsageError(`no .kt or .kts file in ${paths.join(', ')}`);
  const texts = new TextReader(encoding);
  options.onFilesFound?.(files.length);

  for (const [name, seconds = 1] of Object.entries({ compile: options.compileTimeout, test: options.testTimeout }))
    if (!(seconds > 0)) throw new UsageError(`the ${name} timeout must be a number of seconds above 0, not ${seconds}`);
  // The JVM starts while the transforms run.
  const kotlinHome = options.kotlinHome && resolve(cwd, options.kotlinHome);
  const compiler = settings.fixes ? await compilers.open({ ...options, kotlinHome }) : undefined;

  const plain = new FileMigrator({ base, classpath, encoding }, settings, walker, texts);
  const { migrator: declared, findings } = await withDependencies(plain, files, options);
  const android = compiler && (await import('./android-stage.js')).findAndroidJars(files, declared);
  const migrator = android?.jars.length ? declared.withJars(android.jars, !!options.dependencies) : declared;
  const migrated = await screenAndMigrate(files, migrator, options);
  const unreadable = [...unreadableFolders].map(([folder, reason]) =>
    failedFile(
      relativePath(base, folder) || '.',
      new FileFailure('unreadable-file', `cannot read the folder: ${reason}`),
    ),
  );
  const isOld = migrated.some(
    ({ rewrites, change }) => change && settings.known.some(({ id, provesOld }) => provesOld && id in rewrites),
  );
  const results = withFindings(migrated.concat(unreadable), findings).map((file, index) =>
    index === 0 && android?.advice.length ? { ...file, advice: [...file.advice, ...android.advice] } : file,
  );
  return { migrator, isOld, compiler, files: results.map((file) => keepingDoubtsIfOld(file, isOld)) };
}

/** With `dependencies`, its classpath goes on with the jars of the projects that the files are in. */
export async function withDependencies(
  migrator: FileMigrator,
  files: readonly string[],
  { dependencies, test, onNotice }: RunOptions,
): Promise<{ migrator: FileMigrator; findings: readonly PlacedFinding[] }> {
  if (!dependencies) return { migrator, findings: [] };
  const { findDependencies } = await import('./dependency-stage.js');
  const paths = files.map((file) => relativePath(migrator.surroundings.base, file));
  const { jars, findings } = await findDependencies(paths, migrator, !!test, onNotice);
  return { migrator: migrator.withJars(jars), findings };
}

export const resultOf = (
  migrator: FileMigrator,
  files: readonly FileResult[],
  written: boolean,
  verdicts: Verdicts = {},
): ProjectResult => ({
  base: migrator.surroundings.base,
  files,
  summary: {
    ...summarize(
      files,
      migrator.settings.target,
      migrator.assumedVersions(files),
      written,
      migrator.surroundings.hasDependencies,
    ),
    ...verdicts,
  },
});

function workingFolder(folder = '.'): string {
  try {
    return realpathSync(resolve(folder));
  } catch (error) {
    throw new UsageError(`cannot read ${folder}: ${reasonOf(error)}`);
  }
}
