import fc from 'fast-check';
import { seed } from './settings.js';

let state = seed || 1;
export const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
export const pick = (items) => items[below(items.length)];

export const sampleOf = (arbitrary) => fc.sample(arbitrary, { seed: below(0x7fffffff), numRuns: 1 })[0];
