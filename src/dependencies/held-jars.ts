// The jars and folders of classes that a project holds.
import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Declarations, LocalFile } from '../builds/declarations.js';
import { fastGlob } from '../files/discover.js';
import { foldersUpFrom } from '../files/paths.js';

export const JAR = /\.(jar|aar)$/i;
/** Today's compiler brings its own, and sources hold no classes. */
const OF_NO_USE = /^kotlin-|[-.](sources|src|javadoc)\.jar$|^gradle-wrapper/i;

/** Those that the builds name come first. Then come the others in `lib` and `libs`, unless a `fileTree` picks there. */
export function heldJars(root: string, folders: readonly string[], declared: Declarations): string[] {
  const named = declared.files.flatMap(({ path, tree, place }) => {
    const file = resolve(root, path);
    const unknown = /\$\{([^}]*)/.exec(path)?.[1];
    if (unknown !== undefined) declared.unreadable(place, path, `the value of ${unknown} is not in the build files`);
    else if (isFolder(file)) return tree ? jarsIn(file, tree) : file;
    else if (existsSync(file)) return isOfUse(file) ? file : [];
    else if (JAR.test(path)) declared.unreadable(place, path, 'there is no such file');
    return [];
  });
  // With a `flatDir` repository, a plain name may stand for any file there.
  const hasFlatDir = declared.calls.some(({ text }) => text.endsWith('.flatDir'));
  const picking = declared.files.filter(({ tree }) => tree?.include.length || tree?.exclude.length);
  const picked = new Set(hasFlatDir ? [] : picking.map(({ path }) => resolve(root, path)));
  const others = folders
    .flatMap((folder) => ['lib', 'libs'].map((name) => join(root, folder, name)))
    .filter(isFolder)
    .flatMap((folder) => jarsIn(folder, { include: [], exclude: [] }))
    .filter((jar) => !foldersUpFrom(jar).some((folder) => picked.has(folder)));
  return [...named, ...others];
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

const isOfUse = (file: string): boolean => JAR.test(file) && !OF_NO_USE.test(basename(file));

/** Ant's patterns have no signs but `*` and `?`, and one that ends with `/` takes all below. */
const globOf = (pattern: string): string =>
  pattern
    .replace(/[^\w*?/.-]/g, '\\$&')
    .replace(/\/$/, '/**')
    .replace(/^\//, '');

/** Without `include`, those at any depth, but for what a module there has built. */
function jarsIn(folder: string, { include, exclude }: NonNullable<LocalFile['tree']>): string[] {
  const built = include.length > 0 ? [] : ['**/{build,target,node_modules}/**'];
  const patterns = include.length > 0 ? include.map(globOf).filter(Boolean) : ['**'];
  const ignore = [...built, ...exclude.map(globOf).filter(Boolean)];
  return fastGlob()
    .sync(patterns, { cwd: folder, ignore, suppressErrors: true, deep: 8 })
    .sort()
    .map((name) => join(folder, name))
    .filter(isOfUse);
}
