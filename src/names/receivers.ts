// The objects that `this` can be at a place, whose members need no qualifier.
import { firstFew } from '../collections.js';
import { declaredBy, type Declared } from '../definitions/declared.js';
import { givesReceiver, takesPlainLambda } from '../definitions/platform.js';
import type { Node } from '../syntax/node.js';
import { hasModifier, isCompanion, ownerOf, parametersOf, typeOf } from '../syntax/parts/declarations.js';
import { calleeOf } from '../syntax/parts/expressions.js';
import { headerOf, lastSegment } from '../syntax/parts/header.js';
import { functionTypeOf, simpleTypeNameOf, typeNameOf } from '../syntax/parts/types.js';
import { AT } from '../syntax/tokens/token-kinds.js';
import { withoutBackticks } from '../syntax/tokens/tokens.js';
import { lineageOf } from './classes.js';
import { isUnread, type Class, type Lookup, type Unread } from './lookup.js';

export interface Receiver {
  /** The class, extension or lambda that brings it in. */
  readonly holder: Node;
  readonly type: Class;
  /** Seen from a nested class that is not inner, which has no `this` of it. */
  readonly isOutOfReach?: boolean;
}

/** So many functions of one name tell nothing about a lambda. */
const MOST_OVERLOADS = 30;

const ANY: Unread = { origin: 'any' };

/** From the inside out. */
export function* receiversAt(place: Node, lookup: Lookup): Iterable<Receiver> {
  let hasLeftNested = false;
  for (const holder of place.ancestors) {
    const types = typesBroughtBy(holder, lookup);
    const isOutOfReach = hasLeftNested && holder.is('class');
    for (const type of types) yield { holder, type, isOutOfReach };
    if (types.length > 0 && mayBeSmartCast(holder, place)) yield { holder, type: ANY };
    if (!isClassLike(holder)) continue;
    hasLeftNested ||= holder.is('class', 'object') && !!ownerOf(holder) && !hasModifier(holder, 'inner');
    for (const type of types.flatMap((own) => lineageOf(own, lookup))) {
      const companion = isUnread(type) ? undefined : companionOf(type);
      if (companion?.node) yield { holder: companion.node, type: companion };
    }
  }
}

export const isClassLike = (node: Node): boolean => node.is('class', 'object', 'objectLiteral', 'enumEntry');

/** After `this is A`, the members of A need no qualifier. */
function mayBeSmartCast(holder: Node, place: Node): boolean {
  const start =
    (isClassLike(holder) ? holder.child('classBody', 'enumBody')?.childAt(place.first) : holder)?.start ?? place.start;
  return place.first.tokens
    .ofKind('this')
    .some(
      (self) =>
        start <= self.start &&
        self.start < place.start &&
        (self.next.is('is', 'as', AT.betweenWords) || (self.parent.previous.kind === 'when' && !self.next.exists)),
    );
}

function companionOf({ node, file }: Declared): Declared | undefined {
  const body = node?.child('classBody', 'enumBody');
  if (!body || !file) return undefined;
  const signs = file.syntax.tokens.ofKind('object').filter(({ parent }) => parent.row === body.first.row);
  const companion = file.syntax.find('object', signs).find((each) => isCompanion(each) && ownerOf(each) === node);
  return companion && declaredBy(companion, file);
}

function typesBroughtBy(holder: Node, lookup: Lookup): Class[] {
  if (isClassLike(holder)) return [declaredBy(holder, lookup.file)];
  const head = holder.is('lambda') ? holder.childAt(holder.first.firstChild) : holder;
  const hasHead = holder.is('lambda') ? head?.is('lambdaHeader') : holder.is('function', 'property');
  const receiver = hasHead ? head?.child('receiver') : undefined;
  if (receiver) return [lookup.classNamed(typeNameOf(receiver) ?? 'Any', receiver)];
  return holder.is('lambda') ? lambdaReceivers(holder, lookup) : [];
}

/** A lambda has the receiver that its expected type gives it. */
function lambdaReceivers(lambda: Node, lookup: Lookup): Class[] {
  const callee = calleeOf(lambda);
  if (!callee) {
    const value = lambda.parent?.parent?.parent;
    const declaration = value?.is('value') && !lambda.previous ? value.parent : undefined;
    if (declaration && !hasModifier(declaration, 'override')) return receiversIn(typeOf(declaration), lookup);
    return lambda.next ? [] : [ANY];
  }

  const written = callee.is('type') ? simpleTypeNameOf(callee) : withoutBackticks(callee.last.text);
  const name = lastSegment(
    headerOf(lookup.file.syntax).imports.find((known) => known.name === written)?.path ?? written,
  );
  const named = firstFew(lookup.takersOfLambdas(name), MOST_OVERLOADS + 1);
  const isInvoked = named.some(({ kind }) => kind === 'value' || kind === 'object');
  const invokes = isInvoked ? firstFew(lookup.takersOfLambdas('invoke'), MOST_OVERLOADS + 1) : [];
  if (named.length + invokes.length > MOST_OVERLOADS) return [ANY];
  const candidates = [...named.filter(({ kind }) => kind !== 'value'), ...invokes];
  const declared = candidates.flatMap(({ node, file }) => {
    if (!node?.is('function', 'class') || !file) return [ANY];
    const constructors = node.child('classBody')?.childrenOf('secondaryConstructor') ?? [];
    return [node, ...constructors]
      .flatMap(parametersOf)
      .flatMap((parameter) => receiversIn(typeOf(parameter), lookup.of(file)));
  });
  const isPlainRun = name === 'run' && callee.is('reference');
  if (givesReceiver(name) && !isPlainRun) return [...declared, ANY];
  const mayBeLibrary = !isPlainRun && !takesPlainLambda(name) && lookup.importsLibrary && !lookup.mayBeDeclared(name);
  return mayBeLibrary ? [{ origin: 'library' }] : declared;
}

function receiversIn(type: Node | undefined, lookup: Lookup): Class[] {
  if (!type) return [];
  const name = functionTypeOf(type)?.receiver;
  const named = lookup.classNamed(name ?? typeNameOf(type) ?? 'Any', type);
  const isOpen = !isUnread(named) && !!named.node?.is(name === undefined ? 'typeAlias' : 'typeParameter');
  return isOpen ? [ANY] : name === undefined ? [] : [named];
}
