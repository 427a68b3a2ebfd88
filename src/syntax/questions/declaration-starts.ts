// Where a declaration starts, as far as tokens tell.
import type { Token } from '../tokens/tokens.js';

export const isDeclarationKeyword = (token: Token): boolean =>
  token.is('fun', 'val', 'var', 'class', 'object') ||
  (token.is('trait', 'interface', 'typealias') && token.next.isName);

/** The first token past modifier keywords and annotations in brackets or with `@`. */
export function afterModifiers(first: Token): Token {
  let token = first;
  for (;;) {
    if (token.isAtSign) {
      token = token.next;
      while (token.next.is('.', ':', ',')) token = token.next.next;
      if (token.next.isParentheses) token = token.next;
    } else if (!token.isModifier && token.kind !== '[name…]') {
      return token;
    }
    token = token.next;
  }
}

export const startsDeclaration = (token: Token): boolean => isDeclarationKeyword(afterModifiers(token));

export const startsAccessor = (token: Token): boolean => afterModifiers(token).is('get', 'set');
