import type { Node } from '../node.js';
import { withoutBackticks } from '../tokens/tokens.js';
import { annotationsOn } from './annotations.js';

export function nameOf(node: Node): string | undefined {
  const name = node.is('name', 'reference') ? node : node.child('name');
  return name && withoutBackticks(name.text);
}

/** The first of these words among its modifiers. */
export function modifierOf(declaration: Node, ...words: readonly string[]): Node | undefined {
  return declaration
    .child('modifiers')
    ?.childrenOf('modifier')
    .find(({ text }) => words.includes(text));
}

/** Also true for `[data]` and `@open`. */
export const hasModifier = (declaration: Node, modifier: string): boolean =>
  !!modifierOf(declaration, modifier) || annotationsOn(declaration).some((annotation) => annotation.name === modifier);

export const isAnnotationClass = (node: Node): boolean => node.is('class') && hasModifier(node, 'annotation');

/** Declared among statements, and not at the top of a file or in a class. */
export const isLocal = (node: Node): boolean =>
  node.is('class', 'object', 'function', 'property', 'typeAlias') &&
  !node.parent?.is('file', 'script', 'classBody', 'enumBody', 'classObject');

export const parametersOf = (declaration: Node): Node[] =>
  (declaration.child('primaryConstructor') ?? declaration).child('parameters')?.childrenOf('parameter') ?? [];

export const typeOf = (declaration: Node): Node | undefined => declaration.child('declaredType')?.child('type');

/** A property, or a constructor's parameter with `val` or `var`. */
export const isProperty = (node: Node): boolean =>
  node.is('property') ||
  (node.is('parameter') && !!node.parent?.parent?.is('primaryConstructor') && !!node.token('val', 'var'));

export const accessorOf = (property: Node, kind: 'get' | 'set'): Node | undefined =>
  property.childrenOf('accessor').find((accessor) => accessor.token(kind));

export const hasBody = (declaration: Node | undefined): boolean => !!declaration?.child('block', 'value');

export const isInterface = (node: Node | undefined): boolean =>
  !!node?.is('class') && !!node.token('trait', 'interface');

/** The names of the classes and objects around a node, outermost first. Companions are looked through. */
export const enclosingTypeNames = (node: Node): string[] =>
  node.ancestors
    .filter((ancestor) => ancestor.is('class', 'object'))
    .flatMap((type) => nameOf(type) ?? [])
    .reverse();

/** The class or object of which a declaration is a member. */
export function ownerOf(declaration: Node): Node | undefined {
  if (declaration.is('parameter')) return isProperty(declaration) ? declaration.closest('class') : undefined;
  const member = declaration.parent?.is('classObject') ? declaration.parent : declaration;
  return member.parent?.is('classBody', 'enumBody') ? member.parent.parent : undefined;
}

/** In any of its three spellings. */
export const isCompanion = (node: Node | undefined): boolean =>
  !!node?.is('object') &&
  (!!node.parent?.is('classObject') || hasModifier(node, 'companion') || hasModifier(node, 'default'));

export const supertypesOf = (type: Node): Node[] =>
  (type.child('supertypes')?.childrenOf('supertype') ?? []).flatMap((supertype) => supertype.child('type') ?? []);
