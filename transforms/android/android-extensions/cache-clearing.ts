// The calls of `clearFindViewByIdCache` go, as there is nothing to clear.
import type { Names } from '../../../src/names/names.js';
import { likeliest } from '../../../src/names/scope.js';
import { remove, removeNeatly, replace, span } from '../../../src/rewrite/edits.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { statementsOf } from '../../../src/syntax/parts/expressions.js';
import { headerOf } from '../../../src/syntax/parts/header.js';
import type { Syntax } from '../../../src/syntax/syntax.js';
import { callsOf } from './calls.js';
import { partsBefore } from './inference.js';
import { CLEAR_CACHE, isSynthetic } from './offers.js';

/** Those of the plug-in's function, and not of one that the project declares. */
export function clearingCalls(names: Names): Node[] {
  const { syntax } = names.scope.file;
  const imported = headerOf(syntax).imports.find(
    (known) => isSynthetic(known) && /^(clear\w+)?$/.test(known.path.split('.').slice(3).join()),
  );
  const name = imported?.name ?? CLEAR_CACHE;
  return (imported ? callsOf(syntax, name) : []).filter(
    (callee) => likeliest(names.meaningOf(name, callee, { given: 0 })).kind !== 'declared',
  );
}

export function cacheEdits(names: Names): Edit[] {
  const { syntax } = names.scope.file;
  return clearingCalls(names).map((callee) => {
    const call = span((callee.parent as Node).start, (callee.next as Node).end);
    if (partsBefore(callee).some((part) => part.is('arguments', 'trailingLambda')))
      return isStatement(callee.parent?.parent)
        ? remove(span(callee.start, call.end))
        : replace(span(callee.last.start, call.end), 'let {}');
    const statement = callee.parent?.parent;
    const isWhole = statement?.start === call.start && statement.end === call.end;
    return isWhole && isStatement(statement)
      ? removeNeatly(syntax.text, call)
      : isWhole && statement.parent?.is('if')
        ? withoutBranch(statement, syntax)
        : replace(call, 'Unit');
  });
}

/** Whether it stands in a block, and is not the value of that. */
function isStatement(node: Node | undefined): boolean {
  const block = node?.parent;
  if (!block?.is('block', 'lambda')) return false;
  const statements = statementsOf(block);
  const isBody = block.is('block') && !!block.parent?.is('function', 'initializer', 'accessor', 'secondaryConstructor');
  return (
    isBody ||
    statements.length === 1 ||
    statements.at(-1) !== node ||
    (block.is('block') && isStatement(block.closest('expression')))
  );
}

/** An `if` that does nothing else goes too, unless its condition calls something. */
function withoutBranch(branch: Node, { text }: Syntax): Edit {
  const whole = branch.parent as Node;
  const isIdle =
    whole.children.length === 2 &&
    !whole.token('else') &&
    !/[({]|\+\+|--/.test(whole.child('condition')?.text.slice(1) ?? '(');
  const statement = whole.parent?.parent;
  return isIdle && statement?.text === whole.text && isStatement(statement)
    ? removeNeatly(text, whole)
    : replace(branch, 'Unit');
}
