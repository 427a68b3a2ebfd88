// Fixes cross modules, so a project is compiled as one. This keeps that from making errors of its own.
import { groupedBy } from '../collections.js';
import { withoutComments } from '../builds/build-files.js';
import type { Project } from '../definitions/project.js';
import type { Facts, FileFacts } from '../rewrite/facts.js';
import type { CompileRequest } from './protocol.js';

/** The folder that has a file's `src`, or else the nearest with a build file. */
export function moduleOf(path: string, project: Project): string {
  const [build] = project.builds.filesAbove(path);
  return /^(.*?)\/?(?<![^/])src\//.exec(path)?.[1] ?? build?.path.replace(/\/?[^/]*$/, '') ?? '';
}

const OTHER_SOURCE_SET = /(^|\/)src\/(js|wasm|native|ios|linux|macos|mingw|apple|android)\w*(Main|Test)\//;
const JAVASCRIPT_BUILD =
  /\bkotlin2js\b|kotlin-platform-js|kotlin\("js"\)|org\.jetbrains\.kotlin\.js\b|<goal>js<\/goal>/;
const ANDROID_BUILD =
  /['"](com\.android\.(application|library)|kotlin-android)['"]|plugin:\s*['"]android(-library)?['"]|kotlin\("android"\)|<packaging>(apk|aar)/;

/** Whether a file is for another platform than the JVM, or for an Android that is not on the classpath. */
export function isForOtherPlatform(path: string, project: Project): boolean {
  const build = project.builds
    .filesAbove(path)
    .map((file) => withoutComments(file).text)
    .join('\n');
  return (
    OTHER_SOURCE_SET.test(path) ||
    (JAVASCRIPT_BUILD.test(build) && !/<goal>compile<\/goal>/.test(build)) ||
    (ANDROID_BUILD.test(build) && !project.javaClass('android.app.Activity'))
  );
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

  async compile(
    sources: CompileRequest['sources'],
    compile: (sources: CompileRequest['sources']) => Promise<Facts>,
  ): Promise<Facts> {
    const facts = new Map<string, FileFacts>();
    for (const { own, all } of this.groups([...sources.keys()])) {
      const answer = await compile(new Map(all.map((path) => [path, sources.get(path) as string])));
      const clashes = [...answer.values()].flatMap(({ errors }) => errors.filter(({ name }) => CLASH.test(name)));
      const learned = clashes.map(({ path, symbols }) =>
        this.separate([path, ...symbols.flatMap(({ place }) => place?.path ?? [])]),
      );
      if (learned.includes(true)) return this.compile(sources, compile);
      for (const path of own) facts.set(path, answer.get(path) as FileFacts);
    }
    return facts;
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

  /** Each group has whole modules that get along, which are judged there, and as much of the rest as fits beside them. */
  private groups(paths: readonly string[]): { own: string[]; all: string[] }[] {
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
}
