import { posix } from 'node:path';
import { FileFailure } from '../errors.js';
import { lazy, memoized } from '../lazy.js';
import { lastSegment, qualifierOf } from '../syntax/header.js';
import { Syntax } from '../syntax/syntax.js';
import { builtInDefinition } from './built-in.js';
import { declarationsNamed, type Declared } from './declared.js';
import type { Definition } from './definition.js';
import { javaDefinitions, mayDefineAnnotation } from './java-source.js';
import { kotlinDefinitions } from './kotlin-source.js';
import { BUILD_FILES, eraIn, type Era } from './kotlin-version.js';

/** The files of a project. Paths are relative to its root, with `/`. */
export interface Sources {
  /** Its Kotlin and Java files. */
  paths(): readonly string[];
  read(path: string): string | undefined;
}

export interface Classpath {
  definition(qualifiedName: string): Definition | undefined;
}

interface Source {
  readonly path: string;
  readonly packageName: string;
  readonly text: string;
}

/** Rules out the files that only use a name. A keyword must stand before it, with at most a receiver or a comment between. */
const mayDeclarePattern = (name: string): RegExp =>
  new RegExp(
    `${name.replace(/\W/g, '\\$&')}(?!\\w)(?<=\\b(?:fun|va[lr]|class|object|trait|interface|typealias)\\b(?:[^\\n={]{0,300}[.>/])?[\\s\`]*.{${name.length}})`,
  );

/** A look at the text will do: to mislead, a line in a comment would have to name a path that is imported. */
const PACKAGE_LINE = /^\uFEFF?[ \t]*package\s+([\w.]+)/m;

const TYPE_NAME = /(?:class|interface)(?=(?:\s|\/\*.*?\*\/|\/\/.*\n)*(?:`(.+?)`|([\w$\u0080-\uffff]+)))/g;

const isJava = (path: string): boolean => path.endsWith('.java');

/** What a project declares. Nothing is read before a question needs it. */
export class Project {
  constructor(
    private readonly sources: Sources,
    private readonly classpath?: Classpath,
  ) {}

  /** Of several definitions with one name, as separate modules can have, the nearest to the asking file counts. */
  definition(qualifiedName: string, askingPath: string): Definition | undefined {
    const builtIn = builtInDefinition(qualifiedName);
    if (builtIn) return builtIn;
    const nearness = (path: string): number => [...path].findIndex((char, index) => char !== askingPath[index]) >>> 0;
    const [nearest] = this.definitionsCalled(lastSegment(qualifiedName))
      .filter(({ definition }) => definition.qualifiedName === qualifiedName)
      .sort((a, b) => nearness(b.path) - nearness(a.path));
    return nearest?.definition ?? this.classpath?.definition(qualifiedName);
  }

  /** The Kotlin declarations with this name, other than local ones. */
  readonly declarations = memoized((name: string): (Declared & { path: string })[] => {
    const mayDeclare = mayDeclarePattern(name);
    return this.kotlinSources()
      .filter(({ text }) => text.includes(name) && mayDeclare.test(text))
      .flatMap((source) =>
        ifItParses(source, (syntax) => declarationsNamed(syntax, name)).map((declared) => ({
          ...declared,
          path: source.path,
        })),
      )
      .filter(({ level }) => level !== 'local');
  });

  /** Whether a path is a package, or lies above one, and is no declaration in the package above it. */
  readonly isPackage = memoized((path: string): boolean => {
    if (![...this.packages()].some((name) => `${name}.`.startsWith(`${path}.`))) return false;
    const neighbours = this.kotlinSources().filter(({ packageName }) => packageName === qualifierOf(path));
    return !neighbours.some((source) =>
      ifItParses(source, (syntax) => declarationsNamed(syntax, lastSegment(path))).some(({ level }) => level === 'top'),
    );
  });

  private readonly packages = lazy(() => new Set(this.allSources().map(({ packageName }) => packageName)));

  readonly eraOf = (path: string): Era | undefined => this.eraOfFolder(posix.dirname(path));

  private readonly eraOfFolder: (folder: string) => Era | undefined = memoized((folder) => {
    for (const name of BUILD_FILES) {
      const era = eraIn(this.sources.read(posix.join(folder, name)) ?? '');
      if (era) return era;
    }
    return posix.dirname(folder) === folder ? undefined : this.eraOfFolder(posix.dirname(folder));
  });

  /** Of a Java file that defines no annotation, only the package is kept. */
  private readonly allSources = lazy(() =>
    this.sources.paths().map((path): Source => {
      const text = this.sources.read(path) ?? '';
      // A copy, as a slice would keep the whole text alive.
      const packageName = Buffer.from(PACKAGE_LINE.exec(text)?.[1] ?? '').toString();
      return { path, packageName, text: !isJava(path) || mayDefineAnnotation(text) ? text : '' };
    }),
  );

  private readonly kotlinSources = lazy(() => this.allSources().filter(({ path }) => !isJava(path)));

  /** The sources that may define annotations, under each name that follows a `class` or `interface` in them. */
  private readonly annotationSources = lazy(() => {
    const index = new Map<string, Set<Source>>();
    for (const source of this.allSources()) {
      if (!isJava(source.path) && !/annotation\b(?<!\.annotation)/.test(source.text)) continue;
      for (const [, quoted, name = quoted ?? ''] of source.text.matchAll(TYPE_NAME))
        index.set(name, (index.get(name) ?? new Set<Source>()).add(source));
    }
    return index;
  });

  private readonly definitionsIn = memoized((source: Source) =>
    isJava(source.path) ? javaDefinitions(source.text) : ifItParses(source, kotlinDefinitions),
  );

  private readonly definitionsCalled = memoized((name: string) =>
    [...(this.annotationSources().get(name) ?? [])].flatMap((source) =>
      this.definitionsIn(source).map((definition) => ({ definition, path: source.path })),
    ),
  );
}

/** A broken file declares nothing here. It is reported when its own turn comes. */
function ifItParses<T>({ path, text }: Source, query: (syntax: Syntax) => readonly T[]): readonly T[] {
  try {
    return query(new Syntax(text, { isScript: path.endsWith('.kts') }));
  } catch (error) {
    if (error instanceof FileFailure) return [];
    throw error;
  }
}

export function projectInMemory(files: Readonly<Record<string, string>>, classpath?: Classpath): Project {
  const texts = new Map(Object.entries(files));
  return new Project(
    { paths: () => [...texts.keys()].filter((path) => /\.(kts?|java)$/.test(path)), read: (path) => texts.get(path) },
    classpath,
  );
}
