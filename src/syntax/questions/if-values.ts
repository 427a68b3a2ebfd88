// Which `if` is a value and has no `else`. Tokens rule most out, so that little is parsed.
import type { Node } from '../node.js';
import { hasLastElse, isValue } from '../parts/value-places.js';
import type { Syntax } from '../syntax.js';
import { AT } from '../tokens/token-kinds.js';
import type { Token } from '../tokens/tokens.js';

/** Not those whose last branch is empty. */
export function ifValuesWithoutElse(syntax: Syntax): Node[] {
  const signs = syntax.tokens.ofKind('if').filter((keyword) => mayLackElse(keyword) && mayBeValue(keyword));
  return syntax
    .find('if', signs)
    .filter((node) => !hasLastElse(node) && !node.children.at(-1)?.is('condition') && isValue(node));
}

/** Most have their `else` within a few tokens. */
function mayLackElse(keyword: Token): boolean {
  let token = keyword.next.next;
  while (token.exists && !token.is('else', 'if', 'fun', 'val', 'var', ';') && !token.next.startsLine)
    token = token.next;
  const following = token.kind === 'else' ? token : token.next;
  return following.kind !== 'else' || following.next.is('if', '->') || keyword.previous.previous.kind === 'if';
}

/** The sign of `isValue`: an operator or a bracket before the construct, or before one of those around it. */
function mayBeValue(keyword: Token): boolean {
  let token = keyword.previous;
  // Back to the start of the statement, over conditions, branches and annotations.
  for (let first = keyword; token.exists && token.kind !== '->'; [first, token] = [token, token.previous]) {
    if (token.is('=', 'operator', '+', '*', '<', '>', '!', 'in', 'by', ',')) return true;
    if (token.is('return', 'throw') && !first.startsLine) return true;
    const continues =
      first.is('else', 'catch', 'finally', '{…}') ||
      token.is('else') ||
      token.previous.is('if', '@') ||
      token.is(AT.afterWord);
    if (!continues && (first.startsLine || token.kind === ';')) break;
    if (token.kind === 'name' && !token.previous.isAtSign && first.is('if', 'when', 'try')) return true;
  }
  const { parent } = keyword;
  if (parent.kind !== '{…}') return parent.exists;
  const isBranchBody =
    parent.previous.is('->', 'else', 'try', 'when') || parent.previous.previous.is('if', 'when', 'catch');
  return isBranchBody && mayBeValue(parent);
}
