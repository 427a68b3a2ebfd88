// Gathers what the compiler is to see of one project.
import { isBuildLogic, isResource } from '../builds/paths.js';
import { releasesRuledOut } from '../compiler/age.js';
import type { Drafts, Unit } from '../compiler/compiled-project.js';
import { isForOtherPlatform } from '../compiler/modules.js';
import type { Project } from '../definitions/project.js';
import { isJava } from '../definitions/sources.js';
import { Draft } from '../engine/draft.js';
import { UNCHANGED } from '../engine/result.js';
import { FileViews } from '../engine/source-file.js';
import { unlessItFails } from '../errors.js';
import { below, relativePath } from '../files/paths.js';
import type { FileMigrator } from './file-migrator.js';
import type { FileResult } from './results.js';

/** Its paths are those in the project. */
export interface Compilation {
  readonly root: string;
  readonly project: Project;
  /** What the syntax transforms made of the files of the run. */
  readonly named: ReadonlyMap<string, FileResult>;
  /** All the Kotlin files that are compiled, named or not. */
  readonly units: readonly Unit[];
  readonly drafts: Drafts;
  /** The texts of the Java files. */
  readonly java: ReadonlyMap<string, string>;
  readonly reportedPathOf: (path: string) => string;
}

/** A script is never compiled, as that can run code. */
export const isCompilable = (path: string): boolean => /\.kt$/i.test(path);

/** Takes the results of files that are all in one project. */
export function compilationOf(files: readonly FileResult[], migrator: FileMigrator): Compilation {
  const { settings, surroundings } = migrator;
  const { project, root } = migrator.projectOf((files[0] as FileResult).path);
  const named = new Map(files.map((file) => [migrator.projectOf(file.path).path, file]));
  const paths = [...new Set([...project.paths, ...named.keys()])]
    .filter((path) => !isResource(path) && !isBuildLogic(path) && !isForOtherPlatform(path, project))
    .sort();

  const rewrites = new Map([...named].map(([path, file]) => [path, file.rewrites]));
  const ruledOut = releasesRuledOut(rewrites, settings.known, project);
  const drafts = new Map<string, Draft>();
  const units = paths.filter(isCompilable).flatMap((path): Unit[] => {
    const earlier = named.get(path);
    const found = migrator.inputAt(below(root, path));
    const input = found && { ...found, text: earlier?.change?.before ?? found.text };
    // A file that cannot be read, or has no tokens, has been reported, and counts as not checked.
    const draft = input && unlessItFails(() => Draft.resuming(input, earlier ?? UNCHANGED));
    if (!draft) return [];
    drafts.set(path, draft);
    const views = new FileViews(draft.original, input, settings, ruledOut(path));
    return [{ path, views, isNamed: !!earlier && earlier.status !== 'failed' && input.isExact }];
  });

  const java = new Map(
    paths
      .filter((path) => isJava(path) && !path.endsWith('module-info.java'))
      .map((path) => [path, migrator.texts.peek(below(root, path)) ?? '']),
  );
  const reportedPathOf = (path: string): string => relativePath(surroundings.base, below(root, path));
  return { root, project, named, units, drafts, java, reportedPathOf };
}
