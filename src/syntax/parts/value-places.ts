// Whether an `if`, `when` or `try` is used as a value, which shows only in what stands around it.
import type { Node } from '../node.js';

export function isValue(construct: Node): boolean {
  const operand = construct.parent as Node;
  const expression = operand.parent as Node;
  if (operand.previous || construct.next || construct.previous?.is('prefixOperator')) return true;
  if (operand.next) return !construct.is('if');
  return isResult(expression);
}

/** A lambda's last statement may be an `if` with no `else`. */
export function isResult(statement: Node): boolean {
  const holder = statement.parent as Node;
  switch (holder.kind) {
    case 'block':
      return !statement.next && isBranch(holder);
    case 'if':
    case 'whenEntry':
      return isBranch(statement);
    default:
      return !holder.is('lambda', 'script', 'for', 'while', 'doWhile');
  }
}

function isBranch(body: Node): boolean {
  const holder = body.parent as Node;
  if (holder.is('if')) return hasLastElse(holder) && isValue(holder);
  if (holder.is('whenEntry')) return !body.next && isValue(holder.closest('when') as Node);
  if (holder.is('catch')) return isValue(holder.parent as Node);
  return holder.is('try') && body.first.previous.kind !== 'finally' && isValue(holder);
}

export const hasLastElse = (node: Node): boolean =>
  node.tokens.findLast((token) => token.is('if', 'else') && !node.childAt(token))?.kind === 'else';
