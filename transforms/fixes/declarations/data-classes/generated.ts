// What the old compiler generated for a data class: only for its properties, and not what the class had itself.
import { primitiveOfArray } from '../../../../src/definitions/platform.js';
import type { Node } from '../../../../src/syntax/node.js';
import {
  hasModifier,
  isProperty,
  modifierOf,
  nameOf,
  parametersOf,
  typeOf,
} from '../../../../src/syntax/parts/declarations.js';
import { isPlainType, simpleTypeNameOf } from '../../../../src/syntax/parts/types.js';

/** The generated members that the class has itself. An overload of one does not count. */
export const declaredNames = (type: Node): (string | undefined)[] =>
  (type.child('classBody')?.childrenOf('function') ?? [])
    .filter((fun) => {
      const [first, second] = parametersOf(fun);
      if (fun.child('receiver')) return false;
      if (nameOf(fun) === 'equals') return !!first && !second && simpleTypeNameOf(typeOf(first)) === 'Any';
      return nameOf(fun) === 'copy' || !first;
    })
    .map(nameOf);

export const holdsArray = (parameter: Node): boolean => {
  const name = simpleTypeNameOf(typeOf(parameter));
  return hasModifier(parameter, 'vararg') || name === 'Array' || !!primitiveOfArray(name);
};

const written = (declaration: Node): string => declaration.child('name')?.text ?? '';

export function generatedMembers(type: Node): { name: string; text: string }[] {
  const fields = parametersOf(type).filter(isProperty);
  if (fields.length === 0) return [];
  const typeParameters = type.child('typeParameters')?.childrenOf('typeParameter') ?? [];
  const generic = (argument: (parameter: Node) => string): string =>
    written(type) + (typeParameters.length > 0 ? `<${typeParameters.map(argument).join(', ')}>` : '');

  const comparison = (field: Node): string => {
    const [own, others] = [`${written(field) === 'other' ? 'this.' : ''}${written(field)}`, `other.${written(field)}`];
    if (holdsArray(field)) return `${own}.contentEquals(${others})`;
    // As in a data class, NaN equals itself.
    if (/^(Double|Float)\?$/.test(typeOf(field)?.text ?? '')) return `java.util.Objects.equals(${own}, ${others})`;
    return isPlainType(typeOf(field), 'Double', 'Float') ? `${own}.equals(${others})` : `${own} == ${others}`;
  };
  const hashes = fields.map((field) => `${written(field)}.${holdsArray(field) ? 'contentHashCode' : 'hashCode'}()`);
  const members = [
    ...fields.map((field, index) => ({
      name: `component${index + 1}`,
      text: `${modifierOf(field, 'private', 'protected', 'internal')?.text.concat(' ') ?? ''}operator fun component${index + 1}() = ${written(field)}`,
    })),
    ...(hasModifier(type, 'abstract') || hasModifier(type, 'sealed') ? [] : [{ name: 'copy', text: copyOf(type) }]),
    {
      name: 'equals',
      text: `override fun equals(other: Any?) = this === other || other is ${generic(() => '*')} && ${fields.map(comparison).join(' && ')}`,
    },
    {
      name: 'hashCode',
      text: `override fun hashCode() = ${hashes.reduce((sum, hash, index) => `${index > 1 ? `(${sum})` : sum} * 31 + ${hash}`)}`,
    },
    { name: 'toString', text: `override fun toString() = "${nameOf(type)}(${fields.map(shown).join(', ')})"` },
  ];
  return members.filter(({ name }) => !declaredNames(type).includes(name));
}

/** A property's part of the string of `toString`. */
function shown(field: Node): string {
  const value = holdsArray(field) ? `${written(field)}.contentToString()` : written(field);
  return `${nameOf(field)}=$${/^\w+$/.test(value) ? value : `{${value}}`}`;
}

function copyOf(type: Node): string {
  const parameters = parametersOf(type);
  const declared = parameters.map(
    (each) =>
      `${hasModifier(each, 'vararg') ? 'vararg ' : ''}${written(each)}: ${typeOf(each)?.text}${isProperty(each) ? ` = this.${written(each)}` : ''}`,
  );
  // After a vararg, arguments need their names.
  const vararg = parameters.findIndex((each) => hasModifier(each, 'vararg'));
  const given = parameters.map(written).map((name, index) => {
    if (index === vararg) return `*${name}`;
    return vararg >= 0 && index > vararg ? `${name} = ${name}` : name;
  });
  return `fun copy(${declared.join(', ')}) = ${written(type)}(${given.join(', ')})`;
}
