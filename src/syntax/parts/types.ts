// Questions to the nodes of types.
import type { Node } from '../node.js';
import { dottedName } from './annotations.js';
import { lastSegment } from './header.js';

/** The named, function or tuple type inside any parentheses. A receiver is read as a type. */
function coreOf(type: Node | undefined): Node | undefined {
  const core = type?.child('userType', 'functionType', 'tupleType', 'parenthesizedType');
  return core?.is('parenthesizedType') ? coreOf(core.child('type')) : core;
}

/** The name of a class as it is written, with its qualifier. A function type has none. */
export function typeNameOf(type: Node | undefined): string | undefined {
  const core = coreOf(type);
  if (core) return core.is('userType') ? dottedName(core) : undefined;
  return type?.is('receiver') ? dottedName(type) : undefined;
}

export const simpleTypeNameOf = (type: Node | undefined): string => lastSegment(typeNameOf(type) ?? '');

export const isNullable = (type: Node): boolean => type.last.kind === '?' && !type.child('functionType');

/** Whether a type is just one of these classes: not nullable, and with no arguments. */
export const isPlainType = (type: Node | undefined, ...names: readonly string[]): boolean =>
  !!type && !isNullable(type) && names.includes(typeNameOf(type)?.replace(/^(kotlin|jet)\./, '') ?? '');

/** Without the stars. */
export const typeArgumentsOf = (type: Node | undefined): Node[] =>
  (coreOf(type)?.childrenOf('typeArguments') ?? []).flatMap((list) => list.childrenOf('type'));

/** A type and all that stand inside it. */
export const typesWithin = (node: Node): Node[] => [
  ...(node.is('type') ? [node] : []),
  ...node.children.flatMap(typesWithin),
];

export interface FunctionType {
  /** The receiver's name, which is empty if it is no class. */
  readonly receiver: string | undefined;
  readonly result: Node | undefined;
}

/** Takes `A.() -> B` as well as `Function0<B>` and `ExtensionFunction0<A, B>`. */
export function functionTypeOf(type: Node | undefined): FunctionType | undefined {
  const core = coreOf(type);
  if (core?.is('functionType')) {
    const receiver = core.child('userType', 'parenthesizedType');
    return {
      receiver: receiver && (receiver.is('userType') ? dottedName(receiver) : ''),
      result: core.children.at(-1),
    };
  }
  const [isFunction, isExtension] = /^(Extension)?Function\d+$/.exec(simpleTypeNameOf(type)) ?? [];
  const given = typeArgumentsOf(type);
  return isFunction ? { receiver: isExtension && (typeNameOf(given[0]) ?? ''), result: given.at(-1) } : undefined;
}

/** Whether two types are spelled alike, but for layout and comments. */
export function isSameType(one: Node | undefined, other: Node | undefined): boolean {
  const spelling = (type: Node): string =>
    type.first.tokens
      .within(type)
      .map((token) => (token.is('(…)', '()') ? '(' : token.text))
      .join(' ');
  return !!one && !!other && spelling(one) === spelling(other);
}
