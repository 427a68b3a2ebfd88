// From what the builds want to the files on one classpath. A complete answer is cached.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withTodaysCoroutines } from '../builds/coroutines.js';
import type { Problem } from '../builds/declarations.js';
import { cached, digestOf } from '../files/cache.js';
import { readIfPossible } from '../files/paths.js';
import { count } from '../text/wording.js';
import { filesOf } from './downloads.js';
import { gradleGraph } from './gradle-graph.js';
import { Inquiry } from './inquiry.js';
import { mavenGraph, whatDecides } from './maven-graph.js';
import { keyOf } from './sheets.js';
import { highestOfEach } from './versions.js';
import { isForeign, type Wanted } from './wanted.js';

export interface Resolved {
  readonly files: readonly string[];
  readonly problems: readonly Problem[];
}

const CLASSPATH = 'classpath.txt';

/** Keeps an answer out of the cache, so that the next run tries again. */
class Incomplete extends Error {
  constructor(readonly resolved: Resolved) {
    super();
  }
}

export async function resolve(wanted: Wanted, root: string, notify: (line: string) => void): Promise<Resolved> {
  if (wanted.poms.length + wanted.dependencies.length === 0) return { files: [], problems: [] };
  const filesIn = (folder: string): string[] | undefined =>
    readIfPossible(join(folder, CLASSPATH))?.split('\n').filter(Boolean);
  const fill = async (work: string): Promise<void> => {
    notify(`Asking Maven for ${summaryOf(wanted)}.`);
    const resolved = await ask(new Inquiry(work), wanted, root);
    if (resolved.problems.length > 0) throw new Incomplete(resolved);
    writeFileSync(join(work, CLASSPATH), resolved.files.join('\n'));
  };
  const isStale = (earlier: string): boolean => !filesIn(earlier)?.every((file) => existsSync(file));
  try {
    const folder = await cached(`jars-${digestOf(questionOf(wanted, root))}`, fill, isStale);
    return { files: filesIn(folder) ?? [], problems: [] };
  } catch (error) {
    if (error instanceof Incomplete) return error.resolved;
    throw error;
  }
}

async function ask(inquiry: Inquiry, wanted: Wanted, root: string): Promise<Resolved> {
  const needed = [...(await mavenGraph(inquiry, wanted.poms, root)), ...(await gradleGraph(inquiry, wanted))]
    .filter((each) => isForeign(each, wanted.ownIds))
    .flatMap(withTodaysCoroutines)
    // What a build declares comes first, on the classpath and as the place of a finding.
    .sort((a, b) => Number(!!a.via) - Number(!!b.via));
  // All modules are compiled with one classpath, and the highest version is the likeliest to serve them all.
  const files = await filesOf(inquiry, [...highestOfEach(needed, keyOf).values()]);
  return { files, problems: inquiry.losses.problems };
}

/** All that the answer depends on. Places are no part of it. */
function questionOf({ poms, ownIds, ...ofGradle }: Wanted, root: string): string {
  const parts = [whatDecides(poms, root), [...ownIds], ofGradle];
  return JSON.stringify(parts, (key, value: unknown) => (key === 'place' ? undefined : value));
}

const summaryOf = ({ poms, dependencies }: Wanted): string =>
  [
    poms.length > 0 && `the dependencies of ${count(poms.length, 'pom')}`,
    dependencies.length > 0 && count(new Set(dependencies.map(keyOf)).size, 'dependency', 'dependencies'),
  ]
    .filter(Boolean)
    .join(' and ');
