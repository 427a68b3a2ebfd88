// The one place that decides what a name means.
import { firstOf } from '../collections.js';
import type { Sought } from '../definitions/declaration-index.js';
import { declarationsNamed, declaredBy, isType, type Declared, type KotlinFile } from '../definitions/declared.js';
import { isPlatform, isPlatformNamesake, isPrimitive, mayBePlatformMember } from '../definitions/platform.js';
import type { Project } from '../definitions/project.js';
import { lazy } from '../lazy.js';
import type { Node } from '../syntax/node.js';
import { nameOf, ownerOf, typeOf } from '../syntax/parts/declarations.js';
import { callOf } from '../syntax/parts/expressions.js';
import { headerOf, lastSegment, qualifierOf, qualify, type Import } from '../syntax/parts/header.js';
import { functionTypeOf, simpleTypeNameOf, typeNameOf } from '../syntax/parts/types.js';
import { lineageOf, membersNamed, unreadClass } from './classes.js';
import { isInReach } from './locals.js';
import { isUnread, type Class, type Lookup, type Unread } from './lookup.js';
import { isClassLike, receiversAt, type Receiver } from './receivers.js';
import { hasUntoldType } from './value-types.js';

/** How a name is used: as a type, as a value, or in a call with so many arguments. */
export type Use = 'type' | 'value' | { readonly given: number };

export type Answer =
  /** `holder` is the class, extension or lambda whose `this` has the member. */
  | { readonly kind: 'declared'; readonly declared: Declared; readonly holder?: Node }
  /** By an import of something that is not the project's. */
  | { readonly kind: 'imported'; readonly path: string }
  /** Nothing stands in the way of what every file imports. */
  | { readonly kind: 'default' };

/** `unknown`: code that cannot be seen may have the name. If it does not, the name means `otherwise`. */
export type Meaning =
  Answer | { readonly kind: 'unknown'; readonly behind: 'receiver' | 'star-import'; readonly otherwise: Answer };

export const likeliest = (meaning: Meaning): Answer => (meaning.kind === 'unknown' ? meaning.otherwise : meaning);

export function declarationOf(meaning: Meaning): Declared | undefined {
  return meaning.kind === 'declared' ? meaning.declared : undefined;
}

const givenIn = (use: Use): number | undefined => (typeof use === 'object' ? use.given : undefined);

/** Resolves names in one file in Kotlin's order: locals, members of each `this`, imports, the package, star imports. */
export class Scope implements Lookup {
  private readonly classesBeingResolved = new Set<Node>();

  constructor(
    readonly file: KotlinFile,
    private readonly project: Project,
    /** The scopes of the files that one question has led to. Their texts count before those of the project. */
    private readonly scopes = new Map<string, Scope>(),
  ) {
    scopes.set(file.path, this);
  }

  of(file: KotlinFile): Scope {
    return this.scopes.get(file.path) ?? new Scope(file, this.project, this.scopes);
  }

  meaningOf(name: string, place: Node, use: Use): Meaning {
    const meaning = this.nearestFitting(name, place, use);
    if (typeof use !== 'object' || likeliest(meaning).kind === 'declared') return meaning;
    // A variable whose type only the compiler knows may hold a function.
    const value = declarationOf(likeliest(this.nearestFitting(name, place, 'value')));
    return value?.node && hasUntoldType(value.node)
      ? { kind: 'unknown', behind: 'receiver', otherwise: likeliest(meaning) }
      : meaning;
  }

