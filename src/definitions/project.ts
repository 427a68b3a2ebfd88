import { isAndroidFile } from '../builds/android/resources.js';
import { Builds } from '../builds/builds.js';
import { firstOf } from '../collections.js';
import { lazy, memoized } from '../lazy.js';
import { lastSegment, qualifierOf } from '../syntax/parts/header.js';
import { builtInDefinition } from './annotations/built-in.js';
import type { Definition } from './annotations/definition.js';
import { ProjectAnnotations } from './annotations/project-annotations.js';
import { DeclarationIndex, type Sought } from './declaration-index.js';
import { ANY_ARITY, declarationsNamed, unparsedFunctionsNamed, type Declared, type KotlinFile } from './declared.js';
import type { JavaClass } from './java/java-classes.js';
import { ProjectJava } from './java/project-java.js';
import { nearestFirst } from './nearness.js';
import { packagesAbove, Sources, type Files, type Source } from './sources.js';

export interface Classpath {
  definition(qualifiedName: string): Definition | undefined;
  outline(qualifiedName: string): JavaClass | undefined;
}

/** What a project declares. Nothing is read before a question needs it. */
export class Project {
  readonly builds: Builds;
  readonly java: ProjectJava;
  private readonly sources: Sources;
  private readonly annotations: ProjectAnnotations;

  constructor(
    private readonly files: Files,
    private readonly classpath?: Classpath,
  ) {
    this.builds = new Builds(
      (path) => files.read(path),
      () => this.paths,
      files.resources,
    );
    this.sources = new Sources(files);
    this.java = new ProjectJava(this.sources);
    this.annotations = new ProjectAnnotations(this.sources);
  }

  definition(qualifiedName: string, askingPath: string): Definition | undefined {
    return (
      builtInDefinition(qualifiedName) ??
      this.annotations.definition(qualifiedName, askingPath) ??
      this.classpath?.definition(qualifiedName)
    );
  }

  /** The Kotlin declarations with this name in other files, but for local ones. Each file is parsed as it is reached. */
  *declarations(name: string, askingPath: string, sought: Sought = 'any'): Iterable<Declared> {
    for (const source of nearestFirst(this.index().sourcesOf(name, sought), askingPath))
      yield* this.declarationsIn(source, name);
  }

  /** The same, from the files that mention a function type with a receiver. */
  *declarationsNearReceivers(name: string, askingPath: string): Iterable<Declared> {
    for (const source of nearestFirst(this.sourcesNearReceivers(name), askingPath))
      yield* this.declarationsIn(source, name);
  }

  private readonly sourcesNearReceivers = memoized((name: string) =>
    this.index()
      .sourcesOf(name, 'any')
      .filter(({ text }) => /\.\s*\(|ExtensionFunction|typealias/.test(text)),
  );

  /** A look at the text alone, for where parsing all that declare a common name would cost too much. */
  mayDeclare(name: string): boolean {
    return this.index().sourcesOf(name, 'any').length > 0;
  }

  /** The Kotlin declarations with this qualified name in other files, nearest first, or else the Java class. */
  *declaredAs(qualifiedName: string, askingPath = '', sought: Sought = 'any'): Iterable<Declared> {
    let isInKotlin = false;
    for (const source of nearestFirst(this.sourcesAbove(sought)(qualifiedName), askingPath))
      for (const declared of this.declarationsIn(source, lastSegment(qualifiedName))) {
        if (declared.qualifiedName !== qualifiedName) continue;
        isInKotlin = true;
        yield declared;
      }
    const inJava =
      isInKotlin || sought === 'callable' || sought === 'extension'
        ? undefined
        : this.javaClass(qualifiedName, askingPath);
    if (inJava) yield inJava;
  }

  private readonly sourcesAbove = memoized((sought: Sought) =>
    memoized((qualifiedName: string) => {
      const packages = packagesAbove(qualifiedName).filter((name) => this.hasPackage(name));
      const sources = packages.length > 0 ? this.index().sourcesOf(lastSegment(qualifiedName), sought) : [];
      return sources.filter(({ packageName }) => packages.includes(packageName));
    }),
  );

  /** From the project's Java, the nearest to the asking file, or else from the classpath. */
  javaClass(qualifiedName: string, askingPath = ''): Declared | undefined {
    const javaClass = this.java.outline(qualifiedName, askingPath) ?? this.classpath?.outline(qualifiedName);
    if (!javaClass) return undefined;
    const packageName = qualifierOf(qualifiedName);
    return { kind: 'type', level: 'top', packageName, qualifiedName, entries: undefined, arity: ANY_ARITY, javaClass };
  }

  /** The Kotlin files whose text has all of these words. A name, which must stand in their code, narrows the search fast. */
  filesWith(words: readonly string[], name?: string): KotlinFile[] {
    return (name ? this.index().sourcesWith(name) : this.sources.kotlin())
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .flatMap((source) => this.sources.ifItParses(source, (file) => [file]));
  }

  hasPackage(name: string): boolean {
    return this.sources.packages().has(name);
  }

  /** Whether a path is a package, or lies above one, and is no declaration in the package above it. */
  readonly isPackage = memoized((path: string): boolean => {
    const isAtOrBelow = (name: string): boolean => name === path || name.startsWith(`${path}.`);
    return [...this.sources.packages()].some(isAtOrBelow) && !firstOf(this.declaredAs(path));
  });

  /** Its Kotlin and Java files. */
  get paths(): readonly string[] {
    return this.files.paths();
  }

  private declarationsIn(source: Source, name: string): readonly Declared[] {
    return this.declarationsByName(source)(name);
  }

  private readonly declarationsByName = memoized((source: Source) =>
    memoized((name: string) => [
      ...this.sources
        .ifItParses(source, (file) => declarationsNamed(file, name))
        .filter(({ level }) => level !== 'local'),
      ...this.sources.ifItParses(source, (file) => unparsedFunctionsNamed(file, name, source.packageName)),
    ]),
  );

  private readonly index = lazy(() => new DeclarationIndex(this.sources.kotlin()));
}

export function projectInMemory(files: Readonly<Record<string, string>>, classpath?: Classpath): Project {
  const texts = new Map(Object.entries(files));
  const read = (path: string): string | undefined => texts.get(path);
  const paths = (): string[] => [...texts.keys()].filter((path) => /\.(kts?|java)$/.test(path));
  const resources = {
    paths: () => [...texts.keys()].filter(isAndroidFile),
    readXml: (path: string) => read(path) ?? '',
  };
  return new Project({ paths, read, readAll: (many) => many.map(read), resources }, classpath);
}
