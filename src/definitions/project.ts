import { posix } from 'node:path';
import { FileFailure } from '../errors.js';
import { lazy, memoized } from '../lazy.js';
import { lastSegment } from '../syntax/header.js';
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
  readonly text: string;
}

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
  readonly declarations = memoized((name: string): (Declared & { path: string })[] =>
    this.kotlinSources()
      .filter(({ text }) => text.includes(name))
      .flatMap((source) =>
        ifItParses(source, (syntax) => declarationsNamed(syntax, name)).map((declared) => ({
          ...declared,
          path: source.path,
        })),
      )
      .filter(({ level }) => level !== 'local'),
  );

  hasPackage(path: string): boolean {
    return this.packages().has(path);
  }

  /** With the packages above them. A look at the text will do, as a wrong one only has to be a real import's path too. */
  private readonly packages = lazy(() => {
    const names = this.sources
      .paths()
      .map((path) => /^\uFEFF?\s*package\s+([\w.]+)/m.exec(this.sources.read(path) ?? '')?.[1] ?? '');
    return new Set(
      [...new Set(names)].flatMap((name) =>
        name.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.')),
      ),
    );
  });

  readonly eraOf = (path: string): Era | undefined => this.eraOfFolder(posix.dirname(path));

  private readonly eraOfFolder: (folder: string) => Era | undefined = memoized((folder) => {
    for (const name of BUILD_FILES) {
      const era = eraIn(this.sources.read(posix.join(folder, name)) ?? '');
      if (era) return era;
    }
    return posix.dirname(folder) === folder ? undefined : this.eraOfFolder(posix.dirname(folder));
  });

  private readonly kotlinSources = lazy(() =>
    this.sourcesWhere(
      (path) => !isJava(path),
      () => true,
    ),
  );

  private readonly annotationSources = lazy(() =>
    this.sourcesWhere(
      () => true,
      ({ path, text }) => (isJava(path) ? mayDefineAnnotation(text) : /(?<!\.)annotation\b/.test(text)),
    ),
  );

  private readonly definitionsIn = memoized((source: Source) =>
    isJava(source.path) ? javaDefinitions(source.text) : ifItParses(source, kotlinDefinitions),
  );

  private readonly definitionsCalled = memoized((name: string) => {
    const declares = new RegExp(`(?:class|interface)(?:\\s|\`|/\\*[^]*?\\*/)+${name.replace(/\W/g, '\\$&')}(?!\\w)`);
    return this.annotationSources()
      .filter(({ text }) => text.includes(name) && declares.test(text))
      .flatMap((source) => this.definitionsIn(source).map((definition) => ({ definition, path: source.path })));
  });

  private sourcesWhere(isWantedPath: (path: string) => boolean, isWanted: (source: Source) => boolean): Source[] {
    return this.sources
      .paths()
      .filter(isWantedPath)
      .flatMap((path) => [{ path, text: this.sources.read(path) ?? '' }].filter(isWanted));
  }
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
