import { posix } from 'node:path';
import { Declarations, type Read } from './declarations.js';
import { gradleReader } from './gradle/builds.js';
import { readPoms } from './maven/poms.js';

/** Gives what the build files of some folders declare. `sources` are the project's Kotlin and Java files. */
export function buildReader(
  read: Read,
  sources: () => readonly string[] = () => [],
): (folders: readonly string[]) => Declarations {
  const readGradle = gradleReader(read, sources);
  return (folders) => {
    const declared = new Declarations();
    readPoms(
      folders.map((folder) => posix.join(folder, 'pom.xml')),
      read,
      declared,
    );
    for (const folder of folders) readGradle(folder, declared);
    return declared;
  };
}
