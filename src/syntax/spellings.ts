// The keywords and the punctuation, in tables for the tokenizer's inner loop.
import { KEYWORD_KINDS, KIND_NUMBER as KIND, PUNCTUATION_KINDS, type TokenKind } from './token-kinds.js';
import { KEY_COUNT, wordKey } from './word-filter.js';

export interface Spelling {
  readonly word: string;
  readonly kind: number;
}

/** A table with the spellings of each key, longest first. */
function indexed(kinds: ReadonlyMap<string, TokenKind>, size: number, keyOf: (word: string) => number): Spelling[][] {
  const table = Array.from({ length: size }, (): Spelling[] => []);
  for (const [word, kind] of [...kinds].sort(([a], [b]) => b.length - a.length))
    table[keyOf(word)]?.push({ word, kind: KIND[kind] });
  return table;
}

/** By `wordKey`. */
export const KEYWORDS = indexed(KEYWORD_KINDS, KEY_COUNT, (word) => wordKey(word, 0, word.length));
/** By their first character. */
export const PUNCTUATION = indexed(PUNCTUATION_KINDS, 128, (word) => word.charCodeAt(0));

/** `startsWith`, which V8 does not inline. */
export function standsAt(word: string, text: string, at: number): boolean {
  if (at + word.length > text.length) return false;
  for (let index = 0; index < word.length; index++)
    if (word.charCodeAt(index) !== text.charCodeAt(at + index)) return false;
  return true;
}
