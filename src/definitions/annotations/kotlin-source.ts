import type { Node } from '../../syntax/node.js';
import {
  enclosingTypeNames,
  hasModifier,
  isAnnotationClass,
  nameOf,
  parametersOf,
  typeOf,
} from '../../syntax/parts/declarations.js';
import { headerOf, qualify } from '../../syntax/parts/header.js';
import { simpleTypeNameOf, typeArgumentsOf } from '../../syntax/parts/types.js';
import { perSyntax, type Syntax } from '../../syntax/syntax.js';
import { primitiveOfArray } from '../platform.js';
import { isPlace, placesOfElementType, retentionOf, type Definition, type Element } from './definition.js';
import { constantOf, optionsOn, type OptionName } from './options.js';

export const mayDefineKotlinAnnotation = (text: string): boolean => /annotation\b(?<!\.annotation)/.test(text);

export const annotationClasses = perSyntax((syntax) => {
  const signs = syntax.tokens
    .named('annotation')
    .filter(({ previous, next }) => previous.kind !== '.' && !next.is('.', ':', '=', ','));
  const inBrackets = signs.map((sign) => (sign.parent.kind === '[name…]' ? sign.parent : sign));
  return syntax.find('class', inBrackets).filter(isAnnotationClass);
});

export const kotlinDefinitions = perSyntax((syntax) =>
  annotationClasses(syntax).map((node) => definitionOf(node, syntax)),
);

export const kotlinDefinitionsByName = perSyntax(
  (syntax) => new Map(kotlinDefinitions(syntax).map((definition) => [definition.qualifiedName, definition])),
);

export function definitionOf(annotationClass: Node, syntax: Syntax): Definition {
  const declared = optionsOn(annotationClass, syntax).flatMap(({ dialect, options = [] }) =>
    options.map((option) => ({ ...option, dialect })),
  );
  const option = (name: OptionName): (typeof declared)[number] | undefined =>
    declared.find((candidate) => candidate.name === name);
  const target = option('Target');
  return {
    qualifiedName: qualify(
      headerOf(syntax).packageName,
      ...enclosingTypeNames(annotationClass),
      nameOf(annotationClass) ?? '',
    ),
    language: 'kotlin',
    elements: parametersOf(annotationClass).map(elementOf),
    targets: target?.values
      .map(constantOf)
      .flatMap((name) => (target.dialect === 'java' ? (placesOfElementType(name) ?? []) : [name].filter(isPlace))),
    retention: retentionOf(constantOf(option('Retention')?.values[0])) ?? 'RUNTIME',
    isRepeatable: !!option('Repeatable'),
  };
}

function elementOf(parameter: Node): Element {
  const type = typeOf(parameter);
  const name = simpleTypeNameOf(type);
  const itemType = name === 'Array' ? simpleTypeNameOf(typeArgumentsOf(type)[0]) : primitiveOfArray(name);
  const isVararg = hasModifier(parameter, 'vararg');
  return {
    name: nameOf(parameter) ?? '',
    type: itemType ?? name,
    isArray: isVararg || itemType !== undefined,
    isVararg,
    hasDefault: !!parameter.child('value'),
  };
}