  private nearestFitting(name: string, place: Node, use: Use): Meaning {
    const own = declarationsNamed(this.file, name);
    const local = own.findLast(
      (declared) =>
        (declared.level === 'local' || declared.node?.is('parameter')) &&
        isInReach(declared.node as Node, place) &&
        this.fits(declared, use),
    );
    if (local) return { kind: 'declared', declared: local };

    const { paths, unread } = this.pathsOf(name);
    const extensions = lazy(() => (use === 'type' ? [] : [...this.fitting(paths, 'extension', use)]));
    let isDoubtful = false;
    const concluded = (answer: Answer): Meaning =>
      isDoubtful ? { kind: 'unknown', behind: 'receiver', otherwise: answer } : answer;

    for (const { holder, type, isOutOfReach } of use === 'type'
      ? this.classesAround(place)
      : receiversAt(place, this)) {
      for (const each of lineageOf(type, this)) {
        const declared =
          (isUnread(each) ? undefined : this.memberOf(each, name, use, isOutOfReach)) ??
          (isOutOfReach ? undefined : extensions().find((extension) => this.extendsClass(extension, each)));
        if (declared) return concluded({ kind: 'declared', declared, holder });
        isDoubtful ||= use !== 'type' && isUnread(each) && (extensions().length > 0 || this.mayHave(each, name, use));
      }
    }

    const declared = firstOf(this.fitting(paths, use === 'type' ? 'type' : 'any', use));
    isDoubtful ||= !!declared?.isUnparsed;
    if (declared && !declared.isUnparsed) return concluded({ kind: 'declared', declared });
    if (unread) return concluded({ kind: 'imported', path: unread });
    return !isDoubtful && this.hasLibraryStar
      ? { kind: 'unknown', behind: 'star-import', otherwise: { kind: 'default' } }
      : concluded({ kind: 'default' });
  }

  classNamed(name: string, place: Node): Class {
    const [first = '', ...rest] = name.split('.');
    // A supertype is looked up among inherited classes, which asks for the supertypes.
    const isCircular = this.classesBeingResolved.has(place);
    this.classesBeingResolved.add(place);
    const answer = isCircular ? undefined : likeliest(this.meaningOf(first, place, 'type'));
    if (!isCircular) this.classesBeingResolved.delete(place);

    if (answer?.kind === 'declared' && rest.length === 0) return answer.declared;
    const start =
      answer?.kind === 'declared' ? answer.declared.qualifiedName : answer?.kind === 'imported' ? answer.path : first;
    const path = qualify(start, ...rest);
    // What is nested in a Kotlin class is in that class's file.
    const home = answer?.kind === 'declared' ? answer.declared.file : undefined;
    const candidates = home ? this.of(home).declaredHere(path) : path === first ? [] : this.declaredAs(path, 'type');
    const known = firstOf(candidates, (declared) => this.fits(declared, 'type'));
    if (known || path.includes('.')) return known ?? unreadClass([path]);
    const isCore = isPrimitive(name) || /^(Any|String|Array|(Mutable)?(List|Set|Map|Collection|Itera\w+))$/.test(name);
    return { origin: isCore || !this.hasLibraryStar ? 'platform' : 'library', name };
  }

  *declaredAs(qualifiedName: string, sought?: Sought): Iterable<Declared> {
    yield* this.declaredHere(qualifiedName);
    yield* this.project.declaredAs(qualifiedName, this.file.path, sought);
  }

  /** All Kotlin declarations with this name: those of the file, and those of the project that are not local. */
  *anywhere(name: string, sought?: Sought): Iterable<Declared> {
    yield* declarationsNamed(this.file, name);
    yield* this.project.declarations(name, this.file.path, sought);
  }

  *takersOfLambdas(name: string): Iterable<Declared> {
    yield* declarationsNamed(this.file, name);
    yield* this.project.declarationsNearReceivers(name, this.file.path);
  }

  mayBeDeclared(name: string): boolean {
    return declarationsNamed(this.file, name).length > 0 || this.project.mayDeclare(name);
  }

  get importsLibrary(): boolean {
    return headerOf(this.file.syntax).imports.some((known) => this.isOfLibrary(known));
  }

  private get hasLibraryStar(): boolean {
    return headerOf(this.file.syntax).imports.some((known) => !known.name && this.isOfLibrary(known));
  }

  private isOfLibrary({ name, path }: Import): boolean {
    const packageName = (name ? qualifierOf(path) : path).replace(/(^|\.)\p{Lu}.*/u, '');
    return !isPlatform(path) && packageName !== '' && !this.project.hasPackage(packageName);
  }

  /** A companion is a `this` of its own, whose turn comes after the supertypes. Only its classes count here. */
  private memberOf(type: Declared, name: string, use: Use, isOutOfReach = false): Declared | undefined {
    return membersNamed(type, name, this).find((member) => {
      const { node } = member;
      const needsNoThis = !node || isType(member) || node.is('enumEntry');
      return (needsNoThis || (!isOutOfReach && ownerOf(node) === type.node)) && this.fits(member, use);
    });
  }

  private declaredHere(qualifiedName: string): Declared[] {
    return declarationsNamed(this.file, lastSegment(qualifiedName)).filter(
      (declared) => declared.level !== 'local' && declared.qualifiedName === qualifiedName,
    );
  }

