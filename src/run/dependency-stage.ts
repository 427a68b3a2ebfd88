// Finds the jars of the projects that a run's files are in.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { groupedBy } from '../collections.js';
import { jarsOf } from '../dependencies/jars.js';
import { launchersFor } from '../dependencies/launchers.js';
import { relativePath } from '../files/paths.js';
import { memoized } from '../lazy.js';
import { Lines } from '../text/lines.js';
import type { FileMigrator } from './file-migrator.js';
import type { PlacedFinding } from './results.js';

export interface Dependencies {
  readonly jars: readonly string[];
  readonly findings: readonly PlacedFinding[];
}

/** Takes paths as they are reported. */
export async function findDependencies(
  paths: readonly string[],
  migrator: FileMigrator,
  isForTests: boolean,
  notify: (line: string) => void = () => undefined,
): Promise<Dependencies> {
  const { texts, surroundings } = migrator;
  const jars: string[] = [];
  const findings = new Map<string, PlacedFinding>();
  for (const [root, own] of groupedBy(paths, (path) => migrator.projectOf(path).root)) {
    const { project } = migrator.projectOf(own[0] as string);
    const read = (path: string): string | undefined =>
      existsSync(resolve(root, path)) ? texts.peek(resolve(root, path)) : undefined;
    const named = own.map((path) => migrator.projectOf(path).path);
    const declared = await jarsOf({ root, project, named, read, notify });
    const [first = ''] = named;
    const inBuild = { path: project.builds.filesAbove(first)[0] ?? first, offset: 0 };
    const launchers = await launchersFor(
      isForTests ? [...surroundings.classpath, ...declared.files] : [],
      inBuild,
      notify,
    );
    const problems = [...declared.problems, ...launchers.problems];
    jars.push(...declared.files, ...launchers.files);
    const linesOf = memoized((path: string) => new Lines(read(path) ?? ''));
    // Modules inherit a parent's problems, which are told once.
    for (const { place, message } of problems) {
      const path = relativePath(surroundings.base, resolve(root, place.path));
      const position = (place.offset > 0 ? linesOf(place.path) : new Lines('')).positionOf(place.offset);
      const finding = { code: 'missing-dependency', severity: 'warning', ...position, message } as const;
      findings.set(`${path} ${place.offset} ${message}`, { path, finding });
    }
  }
  return { jars, findings: [...findings.values()] };
}
