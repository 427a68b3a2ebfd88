// Finds the jars of one project: those that it holds, and those that its builds declare.
import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve as absolute } from 'node:path';
import { constantsAmong, isResource } from '../builds/builds.js';
import type { Problem, Read } from '../builds/declarations.js';
import { declarationsIn, foldersOf } from '../builds/read.js';
import type { Project } from '../definitions/project.js';
import { UsageError } from '../errors.js';
import { expandClasspath } from '../files/classpath.js';
import { fastGlob } from '../files/discover.js';
import { relativePath } from '../files/paths.js';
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

const JAR = /\.(jar|aar)$/i;
/** Today's compiler brings its own, and sources hold no classes. */
const OF_NO_USE = /^kotlin-|[-.](sources|src|javadoc)\.jar$|^gradle-wrapper/i;

export async function jarsOf({ root, project, named, read, notify }: Search): Promise<Resolved> {
  const isInBuild = project.builds.sharedWith(named);
  const sources = [...named, ...project.paths].filter((path) => !isResource(path) && isInBuild(path));
  const folders = foldersOf(sources);

  const declared = declarationsIn(folders, constantsAmong(sources), read);
  const held = [
    ...folders.flatMap((folder) => ['lib', 'libs'].flatMap((name) => jarsAt(join(root, folder, name)))),
    ...declared.files.flatMap(({ path, place }) => {
      if (path.includes('${') || (JAR.test(path) && !existsSync(absolute(root, path))))
        declared.unreadable(place, path, 'there is no such file');
      return jarsAt(absolute(root, path));
    }),
  ];
  const resolved = await resolve(wantedOf(declared), notify);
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

/** A jar, or those at any depth in a folder, but for what a module there has built. */
function jarsAt(path: string): string[] {
  if (!existsSync(path)) return [];
  const options = {
    cwd: path,
    ignore: ['**/{build,target,node_modules}/**'],
    caseSensitiveMatch: false,
    suppressErrors: true,
    deep: 8,
  };
  const files = statSync(path).isDirectory()
    ? fastGlob()
        .sync('**/*.{jar,aar}', options)
        .sort()
        .map((name) => join(path, name))
    : [path];
  return files.filter((file) => JAR.test(file) && !OF_NO_USE.test(basename(file)));
}
