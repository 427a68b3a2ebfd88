// What a path tells of a file's part in a build. Paths are relative to the project's root, with `/`.
import { posix } from 'node:path';

/** A folder with one of these is that of a build, or of one of its modules. */
export const BUILD_FILES = [
  'build.gradle',
  'build.gradle.kts',
  'pom.xml',
  'gradle.properties',
  'gradle/libs.versions.toml',
  'settings.gradle',
  'settings.gradle.kts',
];

/** A folder of a project and those above it, nearest first. */
export const foldersUp = (folder: string): string[] =>
  posix.dirname(folder) === folder ? [folder] : [folder, ...foldersUp(posix.dirname(folder))];

/** Kotlin that is a part of the build, and needs the build tool's classes. */
export const isBuildLogic = (path: string): boolean => /(^|\/)(buildSrc|kobalt\/src)\//.test(path);

/** Test data and templates are no sources. */
export const isResource = (path: string): boolean => /(^|\/)src\/\w+\/resources\//.test(path);

/** The folders whose build files may bear on these sources. */
export function foldersOf(sources: readonly string[]): string[] {
  const own = new Set(sources.filter((path) => !isBuildLogic(path)).map((path) => posix.dirname(path)));
  return [...new Set([...own].flatMap(foldersUp))].sort();
}
