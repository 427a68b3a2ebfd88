// The places in which an entry of the classpath has classes.
import * as fs from 'node:fs';
import { join, sep } from 'node:path';
import { reasonOf, UsageError } from '../errors.js';
import { MAX_MANIFEST_BYTES, MAX_NESTED_JAR_BYTES } from '../limits.js';
import { checkSize, Jar, type Files } from './jar.js';
import { classPathIn, isManifest } from './manifest.js';

export interface ClassRoot {
  /** For messages. */
  readonly label: string;
  /** The folder, the jar, or the `.aar` around the jar. */
  readonly path: string;
  readonly files: Files;
  /** For a jar in an `.aar`. */
  readonly nested?: { readonly name: string; bytes(): Buffer };
}

/** In the order in which the JVM searches them. `seen` has the real paths that earlier entries led to, and grows. */
export const classRootsOf = (path: string, seen: Set<string>): ClassRoot[] =>
  naming(path, () => rootsAt(path, fs.realpathSync(path), seen));

/** A manifest's paths count from `location`. The JVM resolves links for it only in the entries that it was given. */
function rootsAt(path: string, location: string, seen: Set<string>): ClassRoot[] {
  const real = fs.realpathSync(path);
  if (seen.has(real)) return [];
  if (fs.statSync(path).isDirectory()) {
    seen.add(real);
    return [{ label: path, path, files: filesIn(path) }];
  }
  const jar = new Jar(() => fs.readFileSync(path));
  const isAar = /\.aar$/i.test(path);
  const own = isAar ? jarsInAar(jar, path) : [{ label: path, path, files: jar }];
  const manifest = isAar ? undefined : jar.names.filter(isManifest).at(-1);
  const referred = manifest
    ? naming(`${manifest} in ${path}`, () => classPathIn(jar.read(manifest, MAX_MANIFEST_BYTES), location))
    : [];
  seen.add(real);
  return [...own, ...referred.flatMap((each) => referredRoots(each, seen))];
}

/** The JVM passes over what a manifest names and it cannot open, and over a folder without its closing slash. */
function referredRoots(path: string, seen: Set<string>): ClassRoot[] {
  try {
    const stats = fs.statSync(path);
    return (path.endsWith(sep) ? stats.isDirectory() : stats.isFile()) ? rootsAt(path, path, seen) : [];
  } catch {
    return [];
  }
}

function jarsInAar(aar: Jar, path: string): ClassRoot[] {
  const names = aar.names.filter((name) => /^(classes|libs\/.+)\.jar$/.test(name)).sort();
  return names.map((name) => {
    const label = `${name} in ${path}`;
    const bytes = (): Buffer => aar.read(name, MAX_NESTED_JAR_BYTES);
    return { label, path, files: naming(label, () => new Jar(bytes)), nested: { name, bytes } };
  });
}

const filesIn = (folder: string): Files => ({
  has: (name) => fs.existsSync(join(folder, name)),
  read(name, mostBytes) {
    checkSize(fs.statSync(join(folder, name)).size, mostBytes);
    return fs.readFileSync(join(folder, name));
  },
});

/** Turns a failure into an error that names the innermost thing that was being read. */
export function naming<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(`classpath: cannot read ${what}: ${reasonOf(error)}`);
  }
}
