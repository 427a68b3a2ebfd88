// The keywords and the punctuation, in tables for the tokenizer's inner loop.
import { KEYWORD_KINDS, KIND_NUMBER as KIND, PUNCTUATION_KINDS, type TokenKind } from './token-kinds.js';
import { KEY_COUNT, wordKey } from './word-filter.js';

/** The head of a chain of the spellings that have one key, longest first. */
export interface Spelling {
  readonly units: readonly number[];
  readonly kind: number;
  readonly shorter: Spelling | undefined;
}

type Table = readonly (Spelling | undefined)[];

function indexed(kinds: ReadonlyMap<string, TokenKind>, size: number, keyOf: (word: string) => number): Table {
  const table = new Array<Spelling | undefined>(size).fill(undefined);
  for (const [word, kind] of [...kinds].sort(([a], [b]) => a.length - b.length)) {
    const units = Array.from(word, (char) => char.charCodeAt(0));
    table[keyOf(word)] = { units, kind: KIND[kind], shorter: table[keyOf(word)] };
  }
  return table;
}

/** By `wordKey`. */
export const KEYWORDS = indexed(KEYWORD_KINDS, KEY_COUNT, wordKey);
/** By their first unit. */
export const PUNCTUATION = indexed(PUNCTUATION_KINDS, 256, (word) => word.charCodeAt(0));

export function standsAt({ units }: Spelling, text: Uint8Array, at: number): boolean {
  for (let index = 0; index < units.length; index++) if (units[index] !== text[at + index]) return false;
  return true;
}
