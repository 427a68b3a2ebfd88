// What build files declare, whichever tool they are for.
import type { Pom } from './maven/elements.js';

/** A place in a build file. The path is relative to the project's root, with `/`. */
export interface Place {
  readonly path: string;
  readonly offset: number;
}

export interface Module {
  readonly group: string;
  readonly artifact: string;
}

export interface Dependency extends Module {
  /** As the build writes it. Without one, a bill of materials must have it. */
  readonly version?: string;
  readonly type?: string;
  readonly classifier?: string;
  /** `*` stands for any group or artifact. */
  readonly exclusions?: readonly Module[];
  /** In Gradle the highest version wins, unless one overrides all others, or those that only libraries ask for. */
  readonly overrides?: 'all' | 'indirect';
  readonly place: Place;
}

/** A jar or a folder of classes, relative to the project's root. */
export interface LocalFile {
  readonly path: string;
  /** Makes it a folder of jars, which these patterns of Ant pick. */
  readonly tree?: { readonly include: readonly string[]; readonly exclude: readonly string[] };
  readonly place: Place;
}

/** Something that a build file says, in a spelling that is the same for all tools. */
export interface Stated {
  readonly text: string;
  readonly place: Place;
}

/** `variable` is one that is named for Kotlin alone, and a `companion` only moves with the compiler, as its plug-ins do. */
export type Role = 'compiler' | 'variable' | 'library' | 'companion';

/** A version of Kotlin. Its text stands at the place, or is the next such text after it. */
export interface StatedVersion extends Stated {
  readonly role: Role;
}

export interface PlugIn {
  /** Gradle's id. A compiler plug-in in a pom has the name that it has there, after `kotlin-`. */
  readonly id: string;
  readonly version?: string;
  /** False where a build only names it for its modules. */
  readonly isApplied: boolean;
  readonly place: Place;
}

/** A line of a module's `android` block, or `project` for a module that it depends on. */
export interface AndroidSetting {
  /** The module's. */
  readonly folder: string;
  readonly name: 'namespace' | 'compileSdk' | 'buildConfigField' | 'resValue' | 'project';
  /** Empty where only running the build would tell. */
  readonly values: readonly string[];
}

export interface Problem {
  readonly place: Place;
  readonly message: string;
}

/** Gives the text of a file of the project, if there is one. */
export type Read = (path: string) => string | undefined;

export class Declarations {
  /** Those of poms only tell what a build names. Maven itself works out their jars, from `poms`. */
  readonly dependencies: Dependency[] = [];
  readonly poms: Pom[] = [];
  /** Gradle's versions for what is needed anyway. */
  readonly constraints: Dependency[] = [];
  /** Gradle's bills of materials: poms that give versions to the dependencies that name none. */
  readonly boms: Dependency[] = [];
  readonly files: LocalFile[] = [];
  /** What the project itself builds. */
  readonly ownModules: Module[] = [];
  /** What the build itself runs on: Gradle's `classpath`, and Maven's plug-ins with their dependencies. */
  readonly tools: Dependency[] = [];
  readonly plugIns: PlugIn[] = [];
  readonly kotlinVersions: StatedVersion[] = [];
  /** For the compiler, each as one word such as `-jvm-target=11`. They are not validated. */
  readonly flags: Stated[] = [];
  /** As Maven writes them: `all-open:annotation=a.B`. */
  readonly plugInOptions: Stated[] = [];
  /**
   * The words that start Gradle's statements, after the name of the block around them: `repositories.jcenter`.
   * Of a pom, its packaging and the goals of Kotlin's plug-in: `packaging.aar`, `goal.js`.
   */
  readonly calls: Stated[] = [];
  readonly android: AndroidSetting[] = [];
  readonly problems: Problem[] = [];

  unreadable(place: Place, written: string, why: string): void {
    const name = written.replace(/\s+/g, ' ').slice(0, 120);
    this.problems.push({ place, message: `cannot read the dependency ${name}: ${why}; pass its jar with --classpath` });
  }
}

export const KOTLIN_GROUP = 'org.jetbrains.kotlin';

/** As an exclusion. */
export const EVERYTHING: Module = { group: '*', artifact: '*' };

export const idOf = ({ group, artifact }: Module): string => `${group}:${artifact}`;

export const nameOf = (dependency: Dependency): string =>
  dependency.version ? `${idOf(dependency)}:${dependency.version}` : idOf(dependency);

export const isFromPom = ({ place }: Dependency): boolean => place.path.endsWith('.xml');

/** Variables that double each other would otherwise fill the memory. */
export const LONGEST_VALUE = 1000;
