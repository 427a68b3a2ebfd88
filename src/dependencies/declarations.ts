// What build files declare, whichever tool they are for.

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
  /** As Maven writes it. Without one, a bill of materials must have it. */
  readonly version?: string;
  readonly type?: string;
  readonly classifier?: string;
  /** `*` stands for any group or artifact. */
  readonly exclusions?: readonly Module[];
  readonly place: Place;
}

export interface Problem {
  readonly place: Place;
  readonly message: string;
}

/** Gives the text of a file of the project, if there is one. */
export type Read = (path: string) => string | undefined;

export class Declarations {
  readonly dependencies: Dependency[] = [];
  /** Bills of materials: poms that give versions to the dependencies that name none. */
  readonly boms: Dependency[] = [];
  /** Jars and folders of jars, relative to the project's root. */
  readonly files: { readonly path: string; readonly place: Place }[] = [];
  /** What the project itself builds. */
  readonly ownModules: Module[] = [];
  readonly problems: Problem[] = [];

  unreadable(place: Place, written: string, why: string): void {
    const name = written.replace(/\s+/g, ' ').slice(0, 120);
    this.problems.push({ place, message: `cannot read the dependency ${name}: ${why}; pass its jar with --classpath` });
  }
}

export const idOf = ({ group, artifact }: Module): string => `${group}:${artifact}`;

export const nameOf = (dependency: Dependency): string =>
  dependency.version ? `${idOf(dependency)}:${dependency.version}` : idOf(dependency);

/** Variables that double each other would otherwise fill the memory. */
export const LONGEST_VALUE = 1000;
