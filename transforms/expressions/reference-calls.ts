import { isUnread, type Class } from '../../src/names/lookup.js';
import { declarationOf } from '../../src/names/scope.js';
import { insert, note, remove, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Note, Rewrite, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { nameOf, typeOf } from '../../src/syntax/parts/declarations.js';
import { callOf, isPrefix, partsOf, splitPath } from '../../src/syntax/parts/expressions.js';
import { lastSegment } from '../../src/syntax/parts/header.js';
import { isPlainType } from '../../src/syntax/parts/types.js';
import { untypedLocalValsWithReferences } from '../../src/syntax/questions/declarations.js';
import { calledParenthesesAfterDots } from '../../src/syntax/questions/expressions.js';
import { memberAccessesTo } from '../../src/syntax/questions/names.js';

export const referenceCalls: Transform = {
  id: 'reference-calls',
  summary:
    'A reference to a member is no longer called like an extension: it takes its receiver as the first argument.',
  targets: ['modern'],
  example: { before: 'val text = user.(User::greet)("Hi")', after: 'val text = (User::greet)(user, "Hi")' },
  sign: anyToken('::'),

  *run(file) {
    const { syntax } = file;
    for (const access of calledParenthesesAfterDots(syntax)) {
      const type = referencedType(access.child('parenthesized')?.child('expression'));
      if (type !== undefined) yield* called(access, type, file);
    }
    // `a.x()` may be the call of an extension today.
    for (const variable of untypedLocalValsWithReferences(syntax)) {
      const type = referencedType(variable.child('value')?.child('expression'));
      for (const access of type ? callsThrough(variable, type, file) : [])
        for (const outcome of called(access, type ?? '', file)) yield { ...outcome, validSince: '1.0' };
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
function callsThrough(variable: Node, type: string, { syntax, names }: SourceFile): Node[] {
  const name = nameOf(variable) ?? '';
  const accesses = memberAccessesTo(syntax, [name], ({ next }) => next.isParentheses)
    .filter((access) => access.first.kind === '.' && access.next?.is('arguments'))
    .filter((access) => declarationOf(names.meaningOf(name, access, 'value'))?.node === variable);
  if (accesses.length === 0) return [];
  const mayHaveMember = (each: Class): boolean => isUnread(each) || names.membersOf(each, name).length > 0;
  if (names.lineageOf(type, variable).some(mayHaveMember) || names.importOf(name) || names.hasExtension(name))
    return [];

  return accesses.filter((access) => {
    const [receiver, call, other] =
      access.parent?.children.filter((part) => part.end <= access.start && !isPrefix(part)) ?? [];
    if (!receiver?.is('reference') || other) return false;
    if (receiver.text === type) return !call || call.is('arguments');
    const holder = call ? undefined : declarationOf(names.meaningOf(nameOf(receiver) ?? '', receiver, 'value'))?.node;
    const holdsType =
      holder &&
      (typeOf(holder)
        ? isPlainType(typeOf(holder), type)
        : callOf(holder.child('value')?.child('expression'))?.name === type);
    return !!holdsType;
  });
}

function* called(access: Node, type: string, { syntax, names }: SourceFile): Iterable<Rewrite | Note> {
  const list = access.next as Node;
  const callee = access.children[0] as Node;
  const primary = access.parent?.children.find((part) => !isPrefix(part)) as Node;
  const receiver = span(primary.start, access.first.previous.end);
  const receiverText = syntax.text.slice(receiver.start, receiver.end);

  // Today `::f` in a class and `O::f` of an object are bound, and need no receiver.
  const meant = type === '' ? undefined : names.classNamed(type, access);
  const isObject = !!meant && !isUnread(meant) && meant.kind === 'object';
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
