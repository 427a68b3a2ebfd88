// A first pass that sets the idle files aside. Their texts are never kept, and nothing is built for them.
import { canRuleOut } from '../engine/idle.js';
import { UNCHANGED } from '../engine/result.js';
import type { MigrationOptions } from '../engine/settings.js';
import { relativePath } from '../files/paths.js';
import type { Shelf } from '../files/shelf.js';
import { fileResult, type FileMigrator } from './file-migrator.js';
import type { Pace } from './options.js';
import { migrateAll } from './pool.js';
import type { FileResult } from './results.js';

/** A file with work is tokenized twice, so the pass ends once it has met so many more of those than of idle ones. */
const PATIENCE = 200;

/** Takes absolute paths. The results keep their order. */
export async function screenAndMigrate(
  files: readonly string[],
  shelf: Shelf | undefined,
  migrator: FileMigrator,
  options: Pace & MigrationOptions,
): Promise<FileResult[]> {
  const { onProgress } = options;
  const mayBeIdle = canRuleOut(migrator.settings);
  const left: string[] = [];
  let idleCount = 0;
  const idle = files.map((file, index) => {
    const path = relativePath(migrator.surroundings.base, file);
    if (mayBeIdle && left.length < idleCount + PATIENCE && migrator.isIdle(file, shelf?.textOf(index))) {
      idleCount++;
      onProgress?.(idleCount, files.length);
      return fileResult(path, UNCHANGED);
    }
    left.push(path);
    return undefined;
  });
  const onRest = onProgress && ((done: number): void => onProgress(idleCount + done, files.length));
  const migrated = (await migrateAll(left, migrator, { ...options, onProgress: onRest })).values();
  return idle.map((result) => result ?? (migrated.next().value as FileResult));
}
