// Takes the results of the syntax transforms through the compiler, project by project.
import { groupedBy } from '../collections.js';
import { releasesRuledOut } from '../compiler/age.js';
import { readAnswer } from '../compiler/answer.js';
import { buildNeeds } from '../compiler/build-needs.js';
import type { Drafts, Unit } from '../compiler/compiled-project.js';
import { leftovers } from '../compiler/leftovers.js';
import { mendProject, type Job } from '../compiler/loop.js';
import { isBuildLogic, isForOtherPlatform, isResource, moduleOf, ModuleSplitter } from '../compiler/modules.js';
import type { Step } from '../compiler/plan.js';
import type { Compiler } from '../compiler/protocol.js';
import type { Project } from '../definitions/project.js';
import { Draft } from '../engine/draft.js';
import { UNCHANGED } from '../engine/result.js';
import { FileViews, type Input } from '../engine/source-file.js';
import { FileFailure } from '../errors.js';
import { below, relativePath } from '../files/paths.js';
import { KOTLIN_VERSION } from '../kotlin-target.js';
import { memoized } from '../lazy.js';
import { note, span } from '../rewrite/edits.js';
import type { CompiledProject } from '../rewrite/fix.js';
import type { Note } from '../rewrite/transform.js';
import { Lines } from '../text/lines.js';
import { resultAfter } from './compile-results.js';
import { FileMigrator } from './file-migrator.js';
import type { CompileHooks } from './options.js';
import { withFindings, type CompileSummary, type FileResult, type PlacedFinding } from './results.js';

export interface Stage extends CompileHooks {
  readonly migrator: FileMigrator;
  readonly compiler: Compiler;
  readonly timeoutSeconds: number;
  readonly accepts?: (step: Step, pathOf: (path: string) => string) => Promise<boolean>;
}

export async function compileStage(
  files: readonly FileResult[],
  stage: Stage,
): Promise<{ files: FileResult[]; compiled: CompileSummary }> {
  const { migrator } = stage;
  const results = new Map(files.map((file) => [file.path, file]));
  const totals = { kotlin: KOTLIN_VERSION, mended: 0, left: 0, rounds: 0, checked: 0, unchecked: 0, isComplete: true };
  const aboutBuilds: PlacedFinding[] = [];
  const sources = files.filter(({ path }) => isCompilable(path));
  for (const own of groupedBy(sources, ({ path }) => migrator.projectOf(path).root).values()) {
    const { project, root } = migrator.projectOf((own[0] as FileResult).path);
    const inBase = (path: string): string => relativePath(migrator.surroundings.base, below(root, path));
    const named = new Map(own.map((file) => [migrator.projectOf(file.path).path, file]));
    const paths = [...new Set([...project.paths, ...named.keys()])]
      .filter((path) => !isResource(path) && !isBuildLogic(path) && !isForOtherPlatform(path, project))
      .sort();
    const { units, drafts } = unitsOf(
      paths.filter(isCompilable),
      named,
      (path) => migrator.inputAt(below(root, path)),
      migrator,
      project,
    );
    totals.unchecked += own.length - units.filter(({ path }) => named.has(path)).length;
    if (!units.some(({ path }) => named.has(path))) continue;

    const javaFiles = paths
      .filter((path) => path.endsWith('.java') && !path.endsWith('module-info.java'))
      .map((path) => below(root, path));
    const outcome = await mendProject({
      units,
      drafts,
      fixes: migrator.settings.fixes ?? [],
      compile: compiling(drafts, javaFiles, project, stage),
      accepts: stage.accepts && ((step) => stage.accepts?.(step, inBase) ?? Promise.resolve(true)),
      onRound: stage.onRound,
    });
    const judged = outcome.project && withinBuildsOf([...named.keys()], outcome.project, project);
    const left = judged ? leftovers(judged, (name) => project.hasPackage(name)) : new Map<string, Note[]>();
    const first = units.find(({ path }) => named.has(path))?.path ?? '';
    if (outcome.failure) {
      const message = `the compiler did not finish (${outcome.failure}); only the rounds that it had checked were kept`;
      left.set(first, [...(left.get(first) ?? []), note('compile-incomplete', span(0, 0), message)]);
    }
    const errorCounts = new Map(judged?.files.map(({ path, errors }) => [path, errors.length]));
    for (const [path, draft] of outcome.drafts) {
      const notes = [
        ...(outcome.notes.get(path) ?? []),
        ...(left.get(path) ?? []).flatMap((each) => draft.admit(each, each.code) ?? []),
      ];
      const earlier = named.get(path);
      const verdict = { isChecked: !outcome.failure, isClean: errorCounts.get(path) === 0 };
      if (earlier || notes.length > 0)
        results.set(
          inBase(path),
          resultAfter(
            earlier ?? { ...UNCHANGED, path: inBase(path), isBystander: true },
            draft,
            notes,
            verdict,
            migrator,
          ),
        );
    }
    const build = project.builds.versionOf(first);
    const needs = build && judged && buildNeeds(judged, build.version);
    if (build && needs) {
      const position = new Lines(migrator.inputAt(below(root, build.path))?.text ?? '').positionOf(build.offset);
      const finding = { code: 'build-file', severity: 'warning', ...position, message: needs } as const;
      aboutBuilds.push({ path: inBase(build.path), finding });
    }
    totals.mended += outcome.mended;
    totals.left += judged?.files.reduce((sum, { errors }) => sum + errors.length, 0) ?? 0;
    totals.rounds += outcome.rounds;
    totals.checked += units.length;
    totals.isComplete &&= !outcome.failure;
  }
  return { files: withFindings([...results.values()], aboutBuilds), compiled: totals };
}

