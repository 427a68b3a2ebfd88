import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import type ignore from 'ignore';
import { reasonOf } from '../errors.js';
import { lazy, load, memoized } from '../lazy.js';
import { ignoredIn } from './git.js';
import { findUp, isInside, readIfPossible, relativePath } from './paths.js';

interface Rules {
  readonly folder: string;
  readonly patterns: ignore.Ignore;
}

interface Listing {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  /** The `.gitignore` rules in force, nearest first. */
  readonly rules: readonly Rules[];
  readonly error?: string;
}

interface WalkHooks {
  readonly isExcluded?: (path: string) => boolean;
  readonly onFile?: () => void;
  readonly onError?: (folder: string, reason: string) => void;
}

const SKIPPED = new Set(['.git', 'node_modules']);
const isPlainSource = (name: string): boolean => name.endsWith('.kt') || name.endsWith('.java');
const isSource = (name: string): boolean => isPlainSource(name) || name.endsWith('.kts');

const makeIgnore = lazy(() => load('ignore') as typeof ignore);

/**
 * Finds source files as git sees them, without following links. Each folder is read once.
 * Where git cannot be asked, the `.gitignore` files are read.
 */
export class Walker {
  /** Outside a git work tree, no `.gitignore` above `top` counts. */
  constructor(private readonly top: string) {}

  /** The Kotlin and Java files below a folder. The folder itself is entered even if it is ignored. */
  walk(folder: string, { isExcluded, onFile, onError }: WalkHooks = {}): string[] {
    const found: string[] = [];
    const visit = (current: string): void => {
      const { files, folders, error } = this.list(current);
      if (error) onError?.(current, error);
      for (const file of files) {
        if (isExcluded?.(file)) continue;
        found.push(file);
        onFile?.();
      }
      for (const below of folders) if (!isExcluded?.(below)) visit(below);
    };
    visit(folder);
    return found;
  }

  /** Whether a walk from a folder would come upon a file or folder below it. */
  reaches(folder: string, path: string): boolean {
    if (path === folder || !isInside(path, folder)) return true;
    return (
      !SKIPPED.has(basename(path)) && this.entriesOf(dirname(path)).has(path) && this.reaches(folder, dirname(path))
    );
  }

  /** As `existsSync`, for what is no .kt or .java file. A folder that has been read answers without the disk. */
  exists(path: string): boolean {
    const folder = dirname(path);
    const names = this.otherNames.get(folder);
    if (names && !names.includes(basename(path))) return false;
    return (!!names || !this.otherNames.has(dirname(folder)) || this.exists(folder)) && existsSync(path);
  }

  /** Whether a folder is the top of a git work tree. */
  isWorkTree(folder: string): boolean {
    return this.otherNames.get(folder)?.includes('.git') ?? existsSync(join(folder, '.git'));
  }

  /** For each folder that has been read, its names but for the many that end in .kt or .java. */
  private readonly otherNames = new Map<string, string[]>();

  private readonly ignoredAround: (folder: string) => ReadonlySet<string> | undefined = memoized((folder) => {
    if (this.isWorkTree(folder)) return ignoredIn(folder);
    const ignored = dirname(folder) === folder ? undefined : this.ignoredAround(dirname(folder));
    // Git says nothing of what is inside an ignored folder, which is entered only if it was named.
    return ignored?.has(folder) ? undefined : ignored;
  });

  private readonly entriesOf = memoized(
    (folder: string) => new Set([...this.list(folder).files, ...this.list(folder).folders]),
  );

  private readonly list: (folder: string) => Listing = memoized((folder) => {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return { files: [], folders: [], rules: [], error: reasonOf(error) };
    }
    const others = entries.filter(({ name }) => !isPlainSource(name)).map(({ name }) => name);
    this.otherNames.set(folder, others);
    const ignored = this.ignoredAround(folder);
    const rules = ignored ? [] : this.rulesIn(folder, (name) => others.includes(name));
    const isKept = (path: string, suffix: string): boolean => !ignored?.has(path) && !isIgnored(rules, path, suffix);
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    const listing = { files: [] as string[], folders: [] as string[], rules };
    for (const entry of entries) {
      const { name } = entry;
      const path = prefix + name;
      if (entry.isFile() && isSource(name) && isKept(path, '')) listing.files.push(path);
      else if (entry.isDirectory() && !SKIPPED.has(name) && isKept(path, '/')) listing.folders.push(path);
    }
    return listing;
  });

  private rulesIn(folder: string, has: (name: string) => boolean): Rules[] {
    const isRepository = has('.git');
    const own = [
      ...(has('.gitignore') ? rulesFrom(folder, '.gitignore') : []),
      ...(isRepository ? rulesFrom(folder, '.git/info/exclude') : []),
    ];
    const parent = dirname(folder);
    const inherits =
      !isRepository && parent !== folder && (isInside(parent, this.top) || findUp(parent, '.git') !== undefined);
    // Rules that ignore this very folder were overruled, or it would not be read.
    return inherits ? own.concat(this.list(parent).rules.filter((rules) => !isIgnored([rules], folder, '/'))) : own;
  }
}

function rulesFrom(folder: string, name: string): Rules[] {
  const text = readIfPossible(join(folder, name)) ?? '';
  if (!/^[^#\s]/m.test(text)) return [];
  return [{ folder, patterns: makeIgnore()({ ignorecase: false, allowRelativePaths: true }).add(text) }];
}

function isIgnored(chain: readonly Rules[], path: string, suffix: string): boolean {
  for (const { folder, patterns } of chain) {
    const { ignored, unignored } = patterns.test(relativePath(folder, path) + suffix);
    if (ignored || unignored) return ignored;
  }
  return false;
}
