// A project's Kotlin and Java files, with their packages.
import type { Resources } from '../builds/android/resources.js';
import { unlessItFails } from '../errors.js';
import { lazy, memoized } from '../lazy.js';
import { Syntax } from '../syntax/syntax.js';
import { glanceAt } from '../syntax/tokens/tokenizer.js';
import { withoutBackticks } from '../syntax/tokens/tokens.js';
import { mayDefineAnnotation } from './annotations/java-source.js';
import { mayDefineKotlinAnnotation } from './annotations/kotlin-source.js';
import type { KotlinFile } from './declared.js';
import { topChunksOf } from './java/java-chunks.js';
import { javaPackageOf } from './java/java-classes.js';
import { byPath } from './nearness.js';

/** A header with only plain comments above it, and nothing odd in it. */
const PLAIN_PACKAGE =
  /^(?:\s|\/\/.*[\r\n]|\/\*(?:[^*/]|\*(?!\/)|\/(?!\*)){0,5000}\*\/){0,200}package[ \t]+([\w.]*\w)[ \t]*(?:[;\r\n](?!\s*\.)|$)/;

const plainPackageOf = (text: string): string | undefined =>
  text.includes('package') ? PLAIN_PACKAGE.exec(text)?.[1] : '';

export function packageIn(text: string): string {
  const plain = plainPackageOf(text);
  if (plain !== undefined) return plain;
  const names: string[] = [];
  let token = glanceAt(text)
    ?.ofKind('package')
    .find(({ parent, next }) => !parent.exists && next.isName);
  for (; token?.next.isName && token.is('package', '.'); token = token.next.next)
    names.push(withoutBackticks(token.next.text));
  return names.join('.');
}

/** The files of a project. Paths are relative to its root, with `/`. */
export interface Files {
  /** Its Kotlin and Java files. */
  paths(): readonly string[];
  read(path: string): string | undefined;
  /** As `read` for each, but faster where there are many. */
  readAll(paths: readonly string[]): (string | undefined)[];
  readonly resources: Resources;
  /** Those of `paths` that may define an annotation, if a look at some of the files has narrowed them down. */
  annotationSuspects?(): readonly string[] | undefined;
}

export class Source {
  constructor(
    readonly path: string,
    readonly text: string,
    private knownPackage?: string,
  ) {}

  get packageName(): string {
    return (this.knownPackage ??= packageIn(this.text));
  }
}

export const isJava = (path: string): boolean => path.endsWith('.java');

const mayHaveAnnotation = ({ path, text }: Source): boolean =>
  isJava(path) ? mayDefineAnnotation(text) : mayDefineKotlinAnnotation(text);

/** A slice would keep its whole text alive. */
export const copyOf = (slice: string): string => Buffer.from(slice).toString();

/** Nothing is read before a question needs it. */
export class Sources {
  constructor(private readonly files: Files) {}

  /** Sorted by path. */
  readonly kotlin = lazy(() => {
    const paths = this.files.paths().filter((path) => !isJava(path));
    return this.files
      .readAll(paths)
      .map((text, index) => new Source(paths[index] as string, text ?? ''))
      .sort(byPath);
  });

  /** The Kotlin and Java files that may define an annotation. */
  withAnnotations(): Source[] {
    const suspects = this.files.annotationSuspects?.();
    const found = suspects?.flatMap((path) => [new Source(path, this.textOf(path))].filter(mayHaveAnnotation));
    return (found ?? [...this.kotlin(), ...this.java()].filter(mayHaveAnnotation)).sort(byPath);
  }

  readonly javaPaths = lazy(() => this.files.paths().filter(isJava));

  /** Of a file that defines no annotation, only the package is kept. */
  readonly java = lazy(() =>
    this.javaPaths().map((path) => {
      const text = this.textOf(path);
      const packageName = plainPackageOf(text) ?? javaPackageOf(topChunksOf(text));
      return new Source(path, mayDefineAnnotation(text) ? text : '', copyOf(packageName));
    }),
  );

  readonly packages = lazy(() => new Set([...this.kotlin(), ...this.java()].map(({ packageName }) => packageName)));

  textOf(path: string): string {
    return this.files.read(path) ?? '';
  }

  /** A broken file declares nothing here. It is reported when its own turn comes. */
  ifItParses<T>(source: Source, query: (file: KotlinFile) => readonly T[]): readonly T[] {
    return unlessItFails(() => query(this.parsed(source))) ?? [];
  }

  private readonly parsed = memoized(({ path, text }: Source): KotlinFile => ({
    path,
    syntax: new Syntax(text, { isScript: path.endsWith('.kts'), isLenient: true }),
  }));
}

const TYPE_NAME = /(?:class|interface|enum|record)(?=(?:\s|\/\*.*?\*\/|\/\/.*\n)*(?:`(.+?)`|([\w$\u0080-\uffff]+)))/g;

/** Each name that follows a `class` or its like, in Kotlin or Java. */
export const typeNamesIn = (text: string): string[] =>
  [...text.matchAll(TYPE_NAME)].map(([, quoted, name = quoted ?? '']) => name);

/** The packages that a qualified name can be in. */
export function packagesAbove(qualifiedName: string): string[] {
  const names = qualifiedName.split('.');
  const mayBeInRoot = names.length === 1 || /^\p{Lu}/u.test(qualifiedName);
  return names.map((_, index) => names.slice(0, index).join('.')).slice(mayBeInRoot ? 0 : 1);
}