  private classesAround(place: Node): Receiver[] {
    return place.ancestors.filter(isClassLike).map((holder) => ({ holder, type: declaredBy(holder, this.file) }));
  }

  /** The qualified names that the imports and the package give a name, in their order. `unread` is an import of what is not the project's. */
  private pathsOf(name: string): { paths: string[]; unread?: string } {
    const { packageName, imports } = headerOf(this.file.syntax);
    const named = imports.filter((known) => known.name === name).map(({ path }) => path);
    const unread = named.find((path) => !firstOf(this.importedAs(path, 'any')));
    if (unread) return { paths: named, unread };
    const starred = imports.filter((known) => !known.name).map(({ path }) => qualify(path, name));
    return { paths: [...named, qualify(packageName, name), ...starred], unread: starred.find(isPlatformNamesake) };
  }

  /** A static member of a Java class can be imported too. */
  private *importedAs(path: string, sought: Sought): Iterable<Declared> {
    yield* this.declaredAs(path, sought);
    const owner =
      path.includes('.') && sought !== 'extension'
        ? this.project.javaClass(qualifierOf(path), this.file.path)
        : undefined;
    if (owner) yield* membersNamed(owner, lastSegment(path), this);
  }

  private *fitting(paths: readonly string[], sought: Sought, use: Use): Iterable<Declared> {
    for (const path of paths)
      for (const declared of this.importedAs(path, sought))
        if (!!declared.node?.child('receiver') === (sought === 'extension') && this.fits(declared, use)) yield declared;
  }

  private fits(declared: Declared, use: Use): boolean {
    const { kind, arity, node } = declared;
    if (use === 'type') return isType(declared) || !!node?.is('enumEntry');
    if (use === 'value') return kind !== 'function' || (!!node && !node.is('function'));
    if (kind === 'value' || kind === 'object') return this.mayBeInvoked(declared);
    return arity[0] <= use.given && use.given <= arity[1];
  }

  private mayBeInvoked(declared: Declared): boolean {
    const { node, file } = declared;
    if (!node || !file) return false;
    const typeName = typeNameOf(typeOf(node)) ?? callOf(node.child('value')?.child('expression'))?.name;
    const maker =
      typeOf(node) || !typeName
        ? undefined
        : firstOf(this.anywhere(typeName, 'callable'), (each) => each.node?.is('function'))?.node;
    if (maker) return typeOf(maker) ? !!functionTypeOf(typeOf(maker)) : !!maker.child('value');
    if (typeName === undefined && !node.is('object')) return node.is('lambdaParameter', 'loopVariable', 'parameter');
    const type = typeName === undefined ? declared : this.of(file).classNamed(typeName, node);
    return lineageOf(type, this).some(
      (each) =>
        !isUnread(each) &&
        (membersNamed(each, 'invoke', this).length > 0 ||
          this.hasInvokeExtension(each) ||
          !!functionTypeOf(each.node?.child('type'))),
    );
  }

  private hasInvokeExtension({ qualifiedName }: Declared): boolean {
    return !!firstOf(
      this.anywhere('invoke', 'extension'),
      ({ node }) => simpleTypeNameOf(node?.child('receiver')) === lastSegment(qualifiedName),
    );
  }

  private extendsClass({ node }: Declared, type: Class): boolean {
    const className = isUnread(type) ? type.name : lastSegment(type.qualifiedName);
    const isEnum = !isUnread(type) && !!type.node?.child('enumBody');
    const extended = simpleTypeNameOf(node?.child('receiver'));
    const isGeneric = !!node?.child('typeParameters')?.children.some((parameter) => nameOf(parameter) === extended);
    return isGeneric || extended === 'Any' || extended === className || (isEnum && extended === 'Enum');
  }

  private mayHave({ origin, name: className }: Unread, name: string, use: Use): boolean {
    if (origin === 'library' || mayBePlatformMember(className, name, givenIn(use))) return true;
    if (origin === 'platform') return false;
    return (
      this.importsLibrary ||
      !!firstOf(this.anywhere(name), (declared) => declared.level === 'member' && this.fits(declared, use)) ||
      this.project.java.membersNamed(name).some(({ arity }) => !arity === (use === 'value'))
    );
  }
}
