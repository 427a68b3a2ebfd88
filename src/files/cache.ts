import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { reasonOf, UsageError } from '../errors.js';

const WORK_PREFIX = '.unfinished-';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

export function digestOf(...parts: readonly (string | Buffer)[]): string {
  const hash = createHash('sha256');
  parts.forEach((part, index) => hash.update(index > 0 ? '\0' : '').update(part));
  return hash.digest('hex').slice(0, 12);
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const windows = process.platform === 'win32' ? LOCALAPPDATA : undefined;
  // The JVM and Maven run in other folders.
  return resolve(XDG_CACHE_HOME || windows || join(homedir(), '.cache'), 'ktmigrate');
}

/**
 * A folder in the user's cache, filled on first use. It is filled under another name and then renamed, so a run that
 * is killed leaves no half of it, and of two runs at once the first to finish wins. One that is stale is filled again.
 */
export async function cached(
  name: string,
  fill: (folder: string) => Promise<void>,
  isStale?: (folder: string) => boolean,
): Promise<string> {
  const folder = join(cacheFolder(), name);
  if (fs.existsSync(folder) && isStale?.(folder)) fs.rmSync(folder, { recursive: true, force: true });
  if (fs.existsSync(folder)) return folder;
  const work = workFolder();
  try {
    await fill(work);
    fs.renameSync(work, folder);
  } catch (error) {
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
  return folder;
}

function workFolder(): string {
  const cache = cacheFolder();
  try {
    fs.mkdirSync(cache, { recursive: true });
    for (const name of fs.readdirSync(cache).filter((each) => each.startsWith(WORK_PREFIX))) {
      const changed = fs.statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
      if (Date.now() - changed > ABANDONED_AFTER_MS) fs.rmSync(join(cache, name), { recursive: true, force: true });
    }
    return fs.mkdtempSync(join(cache, WORK_PREFIX));
  } catch (error) {
    throw new UsageError(
      `cannot write the cache ${cache}: ${reasonOf(error)}; set XDG_CACHE_HOME to a folder that can be written`,
    );
  }
}
