// What git ignores in a folder. Where git cannot be asked, the `.gitignore` files are read.
import { join } from 'node:path';
import type ignore from 'ignore';
import { load } from '../lazy.js';
import { ignoredIn } from './git.js';
import { readIfPossible, relativePath } from './paths.js';

interface Rules {
  readonly folder: string;
  readonly patterns: ignore.Ignore;
}

export interface Ignoring {
  readonly byGit: ReadonlySet<string> | undefined;
  /** Without git, those in force, nearest first. */
  readonly rules: readonly Rules[];
}

export const NOTHING_IGNORED: Ignoring = { byGit: undefined, rules: [] };

/** Takes the names in the folder, and what holds in the folder above. */
export function ignoringIn(folder: string, names: readonly string[], above: Ignoring): Ignoring {
  const [isWorkTree, hasOwn] = [names.includes('.git'), names.includes('.gitignore')];
  if (above === NOTHING_IGNORED && !isWorkTree && !hasOwn) return above;
  // An ignored folder is entered only if it was named. Git says nothing of its inside, and the rule against it is void.
  const byGit = isWorkTree ? ignoredIn(folder) : above.byGit?.has(folder) ? undefined : above.byGit;
  if (byGit) return { byGit, rules: [] };
  const own = hasOwn ? rulesFrom(folder, '.gitignore') : [];
  const further = isWorkTree
    ? rulesFrom(folder, '.git/info/exclude')
    : above.rules.filter((rules) => !verdictOf(rules, folder, true).ignored);
  return { byGit, rules: [...own, ...further] };
}

function rulesFrom(folder: string, name: string): Rules[] {
  const text = readIfPossible(join(folder, name)) ?? '';
  if (!/^[^#\s]/m.test(text)) return [];
  const patterns = (load('ignore') as typeof ignore)({ ignorecase: false, allowRelativePaths: true }).add(text);
  return [{ folder, patterns }];
}

const verdictOf = ({ folder, patterns }: Rules, path: string, isFolder: boolean): ReturnType<ignore.Ignore['test']> =>
  patterns.test(relativePath(folder, path) + (isFolder ? '/' : ''));

export function isIgnored({ byGit, rules }: Ignoring, path: string, isFolder: boolean): boolean {
  if (byGit) return byGit.has(path);
  for (const each of rules) {
    const { ignored, unignored } = verdictOf(each, path, isFolder);
    if (ignored || unignored) return ignored;
  }
  return false;
}
