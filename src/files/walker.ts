import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { reasonOf } from '../errors.js';
import { memoized } from '../lazy.js';
import { ignoringIn, isIgnored, NOTHING_IGNORED, type Ignoring } from './ignoring.js';
import { findUp, foldersUpFrom, isInside } from './paths.js';

interface Listing {
  readonly files: string[];
  readonly folders: string[];
  /** Its names, ignored or not, but for the many that end in .kt or .java. */
  readonly otherNames: readonly string[];
  readonly ignoring: Ignoring;
  readonly error: string | undefined;
}

interface WalkHooks {
  readonly isExcluded?: (path: string) => boolean;
  readonly onError?: (folder: string, reason: string) => void;
}

const SKIPPED = new Set(['.git', 'node_modules']);
const PLAIN_SOURCE = /\.(kt|java)$/;

/** Finds source files as git sees them, without following links. Each folder is read once. */
export class Walker {
  private readonly listings = new Map<string, Listing>();
  private readonly tops = new Set<string>();

  constructor(top: string) {
    this.addTop(top);
  }

  /** Outside a git work tree, a `.gitignore` counts only at or below a top or the folder of a walk. Call it before any walk. */
  addTop(folder: string): void {
    this.tops.add(folder);
  }

  /** The Kotlin and Java files below a folder. The folder itself is entered even if it is ignored. */
  walk(folder: string, { isExcluded, onError }: WalkHooks = {}): string[] {
    const found: string[] = [];
    const visit = (current: string, above?: Ignoring): void => {
      const { files, folders, ignoring, error } = this.list(current, above);
      if (error) onError?.(current, error);
      for (const file of files) if (!isExcluded?.(file)) found.push(file);
      for (const below of folders) if (!isExcluded?.(below)) visit(below, ignoring);
    };
    visit(folder);
    return found;
  }

  /** The wanted files that are no sources, in the folders that a walk enters. */
  otherFiles(folder: string, isWanted: (file: string) => boolean): string[] {
    const { otherNames, folders } = this.list(folder);
    return [
      ...otherNames
        .map((name) => join(folder, name))
        .filter((file) => isWanted(file) && lstatSync(file, { throwIfNoEntry: false })?.isFile()),
      ...folders.flatMap((below) => this.otherFiles(below, isWanted)),
    ];
  }

  /** Whether a walk from a folder would come upon a file or folder below it. */
  reaches(folder: string, path: string): boolean {
    if (path === folder || !isInside(path, folder)) return true;
    return this.reaches(folder, dirname(path)) && this.entriesOf(dirname(path)).has(path);
  }

  /** As `existsSync`, for what is no .kt or .java file. A folder that has been read answers without the disk. */
  exists(path: string): boolean {
    const folder = dirname(path);
    const names = this.otherNamesIn(folder);
    if (names && !names.includes(basename(path))) return false;
    return (!!names || !this.otherNamesIn(dirname(folder)) || this.exists(folder)) && existsSync(path);
  }

  /** Whether a folder is the top of a git work tree. */
  isWorkTree(folder: string): boolean {
    return this.otherNamesIn(folder)?.includes('.git') ?? existsSync(join(folder, '.git'));
  }

  private otherNamesIn(folder: string): readonly string[] | undefined {
    const listing = this.listings.get(folder);
    return listing?.error ? undefined : listing?.otherNames;
  }

  private readonly entriesOf = memoized(
    (folder: string) => new Set([...this.list(folder).files, ...this.list(folder).folders]),
  );

  private list(folder: string, above?: Ignoring): Listing {
    const listing = this.listings.get(folder) ?? listingOf(folder, above ?? this.ignoringAbove(folder));
    this.listings.set(folder, listing);
    return listing;
  }

  private ignoringAbove(folder: string): Ignoring {
    const parent = dirname(folder);
    if (parent === folder || this.isWorkTree(folder)) return NOTHING_IGNORED;
    const counts = foldersUpFrom(parent).some((above) => this.tops.has(above)) || findUp(parent, '.git') !== undefined;
    return counts ? this.list(parent).ignoring : NOTHING_IGNORED;
  }
}

function listingOf(folder: string, above: Ignoring): Listing {
  const [sources, folders, otherNames]: [string[], string[], string[]] = [[], [], []];
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  let error: string | undefined;
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const { name } = entry;
      const isPlainSource = PLAIN_SOURCE.test(name);
      if (!isPlainSource) otherNames.push(name);
      if (entry.isFile() && (isPlainSource || name.endsWith('.kts'))) sources.push(prefix + name);
      else if (entry.isDirectory() && !SKIPPED.has(name)) folders.push(prefix + name);
    }
  } catch (cause) {
    error = reasonOf(cause);
  }
  const ignoring = ignoringIn(folder, otherNames, above);
  const kept = (paths: string[], areFolders: boolean): string[] =>
    ignoring === NOTHING_IGNORED ? paths : paths.filter((path) => !isIgnored(ignoring, path, areFolders));
  return { files: kept(sources, false), folders: kept(folders, true), otherNames, ignoring, error };
}
