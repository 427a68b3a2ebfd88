import { availableParallelism } from 'node:os';
import type * as Pool from 'piscina';
import type { MigrationOptions } from '../engine/settings.js';
import { UsageError } from '../errors.js';
import { load, resolveOwn } from '../lazy.js';
import type { FileMigrator, Surroundings } from './file-migrator.js';
import type { Pace } from './options.js';
import type { FileResult } from './results.js';

export interface Task {
  readonly surroundings: Surroundings;
  readonly options: MigrationOptions;
  readonly paths: readonly string[];
}

export type TaskResult = { readonly files: FileResult[] } | { readonly usageError: string };

/** A worker loads and warms up the grammar and reads the project again, so a shorter run gains nothing from it. */
const WORTH_A_WORKER_MS = 10_000;
const SAMPLES_NEEDED = 3;
const SAMPLE_MS = 1000;
const MOST_DEFAULT_JOBS = 4;
const FILES_PER_TASK = 100;
/** What the main thread has, with the margin that Node keeps in a worker. */
const STACK_MB = 1.15;

function threadsFor({ jobs = Math.min(availableParallelism(), MOST_DEFAULT_JOBS) }: Pace): number {
  if (!Number.isInteger(jobs) || jobs < 1) throw new UsageError(`jobs must be a whole number from 1 up, not ${jobs}`);
  return jobs;
}

/** Starts on this thread, and calls in workers once the pace shows that they pay. The results keep the order of the paths. */
export async function migrateAll(
  paths: readonly string[],
  migrator: FileMigrator,
  pace: Pace & MigrationOptions,
): Promise<FileResult[]> {
  const { onProgress, transforms = [] } = pace;
  const jobs = threadsFor(pace);
  const results = new Array<FileResult>(paths.length);
  let [taken, done] = [0, 0];
  const keep = (file: FileResult, index: number): void => {
    results[index] = file;
    onProgress?.(++done, paths.length);
  };
  const migrateNext = (): void => keep(migrator.migrate(paths[taken] as string), taken++);

  const isWorthWorkers = byPace();
  // Functions cannot be sent to a worker, so the user's own transforms keep the run on this thread.
  const mayShare = jobs > 1 && transforms.length === 0;
  while (taken < paths.length && !(mayShare && isWorthWorkers(taken, paths.length))) migrateNext();
  if (taken === paths.length) return results;

  const { Piscina } = load('piscina') as typeof Pool;
  const workers = Math.min(jobs - 1, paths.length - taken);
  const pool = new Piscina({
    filename: resolveOwn('#worker'),
    minThreads: workers,
    maxThreads: workers,
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  const { surroundings, settings } = migrator;
  const options = {
    to: settings.target,
    from: settings.from?.name,
    assumeOld: settings.assumeOld,
    only: settings.transforms.map(({ id }) => id),
  };
  const taskSize = Math.min(FILES_PER_TASK, Math.ceil((paths.length - taken) / jobs / 8));

  const feedWorker = async (): Promise<void> => {
    while (taken < paths.length) {
      const from = taken;
      taken = Math.min(paths.length, from + taskSize);
      const result = (await pool.run({
        surroundings,
        options,
        paths: paths.slice(from, taken),
      } satisfies Task)) as TaskResult;
      if ('usageError' in result) throw new UsageError(result.usageError);
      result.files.forEach((file, index) => keep(file, from + index));
    }
  };
  const workHere = async (): Promise<void> => {
    for (; taken < paths.length; await new Promise(setImmediate)) migrateNext();
  };
  try {
    await Promise.all([...Array.from({ length: workers }, feedWorker), workHere()]);
  } finally {
    taken = paths.length;
    await pool.destroy();
  }
  return results;
}

/** Goes by the last few seconds, each on its own, because any one may have paid for warming up or for reading the project. */
function byPace(): (done: number, total: number) => boolean {
  let sample = { time: performance.now(), done: 0 };
  let slowSamples = 0;
  return (done, total) => {
    const elapsed = performance.now() - sample.time;
    if (elapsed < SAMPLE_MS) return false;
    const remaining = (elapsed / (done - sample.done)) * (total - done);
    slowSamples = remaining > WORTH_A_WORKER_MS ? slowSamples + 1 : 0;
    sample = { time: performance.now(), done };
    return slowSamples >= SAMPLES_NEEDED;
  };
}
