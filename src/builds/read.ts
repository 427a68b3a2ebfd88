// Reads builds with their parsers. Only the stages that need more than Kotlin's version load this.
import { posix } from 'node:path';
import { memoized } from '../lazy.js';
import { constantsAmong, foldersUp, isBuildLogic, type Builds } from './builds.js';
import { Declarations, type Read } from './declarations.js';
import { readGradleBuilds } from './gradle/builds.js';
import { readPoms } from './maven/poms.js';

/** The folders whose build files may bear on these sources. */
export function foldersOf(sources: readonly string[]): string[] {
  const own = new Set(sources.filter((path) => !isBuildLogic(path)).map((path) => posix.dirname(path)));
  return [...new Set([...own].flatMap(foldersUp))].sort();
}

export function declarationsIn(folders: readonly string[], constants: readonly string[], read: Read): Declarations {
  const declared = new Declarations();
  readPoms(
    folders.map((folder) => posix.join(folder, 'pom.xml')),
    read,
    declared,
  );
  readGradleBuilds(folders, constants, read, declared);
  return declared;
}

const readings = new WeakMap<Builds, (folders: string) => Declarations>();

/** What the builds of these sources declare. Each round of the compiler asks again, so it is kept. */
export function declarationsOf(paths: readonly string[], builds: Builds): Declarations {
  const reading =
    readings.get(builds) ??
    memoized((folders: string) => declarationsIn(folders.split('\0'), constantsAmong(builds.sources()), builds.read));
  readings.set(builds, reading);
  return paths.length > 0 ? reading(foldersOf(paths).join('\0')) : new Declarations();
}
