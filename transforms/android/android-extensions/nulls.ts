// What the code around a use does if the view is not there.
import { firstOf } from '../../../src/collections.js';
import { declarationsNamed } from '../../../src/definitions/declared.js';
import type { Names } from '../../../src/names/names.js';
import type { Node } from '../../../src/syntax/node.js';
import { typeOf } from '../../../src/syntax/parts/declarations.js';
import { lastSegment } from '../../../src/syntax/parts/header.js';
import { isNullable } from '../../../src/syntax/parts/types.js';

/** It throws, tests for the null, takes either type, or hands it on. */
export type OnNull = 'throws' | 'tests' | 'either' | 'passes';

/** Functions of Kotlin's library that take a null for their receiver. */
const TAKES_NULL = /^(let|run|runCatching|apply|also|takeIf|takeUnless|to|toString|hashCode|equals)$/;

/** Libraries whose extensions all need their view. */
const NEEDS_VIEW = /^(androidx\.|com\.jakewharton\.rxbinding|org\.jetbrains\.anko\.)/;

export function onNullAt(node: Node, names: Names): OnNull {
  const { next } = node.last;
  if (node.is('callableReference') || node.last.kind === '“$name”') return 'passes';
  if (next.is('?.') || next.text === '?:' || next.text === 'as?') return 'tests';
  const cast = next.kind === 'as' ? node.parent?.next?.next : undefined;
  if (next.text === '!!' || (cast && !isNullable(cast))) return 'either';
  return next.kind !== '.' || mayTakeNull(next.next.text, names) ? 'passes' : 'throws';
}

function mayTakeNull(name: string, names: Names): boolean {
  const { scope } = names;
  const path = names.importOf(name)?.path;
  // A library's extension cannot be read.
  if (path && !NEEDS_VIEW.test(path) && names.declaredAs(path).length === 0) return true;
  const isLambda = declarationsNamed(scope.file, name).some(
    ({ node }) => node && !node.is('function') && /\?\s*\.\s*\(/.test(typeOf(node)?.text ?? ''),
  );
  const extension = firstOf(scope.anywhere(lastSegment(path ?? name), 'extension'), ({ node, file }) => {
    const receiver = node?.child('receiver');
    if (!receiver || !file) return false;
    const aliased = names.types(receiver.first.text)[0]?.node;
    const written = aliased?.is('typeAlias') ? aliased : receiver;
    return written.text.includes('?') || node?.child('typeParameters');
  });
  return TAKES_NULL.test(name) || isLambda || !!extension;
}
