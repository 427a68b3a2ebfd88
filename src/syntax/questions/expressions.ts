// Questions about the expressions of a file. Each looks at tokens first, so that little is parsed, and then at nodes.
import type { Node } from '../node.js';
import type { Syntax } from '../syntax.js';
import { AT } from '../tokens/token-kinds.js';
import type { Token } from '../tokens/tokens.js';
import { keywordBefore } from './signs.js';

/** `label@ fun local() {}` among statements is none, as it is a declaration today. */
export const namedFunctionValues = (syntax: Syntax): Node[] =>
  syntax.find('function', syntax.tokens.ofKind('fun').filter(mayBeValue)).filter((fun) => {
    const expression = fun.parent?.is('operand') ? fun.parent.parent : undefined;
    const isStatement = expression?.children.length === 1 && expression.parent?.is('block', 'lambda', 'script');
    return fun.child('name') && expression && !isStatement;
  });

function mayBeValue({ previous, parent, startsLine }: Token): boolean {
  if (!parent.is('none', '{…}')) return true;
  if (previous.is('none', ';') || previous.isModifier) return false;
  return !startsLine || previous.is('=', 'operator', '+', AT.afterWord, '[name…]');
}

/** Those that start with parentheses, or with a receiver and parentheses. */
export const lambdaHeadersWithParentheses = (syntax: Syntax): Node[] =>
  syntax
    .find('lambdaHeader', syntax.tokens.ofKind('->').filter(mayEndHeaderWithParentheses))
    .filter(
      (header) => (header.child('receiver') ? header : header.children[0])?.child('destructuring')?.first.isParentheses,
    );

function mayEndHeaderWithParentheses(arrow: Token): boolean {
  const { parent } = arrow;
  if (parent.kind !== '{…}') return false;
  let token = parent.firstChild;
  while (token.exists && !token.isParentheses && !token.is('->', '=', '{…}')) token = token.next;
  return (
    token.isParentheses &&
    token.previous.is('none', '.', '?.') &&
    parent.previous.kind !== 'when' &&
    parent.previous.previous.kind !== 'when'
  );
}

/** The operators of `expression : Type`. */
export const typeAssertionColons = (syntax: Syntax): Node[] =>
  syntax.find('typeOperator', syntax.tokens.ofKind(':').filter(mayBeAssertion)).filter(({ text }) => text === ':');

function mayBeAssertion({ previous, parent }: Token): boolean {
  if (previous.kind === 'object' || keywordBefore(previous)) return false;
  if (!previous.isName) return true;
  const before = previous.previous;
  if ((before.isAtSign || before.is('val', 'var', 'object', 'trait', 'interface')) && before.previous.kind !== 'this')
    return false;
  if (before.kind === 'class') return before.previous.kind === '::';
  return !(parent.isParentheses && before.is('none', ',', 'modifier') && keywordBefore(parent));
}

/** As in `when { a, b -> c }`. */
export function entriesWithCommasAndNoSubject(syntax: Syntax): Node[] {
  const commas = syntax.tokens
    .ofKind('when')
    .flatMap(({ next }) => (next.kind === '{…}' ? next.children.filter((token) => token.kind === ',') : []));
  return syntax
    .find('whenEntry', commas)
    .filter((entry) => entry.childrenOf('whenCondition').length > 1 && !entry.closest('when')?.child('whenSubject'));
}

/** The operators and the conditions of a `when` that start with `is`, `!is` or `as`, if that token passes a cheap test. */
export const typeTestsAndCasts = (syntax: Syntax, isWanted: (keyword: Token) => boolean): Node[] =>
  syntax
    .find(['typeOperator', 'whenCondition'], syntax.tokens.ofKind('is', 'as').filter(isWanted))
    .filter(({ first }) => first.is('is', 'as') && isWanted(first));

export function returnsWithin(syntax: Syntax, node: Node): Node[] {
  const signs = syntax.tokens.within(node).filter(({ kind }) => kind === 'return');
  return syntax.find('jump', signs).filter((jump) => node.contains(jump) && jump.first.kind === 'return');
}

export function thisesWithin(syntax: Syntax, node: Node): Node[] {
  const signs = syntax.tokens.within(node).filter(({ kind }) => kind === 'this');
  return syntax.find('self', signs).filter((self) => node.contains(self) && self.first.kind === 'this');
}

/** The `.(A::f)` of `a.(A::f)(…)`. Other expressions in such parentheses may be among them. */
export function calledParenthesesAfterDots(syntax: Syntax): Node[] {
  const signs = syntax.tokens
    .ofKind('::')
    .filter(({ next, parent }) => next.isName && parent.previous.kind === '.' && parent.next.isParentheses)
    .map(({ parent }) => parent);
  return syntax
    .find('memberAccess', signs)
    .filter((access) => access.first.kind === '.' && access.child('parenthesized') && access.next?.is('arguments'));
}
