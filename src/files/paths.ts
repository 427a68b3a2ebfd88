import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

export const isKotlin = (path: string): boolean => /\.kts?$/i.test(path);

export function relativePath(from: string, to: string): string {
  const path = to[from.length] === sep && to.startsWith(from) ? to.slice(from.length + 1) : relative(from, to);
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** The reverse of `relativePath`, without the cost of normalizing. */
export const below = (folder: string, path: string): string =>
  sep === '/' && !folder.endsWith(sep) ? `${folder}/${path}` : join(folder, path);

export function isInside(path: string, folder: string): boolean {
  const way = relativePath(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

export const findUp = (folder: string, name: string): string | undefined =>
  foldersUpFrom(folder).find((candidate) => existsSync(join(candidate, name)));

export function commonFolder(folders: readonly string[]): string | undefined {
  return (
    folders[0] && foldersUpFrom(folders[0]).find((candidate) => folders.every((folder) => isInside(folder, candidate)))
  );
}

/** For files that only add knowledge, and whose absence is no fault. */
export function readIfPossible(path: string): string | undefined {
  try {
    return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}
