// What a file must have for a transform to be run on it.
import type { Syntax } from './syntax.js';
import { KIND_NUMBER, type TokenKind } from './tokens/token-kinds.js';
import type { Token } from './tokens/tokens.js';
import { wordKey } from './tokens/word-filter.js';

/** It looks at tokens alone. It may be true of a file in which there is nothing to do, and is never false otherwise. */
export type FileSign = (syntax: Syntax) => boolean;

export function anyToken(...kinds: readonly TokenKind[]): FileSign {
  const numbers = kinds.map((kind) => KIND_NUMBER[kind]);
  return ({ tokens }) => tokens.hasAnyKind(numbers);
}

/** As `Tokens.named` finds them. */
export function anyWord(...words: readonly string[]): FileSign {
  const keys = words.map(wordKey);
  return ({ tokens }) => tokens.mayHaveAnyWord(keys);
}

/** One of the tokens that a question starts from. */
export const anyOf =
  (signsIn: (syntax: Syntax) => readonly Token[]): FileSign =>
  (syntax) =>
    signsIn(syntax).length > 0;

export const either =
  (one: FileSign, other: FileSign): FileSign =>
  (syntax) =>
    one(syntax) || other(syntax);
