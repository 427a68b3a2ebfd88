// Tells of most words that a text does not have them, without searching it. A word sets one bit.
import { unitAt } from './code-units.js';

export const KEY_COUNT = 1024;

/** Sixteen bits to a number keep it a small integer. */
const EMPTY = Array.from({ length: KEY_COUNT >> 4 }, () => 0);

export const emptyFilter = (): number[] => EMPTY.slice();

/** Goes by the length and the first and last letters, which cost nothing to look at. */
export const keyFrom = (length: number, first: number, last: number): number =>
  (length * 97 + first * 31 + last * 397) & (KEY_COUNT - 1);

export const wordKey = (word: string): number => keyFrom(word.length, unitAt(word, 0), unitAt(word, word.length - 1));

export function addWord(filter: number[], key: number): void {
  filter[key >> 4] = (filter[key >> 4] as number) | (1 << (key & 15));
}

export const hasKey = (filter: readonly number[], key: number): boolean =>
  ((filter[key >> 4] as number) & (1 << (key & 15))) !== 0;
