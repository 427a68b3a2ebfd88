import type { Token } from '../tokens/tokens.js';

type Contents = 'members' | 'statements' | 'unknown';

/** What stands directly in a bracket, or at the top of a file, as far as the tokens before it tell. */
export function whatStandsIn(bracket: Token): Contents {
  if (!bracket.exists) return 'members';
  if (bracket.kind !== '{…}') return 'statements';
  let isOneLineHeader = true;
  for (let token = bracket.previous; token.exists; token = token.previous) {
    if (token.is('class', 'object', 'trait', 'interface') && token.previous.kind !== '::') {
      // `trait to { … }` is an infix call today.
      const isKeyword = token.is('class', 'object') || /^[A-Z]/.test(token.next.text);
      return isOneLineHeader && isKeyword ? 'members' : 'unknown';
    }
    if (token.is('fun', 'val', 'var', ';', '=', 'init') || (token.kind === '{…}' && token.next.row !== bracket.row))
      break;
    isOneLineHeader &&= !token.startsLine && !token.is('{…}', 'by', 'constructor', 'else');
  }
  return mayBeEnumBody(bracket.parent) ? 'unknown' : 'statements';
}

function mayBeEnumBody(bracket: Token): boolean {
  if (bracket.tokens.ofKind('enum').length === 0) return false;
  let token = bracket.previous;
  while (token.exists && !token.is('class', 'fun', '{…}')) token = token.previous;
  return token.kind === 'class';
}

/** Among statements, `trait to { … }` is read as the call that it is today. */
export const isTraitOperand = (token: Token): boolean => {
  if (token.kind !== 'trait') return false;
  const operand = token.next.next;
  return (
    /^\p{Ll}/u.test(token.next.text) &&
    operand.exists &&
    !operand.startsLine &&
    !operand.is(':', '<', ';') &&
    whatStandsIn(token.parent) === 'statements'
  );
};
