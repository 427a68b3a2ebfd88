import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { findUp, foldersUpFrom, isInside } from './paths.js';

/**
 * The folder that GitHub counts paths from. In a workflow that is the checkout, which may lie below the workspace, have
 * submodules, or have no `.git`.
 */
export function repositoryRoot(folder: string): string {
  const { GITHUB_WORKSPACE } = process.env;
  const workspace = GITHUB_WORKSPACE && existsSync(GITHUB_WORKSPACE) ? realpathSync(GITHUB_WORKSPACE) : undefined;
  if (!workspace || !isInside(folder, workspace)) return findUp(folder, '.git') ?? folder;
  const workTrees = foldersUpFrom(folder).filter((each) => isInside(each, workspace) && existsSync(join(each, '.git')));
  return workTrees.at(-1) ?? workspace;
}
