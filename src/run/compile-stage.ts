// Takes the results of the syntax transforms through the compiler, project by project.
import { posix } from 'node:path';
import { groupedBy } from '../collections.js';
import { readAnswer } from '../compiler/answer.js';
import { mendProject, type Job } from '../compiler/loop.js';
import { moduleOf, ModuleSplitter } from '../compiler/modules.js';
import type { Step } from '../compiler/plan.js';
import type { Compiler } from '../compiler/protocol.js';
import { packageIn } from '../definitions/sources.js';
import { KOTLIN_VERSION } from '../kotlin-target.js';
import { memoized } from '../lazy.js';
import { aboutBuilds } from './build-checklist.js';
import { compilationOf, isCompilable, type Compilation } from './compilation.js';
import { resultsAfter } from './compile-results.js';
import type { FileMigrator } from './file-migrator.js';
import type { CompileHooks } from './options.js';
import { withFindings, type CompileSummary, type FileResult, type PlacedFinding } from './results.js';

export interface Stage extends CompileHooks {
  readonly migrator: FileMigrator;
  readonly compiler: Compiler;
  readonly timeoutSeconds: number;
  readonly accepts?: (step: Step, pathOf: (path: string) => string) => Promise<boolean>;
}

/** What came of one project. */
interface Compiled {
  /** Those whose result has changed, or that have come in for their findings. */
  readonly files: readonly FileResult[];
  readonly aboutBuild: readonly PlacedFinding[];
  readonly counts: Omit<CompileSummary, 'kotlin'>;
}

export async function compileStage(
  files: readonly FileResult[],
  stage: Stage,
): Promise<{ files: FileResult[]; compiled: CompileSummary }> {
  const { migrator } = stage;
  const sources = files.filter(({ path }) => isCompilable(path));
  const projects: Compiled[] = [];
  for (const own of groupedBy(sources, ({ path }) => migrator.projectOf(path).root).values())
    projects.push(await compileProject(compilationOf(own, migrator), stage));

  const results = new Map([files, ...projects.map((each) => each.files)].flat().map((file) => [file.path, file]));
  const total = (key: 'mended' | 'left' | 'rounds' | 'checked' | 'unchecked'): number =>
    projects.reduce((sum, { counts }) => sum + counts[key], 0);
  return {
    files: withFindings(
      [...results.values()],
      projects.flatMap(({ aboutBuild }) => aboutBuild),
    ),
    compiled: {
      kotlin: KOTLIN_VERSION,
      mended: total('mended'),
      left: total('left'),
      rounds: total('rounds'),
      checked: total('checked'),
      unchecked: total('unchecked'),
      isComplete: projects.every(({ counts }) => counts.isComplete),
    },
  };
}

const NOTHING_COMPILED = { mended: 0, left: 0, rounds: 0, checked: 0, isComplete: true };

async function compileProject(compilation: Compilation, stage: Stage): Promise<Compiled> {
  const { project, named, units, drafts, reportedPathOf } = compilation;
  const { migrator, accepts, onRound } = stage;
  const namedUnits = units.filter(({ path }) => named.has(path));
  const unchecked = named.size - namedUnits.length;
  const [first] = namedUnits;
  if (!first) return { files: [], aboutBuild: [], counts: { ...NOTHING_COMPILED, unchecked } };

  const outcome = await mendProject({
    units,
    drafts,
    fixes: migrator.settings.fixes ?? [],
    compile: compiling(compilation, stage),
    accepts: accepts && ((step) => accepts(step, reportedPathOf)),
    onRound,
  });
  // A separate build in the same repository is compiled too, as it may be depended on, but its errors are its own.
  const isInBuild = project.builds.sharedWith([...named.keys()]);
  const judged = outcome.project && {
    ...outcome.project,
    files: outcome.project.files.filter(({ path }) => isInBuild(path)),
  };
  const changed = [...outcome.drafts].flatMap(([path, { text, original }]) => (text === original.text ? [] : path));
  const { mended, rounds, failure } = outcome;
  const left = judged?.files.reduce((sum, { errors }) => sum + errors.length, 0) ?? 0;
  return {
    files: resultsAfter(compilation, outcome, judged, first.path, migrator),
    aboutBuild: judged ? aboutBuilds(judged, compilation, migrator, changed) : [],
    counts: { mended, left, rounds, checked: units.length, unchecked, isComplete: !failure },
  };
}

function compiling({ project, drafts: first, javaFiles }: Compilation, stage: Stage): Job['compile'] {
  const { compiler, timeoutSeconds, migrator } = stage;
  const facades = new Map([...first].map(([path, { text }]) => [path, `${packageIn(text)} ${posix.basename(path)}`]));
  const splitter = new ModuleSplitter(
    memoized((path) => moduleOf(path, project)),
    facades,
  );
  const { classpath } = migrator.surroundings;
  return (drafts, hasFormerLibrary) =>
    splitter.compile(new Map([...drafts].map(([path, { text }]) => [path, text])), async (sources) =>
      readAnswer(await compiler.compile({ sources, javaFiles, classpath, hasFormerLibrary }, timeoutSeconds), sources),
    );
}
