// Tells of most words that a text does not have them, without searching it. A word sets one bit.
import { unitAt } from './code-units.js';

const KEY_BITS = 10;
export const KEY_COUNT = 1 << KEY_BITS;

/** Sixteen bits to a number keep it a small integer. */
const FILTER_LENGTH = KEY_COUNT >> 4;
const EMPTY = Array.from({ length: FILTER_LENGTH }, () => 0);

export const emptyFilter = (): number[] => EMPTY.slice();

/** Goes by the length and the first, middle and last letters, which cost nothing to look at. */
export const keyFrom = (length: number, first: number, middle: number, last: number): number =>
  Math.imul(length ^ (first << 7) ^ (middle << 14) ^ (last << 21), 0x2c1b3c6d) >>> (32 - KEY_BITS);

export const wordKey = (word: string): number =>
  keyFrom(word.length, unitAt(word, 0), unitAt(word, word.length >> 1), unitAt(word, word.length - 1));

export function addWord(filter: number[], key: number): void {
  filter[key >> 4] = (filter[key >> 4] as number) | (1 << (key & 15));
}

export const hasKey = (filter: ArrayLike<number>, key: number): boolean =>
  ((filter[key >> 4] as number) & (1 << (key & 15))) !== 0;

/** The filters of many texts, by their numbers, in little memory. */
export class FilterRack {
  private readonly filters: Uint16Array;

  constructor(private readonly count: number) {
    this.filters = new Uint16Array(count * FILTER_LENGTH);
  }

  put(number: number, filter: readonly number[]): void {
    this.filters.set(filter, number * FILTER_LENGTH);
  }

  /** The texts that may have a word. */
  numbersWith(word: string): number[] {
    const key = wordKey(word);
    const numbers: number[] = [];
    for (let number = 0; number < this.count; number++)
      if (hasKey(this.filters, number * KEY_COUNT + key)) numbers.push(number);
    return numbers;
  }
}
