import type { Place } from '../../src/definitions/annotations/definition.js';
import type { Node } from '../../src/syntax/node.js';
import type { Annotation } from '../../src/syntax/parts/annotations.js';
import {
  accessorOf,
  hasBody,
  hasModifier,
  isAnnotationClass,
  isInterface,
  isLocal,
  isProperty,
  nameOf,
} from '../../src/syntax/parts/declarations.js';
import { isPrefix } from '../../src/syntax/parts/expressions.js';

/** Today's use-site targets, and the place that each means. */
export const USE_SITE_PLACES: ReadonlyMap<string, Place | undefined> = new Map([
  ['field', 'FIELD'],
  ['get', 'PROPERTY_GETTER'],
  ['set', 'PROPERTY_SETTER'],
  ['property', 'PROPERTY'],
  ['param', 'VALUE_PARAMETER'],
  ['setparam', 'VALUE_PARAMETER'],
  ['receiver', 'VALUE_PARAMETER'],
  ['delegate', 'FIELD'],
  ['file', 'FILE'],
  ['all', undefined],
]);

export function hasBackingField(property: Node): boolean {
  if (property.is('parameter')) return !isAnnotationClass(property.closest('class') as Node);
  const isAbstract = hasModifier(property, 'abstract') || isInterface(property.parent?.parent);
  if (isAbstract || property.child('delegate', 'receiver')) return false;
  if (property.child('value', 'explicitField') || !hasBody(accessorOf(property, 'get'))) return true;
  if (property.token('var') && !hasBody(accessorOf(property, 'set'))) return true;
  return property.first.tokens.within(property).some(({ text }) => text === 'field' || text === `$${nameOf(property)}`);
}

/** Where an annotation with no use-site target can land on a property, in the order that Kotlin 1.0 tries. */
export const defaultPlacesOn = (property: Node): Place[] => [
  ...(property.is('parameter') ? (['VALUE_PARAMETER'] as const) : []),
  'PROPERTY',
  ...(hasBackingField(property) ? (['FIELD'] as const) : []),
];

/** The places of which an annotation must fit one. Empty if there is no telling. */
export function placesOf({ owner, target }: Annotation): Place[] {
  if (target) return [USE_SITE_PLACES.get(target) ?? []].flat();
  if (isProperty(owner)) return isLocal(owner) ? ['LOCAL_VARIABLE'] : defaultPlacesOn(owner);
  switch (owner.kind) {
    case 'class':
      return [isAnnotationClass(owner) ? 'ANNOTATION_CLASS' : 'CLASS'];
    case 'object':
    case 'classObject':
      return ['CLASS'];
    case 'function':
      return ['FUNCTION'];
    case 'accessor':
      return [owner.token('get') ? 'PROPERTY_GETTER' : 'PROPERTY_SETTER'];
    case 'primaryConstructor':
    case 'secondaryConstructor':
      return ['CONSTRUCTOR'];
    case 'parameter':
      return ['VALUE_PARAMETER', ...(owner.parent?.is('destructuring') ? (['LOCAL_VARIABLE'] as const) : [])];
    case 'enumEntry':
      return ['PROPERTY', 'FIELD'];
    case 'typeParameter':
      return ['TYPE_PARAMETER'];
    case 'typeAlias':
      return ['TYPEALIAS'];
    case 'type':
    case 'receiver':
      return ['TYPE'];
    case 'operand':
    case 'trailingLambda': {
      const primary = owner.children.find((part) => !isPrefix(part));
      return [
        'EXPRESSION',
        ...(primary?.is('lambda', 'function')
          ? (['FUNCTION'] as const)
          : primary?.is('objectLiteral')
            ? (['CLASS'] as const)
            : []),
      ];
    }
    default:
      return [];
  }
}