/** A separate build in the same repository is compiled too, as it may be depended on, but its errors are its own. */
function withinBuildsOf(named: readonly string[], compiled: CompiledProject, { builds }: Project): CompiledProject {
  const roots = new Set(named.map((path) => builds.rootAbove(path)));
  return { ...compiled, files: compiled.files.filter(({ path }) => roots.has(builds.rootAbove(path))) };
}

/** A script is never compiled, as that can run code. */
const isCompilable = (path: string): boolean => /\.kt$/i.test(path);

function unitsOf(
  paths: readonly string[],
  named: ReadonlyMap<string, FileResult>,
  inputAt: (path: string) => (Input & { isExact: boolean }) | undefined,
  { settings }: FileMigrator,
  project: Project,
): { units: Unit[]; drafts: Drafts } {
  const rewrites = new Map([...named].map(([path, file]) => [path, file.rewrites]));
  const ruledOut = releasesRuledOut(rewrites, settings.known, project);
  const drafts = new Map<string, Draft>();
  const units = paths.flatMap((path): Unit[] => {
    const earlier = named.get(path);
    const found = inputAt(path);
    const input = found && { ...found, text: earlier?.change?.before ?? found.text };
    try {
      if (!input) return [];
      const draft = Draft.resuming(input, earlier ?? UNCHANGED);
      drafts.set(path, draft);
      return [
        {
          path,
          views: new FileViews(draft.original, input, settings, ruledOut(path)),
          isNamed: !!earlier && earlier.status !== 'failed' && input.isExact,
        },
      ];
    } catch (error) {
      // A file that has no tokens has been reported, and counts as not checked.
      if (error instanceof FileFailure) return [];
      throw error;
    }
  });
  return { units, drafts };
}

function compiling(
  first: Drafts,
  javaFiles: readonly string[],
  project: Project,
  { compiler, timeoutSeconds, migrator }: Stage,
): Job['compile'] {
  const facades = new Map(
    [...first].map(([path, { text }]) => [path, `${/^package\s+(\S+)/m.exec(text)?.[1]} ${path.replace(/.*\//, '')}`]),
  );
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
