import type * as Levenshtein from 'fastest-levenshtein';
import { load } from '../lazy.js';

/** The end of a message about a wrong word: the nearest right one. */
export function didYouMean(word: string, known: readonly string[]): string {
  const { closest } = load('fastest-levenshtein') as typeof Levenshtein;
  const longer = word.length > 2 ? known.filter((candidate) => candidate.includes(word)) : [];
  return `did you mean "${closest(word, longer.length > 0 ? longer : known)}"?`;
}

export const count = (number: number, noun: string, plural = `${noun}s`): string =>
  `${String(number).replace(/\B(?=(\d{3})+$)/g, ',')} ${number === 1 ? noun : plural}`;
