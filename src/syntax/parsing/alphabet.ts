// The grammar reads one letter for each token. A kind of token has two: one for the start of a line, and one for elsewhere.
import { KIND_NUMBER, TOKEN_CLASSES, TOKEN_KINDS, type TokenKind } from '../tokens/token-kinds.js';
import type { Token } from '../tokens/tokens.js';
import { isTraitOperand } from './bracket-contents.js';

/** Stands after the last letter. */
export const END = 2 * TOKEN_KINDS.length + 1;

export const startsLine = (letter: number): boolean => letter % 2 === 0;

/** These two blocks of Unicode alternate capital and small letters, so Ohm's own `upper` sees the start of a line. */
export const characterOf = (letter: number): string =>
  String.fromCharCode(letter < 150 ? 0x1e00 + letter : 0x1ea0 + letter - 150);

/** These three join a line to the one above. Before any other operator, a line break ends the expression. */
const joinsLines = (token: Token): boolean => token.kind === 'operator' && ['&&', '||', '?:'].includes(token.text);

const letterOf = (token: Token): number =>
  2 * (isTraitOperand(token) ? KIND_NUMBER.name : token.kindNumber) + (token.startsLine && !joinsLines(token) ? 0 : 1);

/** The first token's line break is dropped, as no rule asks for it. More brackets then look alike. */
export function spell(tokens: readonly Token[]): number[] {
  const letters: number[] = [];
  for (const token of tokens) letters.push(letterOf(token) | (letters.length === 0 ? 1 : 0));
  letters.push(END);
  return letters;
}

/** The first and the last letter that a terminal of the grammar matches. */
export function lettersOf(terminal: string): [number, number] {
  const kinds = TOKEN_CLASSES.get(terminal) ?? [terminal as TokenKind];
  if (!kinds.every((kind) => TOKEN_KINDS.includes(kind)))
    throw new Error(`the grammar has the terminal "${terminal}", which is no kind of token`);
  return [2 * KIND_NUMBER[kinds[0] as TokenKind], 2 * KIND_NUMBER[kinds.at(-1) as TokenKind] + 1];
}
