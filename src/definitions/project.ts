import { groupedBy } from '../collections.js';
import { FileFailure } from '../errors.js';
import { lazy, memoized } from '../lazy.js';
import { lastSegment, qualifierOf } from '../syntax/header.js';
import { Syntax } from '../syntax/syntax.js';
import { Builds } from './builds.js';
import { builtInDefinition } from './built-in.js';
import { ANY_ARITY, declarationsNamed, type Declared, type KotlinFile } from './declared.js';
import type { Definition } from './definition.js';
import { javaClasses, type JavaClass, type JavaMember } from './java-classes.js';
import { javaDefinitions, mayDefineAnnotation } from './java-source.js';
import { kotlinDefinitions } from './kotlin-source.js';

/** The files of a project. Paths are relative to its root, with `/`. */
export interface Sources {
  /** Its Kotlin and Java files. */
  paths(): readonly string[];
  read(path: string): string | undefined;
}

export interface Classpath {
  definition(qualifiedName: string): Definition | undefined;
  outline(qualifiedName: string): JavaClass | undefined;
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

const TYPE_NAME = /(?:class|interface|enum|record)(?=(?:\s|\/\*.*?\*\/|\/\/.*\n)*(?:`(.+?)`|([\w$\u0080-\uffff]+)))/g;

const typeNamesIn = (text: string): string[] =>
  [...text.matchAll(TYPE_NAME)].map(([, quoted, name = quoted ?? '']) => name);

/** The packages that a qualified name can be in. */
function packagesAbove(qualifiedName: string): string[] {
  const names = qualifiedName.split('.');
  const mayBeInRoot = names.length === 1 || /^\p{Lu}/u.test(qualifiedName);
  return names.map((_, index) => names.slice(0, index).join('.')).slice(mayBeInRoot ? 0 : 1);
}

const isJava = (path: string): boolean => path.endsWith('.java');

export function nearness(path: string, other: string): number {
  let length = 0;
  while (length < path.length && path[length] === other[length]) length++;
  return length;
}

/** What a project declares. Nothing is read before a question needs it. */
export class Project {
  readonly builds = new Builds((path) => this.sources.read(path));

  constructor(
    private readonly sources: Sources,
    private readonly classpath?: Classpath,
  ) {}

  /** Of several definitions with one name, as separate modules can have, the nearest to the asking file counts. */
  definition(qualifiedName: string, askingPath: string): Definition | undefined {
    const builtIn = builtInDefinition(qualifiedName);
    if (builtIn) return builtIn;
    const [nearest] = this.definitionsCalled(lastSegment(qualifiedName))
      .filter(({ definition }) => definition.qualifiedName === qualifiedName)
      .sort((a, b) => nearness(b.path, askingPath) - nearness(a.path, askingPath));
    return nearest?.definition ?? this.classpath?.definition(qualifiedName);
  }

  /** The Kotlin declarations with this name, other than local ones. */
  readonly declarations = memoized((name: string) => this.declarationsIn(this.kotlinSources(), name));

  /** The same, from the files that mention a function type with a receiver. */
  readonly declarationsNearReceivers = memoized((name: string) =>
    this.declarationsIn(this.sourcesWithReceivers(), name),
  );

