import type { Node } from '../node.js';
import type { Token } from '../tokens/tokens.js';
import { nameOf } from './declarations.js';

export interface Argument {
  readonly node: Node;
  readonly name: string | undefined;
  readonly spread: Node | undefined;
  readonly value: Node;
}

export const argumentsIn = (list: Node | undefined): Argument[] =>
  (list?.children ?? []).map((node) => ({
    node,
    name: nameOf(node),
    spread: node.child('spread'),
    value: node.children.at(-1) as Node,
  }));

/** The prefixes, primary and suffixes of an expression that has no binary operator. */
export function partsOf(expression: Node | undefined): readonly Node[] {
  const [only, other] = expression?.children ?? [];
  return expression?.is('expression') && only && !other ? only.children : [];
}

export const isPrefix = (node: Node): boolean => node.is('prefixOperator', 'label', 'annotation', 'bracketAnnotations');

/** The name that the leading parts spell, as in `a.b.c(…)`, and the parts after it. */
export function splitPath(parts: readonly Node[]): { path: string; rest: readonly Node[] } {
  const names: string[] = [];
  for (const part of parts) {
    const name = part.is(names.length === 0 ? 'reference' : 'memberAccess') ? nameOf(part) : undefined;
    if (name === undefined) break;
    names.push(name);
  }
  return { path: names.join('.'), rest: parts.slice(names.length) };
}

/** The name, if an expression is only `a` or `a.b.c`. */
export function pathOf(expression: Node): string | undefined {
  const { path, rest } = splitPath(partsOf(expression));
  return path && rest.length === 0 ? path : undefined;
}

export interface Call {
  readonly name: string;
  readonly node: Node;
  readonly arguments: Node;
}

/** The call, if an expression is only `f(…)` or `a.f<T>(…)`. */
export function callOf(expression: Node | undefined): Call | undefined {
  const { path, rest } = splitPath(partsOf(expression));
  const [list, other] = rest.filter((part) => !part.is('typeArguments'));
  return expression && path && list?.is('arguments') && !other
    ? { name: path, node: expression, arguments: list }
    : undefined;
}

export const isCalled = (callee: Node): boolean => !!callee.next?.is('arguments', 'typeArguments', 'trailingLambda');

export const statementsOf = (block: Node): Node[] => block.children.filter((child) => !child.is('lambdaHeader'));

export const isAssignment = (expression: Node): boolean =>
  expression.is('expression') &&
  expression.childrenOf('operator').some((operator) => /^[-+*/%]?=$/.test(operator.text));

/** Whether the variable that a token names is written there. Named arguments and declarations do not count. */
export function isAssignedAt({ previous, next, parent }: Token): boolean {
  if (previous.is('.', '?.', 'val', 'var')) return false;
  if (next.kind === '=') return !parent.is('(…)') || !previous.is('none', ',');
  return previous.kind === '++' || (next.kind === '++' && !next.startsLine) || /^[-+*/%]=$/.test(next.text);
}

/** How many arguments a name is called with, a trailing lambda included. */
export function argumentCountOf(callee: Node): number {
  let count = 0;
  let part = callee.next?.is('typeArguments') ? callee.next.next : callee.next;
  if (part?.is('arguments')) [count, part] = [part.children.length, part.next];
  return count + Number(!!part?.is('trailingLambda'));
}

/** The name, member access or infix operator that a lambda is passed to. */
export function calleeOf(lambda: Node): Node | undefined {
  const operand = lambda.parent?.is('operand') && !lambda.next ? lambda.parent : undefined;
  if (operand?.previous?.first.isName) return operand.previous;
  const argument = operand?.parent?.parent;
  let part = lambda.parent?.is('trailingLambda')
    ? lambda.parent
    : argument?.is('argument')
      ? argument.parent
      : undefined;
  if (part?.parent?.is('supertype', 'entry')) return part.previous;
  while (part?.is('trailingLambda', 'arguments', 'typeArguments')) part = part.previous;
  return part;
}
