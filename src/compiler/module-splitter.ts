// Fixes cross modules, so a project is compiled as one. This keeps that from making errors of its own.
import { groupedBy } from '../collections.js';
import type { Facts, FileFacts } from '../rewrite/facts.js';

/** Files that are compiled together. */
export interface Group {
  /** Whole modules that get along, which are judged here. */
  readonly own: readonly string[];
  /** Those, and as much of the rest as fits beside them. */
  readonly all: readonly string[];
}

const CLASH = /^(REDECLARATION|CLASSIFIER_REDECLARATION|PACKAGE_OR_CLASSIFIER_REDECLARATION|CONFLICTING_OVERLOADS)$/;

/** Compiles files of which some, in different modules, declare the same names. It learns which from the compiler. */
export class ModuleSplitter {
  private readonly rivals = new Map<string, Set<string>>();

  constructor(
    private readonly moduleOfFile: (path: string) => string,
    /** Files with the same key become the same class. */
    facades: ReadonlyMap<string, string>,
  ) {
    for (const paths of groupedBy(facades.keys(), (path) => facades.get(path)).values()) this.separate(paths);
  }

  /** Takes the Java files too. `compile` is told the number of the group, and gives the facts of its Kotlin files. */
  async compile(paths: readonly string[], compile: (group: Group, index: number) => Promise<Facts>): Promise<Facts> {
    const facts = new Map<string, FileFacts>();
    for (const [index, group] of this.groups(paths).entries()) {
      const answer = await compile(group, index);
      const clashes = [...answer.values()].flatMap(({ errors }) => errors.filter(({ name }) => CLASH.test(name)));
      const learned = clashes.map(({ path, symbols }) =>
        this.separate([path, ...symbols.flatMap(({ place }) => place?.path ?? [])]),
      );
      if (learned.includes(true)) return this.compile(paths, compile);
      for (const path of group.own) if (answer.has(path)) facts.set(path, answer.get(path) as FileFacts);
    }
    return facts;
  }

  groups(paths: readonly string[]): Group[] {
    const fits = (path: string, among: ReadonlySet<string>): boolean =>
      ![...(this.rivals.get(path) ?? [])].some((rival) => among.has(rival));
    const groups: Set<string>[] = [];
    for (const files of groupedBy(paths, this.moduleOfFile).values()) {
      const group = groups.find((candidate) => files.every((path) => fits(path, candidate)));
      if (group) for (const path of files) group.add(path);
      else groups.push(new Set(files));
    }
    return groups.map((group) => {
      const all = new Set(group);
      for (const path of paths) if (fits(path, all)) all.add(path);
      return { own: [...group], all: paths.filter((path) => all.has(path)) };
    });
  }

  private separate(paths: readonly string[]): boolean {
    let hasLearned = false;
    for (const path of paths) {
      const known = this.rivals.get(path) ?? new Set();
      const fresh = paths.filter((other) => this.moduleOfFile(other) !== this.moduleOfFile(path) && !known.has(other));
      if (fresh.length > 0) this.rivals.set(path, new Set([...known, ...fresh]));
      hasLearned ||= fresh.length > 0;
    }
    return hasLearned;
  }
}
