// A build from source names no milestone, but the syntax of its files can rule the later ones out.
import type { Project } from '../definitions/project.js';
import type { Release } from '../kotlin-version.js';
import type { Transform } from '../rewrite/transform.js';
import { moduleOf } from './modules.js';

/** For a file, the releases that no longer took some syntax of its build. `rewrites` has the transforms' counts by file. */
export function releasesRuledOut(
  rewrites: ReadonlyMap<string, Readonly<Record<string, number>>>,
  transforms: readonly Transform[],
  project: Project,
): (path: string) => Release[] {
  const buildOf = (path: string): string => {
    const named = project.builds.versionOf(path);
    // Under a newer build, an old file is a stray and says nothing of its neighbours.
    return named?.version.isFrom('1.0') ? path : (named?.path ?? moduleOf(path, project));
  };
  const found = new Map<string, Set<Release>>();
  for (const [path, counts] of rewrites)
    for (const { id, goneBy } of transforms)
      if (goneBy && id in counts) found.set(buildOf(path), (found.get(buildOf(path)) ?? new Set()).add(goneBy));
  return (path) => [...(found.get(buildOf(path)) ?? [])];
}
