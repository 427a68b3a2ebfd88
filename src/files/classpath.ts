import * as fs from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { classFileDefinition, classFileOutline } from '../definitions/java/class-file.js';
import type { Classpath } from '../definitions/project.js';
import { UsageError } from '../errors.js';
import { lazy, memoized } from '../lazy.js';
import { MAX_CLASS_FILE_BYTES } from '../limits.js';
import { classRootsOf, naming } from './class-roots.js';
import { fastGlob, splitGlob } from './discover.js';
import { zipSpan } from './zip-span.js';

/** The jars and folders that the entries name, as absolute paths. Each is checked as far as costs nothing. */
export function expandClasspath(entries: readonly string[], cwd: string): string[] {
  return entries
    .flatMap((entry) => (fs.existsSync(resolve(cwd, entry)) ? [entry] : entry.split(delimiter)))
    .filter(Boolean)
    .flatMap((entry) => (fs.existsSync(resolve(cwd, entry)) ? [resolve(cwd, entry)] : jarsMatching(entry, cwd)))
    .map((path) => naming(path, () => (fs.statSync(path).isDirectory() ? path : checkedJar(path))));
}

function jarsMatching(glob: string, cwd: string): string[] {
  const { folder, pattern } = splitGlob(glob, cwd);
  const jars = fastGlob()
    .sync(pattern, { cwd: folder, dot: true, suppressErrors: true })
    .filter((path) => /\.(jar|aar|zip)$/i.test(path));
  if (jars.length === 0)
    throw new UsageError(
      `classpath: ${glob} ${fastGlob().isDynamicPattern(pattern) ? 'matches no jar' : 'does not exist'}`,
    );
  return jars.sort().map((jar) => join(folder, jar));
}

function checkedJar(path: string): string {
  const descriptor = fs.openSync(path, 'r');
  try {
    zipSpan(fs.fstatSync(descriptor).size, (start, length) => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, start));
    });
    return path;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A jar is opened when a question first gets as far as it. As for the JVM, the first that has a class counts. */
export function openClasspath(paths: readonly string[]): Classpath {
  if (paths.length === 0) return { definition: () => undefined, outline: () => undefined };
  const seen = new Set<string>();
  const entries = paths.map((path) => lazy(() => classRootsOf(path, seen)));
  const reading = <T>(read: (bytes: Buffer, qualifiedName: string) => T): ((name: string) => T | undefined) =>
    memoized((qualifiedName: string) => {
      const candidates = fileNamesOf(qualifiedName);
      for (const roots of entries) {
        for (const { label, files } of roots()) {
          const name = candidates.find((candidate) => files.has(candidate));
          if (name)
            return naming(`${name} in ${label}`, () => read(files.read(name, MAX_CLASS_FILE_BYTES), qualifiedName));
        }
      }
      return undefined;
    });
  return { definition: reading(classFileDefinition), outline: reading(classFileOutline) };
}

/** `a.B.C` is `a/B/C.class`, `a/B$C.class` or `a$B$C.class`. */
function fileNamesOf(qualifiedName: string): string[] {
  const names = qualifiedName.split('.');
  return names
    .map((_, index) => `${[...names.slice(0, index), names.slice(index).join('$')].join('/')}.class`)
    .reverse();
}
