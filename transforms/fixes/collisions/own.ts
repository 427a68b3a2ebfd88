// The project's side of a collision.
import type { Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject, Declaration } from '../../../src/rewrite/fix.js';
import { ancestryOf, isA } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { isProperty, modifierOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { familyOf, isSameDeclaration } from '../members.js';
import { indexOf } from '../project-index.js';

export interface Own extends Declaration {
  readonly symbol: Sym;
}

export const declared = (symbols: readonly Sym[], project: CompiledProject): Own[] =>
  symbols.flatMap((symbol) => {
    const declaration = project.declarationOf(symbol);
    return declaration?.node.child('name') ? [{ ...declaration, symbol }] : [];
  });

/** The class of a member. For one in the body of an enum's entry, it is the enum. */
export function classOf({ node, file }: Declaration): Sym | undefined {
  const owner = ownerOf(node);
  const symbol = owner && file.symbolOf(owner);
  return owner?.is('enumEntry') ? symbol?.type?.symbol : symbol;
}

export const isInstance = (type: Type | undefined, owner: Sym | undefined): boolean =>
  ancestryOf(type).some(({ symbol }) => isSameDeclaration(symbol, owner));

export const isSubclass = (one: Sym | undefined, other: Sym | undefined): boolean =>
  isSameDeclaration(one, other) || !!one?.supertypes.some((type) => isInstance(type, other));

/** Whether an instance of a class is an implicit receiver at a place. */
export const hasReceiver = (place: Node, owner: Sym | undefined, file: CompiledFile): boolean =>
  place.ancestors.some((node) =>
    node.is('class', 'object', 'objectLiteral')
      ? isSubclass(file.symbolOf(node), owner)
      : node.is('function', 'property', 'lambda') && isInstance(file.symbolOf(node)?.receiver, owner),
  );

export const memberProperties = (name: string, project: CompiledProject): Own[] =>
  declared(indexOf(project).byName().get(name) ?? [], project).filter(
    ({ node, symbol }) => isProperty(node) && !symbol.receiver && ownerOf(node),
  );

const isWider = (one: Type, other: Type): boolean =>
  one.symbol?.kind === 'typeParameter' || isA(other, one.name ?? 'none');

/** By the classes alone, and only where both are known. */
export const isWiderThan = (one: Type | undefined, other: Type | undefined): boolean =>
  !!one &&
  !!other &&
  other.symbol?.kind !== 'typeParameter' &&
  !isA(one, other.name ?? 'none') &&
  isA(other, one.name ?? 'none');

const areRelated = (one: Type | undefined, other: Type | undefined): boolean =>
  !!one && !!other && (isWider(one, other) || isWider(other, one));

/** All that must keep one name: the overloads of an extension that compete with it, or a member with its overrides. */
export function kinOf(own: Own): Own[] {
  const { symbol, node, file } = own;
  const { project } = file;
  if (symbol.receiver) {
    const overloads = indexOf(project).byQualifiedName().get(symbol.qualifiedName) ?? [symbol];
    const alike = overloads.filter(
      ({ kind, receiver }) => kind === symbol.kind && areRelated(receiver, symbol.receiver),
    );
    return declared([...new Set(alike.flatMap((each) => familyOf(each, project)))], project);
  }
  if (node.is('function')) return declared(familyOf(symbol, project), project);
  // The compiler does not say what a constructor's `val` overrides, so properties go by their classes.
  const others = memberProperties(symbol.name, project).filter((other) => other.node !== node && !isPrivate(other));
  // A class may implement one supertype's property with another's.
  const joins = project.files.flatMap(({ declarations }) => declarations.filter(({ supertypes }) => supertypes[1]));
  const meet = (...pair: readonly Own[]): boolean =>
    [...pair.map(classOf), ...joins].some((heir) => pair.every((each) => isSubclass(heir, classOf(each))));
  const kin = new Set([own]);
  for (const one of isPrivate(own) ? [] : kin)
    for (const other of others) if (!kin.has(other) && meet(one, other)) kin.add(other);
  return [...kin];
}

export const isPrivate = ({ node }: Declaration): boolean => !!modifierOf(node, 'private');

/** A property that a fix has made of an old function is the inherited one. */
export const isAsWritten = ({ node, file }: Own): boolean => !file.writerAt((node.token('val', 'var') ?? node).start);

/** The one expression of a function or an accessor, without `this.`, `return` and white space. */
export const gistOf = (holder: Node | undefined): string | undefined =>
  holder?.child('value', 'block')?.text.replace(/^[={]|}$|\breturn\b|\bthis\.|[\s;]/g, '');

/** Whether the name at an offset stood there before the run, perhaps as a backing field. What a fix wrote means today's. */
export const isOriginal = (offset: number, file: CompiledFile): boolean =>
  file.originalAt(offset).text.replace(/^\$/, '') === file.syntax.tokens.at(offset).text;

/** `size()` was a call, even once it has lost its parentheses. */
export function wasCalled(offset: number, file: CompiledFile): boolean {
  const { next } = isOriginal(offset, file) ? file.originalAt(offset) : file.syntax.tokens.at(offset);
  return next.is('()', '(…)') && !next.startsLine;
}
