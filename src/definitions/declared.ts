import { hasModifier, isLocal, nameOf, parametersOf, typeOf } from '../syntax/declarations.js';
import { headerOf } from '../syntax/header.js';
import type { Node } from '../syntax/node.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Token } from '../syntax/tokens.js';

/** A function, class, object or property, as far as is needed to tell whether a name can mean it. */
export interface Declared {
  readonly kind: 'function' | 'type' | 'object' | 'value';
  readonly level: 'top' | 'member' | 'local';
  readonly packageName: string;
  /** Declared in the file that asks. */
  readonly isInFile?: boolean;
  /** For an enum class. */
  readonly entries: readonly (string | undefined)[] | undefined;
  /** For a function, the fewest and the most arguments that it takes. */
  readonly arity: readonly [number, number];
}

const ANY_ARITY = [0, Infinity] as const;

function mayBeDeclared(name: Token): boolean {
  if (name.next.kind === ':') return true;
  let token = name.previous;
  if (token.is('.', '?.', '>'))
    while (token.exists && !token.startsLine && !token.is('fun', 'val', 'var', '=')) token = token.previous;
  return token.is('fun', 'val', 'var', 'class', 'object', 'trait', 'interface', 'typealias');
}

export function declaringNodes(syntax: Syntax, name: string): Node[] {
  const signs = syntax.tokens.named(name).filter(mayBeDeclared);
  return syntax
    .find(['function', 'class', 'object', 'typeAlias', 'property', 'parameter'], signs)
    .filter((node) => nameOf(node) === name);
}

export function declarationsNamed(syntax: Syntax, name: string): Declared[] {
  return declaringNodes(syntax, name).map((node) => ({
    kind: kindOf(node),
    level: isLocal(node) || node.is('parameter') ? 'local' : node.parent?.is('file', 'script') ? 'top' : 'member',
    packageName: headerOf(syntax).packageName,
    entries: node.child('enumBody')?.childrenOf('enumEntry').map(nameOf),
    arity: node.is('function') ? arityOf(node) : ANY_ARITY,
  }));
}

function kindOf(node: Node): Declared['kind'] {
  if (node.is('function') || holdsFunction(node)) return 'function';
  return node.is('property', 'parameter') ? 'value' : node.is('object') ? 'object' : 'type';
}

const holdsFunction = (node: Node): boolean =>
  !!typeOf(node)?.child('functionType') ||
  !!(node.is('property') && node.child('value')?.first.next.is('{…}', 'fun', '::'));

function arityOf(fun: Node): [number, number] {
  const parameters = parametersOf(fun);
  const fixed = parameters.filter((parameter) => !hasModifier(parameter, 'vararg'));
  return [
    fixed.filter((parameter) => !parameter.child('value')).length,
    fixed.length < parameters.length ? Infinity : fixed.length,
  ];
}
