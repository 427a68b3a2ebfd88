// Operators and infix calls as ordinary calls.
import { hasComment, insert, remove, replace, span } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { isPrefix } from '../../../src/syntax/parts/expressions.js';
import { Precedence, precedenceOf, reachOf } from '../../../src/syntax/parts/precedence.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import { isAtomic } from './call-site.js';
import { editsFor, type Piece } from './pieces.js';

/** The operands that an operator joins. */
export function sidesOf(operator: Node): { left: Span & { isAtomic: boolean }; right: Span & { isAtomic: boolean } } {
  const level = precedenceOf(operator);
  const [first, last] = [reachOf(operator, 'previous', level), reachOf(operator, 'next', level + 1)];
  const [before, after] = [operator.previous as Node, operator.next as Node];
  return {
    left: { ...span(first.start, before.end), isAtomic: first === before && isAtomic(before) },
    right: { ...span(after.start, last.end), isAtomic: last === after && isAtomic(after) },
  };
}

/** `a f b` as `a.f(b)`, and `a f { }` as `a.f { }`. With `isChained`, the left side is becoming a call too. */
export function asDotCall(operator: Node, name: string, isChained = false): Edit[] {
  const { left, right } = sidesOf(operator);
  const { tokens } = operator.first;
  const { text } = tokens;
  const [only, other] = (operator.next as Node).children.filter((part) => !part.is('label'));
  const isAlone = right.isAtomic || (operator.next?.end === right.end && !!only?.is('lambda'));
  const isLambda = isAlone && !!only?.is('lambda') && !other;
  const hasParentheses = isAlone && !!only?.is('parenthesized') && !other;
  const [open, close] = isLambda ? [' ', ''] : hasParentheses ? ['', ''] : ['(', ')'];
  const needsParentheses = !left.isAtomic && !isChained;
  // A line break after the operator stays inside the parentheses.
  const gap = text.slice(operator.end, right.start);
  const keepsGap = open === '(' && (/[\r\n]/.test(gap) || hasComment(tokens, span(operator.end, right.start)));
  return [
    ...(needsParentheses ? [insert(left.start, '(')] : []),
    replace(span(left.end, keepsGap ? operator.end : right.start), `${needsParentheses ? ')' : ''}.${name}${open}`),
    insert(right.end, close),
  ];
}

/** The call that the compiler makes for an operator at this place, written out. `name` may have type arguments. */
export function asPlainCall(error: CompileError, name: string, file: CompiledFile): Edit[] | undefined {
  const at = file.nodeFrom(error.start);
  if (at.is('operator')) return binary(at, name, file);
  if (at.is('prefixOperator') && at.first.kind !== '++' && at.next && !isPrefix(at.next))
    return [remove(span(at.start, at.next.start)), insert((at.parent as Node).end, `.${name}()`)];

  const operand =
    [at, ...at.ancestors].find((node) => node.is('operand') && node.end >= error.end) ?? at.closest('operand');
  const suffixes = operand?.children.filter((part) => part.end >= Math.min(error.end, operand.end)) ?? [];
  if (/^invoke/.test(name)) {
    const call = suffixes.find((part) => part.is('arguments', 'typeArguments', 'trailingLambda'));
    return call && [insert(call.first.previous.end, `.${name}`)];
  }
  const indices = suffixes.find((part) => part.is('indices'));
  if (!indices || !operand) return undefined;
  const opening = replace(span(indices.start, indices.start + 1), `.${name}(`);
  const assignment =
    !indices.next && operand.next && precedenceOf(operand.next) === Precedence.Assignment ? operand.next : undefined;
  if (/^get/.test(name)) return assignment ? undefined : [opening, replace(span(indices.end - 1, indices.end), ')')];
  if (assignment?.text !== '=' || !assignment.next) return undefined;
  return [
    opening,
    replace(span(indices.end - 1, assignment.next.start), ', '),
    insert((operand.parent as Node).end, ')'),
  ];
}

function binary(operator: Node, name: string, { syntax }: CompiledFile): Edit[] | undefined {
  const level = precedenceOf(operator);
  const { left, right } = sidesOf(operator);
  const receiver = (side: typeof left): Piece[] => (side.isAtomic ? [side] : ['(', side, ')']);
  const whole = span(left.start, right.end);
  // `a in b` evaluates b first too.
  if (level === Precedence.Membership)
    return editsFor(
      whole,
      [operator.text === '!in' ? '!' : '', ...receiver(right), `.${name}(`, left, ')'],
      syntax.tokens,
    );
  if (level === Precedence.Comparison)
    return editsFor(whole, [...receiver(left), `.${name}(`, right, `) ${operator.text} 0`], syntax.tokens);
  if (level !== Precedence.Assignment || name.endsWith('Assign')) return asDotCall(operator, name);
  const target = operator.previous?.children.length === 1 ? operator.previous.text : undefined;
  return target === undefined
    ? undefined
    : [replace(span(operator.start, right.start), `= ${target}.${name}(`), insert(right.end, ')')];
}
