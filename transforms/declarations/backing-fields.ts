import { memoized } from '../../src/lazy.js';
import { note, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import {
  accessorOf,
  hasBody,
  hasModifier,
  isInterface,
  isProperty,
  nameOf,
  parametersOf,
} from '../../src/syntax/declarations.js';
import type { Node } from '../../src/syntax/node.js';
import { quotedName } from '../../src/syntax/token-kinds.js';
import { withoutBackticks, type Token } from '../../src/syntax/tokens.js';

export const backingFields: Transform = {
  id: 'backing-fields',
  summary: "A property's backing field is called field, and only its accessors can reach it.",
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'var size = 0\n    set(value) { $size = maxOf(0, value) }',
    after: 'var size = 0\n    set(value) { field = maxOf(0, value) }',
  },

  *run(file) {
    const { syntax } = file;
    const tokens = syntax.tokens.ofKind('$name');
    if (tokens.length === 0) return;
    const properties = memoized(propertiesIn);
    const declared = new Set(
      tokens
        .filter(
          ({ previous, next }) =>
            previous.is('val', 'var', 'fun', 'class') || (next.kind === ':' && previous.is('none', ',')),
        )
        .map(({ text }) => text),
    );
    for (const token of tokens.filter(({ text }) => !declared.has(text))) {
      const node = syntax.nodeAt(token);
      const use = node.is('name') ? node.parent : node;
      if (!use?.is('reference', 'memberAccess')) continue;
      const name = withoutBackticks(token.text.slice(1));
      const scopes = use.ancestors.filter((scope) => scope.is('class', 'classBody', 'enumBody', 'file', 'script'));
      const scope = scopes.find((candidate) => properties(candidate).has(name));
      const property = scope && properties(scope).get(name);
      yield property
        ? migrated(token, use, property, file)
        : note(
            'backing-field-outside-accessor',
            token,
            `${token.text} is the field of a property that is not declared around it; use the property`,
          );
    }
  },
};

function propertiesIn(scope: Node): Map<string | undefined, Node> {
  const members = scope.is('class') ? parametersOf(scope) : scope.children;
  return new Map(members.filter(isProperty).map((property) => [nameOf(property), property]));
}

function migrated(token: Token, use: Node, property: Node, file: SourceFile): Outcome {
  const receiver = use.is('memberAccess') ? use.previous : undefined;
  const isOwn = !receiver || (receiver.is('self') && receiver.first.kind === 'this');
  const name = nameOf(property) ?? '';
  const accessor = use.closest('accessor');

  if (accessor?.parent === property && isOwn) {
    const isTaken = file.syntax.tokens
      .within(accessor)
      .some((other) => other.text === 'field' && !other.previous.is('.', '?.') && !file.writerAt(other.start));
    if (!isTaken || !declaresField(accessor, file))
      return rewrite(replace(span((receiver ?? use).start, token.end), 'field'));
    return note(
      'name-capture',
      token,
      `${token.text} must become "field", a name that this accessor already uses for something else; rename that first`,
    );
  }

  if (bypassesAccessor(token, use, property)) {
    const advice = `keep the value in a private property such as _${name}, and let the accessors use that`;
    return note(
      'backing-field-outside-accessor',
      token,
      `${token.text} bypasses an accessor of ${name}, which only that accessor can do now; ${advice}`,
    );
  }
  const qualifier = receiver || !isShadowed(name, use, property) ? '' : qualifierFor(use, property);
  if (qualifier === undefined)
    return note(
      'name-capture',
      token,
      `${token.text} must become ${name}, which a local name hides here; rename that first`,
    );
  return rewrite(replace(token, qualifier + quotedName(name)));
}

/** In a half-migrated accessor, `field` may already be the backing field. */
const declaresField = (accessor: Node, { syntax }: SourceFile): boolean =>
  syntax.tokens
    .named('field')
    .some(
      ({ previous, next, parent }) =>
        previous.is('val', 'var') ||
        next.is(':', '->') ||
        (parent.previous.kind === 'set' && parent.start > accessor.start),
    );

function bypassesAccessor({ next }: Token, use: Node, property: Node): boolean {
  const isWhole = !use.next;
  const onlyWrites = isWhole && next.kind === '=';
  const mayWrite =
    !!property.token('var') &&
    (onlyWrites ||
      use.next?.is('postfixOperator') ||
      use.parent?.first.kind === '++' ||
      (isWhole && /^[-+*/%]=$/.test(next.text)));
  // A `val` is assigned directly. Any other use of an open property may run a subclass's accessor.
  if (onlyWrites && !property.token('var')) return false;
  return (
    (!onlyWrites && hasBody(accessorOf(property, 'get'))) ||
    (!!mayWrite && hasBody(accessorOf(property, 'set'))) ||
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

/** Errs towards yes, which costs only a `this.`. */
function isShadowed(name: string, use: Node, property: Node): boolean {
  const body = property.is('parameter') ? property.closest('class')?.child('classBody', 'enumBody') : property.parent;
  const member = use.ancestors.find((ancestor) => ancestor.parent === body) ?? use;
  const seesConstructor = member.is('initializer', 'property') && !use.closest('accessor');
  const isParameter =
    seesConstructor && !!body?.parent && parametersOf(body.parent).some((parameter) => nameOf(parameter) === name);
  const isDeclaredHere = ({ text, previous, next, parent }: Token): boolean =>
    withoutBackticks(text) === name &&
    (previous.is('val', 'var') ||
      next.is(':', '->', 'in', ',') ||
      (!next.exists && parent.previous.is('set', 'val', 'var', 'none')));
  return isParameter || use.first.tokens.within(span(member.start, use.start)).some(isDeclaredHere);
}

function qualifierFor(use: Node, property: Node): string | undefined {
  const owner = property.closest('class', 'object', 'objectLiteral');
  if (!owner) return undefined;
  const between = use.ancestors.slice(0, use.ancestors.indexOf(owner));
  const hasOtherThis = between.some(
    (node) =>
      node.is('lambda', 'class', 'object', 'objectLiteral') ||
      (node.is('function', 'property') && node.child('receiver')),
  );
  if (!hasOtherThis) return 'this.';
  return nameOf(owner) && `this@${owner.child('name')?.text}.`;
}
