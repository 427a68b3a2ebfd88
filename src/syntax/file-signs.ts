// What a file must have for a transform to be run on it. Asking for a sign costs one look into a table.
import { KIND_NUMBER, type TokenKind } from './token-kinds.js';
import type { Tokens } from './tokens.js';
import { KEY_COUNT, wordKey } from './word-filter.js';

/** The key of a word, or after all keys, a kind of token. */
export type FileSign = number & { readonly brand: 'sign' };

/** A token of one of these kinds. */
export const anyToken = (...kinds: readonly TokenKind[]): FileSign[] =>
  kinds.map((kind) => (KEY_COUNT + KIND_NUMBER[kind]) as FileSign);

/** One of these words, as `Tokens.named` finds them. */
export const anyWord = (...words: readonly string[]): FileSign[] => words.map((word) => wordKey(word) as FileSign);

/** It may be true by chance, as words share keys. */
export function mayShow(tokens: Tokens, signs: readonly FileSign[]): boolean {
  for (let index = 0; index < signs.length; index++) {
    const sign = signs[index] as number;
    if (sign < KEY_COUNT ? tokens.hasWordKey(sign) : tokens.hasKindNumber(sign - KEY_COUNT)) return true;
  }
  return false;
}
