import { declaringNodes } from '../../src/definitions/declared.js';
import { insert, note, remove, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { isLocal, nameOf, typeOf } from '../../src/syntax/declarations.js';
import { callOf, isPrefix, partsOf, splitPath } from '../../src/syntax/expressions.js';
import { lastSegment } from '../../src/syntax/header.js';
import type { Node } from '../../src/syntax/node.js';
import { PARENTHESES } from '../../src/syntax/token-kinds.js';

export const referenceCalls: Transform = {
  id: 'reference-calls',
  summary:
    'A reference to a member is no longer called like an extension: it takes its receiver as the first argument.',
  targets: ['modern'],
  example: { before: 'val text = user.(User::greet)("Hi")', after: 'val text = (User::greet)(user, "Hi")' },

  *run(file) {
    const { syntax } = file;
    const colons = syntax.tokens.ofKind('::').filter(({ next }) => next.isName);

    const inParentheses = colons
      .map(({ parent }) => parent)
      .filter(({ previous, next }) => previous.kind === '.' && next.is(...PARENTHESES));
    for (const access of syntax.find('memberAccess', inParentheses)) {
      const type = referencedType(access.child('parenthesized')?.child('expression'));
      if (type !== undefined && access.first.kind === '.' && access.next?.is('arguments'))
        yield* called(access, type, file);
    }

    const stored = colons.filter(
      ({ previous }) =>
        previous.isName && previous.previous.kind === '=' && previous.previous.previous.previous.kind === 'val',
    );
    for (const variable of syntax
      .find('property', stored)
      .filter((node) => isLocal(node) && !typeOf(node) && node.token('val'))) {
      const type = referencedType(variable.child('value')?.child('expression'));
      if (type) for (const access of callsThrough(variable, type, file)) yield* called(access, type, file);
    }
  },
};

/** The `A` of an expression that is only `A::f`, and nothing for `::f`. */
function referencedType(expression: Node | undefined): string | undefined {
  const { path, rest } = splitPath(expression ? partsOf(expression) : []);
  const [reference, other] = rest.filter((part) => !part.is('typeArguments'));
  return reference?.is('callableReference') && !other && (path === '' || /^\p{Lu}/u.test(lastSegment(path)))
    ? path
    : undefined;
}

/** `a.x()` after `val x = A::f`, where `a` is plainly an `A`, and `A` can have no member `x` to be meant instead. */
function callsThrough(variable: Node, type: string, { syntax }: SourceFile): Node[] {
  const name = nameOf(variable) ?? '';
  const scope = span(variable.end, variable.parent?.end ?? 0);
  const signs = syntax.tokens
    .within(scope)
    .filter((token) => token.text === name && token.previous.kind === '.' && token.next.is(...PARENTHESES));
  const declarations = signs.length > 0 ? declaringNodes(syntax, type) : [];
  if (
    declarations.length === 0 ||
    declarations.some((node) => node.child('supertypes')) ||
    declaringNodes(syntax, name).some((node) => !isLocal(node))
  )
    return [];

  const makesType = (value: Node | undefined): boolean => !!value && callOf(value)?.name === type;
  const holdsType = (holder: Node): boolean =>
    typeOf(holder)?.text === type || makesType(holder.child('value')?.child('expression'));
  return syntax.find('memberAccess', signs).filter((access) => {
    const [receiver, call, other] = access.parent?.children.slice(0, access.parent.children.indexOf(access)) ?? [];
    if (!signs.some(({ row }) => row === access.last.row) || !receiver?.is('reference') || other) return false;
    if (receiver.text === type) return !call || call.is('arguments');
    const holders = declaringNodes(syntax, receiver.text);
    return !call && holders.length > 0 && holders.every(holdsType);
  });
}

function* called(access: Node, type: string, { syntax, names }: SourceFile): Iterable<Outcome> {
  const list = access.next as Node;
  const callee = access.children[0] as Node;
  const primary = access.parent?.children.find((part) => !isPrefix(part)) as Node;
  const receiver = span(primary.start, access.first.previous.end);
  const receiverText = syntax.text.slice(receiver.start, receiver.end);

  // Today `::f` in a class and `O::f` of an object are bound, and need no receiver.
  const isObject = type !== '' && names.types(lastSegment(type)).some(({ kind }) => kind === 'object');
  if (type === '' || isObject) {
    if (receiverText === (isObject ? type : 'this')) yield rewrite(remove(span(receiver.start, callee.start)));
    else
      yield note(
        'unsupported-syntax',
        access,
        'a reference cannot be called like an extension any more; write (Type::name)(receiver, …)',
      );
    return;
  }
  const separator = list.children.length > 0 ? ', ' : '';
  yield rewrite(insert(receiver.start, `${callee.text}(`), replace(span(receiver.end, list.start + 1), separator));
}
