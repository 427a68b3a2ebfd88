import { replace, span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';

export const referenceOf = (call: ResolvedCall, { syntax }: CompiledFile): Node | undefined => {
  const name = syntax.tokens.at(call.nameStart);
  return name.previous.kind === '::' ? syntax.nodeAt(name.previous) : undefined;
};

/** The argument `Type::f` as `{ it.f() }`, whose call the next round can rewrite. */
export function* referenceAsLambda(call: ResolvedCall, file: CompiledFile): Iterable<FileRewrite, void> {
  const reference = referenceOf(call, file);
  const operand = reference?.parent;
  const isAll = !reference?.next && operand?.parent?.children.length === 1;
  const argument = isAll && operand.parent?.parent?.is('argument') ? operand.parent.parent : undefined;
  // Its one parameter is then the receiver.
  const isUnbound = call.type?.name === 'kotlin.reflect.KFunction1' && call.symbol?.parameters.length === 0;
  if (!operand || !argument || !isUnbound) return;
  const lambda = `{ it.${call.name}() }`;
  const list = argument.parent as Node;
  const isAlone = list.text === `(${operand.text})` && !list.next?.is('trailingLambda') && !!list.parent?.is('operand');
  yield file.rewrite(isAlone ? replace(list, ` ${lambda}`) : replace(span(operand.start, operand.end), lambda));
}
