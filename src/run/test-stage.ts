// Runs a project's own tests on its migrated code, module by module.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { groupedBy } from '../collections.js';
import type { Drafts } from '../compiler/compiled-project.js';
import { moduleOf } from '../compiler/modules.js';
import type { Libraries, Workshop } from '../compiler/protocol.js';
import { reasonOf, UsageError } from '../errors.js';
import { lazy } from '../lazy.js';
import type { CompiledProject } from '../rewrite/fix.js';
import type { TestEvent } from '../testing/events.js';
import { ProjectCopy } from '../testing/project-copy.js';
import { javaSource, sourceRootOf, Sources, type Source } from '../testing/sources.js';
import { runnerJar, runTests } from '../testing/test-jvm.js';
import { findingsOf } from '../testing/verdicts.js';
import { encode } from '../text/encoding.js';
import type { Compilation } from './compilation.js';
import type { FileMigrator } from './file-migrator.js';
import type { CompileHooks } from './options.js';
import type { Built } from './project-compiler.js';
import type { FileResult, PlacedFinding, TestSummary } from './results.js';

export interface Testing extends CompileHooks {
  readonly compilation: Compilation;
  readonly drafts: Drafts;
  readonly compiled: CompiledProject;
  readonly groups: readonly Built[];
  readonly workshop: Workshop;
  readonly libraries: Libraries;
  readonly migrator: FileMigrator;
  readonly files: readonly FileResult[];
  readonly testTimeoutSeconds: number;
}

/** A library for testing has test classes among its own. */
const isMain = (path: string): boolean => /(^|\/)src\/(main|\w+Main)\//.test(path);

export async function testProject(testing: Testing): Promise<{ tests: TestSummary; findings: PlacedFinding[] }> {
  const {
    compilation,
    drafts,
    workshop,
    testTimeoutSeconds: timeoutSeconds,
    onTest,
    onNotice = () => undefined,
  } = testing;
  const { project, reportedPathOf } = compilation;
  const runner = await runnerJar(workshop.toolchain, onNotice);
  const copy = lazy(() => copyOf(testing));
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const findings: PlacedFinding[] = [];
  const all = sourcesOf(testing);

  for (const group of testing.groups) {
    const [own, compiled] = [new Set(group.own), group.all.flatMap((path) => all.get(path) ?? [])];
    const sources = new Sources(compiled, group.classes);
    const candidates = sources.classNames.flatMap((name) => {
      const source = sources.ofClass(name);
      return source && own.has(source.path) && !isMain(source.path) ? [{ name, source }] : [];
    });
    for (const [module, classes] of groupedBy(candidates, ({ source }) => moduleOf(source.path, project))) {
      const resources = resourcesFor(module, copy().resourceFolders, compiled, compilation);
      const jars = (await workshop.jarsOf(testing.libraries)).map((path) =>
        statSync(path).isDirectory() ? copy().counterpartOf(path) : path,
      );
      const events: TestEvent[] = [];
      const ending = await runTests({
        java: workshop.toolchain.java.command,
        classpath: [group.classes, ...resources.map((path) => join(copy().folder, path)), ...jars, runner],
        classes: classes.map(({ name }) => name),
        cwd: join(copy().folder, module),
        scratch: workshop.scratchFolder('tests'),
        timeoutSeconds,
        onEvent(event) {
          events.push(event);
          if (event.kind !== 'passed' && event.kind !== 'failed' && event.kind !== 'skipped') return;
          counts[event.kind]++;
          onTest?.({ ...counts });
        },
      });
      const firstSource = classes[0]?.source as Source;
      const found = findingsOf({ events, ending, timeoutSeconds, sources, firstSource, drafts, reportedPathOf });
      findings.push(...found.map(({ path, finding }) => ({ path: reportedPathOf(path), finding })));
    }
  }
  return {
    tests: { ...counts, isComplete: findings.every(({ finding }) => finding.code !== 'test-incomplete') },
    findings,
  };
}

function copyOf({ compilation: { root }, workshop, files, migrator }: Testing): ProjectCopy {
  try {
    const copy = new ProjectCopy(root, workshop.scratchFolder('project'), workshop.scratchFolder(''));
    for (const { path, change } of files)
      if (change) copy.write(migrator.projectOf(path).path, encode(change.after, change.encoding));
    return copy;
  } catch (error) {
    throw new UsageError(
      `--test cannot copy ${root} to a temporary folder: ${reasonOf(error)}; set TMPDIR to one with room`,
    );
  }
}

function sourcesOf({ compilation, compiled }: Testing): Map<string, Source> {
  const kotlin = compiled.files.map(({ path, syntax, declarations }): Source => {
    const classes = declarations.filter(({ kind }) => /class|object/.test(kind));
    const starts = classes.map(
      ({ qualifiedName, place }) => [qualifiedName, syntax.tokens.after((place?.start ?? 0) - 1).start] as const,
    );
    return { path, text: syntax.text, classes: new Map(starts) };
  });
  const java = [...compilation.java].map(([path, text]) => javaSource(path, text));
  return new Map([...kotlin, ...java].map((source) => [source.path, source]));
}

/** The module's own come first, and among them those for tests. Other modules give only what they would publish. */
function resourcesFor(
  module: string,
  folders: readonly string[],
  sources: readonly Source[],
  { project }: Compilation,
): string[] {
  const isForTests = (folder: string): boolean => /(^|\/)tests?[^/]*(\/|$)|Test\//.test(folder);
  const isOwn = (folder: string): boolean => moduleOf(`${folder}/.`, project) === module;
  const all = [...new Set([...folders, ...sources.map(sourceRootOf)])];
  return [
    ...all.filter((folder) => isOwn(folder) && isForTests(folder)),
    ...all.filter((folder) => isOwn(folder) && !isForTests(folder)),
    ...all.filter((folder) => !isOwn(folder) && !isForTests(folder)),
  ];
}
