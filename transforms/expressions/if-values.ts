import { insert, note, rewrite } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { typeOf } from '../../src/syntax/parts/declarations.js';
import { isAssignment, partsOf } from '../../src/syntax/parts/expressions.js';
import { isPlainType } from '../../src/syntax/parts/types.js';
import { ifValuesWithoutElse } from '../../src/syntax/questions/if-values.js';
import { asBlockBody } from '../shared/block-bodies.js';
import { withExpectedType } from '../shared/expected-types.js';
import { isUnit } from '../shared/unit-results.js';

export const ifValues: Transform = {
  id: 'if-values',
  summary: 'An if with no else had the value Unit, and is now only a statement.',
  targets: ['modern'],
  example: { before: 'fun check(ok: Boolean) = if (!ok) fail()', after: 'fun check(ok: Boolean) { if (!ok) fail() }' },
  sign: anyToken('if'),

  *run(file) {
    for (const node of ifValuesWithoutElse(file.syntax)) yield migrated(node, file);
  },
};

/** The end of a statement such as `a ?: if (b) c()`, whose type does not matter. */
function isDiscarded({ parent: operand }: Node): boolean {
  const statement = operand?.parent;
  const holder = statement?.parent;
  if (operand?.previous?.text !== '?:' || !statement || !holder?.is('block', 'lambda') || isAssignment(statement))
    return false;
  return !!statement.next || !!holder.parent?.is('function');
}

const endsWithCall = (branch: Node): boolean =>
  !!partsOf(branch.is('block') ? branch.children.at(-1) : branch)
    .at(-1)
    ?.is('arguments', 'trailingLambda');

function migrated(node: Node, file: SourceFile): Outcome {
  const holder = node.parent?.parent?.children.length === 1 ? node.parent.parent.parent : undefined;
  const fun = holder?.is('value') && holder.parent?.is('function') ? holder.parent : undefined;
  if (holder && fun && (!typeOf(fun) || isPlainType(typeOf(fun), 'Unit'))) return asBlockBody(holder, fun, file.syntax);

  const branches = node.children.filter((child) => !child.is('condition'));
  const typed = branches.every((branch) => isUnit(branch, file) || (isDiscarded(node) && endsWithCall(branch)))
    ? [insert(node.end, ` else ${file.names.spell('kotlin.Unit', node, 'value')}`)]
    : withExpectedType(node, 'Unit', file);
  return typed
    ? rewrite(typed)
    : note('unsupported-syntax', node, 'an if with no else is no value any more; make it a statement');
}
