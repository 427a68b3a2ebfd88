// Turns what the builds need into `build-file` findings, one for each line.
import { checklistOf } from '../builds/checklist/checklist.js';
import type { Problem } from '../builds/declarations.js';
import { isBuildLogic, isResource } from '../builds/paths.js';
import { groupedBy } from '../collections.js';
import { buildNeeds } from '../compiler/build-needs.js';
import { isJava } from '../definitions/sources.js';
import { below } from '../files/paths.js';
import type { CompiledProject } from '../rewrite/fix.js';
import { Lines } from '../text/lines.js';
import type { Compilation } from './compilation.js';
import type { FileMigrator } from './file-migrator.js';
import type { PlacedFinding } from './results.js';

/** `changedPaths` are those, in the project, of the sources that the run has changed. */
export function aboutBuilds(
  judged: CompiledProject,
  { root, project, reportedPathOf }: Compilation,
  migrator: FileMigrator,
  changedPaths: readonly string[],
): PlacedFinding[] {
  const changed = new Set(changedPaths);
  const kotlin = judged.files.map((file) => ({
    path: file.path,
    isChanged: changed.has(file.path),
    ...buildNeeds(file),
  }));
  // A newer Gradle also meets the modules that have only Java.
  const isInBuild = project.builds.sharedWith(kotlin.map(({ path }) => path));
  const java = project.paths
    .filter((path) => isJava(path) && isInBuild(path) && !isResource(path) && !isBuildLogic(path))
    .map((path) => ({ path, isChanged: false, uses: [], flags: [] }));

  const items = checklistOf([...kotlin, ...java], project.builds);
  return [...groupedBy(items, ({ place }) => place.path)].flatMap(([path, ofFile]) => {
    const lines = new Lines(migrator.texts.peek(below(root, path)) ?? '');
    return [...groupedBy(ofFile, ({ place }) => lines.positionOf(place.offset).line).values()].map((ofLine) => {
      const position = lines.positionOf((ofLine[0] as Problem).place.offset);
      const message = [...new Set(ofLine.map((item) => item.message))].join('; ');
      return { path: reportedPathOf(path), finding: { code: 'build-file', severity: 'warning', ...position, message } };
    });
  });
}
