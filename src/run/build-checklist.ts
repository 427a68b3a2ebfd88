// Turns what the builds need into `build-file` findings.
import { buildNeeds } from '../compiler/build-needs.js';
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
  const build = project.builds.versionOf(changedPaths[0] ?? judged.files[0]?.path ?? '');
  const message = build && buildNeeds(judged, build.version);
  if (!message) return [];
  const position = new Lines(migrator.texts.peek(below(root, build.path)) ?? '').positionOf(build.offset);
  return [
    { path: reportedPathOf(build.path), finding: { code: 'build-file', severity: 'warning', ...position, message } },
  ];
}
