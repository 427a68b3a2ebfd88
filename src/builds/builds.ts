import { posix } from 'node:path';
import { memoized } from '../lazy.js';
import { NO_RESOURCES, type Resources } from './android/resources.js';
import { Declarations, type Read } from './declarations.js';
import { namedVersions, versionAtStart, versionFor, type NamedVersion } from './kotlin-versions.js';
import { textOf } from './maven/elements.js';
import { BUILD_FILES, foldersOf, foldersUp } from './paths.js';
import { buildReader } from './read.js';

/** The builds of a project, by the source files that they stand above. Nothing is read before a question needs it. */
export class Builds {
  /** What the build files of these folders declare. Each round of the compiler asks again, so it is kept. */
  readonly declaredIn: (folders: readonly string[]) => Declarations;

  constructor(
    readonly read: Read,
    /** The project's Kotlin and Java files. */
    sources: () => readonly string[],
    readonly resources: Resources = NO_RESOURCES,
  ) {
    const reader = buildReader(read, sources);
    const kept = memoized((folders: string) => reader(folders.split('\0')));
    this.declaredIn = (folders) => (folders.length > 0 ? kept(folders.join('\0')) : new Declarations());
  }

  /** What the builds of these sources declare. */
  declaredFor(paths: readonly string[]): Declarations {
    return this.declaredIn(foldersOf(paths));
  }

  /** What the nearest folder that has build files declares. */
  declaredAbove(path: string): Declarations {
    return this.declaredIn(this.foldersAbove(path).slice(0, 1));
  }

  /** The version that the nearest build file names. */
  versionOf(path: string): NamedVersion | undefined {
    const folder = posix.dirname(path);
    return this.nearestVersion('compiler')(folder) ?? this.nearestVersion('library')(folder);
  }

  /** Every place that gives a version to Kotlin or to a part of it, for the build files of one folder. */
  readonly versionsIn = memoized((folder: string): NamedVersion[] =>
    this.filesIn(folder).length > 0 ? namedVersions(this.declaredIn([folder]).kotlinVersions, this.read) : [],
  );

  /** The build files of the nearest folder that has any. */
  filesAbove(path: string): string[] {
    return this.foldersAbove(path).slice(0, 1).flatMap(this.filesIn);
  }

  /** Tells whether a file belongs to the build of one of these, and not to a separate one in the same repository. */
  sharedWith(paths: readonly string[]): (path: string) => boolean {
    const roots = new Set(paths.map((path) => this.foldersAbove(path).at(-1)));
    return (path) => roots.has(this.foldersAbove(path).at(-1));
  }

  /** Those that have any build file, nearest first. */
  private foldersAbove(path: string): string[] {
    return foldersUp(posix.dirname(path)).filter((folder) => this.filesIn(folder).length > 0);
  }

  private readonly nearestVersion: (by: 'compiler' | 'library') => (folder: string) => NamedVersion | undefined =
    memoized((by) =>
      memoized((folder) => {
        const named = versionFor(by, this.versionsIn(folder));
        if (named || posix.dirname(folder) === folder) return named;
        const inherited = this.nearestVersion(by)(posix.dirname(folder));
        return inherited?.version.isBefore('1.0') && this.isModern(folder) ? undefined : inherited;
      }),
    );

  /** Such a build is of 1.0 or later, whatever the folders above it say. */
  private isModern(folder: string): boolean {
    const files = this.filesIn(folder);
    const [pom] = files.length > 0 ? this.declaredIn([folder]).poms : [];
    const isOfSpringBoot = pom && textOf(pom.project, 'parent/artifactId') === 'spring-boot-starter-parent';
    return (
      files.some((path) => /\.(kts|toml)$/.test(path)) ||
      (!!isOfSpringBoot && parseInt(versionAtStart(textOf(pom.project, 'parent/version')) ?? '') >= 2)
    );
  }

  private readonly filesIn = memoized((folder: string): string[] =>
    BUILD_FILES.map((name) => posix.join(folder, name)).filter((path) => this.read(path) !== undefined),
  );
}