  private readonly sourcesWithReceivers = lazy(() =>
    this.kotlinSources().filter(({ text }) => /\.\s*\(|ExtensionFunction|typealias/.test(text)),
  );

  /** A look at the text alone, for where parsing all that declare a common name would cost too much. */
  readonly mayDeclare = memoized((name: string) => {
    const pattern = mayDeclarePattern(name);
    return this.kotlinSources().some(({ text }) => text.includes(name) && pattern.test(text));
  });

  /** The Kotlin declarations and the Java class with this qualified name. */
  readonly declaredAs = memoized((qualifiedName: string): Declared[] => {
    const sources = packagesAbove(qualifiedName).flatMap((name) => this.byPackage().get(name) ?? []);
    const name = lastSegment(qualifiedName);
    const inKotlin = this.declarationsIn(
      sources.filter(({ path }) => !isJava(path)),
      name,
    ).filter((declared) => declared.qualifiedName === qualifiedName);
    if (inKotlin.length > 0) return inKotlin;
    const javaClass =
      sources
        .filter(({ path }) => isJava(path))
        .flatMap((source) => (this.javaTypeNames(source).has(name) ? this.javaClassesIn(source) : []))
        .find((candidate) => candidate.qualifiedName === qualifiedName) ?? this.classpath?.outline(qualifiedName);
    const packageName = qualifierOf(qualifiedName);
    return javaClass
      ? [{ kind: 'type', level: 'top', packageName, qualifiedName, entries: undefined, arity: ANY_ARITY, javaClass }]
      : [];
  });

  /** The methods and fields with this name in the project's Java. */
  readonly javaMembers = memoized((name: string): JavaMember[] =>
    this.allSources()
      .filter(({ path }) => isJava(path) && this.sources.read(path)?.includes(name))
      .flatMap((source) => this.javaClassesIn(source).flatMap(({ members }) => members))
      .filter((member) => member.name === name),
  );

  readonly isInJava = memoized((word: string): boolean =>
    this.paths.some((path) => isJava(path) && this.sources.read(path)?.includes(word)),
  );

  /** The Kotlin files that have all of these words. */
  filesWith(...words: readonly string[]): KotlinFile[] {
    return this.kotlinSources()
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .flatMap((source) => this.ifItParses(source, (file) => [file]));
  }

  hasPackage(name: string): boolean {
    return this.byPackage().has(name);
  }

  /** Whether a path is a package, or lies above one, and is no declaration in the package above it. */
  readonly isPackage = memoized(
    (path: string): boolean =>
      [...this.byPackage().keys()].some((name) => `${name}.`.startsWith(`${path}.`)) &&
      this.declaredAs(path).length === 0,
  );

  /** Its Kotlin and Java files. */
  get paths(): readonly string[] {
    return this.sources.paths();
  }

  private declarationsIn(sources: readonly Source[], name: string): Declared[] {
    // What has no name asks with an empty one, which every text contains.
    if (name === '') return [];
    const mayDeclare = mayDeclarePattern(name);
    return sources
      .filter(
        ({ text }) =>
          text.includes(name) && (mayDeclare.test(text) || (/^\p{Lu}/u.test(name) && /\benum\b/.test(text))),
      )
      .flatMap((source) => this.ifItParses(source, (file) => declarationsNamed(file, name)))
      .filter(({ level }) => level !== 'local');
  }

  /** A broken file declares nothing here. It is reported when its own turn comes. */
  private ifItParses<T>(source: Source, query: (file: KotlinFile) => readonly T[]): readonly T[] {
    try {
      return query(this.parsed(source));
    } catch (error) {
      if (error instanceof FileFailure) return [];
      throw error;
    }
  }

  private readonly parsed = memoized(({ path, text }: Source): KotlinFile => ({
    path,
    syntax: new Syntax(text, { isScript: path.endsWith('.kts'), isLenient: true }),
  }));

  private readonly byPackage = lazy(() => groupedBy(this.allSources(), ({ packageName }) => packageName));

  private readonly javaTypeNames = memoized(({ path }: Source) => new Set(typeNamesIn(this.sources.read(path) ?? '')));

  private readonly javaClassesIn = memoized(({ path }: Source) => javaClasses(this.sources.read(path) ?? ''));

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
      for (const name of typeNamesIn(source.text)) index.set(name, (index.get(name) ?? new Set<Source>()).add(source));
    }
    return index;
  });

  private readonly definitionsIn = memoized((source: Source) =>
    isJava(source.path)
      ? javaDefinitions(source.text)
      : this.ifItParses(source, ({ syntax }) => kotlinDefinitions(syntax)),
  );

  private readonly definitionsCalled = memoized((name: string) =>
    [...(this.annotationSources().get(name) ?? [])].flatMap((source) =>
      this.definitionsIn(source).map((definition) => ({ definition, path: source.path })),
    ),
  );
}

export function projectInMemory(files: Readonly<Record<string, string>>, classpath?: Classpath): Project {
  const texts = new Map(Object.entries(files));
  return new Project(
    { paths: () => [...texts.keys()].filter((path) => /\.(kts?|java)$/.test(path)), read: (path) => texts.get(path) },
    classpath,
  );
}
