// The objects that `this` can be at a place, whose members need no qualifier.
import { hasModifier, parametersOf, typeOf } from '../syntax/declarations.js';
import { calleeOf } from '../syntax/expressions.js';
import type { Node } from '../syntax/node.js';
import { withoutBackticks } from '../syntax/tokens.js';
import { functionTypeOf, simpleTypeNameOf, typeNameOf } from '../syntax/types.js';
import { isUnread, type Class, type Unread } from './classes.js';
import { declaredBy } from './declared.js';
import { givesReceiver, takesPlainLambda } from './platform.js';
import type { Scope } from './scope.js';

export interface Receiver {
  /** The class, extension or lambda that brings it in. */
  readonly holder: Node;
  readonly type: Class;
}

const ANY: Unread = { origin: 'any' };

/** From the inside out. */
export function* receiversAt(place: Node, scope: Scope): Iterable<Receiver> {
  for (const holder of place.ancestors) for (const type of typesBroughtBy(holder, scope)) yield { holder, type };
}

export const isClassLike = (node: Node): boolean => node.is('class', 'object', 'objectLiteral', 'enumEntry');

function typesBroughtBy(holder: Node, scope: Scope): Class[] {
  if (isClassLike(holder)) return [declaredBy(holder, scope.file)];
  const receiver = (
    holder.is('lambda')
      ? holder.childAt(holder.first.firstChild)
      : holder.is('function', 'property')
        ? holder
        : undefined
  )?.child('receiver');
  if (receiver) return [scope.classNamed(typeNameOf(receiver) ?? 'Any', receiver)];
  return holder.is('lambda') ? lambdaReceivers(holder, scope) : [];
}

/** A lambda has the receiver that its expected type gives it. */
function lambdaReceivers(lambda: Node, scope: Scope): Class[] {
  const callee = calleeOf(lambda);
  if (!callee) {
    const value = lambda.parent?.parent?.parent;
    const declaration = value?.is('value') && !lambda.previous ? value.parent : undefined;
    if (declaration && !hasModifier(declaration, 'override')) return receiversIn(typeOf(declaration), scope);
    return lambda.next ? [] : [ANY];
  }

  const name = callee.is('type') ? simpleTypeNameOf(callee) : withoutBackticks(callee.last.text);
  const candidates = scope.anywhere(name).filter(({ kind }) => kind !== 'value');
  const declared = candidates.flatMap(({ node, file }) => {
    if (!node?.is('function', 'class') || !file) return [ANY];
    return parametersOf(node).flatMap((parameter) => receiversIn(typeOf(parameter), scope.of(file)));
  });
  const isPlainRun = name === 'run' && callee.is('reference');
  if (givesReceiver(name) && !isPlainRun) return [...declared, ANY];
  const mayBeLibrary = candidates.length === 0 && !isPlainRun && !takesPlainLambda(name) && scope.importsLibrary;
  return mayBeLibrary ? [{ origin: 'library' }] : declared;
}

function receiversIn(type: Node | undefined, scope: Scope): Class[] {
  if (!type) return [];
  const name = functionTypeOf(type)?.receiver;
  const named = scope.classNamed(name ?? typeNameOf(type) ?? 'Any', type);
  const isOpen = !isUnread(named) && !!named.node?.is(name === undefined ? 'typeAlias' : 'typeParameter');
  return isOpen ? [ANY] : name === undefined ? [] : [named];
}
