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

/** Takes absolute paths. The results of the idle files come first. */
export async function screenAndMigrate(
  files: readonly string[],
  shelf: Shelf | undefined,
  migrator: FileMigrator,
  options: Pace & MigrationOptions,
): Promise<FileResult[]> {
  const { onProgress } = options;
  const idle: FileResult[] = [];
  const left: string[] = [];
  const mayBeIdle = canRuleOut(migrator.settings);
  files.forEach((file, index) => {
    const path = relativePath(migrator.surroundings.base, file);
    if (mayBeIdle && left.length < idle.length + PATIENCE && migrator.isIdle(file, shelf?.bytesOf(index))) {
      idle.push(fileResult(path, UNCHANGED));
      onProgress?.(idle.length, files.length);
    } else {
      left.push(path);
    }
  });
  const onRest = onProgress && ((done: number): void => onProgress(idle.length + done, files.length));
  return idle.concat(await migrateAll(left, migrator, { ...options, onProgress: onRest }));
}
