import { note } from '../../src/rewrite/edits.js';
import type { Note, Transform } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import { hasModifier, isInterface, parametersOf } from '../../src/syntax/parts/declarations.js';
import { labelsWithoutNames } from '../../src/syntax/questions/labels.js';
import {
  classesMarkedData,
  classObjectConstraints,
  localTypes,
  modifiersInInterfaces,
  modifiersOfPackage,
  propertiesWithTypeParameters,
  rootPackages,
} from '../../src/syntax/questions/removed-forms.js';
import type { Span } from '../../src/syntax/tokens/tokens.js';

const unsupported = (where: Span, message: string): Note => note('unsupported-syntax', where, message);

export const removedSyntax: Transform = {
  id: 'removed-syntax',
  summary: 'Reports old forms that have no safe rewrite. It changes nothing.',
  targets: ['modern'],

  *run({ syntax }) {
    for (const label of labelsWithoutNames(syntax))
      yield unsupported(label, 'a label needs a name; declare it as name@, and use it as @name');
    for (const root of rootPackages(syntax))
      yield unsupported(root, '"package." for the root package is gone; import the name instead');
    for (const keyword of classObjectConstraints(syntax))
      yield unsupported(keyword, 'a type parameter cannot ask for a class object; pass a factory as a parameter');
    const modifiers = modifiersOfPackage(syntax);
    if (modifiers) yield unsupported(modifiers, 'a package cannot have annotations; use @file: or a package-info.java');
    for (const type of localTypes(syntax)) {
      const kind = kindThatCannotBeLocal(type);
      if (kind) yield unsupported(type, `${kind} cannot be local any more; move it out of the function`);
    }
    for (const modifier of modifiersInInterfaces(syntax, ['protected', 'final', 'internal']))
      yield unsupported(
        modifier,
        `a member of an interface cannot be ${modifier.text}; remove the modifier, or use an abstract class`,
      );
    for (const type of classesMarkedData(syntax))
      if (!canBeData(type))
        yield unsupported(
          type,
          'a data class must be final, not inner, and have only val or var parameters, at least one; reshape it, or drop "data"',
        );
    for (const property of propertiesWithTypeParameters(syntax))
      if (!property.child('receiver') && !property.child('modifiers')?.child('contextParameters'))
        yield unsupported(
          property.child('typeParameters') as Node,
          'only an extension property can have type parameters now; make it a function',
        );
  },
};

function kindThatCannotBeLocal(type: Node): string | undefined {
  if (type.is('object')) return 'a named object';
  if (isInterface(type)) return 'an interface';
  if (hasModifier(type, 'enum')) return 'an enum class';
  return hasModifier(type, 'annotation') ? 'an annotation class' : undefined;
}

function canBeData(type: Node): boolean {
  const parameters = parametersOf(type);
  return (
    parameters.length > 0 &&
    parameters.every((parameter) => parameter.token('val', 'var') && !hasModifier(parameter, 'vararg')) &&
    !['open', 'abstract', 'inner'].some((modifier) => hasModifier(type, modifier))
  );
}
