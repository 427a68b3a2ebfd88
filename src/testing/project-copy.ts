// Tests read and write files around them, so they get a copy of the project.
import * as fs from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { isInside, relativePath } from '../files/paths.js';

const NOT_COPIED = new Set(['.git', '.gradle', 'node_modules']);
const RESOURCES = /^(tests?[-_]?)?resources$/i;

export class ProjectCopy {
  /** The folders that a build would put on the classpath, by their paths in the project. */
  readonly resourceFolders: string[] = [];

  /** `scratch` is left out, should it lie in the project. */
  constructor(
    private readonly root: string,
    readonly folder: string,
    private readonly scratch: string,
  ) {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder, { recursive: true });
    this.copyInside('', false);
  }

  /** Where an absolute path leads from the copy. */
  counterpartOf(path: string): string {
    return isInside(path, this.root) && !isInside(path, this.scratch)
      ? join(this.folder, relativePath(this.root, path))
      : path;
  }

  /** It takes the place of a link, which could lead out of the copy. */
  write(path: string, bytes: Buffer): void {
    const file = join(this.folder, path);
    fs.mkdirSync(dirname(file), { recursive: true });
    if (!isInside(fs.realpathSync(dirname(file)), fs.realpathSync(this.folder))) return;
    fs.rmSync(file, { force: true });
    fs.writeFileSync(file, bytes);
  }

  private copyInside(folder: string, isInResources: boolean): void {
    for (const entry of unlessForbidden(() => fs.readdirSync(join(this.root, folder), { withFileTypes: true })) ?? []) {
      const path = posix.join(folder, entry.name);
      const [from, to] = [join(this.root, path), join(this.folder, path)];
      if (NOT_COPIED.has(entry.name) || from === this.scratch) continue;
      const isResources =
        !isInResources && !entry.isFile() && RESOURCES.test(entry.name) && !isBelowSourcesOrOutput(path);
      if (isResources) this.resourceFolders.push(path);
      if (entry.isDirectory()) {
        fs.mkdirSync(to);
        this.copyInside(path, isInResources || isResources);
      } else if (entry.isFile()) {
        unlessForbidden(() => fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE));
      } else if (entry.isSymbolicLink()) {
        const target = fs.existsSync(from) ? fs.realpathSync(from) : resolve(dirname(from), fs.readlinkSync(from));
        unlessForbidden(() => fs.symlinkSync(this.counterpartOf(target), to));
      }
    }
  }
}

/** There a folder named resources is a package, or what an earlier build has left. */
const isBelowSourcesOrOutput = (path: string): boolean =>
  /(^|\/)(src\/\w+\/(kotlin|java)|build|target|out)\//.test(path);

/** What the user cannot read, the tests could not read either. */
function unlessForbidden<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (/^(EACCES|EPERM|ENOENT)$/.test((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
