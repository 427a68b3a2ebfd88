import type * as ChildProcess from 'node:child_process';
import { dirname, join } from 'node:path';
import { messageOf, UsageError } from '../errors.js';
import { load, memoized } from '../lazy.js';
import { findUp } from './paths.js';

/** The files among these that are in a git work tree and are modified, staged or untracked. */
export function withUncommittedWork(files: readonly string[]): string[] {
  const workTreeOf = memoized((folder: string) => findUp(folder, '.git'));
  const dirtyIn = memoized(dirtyFiles);
  return files.filter((file) => {
    const workTree = workTreeOf(dirname(file));
    return workTree !== undefined && dirtyIn(workTree).has(file);
  });
}

function dirtyFiles(workTree: string): Set<string> {
  const { spawnSync } = load('node:child_process') as typeof ChildProcess;
  const command = [
    '--no-optional-locks',
    '-c',
    'core.fsmonitor=false',
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
  ];
  const git = spawnSync('git', command, { cwd: workTree, encoding: 'utf8', maxBuffer: Infinity });
  if (git.status !== 0) {
    const reason = git.error ? messageOf(git.error) : git.stderr.trim().split('\n')[0];
    throw new UsageError(
      `cannot ask git for uncommitted work in ${workTree} (${reason}). Nothing was written; pass --allow-dirty to write anyway`,
    );
  }
  return new Set(git.stdout.split('\0').map((entry) => join(workTree, entry.slice('XY '.length))));
}
