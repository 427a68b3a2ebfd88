// Where a parameter, a local declaration or a type parameter can be named.
import type { Node } from '../syntax/node.js';

export function isInReach(declaration: Node, place: Node): boolean {
  const parent = declaration.parent as Node;
  if (parent.is('destructuring')) return isInReach(parent.parent as Node, place);
  const around = parent.parent ?? parent;
  switch (declaration.kind) {
    case 'parameter':
      return around.is('primaryConstructor') ? seesConstructor(around.parent as Node, place) : around.contains(place);
    case 'lambdaParameter':
    case 'typeParameter':
      return around.contains(place);
    case 'loopVariable':
      return around.contains(place) && !parent.contains(place);
    case 'lambdaHeader':
      return parent.contains(place);
    default: {
      // The condition of a do-while sees into the body.
      const scope = parent.is('whenSubject') || around.is('doWhile') ? around : parent;
      return scope.contains(place) && place.start >= (declaration.is('property') ? declaration.end : declaration.start);
    }
  }
}

/** The header, the initializers and the values of properties see a primary constructor's parameters. */
function seesConstructor(type: Node, place: Node): boolean {
  if (!type.contains(place)) return false;
  const member = type.child('classBody', 'enumBody')?.childAt(place.first);
  return !member || member.is('initializer') || (member.is('property') && !member.childAt(place.first)?.is('accessor'));
}
