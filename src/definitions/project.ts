import { firstOf, groupedBy } from '../collections.js';
import { FileFailure } from '../errors.js';
import { lazy, memoized } from '../lazy.js';
import { lastSegment, qualifierOf } from '../syntax/header.js';
import { Syntax } from '../syntax/syntax.js';
import { Builds } from './builds.js';
import { builtInDefinition } from './built-in.js';
import { ANY_ARITY, declarationsNamed, unparsedFunctionsNamed, type Declared, type KotlinFile } from './declared.js';
import type { Definition } from './definition.js';
import { topChunksOf } from './java-chunks.js';
import { javaClasses, javaPackageOf, type JavaClass, type JavaMember } from './java-classes.js';
import { javaDefinitions, mayDefineAnnotation } from './java-source.js';
import { kotlinDefinitions } from './kotlin-source.js';
import { byPath, DeclarationIndex, nearestFirst, nearness, plainPackageOf, Source, type Sought } from './sources.js';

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

const TYPE_NAME = /(?:class|interface|enum|record)(?=(?:\s|\/\*.*?\*\/|\/\/.*\n)*(?:`(.+?)`|([\w$\u0080-\uffff]+)))/g;

const typeNamesIn = (text: string): string[] =>
  [...text.matchAll(TYPE_NAME)].map(([, quoted, name = quoted ?? '']) => name);

/** The packages that a qualified name can be in. */
function packagesAbove(qualifiedName: string): string[] {
  const names = qualifiedName.split('.');
  const mayBeInRoot = names.length === 1 || /^\p{Lu}/u.test(qualifiedName);
  return names.map((_, index) => names.slice(0, index).join('.')).slice(mayBeInRoot ? 0 : 1);
}

/** A slice would keep its whole text alive. */
const copyOf = (slice: string): string => Buffer.from(slice).toString();

const isJava = (path: string): boolean => path.endsWith('.java');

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
    const [nearest] = this.javaClassesCalled(qualifiedName).toSorted(
      (a, b) => nearness(b.path, askingPath) - nearness(a.path, askingPath),
    );
    const javaClass = nearest?.javaClass ?? this.classpath?.outline(qualifiedName);
    const packageName = qualifierOf(qualifiedName);
    return (
      javaClass && {
        kind: 'type',
        level: 'top',
        packageName,
        qualifiedName,
        entries: undefined,
        arity: ANY_ARITY,
        javaClass,
      }
    );
  }

  private readonly javaClassesCalled = memoized((qualifiedName: string) =>
    packagesAbove(qualifiedName)
      .flatMap((name) => this.javaByTypeName(name).get(lastSegment(qualifiedName)) ?? [])
      .flatMap(({ source }) => this.javaClassesIn(source).map((javaClass) => ({ path: source.path, javaClass })))
      .filter(({ javaClass }) => javaClass.qualifiedName === qualifiedName),
  );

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

  /** The Kotlin files that have all of these words. Those with the first are remembered. */
  filesWith(...words: readonly string[]): KotlinFile[] {
    return this.sourcesWith(words[0] ?? '')
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .flatMap((source) => this.ifItParses(source, (file) => [file]));
  }

  private readonly sourcesWith = memoized((word: string) =>
    this.kotlinSources().filter(({ text }) => text.includes(word)),
  );

  hasPackage(name: string): boolean {
    return this.byPackage().has(name);
  }

  /** Whether a path is a package, or lies above one, and is no declaration in the package above it. */
  readonly isPackage = memoized(
    (path: string): boolean =>
      [...this.byPackage().keys()].some((name) => `${name}.`.startsWith(`${path}.`)) && !firstOf(this.declaredAs(path)),
  );

  /** Its Kotlin and Java files. */
  get paths(): readonly string[] {
    return this.sources.paths();
  }

  private declarationsIn(source: Source, name: string): readonly Declared[] {
    return this.declarationsByName(source)(name);
  }

  private readonly declarationsByName = memoized((source: Source) =>
    memoized((name: string) => [
      ...this.ifItParses(source, (file) => declarationsNamed(file, name)).filter(({ level }) => level !== 'local'),
      ...this.ifItParses(source, (file) => unparsedFunctionsNamed(file, name, source.packageName)),
    ]),
  );

  private readonly index = lazy(() => new DeclarationIndex(this.kotlinSources()));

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

  private readonly javaByTypeName = memoized((packageName: string) => {
    const sources = (this.byPackage().get(packageName) ?? []).filter(({ path }) => isJava(path));
    const types = sources.flatMap((source) =>
      typeNamesIn(this.sources.read(source.path) ?? '').map((name) => ({ name: copyOf(name), source })),
    );
    return groupedBy(types, ({ name }) => name);
  });

  private readonly javaClassesIn = memoized(({ path }: Source) => javaClasses(this.sources.read(path) ?? ''));

  /** Of a Java file that defines no annotation, only the package is kept. */
  private readonly allSources = lazy(() =>
    this.sources.paths().map((path): Source => {
      const text = this.sources.read(path) ?? '';
      if (!isJava(path)) return new Source(path, text);
      return new Source(
        path,
        mayDefineAnnotation(text) ? text : '',
        copyOf(plainPackageOf(text) ?? javaPackageOf(topChunksOf(text))),
      );
    }),
  );

  private readonly kotlinSources = lazy(() =>
    this.allSources()
      .filter(({ path }) => !isJava(path))
      .sort(byPath),
  );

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
