// The entry point of a worker thread. A pool serves one run, so one migrator does for all its tasks.
import { CATALOG } from '../transforms/index.js';
import { settingsFrom } from './engine/settings.js';
import { UsageError } from './errors.js';
import { FileMigrator } from './run/file-migrator.js';
import type { Task, TaskResult } from './run/pool.js';

let shared: FileMigrator | undefined;

export default function work({ surroundings, options, paths }: Task): TaskResult {
  const migrator = (shared ??= new FileMigrator(surroundings, settingsFrom(options, CATALOG)));
  try {
    return { files: paths.map((path) => migrator.migrate(path)) };
  } catch (error) {
    if (error instanceof UsageError) return { usageError: error.message };
    throw error;
  }
}
