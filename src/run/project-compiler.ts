// Asks the compilers about one project, as its build would.
import { existsSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { compilerSettingsOf, type CompilerSettings } from '../builds/compiler-settings.js';
import { COROUTINES_JAR, isOldCoroutinesJar } from '../builds/coroutines.js';
import { idOf } from '../builds/declarations.js';
import { readAnswer, readJavaAnswer, type JavaError } from '../compiler/answer.js';
import type { Drafts } from '../compiler/compiled-project.js';
import { longCallsIn, patienceFor, withoutLongCalls } from '../compiler/long-calls.js';
import { ModuleSplitter, type Group } from '../compiler/module-splitter.js';
import { variantOf } from '../compiler/modules.js';
import {
  CompilerFailure,
  CompilerOverrun,
  CompilerRefusal,
  type Compiler,
  type Libraries,
  type Workshop,
} from '../compiler/protocol.js';
import { packageIn } from '../definitions/sources.js';
import { UsageError } from '../errors.js';
import { below, relativePath } from '../files/paths.js';
import { lazy, memoized } from '../lazy.js';
import type { Facts } from '../rewrite/facts.js';
import { writeGenerated } from './android-stage.js';
import type { Compilation } from './compilation.js';

export interface Compiling {
  readonly compiler: Compiler;
  readonly timeoutSeconds: number;
  /** Present if the user has chosen that time. */
  readonly compileTimeout?: number;
  readonly kotlincArgs?: readonly string[];
  /** Whether the classes are wanted even where there is no Java to check. */
  readonly test?: boolean;
}

/** A group of modules, with the folder of its classes. */
export interface Built extends Group {
  readonly classes: string;
}

export interface Product {
  readonly groups: readonly Built[];
  /** Undefined if there is Java, and no javac. */
  readonly javaErrors: readonly JavaError[] | undefined;
}

/** Where the code needs a binding of kotlin-test and the build names none, the first of these on the classpath tells it. */
const TEST_MARKS = [
  ['junit', 'org.junit.Test'],
  ['junit5', 'org.junit.jupiter.api.Test'],
  ['testng', 'org.testng.annotations.Test'],
] as const;

const usesKotlinsTest = (text: string): boolean =>
  /\bkotlin\.test\.Test\b/.test(text) ||
  (text.includes('kotlin.test.*') && /@Test\b/.test(text) && !/\borg\.(junit|testng)\b/.test(text));

export class ProjectCompiler {
  readonly libraries: Libraries;
  /** After an overrun, the compiler no longer sees the whole of the longest calls. */
  setsAside = false;
  private readonly paths: readonly string[];
  private readonly splitter: ModuleSplitter;
  /** Present if the classes are to be kept. */
  private readonly workshop: Workshop | undefined;
  /** Android's `R` and `BuildConfig`, by absolute path. */
  private generated: ReadonlyMap<string, string>;
  private lastDrafts: Drafts | undefined;

  constructor(
    private readonly compilation: Compilation,
    classpath: readonly string[],
    private readonly options: Compiling,
  ) {
    const { project, drafts, java } = compilation;
    const texts = [...[...drafts].map(([path, { text }]) => [path, text] as const), ...java];
    const facades = new Map(texts.map(([path, text]) => [path, `${packageIn(text)} ${posix.basename(path)}`]));
    this.paths = [...facades.keys()];
    this.splitter = new ModuleSplitter(
      memoized((path) => variantOf(path, project)),
      facades,
    );
    this.libraries = { classpath, settings: this.settings(classpath) };
    this.workshop = options.test || java.size > 0 ? options.compiler.workshop : undefined;
    this.generated = this.generate();
  }

  readonly compile = async (drafts: Drafts, hasFormerLibrary: boolean): Promise<Facts> => {
    this.lastDrafts = drafts;
    try {
      return await this.splitter.compile(this.paths, ({ all }, index) =>
        this.compileGroup(all, index, drafts, hasFormerLibrary),
      );
    } catch (error) {
      if (!(error instanceof CompilerOverrun && this.canSetAside(drafts))) throw error;
      this.setsAside = true;
      // They went with the killed compiler's folder.
      this.generated = this.generate();
      return this.compile(drafts, hasFormerLibrary);
    }
  };

  readonly declaredVersionOf = (artifact: RegExp): string | undefined =>
    this.dependencies().find((each) => each.version && artifact.test(idOf(each)))?.version;

  private readonly dependencies = lazy(() => {
    const { named, project } = this.compilation;
    return project.builds.declaredFor([...named.keys()]).dependencies;
  });

  /** Takes drafts that have no errors on to classes, with those of the Java. Only files that are judged must compile. */
  async build(drafts: Drafts, isJudged: (path: string) => boolean): Promise<Product> {
    const { workshop, compilation, options } = this;
    if (!workshop) return { groups: [], javaErrors: [] };
    const groups: Built[] = [];
    const javaErrors: JavaError[] = [];
    for (const [index, group] of this.splitter.groups(this.paths).entries()) {
      const own = new Set(group.own.filter(isJudged));
      if (own.size === 0) continue;
      const classes = workshop.scratchFolder(`classes-${index}`);
      let { all } = group;
      if (drafts !== this.lastDrafts || !existsSync(classes))
        all = await withoutBroken(all, own, async (paths) =>
          [...(await this.compileGroup(paths, index, drafts, false)).values()].flatMap(({ errors }) => errors),
        );

      let errors: readonly JavaError[] | undefined = [];
      await withoutBroken(all, own, async (paths) => {
        const sources = new Map(
          paths.flatMap((path) => (compilation.java.has(path) ? [[path, compilation.java.get(path) as string]] : [])),
        );
        for (const [file, text] of this.generated) sources.set(relativePath(workshop.scratchFolder(''), file), text);
        const request = { ...this.libraries, sources, output: classes };
        errors =
          sources.size === 0
            ? []
            : readJavaAnswer(await workshop.compileJava(request, options.timeoutSeconds), sources);
        return (errors ?? []).some(({ path }) => own.has(path)) ? [] : (errors ?? []);
      });
      if (!errors) return { groups, javaErrors: undefined };
      javaErrors.push(...errors.filter(({ path }) => own.has(path)));
      groups.push({ own: [...own], all, classes });
    }
    return { groups, javaErrors };
  }

  private canSetAside(drafts: Drafts): boolean {
    return !this.setsAside && [...drafts.values()].some(({ syntax }) => longCallsIn(syntax).length > 0);
  }

  private secondsFor(drafts: Drafts): number {
    const { timeoutSeconds, compileTimeout } = this.options;
    const isImpatient = compileTimeout === undefined && this.canSetAside(drafts);
    return isImpatient ? Math.min(timeoutSeconds, patienceFor(drafts.size)) : timeoutSeconds;
  }

  private generate(): ReadonlyMap<string, string> {
    const { workshop } = this.options.compiler;
    const isAndroid = workshop && this.compilation.project.javaClass('android.app.Activity');
    return isAndroid ? writeGenerated(this.compilation, this.libraries.classpath, workshop) : new Map();
  }

  private async compileGroup(
    paths: readonly string[],
    index: number,
    drafts: Drafts,
    hasFormerLibrary: boolean,
  ): Promise<Facts> {
    const { root, java } = this.compilation;
    const { compiler, kotlincArgs = [] } = this.options;
    const sources = new Map(
      paths.flatMap((path) => {
        const syntax = drafts.get(path)?.syntax;
        return syntax ? [[path, this.setsAside ? withoutLongCalls(syntax) : syntax.text]] : [];
      }),
    );
    const javaFiles = [
      ...paths.filter((path) => java.has(path)).map((path) => below(root, path)),
      ...this.generated.keys(),
    ];
    const output = this.workshop?.scratchFolder(`classes-${index}`);
    if (output) rmSync(output, { recursive: true, force: true });
    if (sources.size === 0) return new Map();
    try {
      const request = { ...this.libraries, sources, javaFiles, hasFormerLibrary, output };
      return readAnswer(await compiler.compile(request, this.secondsFor(drafts)), sources);
    } catch (error) {
      const isUsersFault = error instanceof CompilerRefusal && kotlincArgs.length > 0;
      throw isUsersFault ? new UsageError(`--kotlinc-arg: the compiler says "${error.message}"`) : error;
    }
  }

  /** Whether the code uses kotlinx.coroutines, is not that library, and has no jar of it that works today. */
  private lacksCoroutines(classpath: readonly string[]): boolean {
    const { project, drafts } = this.compilation;
    const users = [...drafts.values()].filter(
      ({ text }) => text.includes('kotlinx.coroutines.') || text.includes('package kotlinx.coroutines'),
    );
    if (users.length === 0 || users.some(({ text }) => /^kotlinx\.coroutines(\.experimental)?$/.test(packageIn(text))))
      return false;
    return classpath.some(isOldCoroutinesJar) || !project.javaClass('kotlinx.coroutines.Job');
  }

  private settings(classpath: readonly string[]): CompilerSettings {
    const { project, named, drafts } = this.compilation;
    const ofBuild = compilerSettingsOf(
      [...drafts.keys()].filter(project.builds.sharedWith([...named.keys()])),
      project.builds,
    );
    // A binding also brings its framework's assertions, and TestNG's ask the other operand whether the two are equal.
    const needsBinding = [...drafts.values()].some(({ text }) => usesKotlinsTest(text));
    const mentions = (name: string): boolean => [...drafts.values()].some(({ text }) => text.includes(name));
    const parcels = mentions('kotlinx.parcelize.') || mentions('kotlinx.android.parcel.');
    return {
      ...ofBuild,
      // The build of a migrated app does not name this plug-in yet, and still names the one that it no longer needs.
      plugIns: [...ofBuild.plugIns, ...(parcels ? [{ jar: 'parcelize-compiler', options: [] }] : [])],
      unavailablePlugIns: ofBuild.unavailablePlugIns.filter(
        (name) => name !== 'android-extensions' || mentions('kotlinx.android.synthetic'),
      ),
      arguments: [...ofBuild.arguments, ...(this.options.kotlincArgs ?? [])],
      testFramework:
        ofBuild.testFramework ?? TEST_MARKS.find(([, mark]) => needsBinding && project.javaClass(mark))?.[0],
      libraries: [
        ...ofBuild.libraries,
        ...(parcels ? ['parcelize-runtime'] : []),
        ...(this.lacksCoroutines(classpath) ? [COROUTINES_JAR] : []),
      ],
    };
  }
}

/** Files that only stand beside a group's own may have errors, and no class is made until they are left out. */
async function withoutBroken(
  paths: readonly string[],
  own: ReadonlySet<string>,
  errorsOf: (paths: readonly string[]) => Promise<readonly { path: string; message: string }[]>,
): Promise<readonly string[]> {
  const errors = await errorsOf(paths);
  const inOwn = errors.find(({ path }) => own.has(path) || !paths.includes(path));
  if (inOwn) throw new CompilerFailure(`${inOwn.path} depends on code that does not compile: ${inOwn.message}`);
  const broken = new Set(errors.map(({ path }) => path));
  return broken.size === 0
    ? paths
    : withoutBroken(
        paths.filter((path) => !broken.has(path)),
        own,
        errorsOf,
      );
}
