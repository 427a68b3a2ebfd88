import { groupedBy } from '../../src/collections.js';
import { isInReach } from '../../src/names/locals.js';
import { declarationOf, likeliest } from '../../src/names/scope.js';
import { note, replace, rewrite } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken, anyWord, either } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { accessorOf, hasBody, hasModifier, isInterface, ownerOf } from '../../src/syntax/parts/declarations.js';
import { isCalled, partsOf } from '../../src/syntax/parts/expressions.js';
import { quotedName } from '../../src/syntax/tokens/token-kinds.js';
import { withoutBackticks } from '../../src/syntax/tokens/tokens.js';
import { inAccessors, wordsCalledField } from './backing-fields/accessors.js';
import { qualifierFor } from './backing-fields/qualifiers.js';

export const backingFields: Transform = {
  id: 'backing-fields',
  summary: "A property's backing field is called field, and only its accessors can reach it.",
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'var size = 0\n    set(value) { $size = maxOf(0, value) }',
    after: 'var size = 0\n    set(value) { field = maxOf(0, value) }',
  },
  sign: either(anyToken('$name'), anyWord('field')),

  *run(file) {
    const uses = fieldUses(file);
    const isInOwnAccessor = ({ use, property }: FieldUse): boolean =>
      !!property && use.closest('accessor')?.parent === property && isOnThis(use);
    const byProperty = groupedBy(uses.filter(isInOwnAccessor), ({ property }) => property as Node);
    const words = groupedBy(wordsCalledField(file), (word) => word.closest('accessor')?.parent as Node);
    for (const property of new Set([...byProperty.keys(), ...words.keys()])) {
      const own = (byProperty.get(property) ?? []).map(({ use }) => use);
      yield* inAccessors(property, own, words.get(property) ?? [], file);
    }
    for (const each of uses) if (!isInOwnAccessor(each)) yield elsewhere(each, file);
  },
};

interface FieldUse {
  /** The reference or member access that is spelled `$name`. */
  readonly use: Node;
  readonly property: Node | undefined;
}

const isOnThis = (use: Node): boolean =>
  use.is('reference') || (!!use.previous?.is('self') && use.previous.first.kind === 'this');

/** A name may start with a dollar today, if something declares it. */
function fieldUses({ syntax, names }: SourceFile): FieldUse[] {
  return syntax.tokens.ofKind('$name').flatMap((token) => {
    const node = syntax.nodeAt(token);
    const use = node.is('name') ? node.parent : node;
    const name = withoutBackticks(token.text);
    if (!use?.is('reference', 'memberAccess') || (isCalled(use) && !names.propertyAround(name.slice(1), use)))
      return [];
    const isDeclared =
      likeliest(names.meaningOf(name, use, 'value')).kind !== 'default' ||
      names.declarations(name).some(({ level }) => level !== 'local');
    return isDeclared ? [] : [{ use, property: names.propertyAround(name.slice(1), use) }];
  });
}

function elsewhere({ use, property }: FieldUse, file: SourceFile): Outcome {
  const token = use.last;
  const name = withoutBackticks(token.text.slice(1));
  // Java's generated code has such names too.
  const validSince = (!property || !isOnThis(use)) && file.era() === 'current' ? '1.0' : undefined;
  if (!property || bypassesAccessor(use, property)) {
    const message = property
      ? `${token.text} bypasses an accessor of ${name}, which only that accessor can do now; keep the value in a private property such as _${name}, and let the accessors use that`
      : `${token.text} is the field of a property that is not declared around it; use the property`;
    return { ...note('backing-field-outside-accessor', token, message), validSince };
  }
  const meant = declarationOf(file.names.meaningOf(name, use, 'value'));
  const isHidden =
    meant?.node !== property ||
    (isInReach(property, use) && property.is('parameter')) ||
    (name === 'field' && !!use.closest('accessor'));
  const qualifier = use.is('reference') && isHidden ? qualifierFor(ownerOf(property), use, file) : '';
  return qualifier === undefined
    ? note('name-capture', token, `${token.text} must become ${name}, which another name hides here; rename that first`)
    : { ...rewrite(replace(token, qualifier + quotedName(name))), validSince };
}

function bypassesAccessor(use: Node, property: Node): boolean {
  let target = use;
  while (
    !target.next &&
    partsOf(target.parent?.parent).length > 0 &&
    target.parent?.parent?.parent?.is('parenthesized')
  )
    target = target.parent.parent.parent;
  const operand = target.parent as Node;
  const operator = target.next ? '' : (operand.next?.text ?? '');
  const isStepped = (part: Node): boolean => part.first.kind === '++';
  const onlyWrites = operator === '=';
  const mayWrite =
    !!property.token('var') &&
    (/^[-+*/%]?=$/.test(operator) ||
      (target.next ? isStepped(target.next) : operand.childrenOf('prefixOperator').some(isStepped)));
  // A `val` is assigned directly. Any use of an open property may run a subclass's accessor, or is refused today.
  if (onlyWrites && !property.token('var')) return isOverridable(property);
  return (
    (!onlyWrites && hasBody(accessorOf(property, 'get'))) ||
    (mayWrite && hasBody(accessorOf(property, 'set'))) ||
    isOverridable(property)
  );
}

function isOverridable(property: Node): boolean {
  const owner = property.closest('class', 'object', 'objectLiteral');
  const isOpen =
    hasModifier(property, 'open') || (hasModifier(property, 'override') && !hasModifier(property, 'final'));
  return (
    isOpen &&
    !!owner &&
    (isInterface(owner) || ['open', 'abstract', 'enum', 'sealed'].some((modifier) => hasModifier(owner, modifier)))
  );
}
