import { lstatSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type FastGlob from 'fast-glob';
import { reasonOf, UsageError } from '../errors.js';
import { lazy, load } from '../lazy.js';
import { excludeMatcher } from './exclude.js';
import { commonFolder, foldersUpFrom, isInside, isKotlin, relativePath } from './paths.js';
import type { Walker } from './walker.js';

export interface Search {
  readonly cwd: string;
  /** Files, folders and globs. */
  readonly paths: readonly string[];
  readonly exclude: readonly string[];
  /** The folder that `exclude` is relative to, if it is not the working folder or the base. */
  readonly excludeFrom?: string;
}

export interface Discovery {
  /** What reported paths are relative to: the working folder, or the folder outside it that was named. */
  readonly base: string;
  /** Absolute and sorted. */
  readonly files: readonly string[];
  readonly unreadableFolders: ReadonlyMap<string, string>;
  /** False if there was no Kotlin file to take or to exclude. */
  readonly sawKotlin: boolean;
}

interface Match {
  readonly path: string;
  readonly isFolder: boolean;
  /** The folder that the argument names, or that its file or glob is in. */
  readonly root: string;
}

export const fastGlob = lazy(() => load('fast-glob') as typeof FastGlob);

export function discover({ cwd, paths, exclude, excludeFrom }: Search, walker: Walker): Discovery {
  const matches = matchesOf(paths, cwd, walker);
  const roots = [...new Set(matches.map(({ root }) => root))];
  const base = roots.every((root) => isInside(root, cwd)) ? cwd : (commonFolder(roots) ?? cwd);

  let hasExcluded = false;
  const matchesExclude = excludeMatcher(exclude, excludeFrom ? [excludeFrom] : [...new Set([cwd, base])]);
  const isExcluded = (path: string): boolean => matchesExclude(path) && (hasExcluded = true);
  const unreadableFolders = new Map<string, string>();
  const onError = (folder: string, reason: string): unknown => unreadableFolders.set(folder, reason);
  const files = matches
    .filter(({ path }) => exclude.length === 0 || !foldersUpFrom(path).some(isExcluded))
    .flatMap(({ path, isFolder }) => (isFolder ? walker.walk(path, { isExcluded, onError }) : [path]))
    .filter(isKotlin);
  return {
    base,
    files: (matches.length > 1 ? [...new Set(files)] : files).sort(),
    unreadableFolders,
    sawKotlin: files.length > 0 || hasExcluded || unreadableFolders.size > 0,
  };
}

/** The walker learns of all the folders first, so that what is ignored does not depend on their order. */
function matchesOf(paths: readonly string[], cwd: string, walker: Walker): Match[] {
  const given = paths.map((argument) => ({ argument, named: existing(argument, cwd) }));
  for (const { argument, named } of given)
    if (!named) walker.addTop(splitGlob(argument, cwd).folder);
    else if (named[0]?.isFolder) walker.addTop(named[0].path);
  return given.flatMap(({ argument, named }) => named ?? globbed(argument, cwd, walker));
}

/** An argument that exists is a path, whatever brackets it has. A link that is named is followed. */
function existing(argument: string, cwd: string): Match[] | undefined {
  const given = resolve(cwd, argument);
  try {
    if (argument === '' || !lstatSync(given, { throwIfNoEntry: false })) return undefined;
    const path = realpathSync(given);
    const stats = statSync(path);
    if (stats.isDirectory()) return [{ path, isFolder: true, root: path }];
    return stats.isFile() ? [{ path, isFolder: false, root: dirname(path) }] : [];
  } catch (error) {
    throw new UsageError(`cannot read ${argument}: ${reasonOf(error)}`);
  }
}

/** Splits a glob after the folders that exist, so that brackets in their names are not taken as a pattern. */
export function splitGlob(glob: string, cwd: string): { folder: string; pattern: string } {
  const whole = resolve(cwd, glob);
  const folder =
    foldersUpFrom(whole).find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isDirectory()) ?? cwd;
  return { folder: realpathSync(folder), pattern: relativePath(folder, whole) };
}

function globbed(argument: string, cwd: string, walker: Walker): Match[] {
  if (argument === '' || !fastGlob().isDynamicPattern(argument))
    throw new UsageError(`${argument || '""'} does not exist`);
  const { folder, pattern } = splitGlob(argument, cwd);
  const options = {
    cwd: folder,
    dot: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    objectMode: true,
  } as const;
  const entries = fastGlob().sync(pattern, { ...options, ignore: ['**/.git/**', '**/node_modules/**'] });
  const matches = entries
    .map(({ path, dirent }) => ({ path: resolve(folder, path), isFolder: dirent.isDirectory(), root: folder }))
    .filter(({ path }) => walker.reaches(folder, path));
  if (matches.length === 0) throw new UsageError(`${argument} matches no Kotlin file`);
  return matches;
}
