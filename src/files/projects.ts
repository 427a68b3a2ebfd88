import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isAndroidFile } from '../builds/android/resources.js';
import { BUILD_FILES } from '../builds/paths.js';
import { mayDefineKotlinAnnotation } from '../definitions/annotations/kotlin-source.js';
import { Project, type Classpath } from '../definitions/project.js';
import { lazy, memoized } from '../lazy.js';
import { below, findUp, foldersUpFrom, relativePath } from './paths.js';
import { readXml, type TextReader } from './read.js';
import type { Walker } from './walker.js';

const PROJECT_FILES = [...BUILD_FILES, 'ktmigrate.json'];

const isProject = (folder: string): boolean => PROJECT_FILES.some((name) => existsSync(join(folder, name)));

export const isInProject = (folder: string): boolean =>
  findUp(folder, '.git') !== undefined || foldersUpFrom(folder).some(isProject);

/** Finds the project around each file, so that naming a few files still gives the definitions of all. */
export class Projects {
  private readonly withoutAnnotations = new Set<string>();

  constructor(
    private readonly walker: Walker,
    private readonly texts: TextReader,
    /** The root of files that are in no git work tree and under no build file. */
    private readonly base: string,
    private readonly classpath: Classpath,
  ) {}

  around(file: string): { project: Project; root: string; path: string } {
    const root = this.workTreeOf(dirname(file)) ?? this.rootWithoutGit();
    return { project: this.projectAt(root), root, path: relativePath(root, file) };
  }

  noteText(file: string, text: string): void {
    if (!mayDefineKotlinAnnotation(text)) this.withoutAnnotations.add(file);
  }

  private readonly workTreeOf: (folder: string) => string | undefined = memoized((folder) => {
    if (this.walker.isWorkTree(folder)) return folder;
    return dirname(folder) === folder ? undefined : this.workTreeOf(dirname(folder));
  });

  /** The nearest folder with a build file, and those above it for as long as they have one, as a module's parents do. */
  private readonly rootWithoutGit = lazy(() => {
    let root = foldersUpFrom(this.base).find(isProject) ?? this.base;
    while (dirname(root) !== root && isProject(root) && isProject(dirname(root))) root = dirname(root);
    return root;
  });

  private readonly projectAt = memoized((root: string) => {
    const paths = lazy(() => this.walker.walk(root).map((file) => relativePath(root, file)));
    const read = (path: string): string | undefined => {
      const file = below(root, path);
      return /\.(kt|java)$/.test(path) || this.walker.exists(file) ? this.texts.peek(file) : undefined;
    };
    const readAll = (many: readonly string[]): (string | undefined)[] =>
      this.texts.peekAll(many.map((path) => below(root, path)));
    const annotationSuspects = (): string[] | undefined =>
      this.withoutAnnotations.size === 0
        ? undefined
        : this.walker
            .walk(root)
            .filter((file) => !this.withoutAnnotations.has(file))
            .map((file) => relativePath(root, file));
    const resources = {
      paths: () =>
        this.walker
          .otherFiles(root, (file) => isAndroidFile(relativePath(root, file)))
          .map((file) => relativePath(root, file)),
      readXml: (path: string) => readXml(below(root, path)),
    };
    return new Project({ paths, read, readAll, annotationSuspects, resources }, this.classpath);
  });
}
