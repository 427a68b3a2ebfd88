import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expanded, expansions } from './expansions.js';
import { holds } from './property.js';

test(expansions.name, () => holds(expansions));

test('most calls are expanded', () => {
  const results = fc.sample(expansions.inputs, { seed: 2015, numRuns: 200 }).map(expanded);
  expect(results.filter((code) => !code.includes('old(')).length / results.length).toBeGreaterThan(0.9);
});

test("the library's `a in b` evaluates b first, so a is held before it", () => {
  const call = { marked: 'old(note(1)‹a›, note(2)‹b›)', template: 'a in b', parameters: ['a', 'b'], isOfLibrary: true };
  expect(expanded(call)).toBe('note(1).let { a -> a in note(2) }');
});
