// A first pass that sets the idle files aside. Their texts are never kept, and nothing is built for them.
import { canRuleOut } from '../engine/idle.js';
import { UNCHANGED } from '../engine/result.js';
import { relativePath } from '../files/paths.js';
import { fileResult, type FileMigrator } from './file-migrator.js';
import type { Pace, RunOptions } from './options.js';
import { migrateAll } from './pool.js';
import type { FileResult } from './results.js';

/** A file with work is tokenized twice, so the pass ends once it has met so many more of those than of idle ones. */
const PATIENCE = 200;

/** Takes absolute paths. The results keep their order. */
export async function screenAndMigrate(
  files: readonly string[],
  migrator: FileMigrator,
  options: RunOptions,
): Promise<FileResult[]> {
  const { onProgress } = options;
  const areIdle = canRuleOut(migrator.settings) ? screen(files, migrator, options) : [];
  const paths = files.map((file) => relativePath(migrator.surroundings.base, file));
  const left = paths.filter((_, index) => !areIdle[index]);
  const idleCount = paths.length - left.length;
  const onRest = onProgress && ((done: number): void => onProgress(idleCount + done, paths.length));
  const migrated = await migrateAll(left, migrator, { ...options, onProgress: onRest });
  let taken = 0;
  return paths.map((path, index) => (areIdle[index] ? fileResult(path, UNCHANGED) : (migrated[taken++] as FileResult)));
}

/** For the files as far as it goes, whether each is idle. */
function screen(files: readonly string[], migrator: FileMigrator, { onProgress }: Pace): boolean[] {
  const areIdle: boolean[] = [];
  for (let index = 0, idleCount = 0; index < files.length && index - idleCount < idleCount + PATIENCE; index++) {
    const isIdle = migrator.isIdle(files[index] as string);
    areIdle.push(isIdle);
    if (!isIdle) continue;
    idleCount++;
    onProgress?.(idleCount, files.length);
  }
  return areIdle;
}
