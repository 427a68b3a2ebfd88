import { firstOf } from '../collections.js';
import { DEFAULT_PACKAGES } from '../definitions/annotations/built-in.js';
import type { Definition } from '../definitions/annotations/definition.js';
import { kotlinDefinitionsByName } from '../definitions/annotations/kotlin-source.js';
import type { Sought } from '../definitions/declaration-index.js';
import { declarationsNamed, isType, type Declared, type KotlinFile } from '../definitions/declared.js';
import { isKotlinCoinage } from '../definitions/platform.js';
import type { Project } from '../definitions/project.js';
import type { Node } from '../syntax/node.js';
import { enclosingTypeNames, isProperty, ownerOf } from '../syntax/parts/declarations.js';
import { headerOf, lastSegment, qualify, type Import } from '../syntax/parts/header.js';
import { simpleTypeNameOf } from '../syntax/parts/types.js';
import type { Syntax } from '../syntax/syntax.js';
import { lineageOf, membersNamed } from './classes.js';
import type { Class } from './lookup.js';
import { isClassLike } from './receivers.js';
import { likeliest, Scope, type Meaning, type Use } from './scope.js';

/** What names mean in one file. */
export class Names {
  private readonly resolved = new Map<string, Definition | undefined>();
  /** @internal */
  readonly scope: Scope;

  constructor(
    private readonly syntax: Syntax,
    private readonly project: Project,
    /** The file as it was read. Its own annotation classes come from here, as it need not be on disk. */
    private readonly own: KotlinFile,
  ) {
    this.scope = new Scope({ path: own.path, syntax }, project);
  }

  /** What a simple name means, or would mean if it were written, at a place. */
  meaningOf(name: string, place: Node, use: Use): Meaning {
    return this.scope.meaningOf(name, place, use);
  }

  /** The nearest property with this name in the classes around a place or in its file, whatever hides it there. */
  propertyAround(name: string, place: Node): Node | undefined {
    const properties = declarationsNamed(this.scope.file, name).flatMap(({ node, level }) =>
      node && isProperty(node) && level !== 'local' ? [node] : [],
    );
    const owners = [...place.ancestors.filter(isClassLike), undefined];
    return owners.flatMap((owner) => properties.filter((property) => ownerOf(property) === owner))[0];
  }

  /** The class that a simple or dotted name stands for. */
  classNamed(name: string, place: Node): Class {
    return this.scope.classNamed(name, place);
  }

  /** The same, followed by all its supertypes. */
  lineageOf(name: string, place: Node): Class[] {
    return lineageOf(this.scope.classNamed(name, place), this.scope);
  }

  /** The members with this name in a class itself and in its companion. */
  membersOf(type: Declared, name: string): Declared[] {
    return membersNamed(type, name, this.scope);
  }

  /** What the project or the classpath declares under a qualified name. */
  declaredAs(qualifiedName: string): Declared[] {
    return [...this.scope.declaredAs(qualifiedName)];
  }

  /** The nearest of those that is a class or an object. */
  classAt(qualifiedName: string): Declared | undefined {
    return firstOf(this.scope.declaredAs(qualifiedName, 'type'), isType);
  }

  /** How to write a name of Kotlin's library at a place: in full, unless the simple name is sure to mean it. */
  spell(qualifiedName: string, place: Node, use: Use): string {
    const name = lastSegment(qualifiedName);
    const meaning = this.meaningOf(name, place, use);
    const answer = isKotlinCoinage(name) ? likeliest(meaning) : meaning;
    const isMeant = answer.kind === 'default' || (answer.kind === 'imported' && answer.path === qualifiedName);
    return isMeant ? name : qualifiedName;
  }

  /** This file as it stands, and the project's other Kotlin files, if they have all of these words. */
  filesWith(...words: readonly string[]): KotlinFile[] {
    return this.withOwnFile(this.project.filesWith(words), words);
  }

  /** @internal The same, but faster, as another file must have the name in its code. */
  filesNaming(name: string, ...words: readonly string[]): KotlinFile[] {
    return this.withOwnFile(this.project.filesWith(words, name), [name, ...words]);
  }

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

  /** Whether the project's Java has this word anywhere. */
  isInJava(word: string): boolean {
    return this.project.java.hasWord(word);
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
    return [...this.eachDeclaration(name)];
  }

  /** The same, nearest first. Other files are read only as far as the caller goes. */
  *eachDeclaration(name: string, sought?: Sought): Iterable<Declared> {
    const packages = this.packagesInReach();
    for (const declared of this.scope.anywhere(name, sought)) {
      const isInFile = declared.file?.path === this.own.path;
      if (isInFile || declared.level === 'member' || packages.includes(declared.packageName))
        yield { ...declared, isInFile };
    }
  }

  /** Whether one of those is an extension, of a class with this simple name if one is given. */
  hasExtension(name: string, extended?: string): boolean {
    return !!firstOf(this.eachDeclaration(name, 'extension'), ({ node }) => {
      const receiver = node?.child('receiver');
      return receiver && (extended === undefined || simpleTypeNameOf(receiver) === extended);
    });
  }

  /** Whether a name of Kotlin's library could mean something else anywhere in the file, if it is called or used as a type. */
  isTaken(name: string): boolean {
    const mayHide = ({ kind, arity }: Declared): boolean => kind !== 'value' && arity[1] > 0;
    return !!this.importOf(name) || this.declarations(name).some(mayHide);
  }

  /** The classes and objects that a simple name may mean. Those of the file itself hide the others. */
  types(name: string): Declared[] {
    const own = declarationsNamed(this.scope.file, name).filter(isType);
    if (own.length > 0) return own;
    const imported = this.importOf(name)?.path;
    const all = imported
      ? [...this.scope.anywhere(lastSegment(imported), 'type')].filter(({ packageName }) =>
          imported.startsWith(packageName),
        )
      : this.declarations(name);
    return all.filter(isType);
  }

  /** Whether a path is a package of the project, and no declaration in one. */
  isPackage(path: string): boolean {
    return this.project.isPackage(path);
  }

  private withOwnFile(files: readonly KotlinFile[], words: readonly string[]): KotlinFile[] {
    const others = files.filter(({ path }) => path !== this.own.path);
    return words.every((word) => this.syntax.text.includes(word)) ? [this.scope.file, ...others] : others;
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
