import type * as ChildProcess from 'node:child_process';
import { dirname, join } from 'node:path';
import { messageOf, UsageError } from '../errors.js';
import { load, memoized } from '../lazy.js';
import { findUp } from './paths.js';
import { findProgram } from './programs.js';

/** Git's output. Throws with the reason if it fails. */
function git(workTree: string, ...command: readonly string[]): string {
  const { spawnSync } = load('node:child_process') as typeof ChildProcess;
  const args = ['--no-optional-locks', '-c', 'core.fsmonitor=false', ...command];
  const program = findProgram('git');
  if (!program) throw new Error('git is not on the path');
  const run = spawnSync(program, args, { cwd: workTree, encoding: 'utf8', maxBuffer: Infinity });
  if (run.status !== 0) throw new Error(run.error ? messageOf(run.error) : run.stderr.trim().split('\n')[0]);
  return run.stdout;
}

const entriesOf = (output: string): string[] => output.split('\0').filter(Boolean);

/** The files and folders that git ignores and does not track. Undefined if git cannot say. */
export function ignoredIn(workTree: string): ReadonlySet<string> | undefined {
  try {
    const output = git(workTree, 'ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory');
    return new Set(entriesOf(output).map((entry) => join(workTree, entry.replace(/\/$/, ''))));
  } catch {
    return undefined;
  }
}

/** The files among these that are in a git work tree, and whose text git could not bring back. */
export function withUncommittedWork(files: readonly string[]): string[] {
  const workTreeOf = memoized((folder: string) => findUp(folder, '.git'));
  const restorableIn = memoized(restorable);
  return files.filter((file) => {
    const workTree = workTreeOf(dirname(file));
    try {
      return workTree !== undefined && !restorableIn(workTree)(file);
    } catch (error) {
      throw new UsageError(
        `cannot ask git for uncommitted work in ${workTree} (${messageOf(error)}). Nothing was written; pass --allow-dirty to write anyway`,
      );
    }
  });
}

function restorable(workTree: string): (file: string) => boolean {
  const keyOf = (path: string): string => join(workTree, path).normalize();
  const status = git(workTree, 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=no');
  const changed = new Set(entriesOf(status).map((entry) => keyOf(entry.slice('XY '.length))));
  const tracked = new Map(
    entriesOf(git(workTree, 'ls-files', '-z', '--stage', '-v')).map((entry) => {
      const [tag, , hash] = entry.split(' ', 3);
      return [keyOf(entry.slice(entry.indexOf('\t') + 1)), { tag, hash }];
    }),
  );
  return (file) => {
    const entry = tracked.get(file.normalize());
    if (!entry || changed.has(file.normalize())) return false;
    // The status says nothing of a file that is marked skip-worktree or assume-unchanged.
    return entry.tag === 'H' || git(workTree, 'hash-object', '--', file).trim() === entry.hash;
  };
}
