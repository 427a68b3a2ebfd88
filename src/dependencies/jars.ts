// Finds the jars of one project: those that it holds, and those that its builds declare.
import type { Problem, Read } from '../builds/declarations.js';
import { foldersOf, isResource } from '../builds/paths.js';
import { buildReader } from '../builds/read.js';
import type { Project } from '../definitions/project.js';
import { UsageError } from '../errors.js';
import { expandClasspath } from '../files/classpath.js';
import { relativePath } from '../files/paths.js';
import { heldJars, JAR } from './held-jars.js';
import { resolve, type Resolved } from './resolve.js';
import { wantedOf } from './wanted.js';

export interface Search {
  readonly root: string;
  readonly project: Project;
  /** The files of the run. Separate builds in the same repository are not read. */
  readonly named: readonly string[];
  readonly read: Read;
  readonly notify: (line: string) => void;
}

export async function jarsOf({ root, project, named, read, notify }: Search): Promise<Resolved> {
  const isInBuild = project.builds.sharedWith(named);
  const sources = [...named, ...project.paths].filter((path) => !isResource(path) && isInBuild(path));
  const folders = foldersOf(sources);

  const declared = buildReader(read, () => sources)(folders);
  const held = heldJars(root, folders, declared);
  const resolved = await resolve(wantedOf(declared), root, notify);
  const problems: Problem[] = [...declared.problems, ...resolved.problems];
  const files = [...new Set([...held, ...resolved.files.filter((file) => JAR.test(file))])].flatMap((jar) => {
    try {
      return expandClasspath([jar], root);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      const message = `${error.message.replace('classpath: ', '')}; replace or delete it`;
      problems.push({ place: { path: relativePath(root, jar), offset: 0 }, message });
      return [];
    }
  });
  return { files, problems };
}
