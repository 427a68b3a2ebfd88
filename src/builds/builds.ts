import { posix } from 'node:path';
import { memoized } from '../lazy.js';
import { NO_RESOURCES, type Resources } from './android/resources.js';
import {
  BUILD_FILES,
  isModernBuild,
  kotlinVersionsIn,
  versionFor,
  type BuildFile,
  type NamedVersion,
  type NamedVersions,
} from './build-files.js';
import type { Read } from './declarations.js';

/** A folder of a project and those above it, nearest first. */
export const foldersUp = (folder: string): string[] =>
  posix.dirname(folder) === folder ? [folder] : [folder, ...foldersUp(posix.dirname(folder))];

/** Kotlin that is a part of the build, and needs the build tool's classes. */
export const isBuildLogic = (path: string): boolean => /(^|\/)(buildSrc|kobalt\/src)\//.test(path);

/** The Kotlin sources of the build itself. */
export const constantsAmong = (sources: readonly string[]): string[] =>
  sources.filter((path) => isBuildLogic(path) && path.endsWith('.kt'));

/** Test data and templates are no sources. */
export const isResource = (path: string): boolean => /(^|\/)src\/\w+\/resources\//.test(path);

/** The build files of a project, by the source files that they stand above. */
export class Builds {
  constructor(
    readonly read: Read,
    /** The project's Kotlin and Java files. */
    readonly sources: () => readonly string[],
    readonly resources: Resources = NO_RESOURCES,
  ) {}

  /** The version that the nearest build file names. */
  versionOf(path: string): NamedVersion | undefined {
    const folder = posix.dirname(path);
    return this.nearestVersion('compiler')(folder) ?? this.nearestVersion('library')(folder);
  }

  /** Every place that gives a version to Kotlin or to a part of it, for the build files of one folder. */
  versionsIn(folder: string): NamedVersion[] {
    return Object.values(this.namedIn(folder)).flat();
  }

  /** Those of the nearest folder that has any. */
  filesAbove(path: string): BuildFile[] {
    return (
      foldersUp(posix.dirname(path))
        .map(this.filesIn)
        .find((files) => files.length > 0) ?? []
    );
  }

  /** Tells whether a file belongs to the build of one of these, and not to a separate one in the same repository. */
  sharedWith(paths: readonly string[]): (path: string) => boolean {
    const roots = new Set(paths.map((path) => this.rootAbove(path)));
    return (path) => roots.has(this.rootAbove(path));
  }

  /** The outermost folder that has any build file. */
  private rootAbove(path: string): string | undefined {
    return foldersUp(posix.dirname(path)).findLast((folder) => this.filesIn(folder).length > 0);
  }

  private readonly nearestVersion: (by: 'compiler' | 'library') => (folder: string) => NamedVersion | undefined =
    memoized((by) =>
      memoized((folder) => {
        const named = versionFor(by, this.namedIn(folder));
        if (named || posix.dirname(folder) === folder) return named;
        const inherited = this.nearestVersion(by)(posix.dirname(folder));
        return inherited?.version.isBefore('1.0') && this.filesIn(folder).some(isModernBuild) ? undefined : inherited;
      }),
    );

  private readonly namedIn = memoized((folder: string): NamedVersions => {
    const [own = [], ...above] = foldersUp(folder).map(this.filesIn);
    return kotlinVersionsIn(own, above.flat());
  });

  private readonly filesIn = memoized((folder: string): BuildFile[] =>
    BUILD_FILES.map((name) => posix.join(folder, name)).flatMap((path) => {
      const text = this.read(path);
      return text === undefined ? [] : [{ path, text }];
    }),
  );
}
