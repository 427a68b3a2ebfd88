import * as fs from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import type AdmZip from 'adm-zip';
import { classFileDefinition, classFileOutline } from '../definitions/class-file.js';
import type { Classpath } from '../definitions/project.js';
import { reasonOf, UsageError } from '../errors.js';
import { lazy, load, memoized } from '../lazy.js';
import { inMegabytes, MAX_CLASS_FILE_BYTES } from '../limits.js';
import { fastGlob, splitGlob } from './discover.js';

interface ClassFile {
  readonly name: string;
  readonly size: number;
  read(): Buffer;
}

type Finder = (qualifiedName: string) => ClassFile | undefined;

const END_OF_ZIP = Buffer.from('PK\x05\x06', 'latin1');
const LONGEST_END_OF_ZIP = 22 + 0xffff;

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
    .filter((path) => /\.(jar|zip)$/i.test(path));
  if (jars.length === 0)
    throw new UsageError(
      `classpath: ${glob} ${fastGlob().isDynamicPattern(pattern) ? 'matches no jar' : 'does not exist'}`,
    );
  return jars.sort().map((jar) => join(folder, jar));
}

function checkedJar(path: string): string {
  const descriptor = fs.openSync(path, 'r');
  try {
    const { size } = fs.fstatSync(descriptor);
    const tail = Buffer.alloc(Math.min(size, LONGEST_END_OF_ZIP));
    fs.readSync(descriptor, tail, 0, tail.length, size - tail.length);
    if (!tail.includes(END_OF_ZIP)) throw new Error('it is no jar, or a damaged one');
    return path;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Jars are opened at the first question. As for the JVM, the first entry that has a class counts. */
export function openClasspath(paths: readonly string[]): Classpath {
  const finders = paths.map((path) => ({
    path,
    find: lazy(() => (fs.statSync(path).isDirectory() ? folderFinder(path) : jarFinder(path))),
  }));
  const reading = <T>(read: (bytes: Buffer, qualifiedName: string) => T): ((name: string) => T | undefined) =>
    memoized((qualifiedName: string) => {
      for (const { path, find } of finders) {
        const classFile = naming(path, () => find()(qualifiedName));
        if (classFile) return naming(`${classFile.name} in ${path}`, () => read(bytesOf(classFile), qualifiedName));
      }
      return undefined;
    });
  return { definition: reading(classFileDefinition), outline: reading(classFileOutline) };
}

function bytesOf(classFile: ClassFile): Buffer {
  if (classFile.size > MAX_CLASS_FILE_BYTES)
    throw new Error(`it is larger than the limit of ${inMegabytes(MAX_CLASS_FILE_BYTES)} for a class file`);
  if (classFile.size === 0) throw new Error('it is empty');
  return classFile.read();
}

/** `a.B.C` is `a/B/C.class`, `a/B$C.class` or `a$B$C.class`. */
function fileNamesOf(qualifiedName: string): string[] {
  const names = qualifiedName.split('.');
  return names
    .map((_, index) => `${[...names.slice(0, index), names.slice(index).join('$')].join('/')}.class`)
    .reverse();
}

const folderFinder =
  (folder: string): Finder =>
  (qualifiedName) => {
    const name = fileNamesOf(qualifiedName).find((candidate) => fs.existsSync(join(folder, candidate)));
    return name
      ? { name, size: fs.statSync(join(folder, name)).size, read: () => fs.readFileSync(join(folder, name)) }
      : undefined;
  };

/** Keeps only the names, and opens the jar again for the few classes that are wanted. */
function jarFinder(jar: string): Finder {
  const open = (): AdmZip => new (load('adm-zip') as typeof AdmZip)(jar, { noSort: true });
  const names = new Set(
    open()
      .getEntries()
      .map(({ entryName }) => entryName),
  );
  return (qualifiedName) => {
    const name = fileNamesOf(qualifiedName).find((candidate) => names.has(candidate));
    const entry = name && open().getEntry(name);
    return name && entry ? { name, size: entry.header.size, read: () => entry.getData() } : undefined;
  };
}

function naming<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new UsageError(
      `classpath: cannot read ${what}: ${reasonOf(error).replace('ADM-ZIP: ', 'the jar is damaged: ')}`,
    );
  }
}
