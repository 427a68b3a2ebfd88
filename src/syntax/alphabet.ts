import { isTraitOperand } from './bracket-contents.js';
import { KIND_NUMBER, TOKEN_CLASSES, TOKEN_KINDS, type TokenKind } from './token-kinds.js';
import type { Token } from './tokens.js';

/**
 * Ohm reads one letter for each token, a capital if the token starts a line. These two blocks of Unicode alternate
 * capital and small letters, so a kind of token is a range of two, and Ohm's own `upper` sees a line break.
 */
const capitalOf = (kind: number): number => (kind < 75 ? 0x1e00 + 2 * kind : 0x1ea0 + 2 * (kind - 75));

const LETTERS = TOKEN_KINDS.map(
  (_, kind) => [String.fromCharCode(capitalOf(kind)), String.fromCharCode(capitalOf(kind) + 1)] as const,
);

/** These three join a line to the one above. Before any other operator, a line break ends the expression. */
const joinsLines = ({ kind, text }: Token): boolean => kind === 'operator' && ['&&', '||', '?:'].includes(text);

/** The first token's line break is dropped, as no rule asks for it. More pieces then look alike. */
export function spell(tokens: readonly Token[]): string {
  return tokens
    .map(
      (token, index) =>
        LETTERS[KIND_NUMBER[isTraitOperand(token) ? 'name' : token.kind]]?.[
          index > 0 && token.startsLine && !joinsLines(token) ? 0 : 1
        ],
    )
    .join('');
}

/** The Ohm range that matches a terminal as the grammar writes it. */
export function rangeOf(terminal: string): string {
  const kinds = TOKEN_CLASSES.get(terminal) ?? [terminal as TokenKind];
  const first = LETTERS[KIND_NUMBER[kinds[0] ?? 'none']];
  const last = LETTERS[KIND_NUMBER[kinds.at(-1) ?? 'none']];
  if (!first || !last) throw new Error(`the grammar has the terminal "${terminal}", which is no kind of token`);
  return `"${first[0]}".."${last[1]}"`;
}
