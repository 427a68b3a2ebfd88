import { enclosingTypeNames } from '../syntax/declarations.js';
import { headerOf, lastSegment, qualify, type Import } from '../syntax/header.js';
import type { Node } from '../syntax/node.js';
import type { Syntax } from '../syntax/syntax.js';
import { DEFAULT_PACKAGES } from './built-in.js';
import { declarationsNamed, type Declared } from './declared.js';
import type { Definition } from './definition.js';
import { kotlinDefinitionsByName } from './kotlin-source.js';
import type { Project } from './project.js';

/** What names mean in one file. */
export class Names {
  private readonly resolved = new Map<string, Definition | undefined>();
  private readonly visible = new Map<string, Declared[]>();

  constructor(
    private readonly syntax: Syntax,
    private readonly project: Project,
    /** The file as it was read. Its own declarations come from here, as it need not be on disk. */
    private readonly own: { readonly path: string; readonly syntax: Syntax },
  ) {}

  /** The import that brings in a name, or the first part of a dotted one. */
  importOf(name: string): Import | undefined {
    const [first] = name.split('.');
    return headerOf(this.syntax).imports.find((candidate) => candidate.name === first);
  }

  /** A name with its import spelled out. */
  expand(name: string): string {
    const imported = this.importOf(name);
    return imported ? qualify(imported.path, ...name.split('.').slice(1)) : name;
  }

  hasStarImport(path: string): boolean {
    return headerOf(this.syntax).imports.some((known) => !known.name && known.path === path);
  }

  /** Whether a star import from outside Kotlin and Java could bring in any name. */
  get hasForeignStarImport(): boolean {
    return headerOf(this.syntax).imports.some(({ name, path }) => !name && !/^(kotlin|javax?|jet)(\.|$)/.test(path));
  }

  /** The annotation that a name means at a place. */
  annotation(name: string, place: Node): Definition | undefined {
    const types = enclosingTypeNames(place);
    const key = `${types.join('.')} ${name}`;
    if (!this.resolved.has(key)) this.resolved.set(key, this.resolve(name, types));
    return this.resolved.get(key);
  }

  /** The declarations with this name in the file, in reach of its package and imports, or in any class of the project. */
  declarations(name: string): Declared[] {
    let found = this.visible.get(name);
    if (!found) {
      const packages = this.packagesInReach();
      const others = this.project
        .declarations(name)
        .filter(
          ({ path, level, packageName }) =>
            path !== this.own.path && (level === 'member' || packages.includes(packageName)),
        );
      this.visible.set(
        name,
        (found = [...declarationsNamed(this.own.syntax, name).map((own) => ({ ...own, isInFile: true })), ...others]),
      );
    }
    return found;
  }

  /** Whether a name of Kotlin's library could mean something else here, if it is called or used as a type. */
  isTaken(name: string): boolean {
    const mayHide = ({ kind, arity }: Declared): boolean => kind !== 'value' && arity[1] > 0;
    return !!this.importOf(name) || this.declarations(name).some(mayHide);
  }

  /** The classes and objects that a simple name may mean. Those of the file itself hide the others. */
  types(name: string): Declared[] {
    const isType = ({ kind }: Declared): boolean => kind === 'type' || kind === 'object';
    const own = declarationsNamed(this.own.syntax, name).filter(isType);
    if (own.length > 0) return own;
    const imported = this.importOf(name)?.path;
    const all = imported
      ? this.project.declarations(lastSegment(imported)).filter(({ packageName }) => imported.startsWith(packageName))
      : this.declarations(name);
    return all.filter(isType);
  }

  /** Whether a path is a package of the project, and no declaration in one. */
  isPackage(path: string): boolean {
    return this.project.isPackage(path);
  }

  private packagesInReach(): string[] {
    const { packageName, imports } = headerOf(this.syntax);
    return [packageName, ...imports.filter(({ name }) => !name).map(({ path }) => path)];
  }

  private resolve(name: string, types: readonly string[]): Definition | undefined {
    const { packageName } = headerOf(this.syntax);
    const nested = types.map((_, index) => qualify(packageName, ...types.slice(0, types.length - index), name));
    const outside = this.importOf(name)
      ? [this.expand(name)]
      : [...this.packagesInReach(), ...DEFAULT_PACKAGES, ''].map((qualifier) => qualify(qualifier, name));
    const candidates = [...nested, ...outside];
    const own = kotlinDefinitionsByName(this.own.syntax);
    const [inFile] = candidates.flatMap((candidate) => own.get(candidate) ?? []);
    if (inFile) return inFile;
    for (const candidate of candidates) {
      const definition = this.project.definition(candidate, this.own.path);
      if (definition) return definition;
    }
    return undefined;
  }
}
