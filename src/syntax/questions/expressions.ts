// Questions about the expressions of a file. Each looks at tokens first, so that little is parsed, and then at nodes.
import { nameOf } from '../declarations.js';
import type { Node } from '../node.js';
import { keywordBefore } from '../signs.js';
import type { Syntax } from '../syntax.js';
import { AT } from '../token-kinds.js';
import type { Token } from '../tokens.js';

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

/** The `.name` and `?.name` with one of these names, whose token passes a cheap test. */
export function memberAccessesTo(syntax: Syntax, names: readonly string[], isWanted: (name: Token) => boolean): Node[] {
  const signs = syntax.tokens.named(...names).filter((name) => name.isAfterDot && isWanted(name));
  return syntax
    .find('memberAccess', signs)
    .filter((access) => names.includes(nameOf(access) ?? '') && isWanted(access.last));
}

/** The places where a name stands on its own in an expression, among those whose token passes a cheap test. */
export const referencesTo = (name: string, syntax: Syntax, isSign: (token: Token) => boolean): Node[] =>
  syntax
    .find('reference', syntax.tokens.named(name).filter(isSign))
    .filter((node) => nameOf(node) === name && isSign(node.first));
