// Takes the results of the syntax transforms through the compiler and the tests, project by project.
import { groupedBy } from '../collections.js';
import { aboutLongCalls } from '../compiler/long-calls.js';
import { mendProject, type Mended } from '../compiler/loop.js';
import type { Step } from '../compiler/plan.js';
import { CompilerFailure, type Workshop } from '../compiler/protocol.js';
import { KOTLIN_VERSION } from '../kotlin-target.js';
import type { CompiledProject } from '../rewrite/fix.js';
import { aboutBuilds } from './build-checklist.js';
import { compilationOf, isCompilable, type Compilation } from './compilation.js';
import { javaFindings, resultsAfter } from './compile-results.js';
import type { FileMigrator } from './file-migrator.js';
import type { CompileHooks } from './options.js';
import { ProjectCompiler, type Compiling, type Product } from './project-compiler.js';
import {
  withFindings,
  type CompileSummary,
  type FileResult,
  type PlacedFinding,
  type TestSummary,
  type Verdicts,
} from './results.js';

export interface Stage extends CompileHooks, Compiling {
  readonly migrator: FileMigrator;
  readonly testTimeoutSeconds: number;
  readonly accepts?: (step: Step, pathOf: (path: string) => string) => Promise<boolean>;
}

/** What came of one project. */
interface Compiled {
  /** Those whose result has changed, or that have come in for their findings. */
  readonly files: readonly FileResult[];
  readonly findings: readonly PlacedFinding[];
  readonly counts: Omit<CompileSummary, 'kotlin'>;
  readonly tests: TestSummary;
}

export async function compileStage(
  files: readonly FileResult[],
  stage: Stage,
): Promise<{ files: FileResult[] } & Verdicts> {
  const { migrator } = stage;
  const sources = files.filter(({ path }) => isCompilable(path));
  const projects: Compiled[] = [];
  for (const own of groupedBy(sources, ({ path }) => migrator.projectOf(path).root).values())
    projects.push(await compileProject(compilationOf(own, migrator), stage));

  const results = new Map([files, ...projects.map((each) => each.files)].flat().map((file) => [file.path, file]));
  const total = (of: (project: Compiled) => number): number => projects.reduce((sum, each) => sum + of(each), 0);
  const setAside = total(({ counts }) => counts.setAside ?? 0);
  const compile: CompileSummary = {
    kotlin: KOTLIN_VERSION,
    mended: total(({ counts }) => counts.mended),
    left: total(({ counts }) => counts.left),
    rounds: total(({ counts }) => counts.rounds),
    checked: total(({ counts }) => counts.checked),
    unchecked: total(({ counts }) => counts.unchecked),
    isComplete: projects.every(({ counts }) => counts.isComplete),
    ...(setAside > 0 && { setAside }),
    ...(projects.some(({ counts }) => counts.lacksJavac) && { lacksJavac: true }),
  };
  const tests: TestSummary = {
    passed: total(({ tests }) => tests.passed),
    failed: total(({ tests }) => tests.failed),
    skipped: total(({ tests }) => tests.skipped),
    isComplete: projects.length > 0 && projects.every(({ tests }) => tests.isComplete),
  };
  const findings = projects.flatMap((each) => each.findings);
  return { files: withFindings([...results.values()], findings), compile, ...(stage.test && { tests }) };
}

const NOTHING_COMPILED = { mended: 0, left: 0, rounds: 0, checked: 0, isComplete: true };
const NO_TESTS_RUN = { passed: 0, failed: 0, skipped: 0, isComplete: false };

async function compileProject(compilation: Compilation, stage: Stage): Promise<Compiled> {
  const { project, named, units, drafts, reportedPathOf } = compilation;
  const { migrator, accepts, onRound } = stage;
  const namedUnits = units.filter(({ path }) => named.has(path));
  const unchecked = named.size - namedUnits.length;
  const [first] = namedUnits;
  if (!first) return { files: [], findings: [], counts: { ...NOTHING_COMPILED, unchecked }, tests: NO_TESTS_RUN };

  const compiler = new ProjectCompiler(compilation, migrator.surroundings.classpath, stage);
  const mending = await mendProject({
    units,
    drafts,
    fixes: migrator.settings.fixes ?? [],
    flags: compiler.libraries.settings?.arguments ?? [],
    unavailablePlugIns: compiler.libraries.settings?.unavailablePlugIns ?? [],
    compile: compiler.compile,
    declaredVersionOf: compiler.declaredVersionOf,
    accepts: accepts && ((step) => accepts(step, reportedPathOf)),
    onRound,
  });
  // A separate build in the same repository is compiled too, as it may be depended on, but its errors are its own.
  const isInBuild = project.builds.sharedWith([...named.keys()]);
  const judged = mending.project && {
    ...mending.project,
    files: mending.project.files.filter(({ path }) => isInBuild(path)),
  };
  const leftInKotlin = judged?.files.reduce((sum, { errors }) => sum + errors.length, 0) ?? 0;
  const { product, ...outcome } =
    leftInKotlin > 0 || mending.failure || compiler.setsAside
      ? { ...mending, product: undefined }
      : await built(mending, compiler, isInBuild);

  const { mended, rounds, failure } = outcome;
  const javaErrors = product?.javaErrors ?? [];
  const setAside = new Map(
    compiler.setsAside && !failure
      ? [...outcome.drafts].map(([path, { syntax }]) => [path, aboutLongCalls(syntax)])
      : [],
  );
  const files = resultsAfter(compilation, { ...outcome, setAside }, judged, first.path, migrator);
  const changed = [...outcome.drafts].flatMap(([path, { text, original }]) => (text === original.text ? [] : path));
  const tested =
    stage.test && product?.javaErrors?.length === 0
      ? await (
          await import('./test-stage.js')
        ).testProject({
          ...stage,
          compilation,
          files,
          drafts: outcome.drafts,
          compiled: outcome.project as CompiledProject,
          groups: product.groups,
          workshop: stage.compiler.workshop as Workshop,
          libraries: compiler.libraries,
        })
      : undefined;
  return {
    files,
    findings: [
      ...(judged ? aboutBuilds(judged, compilation, migrator, changed) : []),
      ...javaFindings(javaErrors, compilation),
      ...(tested?.findings ?? []),
      ...(stage.test && product && !product.javaErrors ? [withoutJavac(reportedPathOf(first.path))] : []),
    ],
    counts: {
      ...{ mended, left: leftInKotlin + javaErrors.length, rounds, checked: units.length, unchecked },
      isComplete: !failure && !compiler.setsAside,
      ...(setAside.size > 0 && { setAside: [...setAside.values()].flat().length }),
      ...(product && !product.javaErrors && { lacksJavac: true }),
    },
    tests: tested?.tests ?? NO_TESTS_RUN,
  };
}

async function built(
  mending: Mended,
  compiler: ProjectCompiler,
  isJudged: (path: string) => boolean,
): Promise<Mended & { product?: Product }> {
  try {
    return { ...mending, product: await compiler.build(mending.drafts, isJudged) };
  } catch (error) {
    if (error instanceof CompilerFailure) return { ...mending, failure: error.message };
    throw error;
  }
}

function withoutJavac(path: string): PlacedFinding {
  const message = "no tests ran, as the project's Java needs javac; install a JDK, and set JAVA_HOME to it";
  return { path, finding: { code: 'test-incomplete', severity: 'warning', line: 1, column: 1, message } };
}
