import type { Fix, FormerFunction } from '../../../src/rewrite/fix.js';
import { formerCalls } from '../calls/former-calls.js';

const ROWS: readonly FormerFunction[] = [
  ...['require', 'check', 'assert'].map((name) => ({
    old: `fun ${name}(value: Boolean, message: Any): Unit`,
    now: `${name}(value) { message }`,
    isLazy: true,
  })),
  ...['requireNotNull', 'checkNotNull'].map((name) => ({
    old: `fun <T : Any> ${name}(value: T?, message: Any): T`,
    now: `${name}(value) { message }`,
    isLazy: true,
  })),
];

export const lazyMessages: Fix = {
  id: 'lazy-messages',
  summary: 'require, check and assert take their message as a lambda, and build it only when they fail.',
  provesOld: true,
  example: {
    before: 'fun half(n: Int): Int { require(n % 2 == 0, "$n is odd"); return n / 2 }',
    after: 'fun half(n: Int): Int { require(n % 2 == 0) { "$n is odd" }; return n / 2 }',
  },
  formerFunctions: ROWS,
  run: formerCalls(ROWS),
};
