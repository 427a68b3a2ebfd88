import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from './property.js';
import { answersIn, scopes } from './scopes.js';

test(scopes.name, () => holds(scopes));

test('most names are not unknown', () => {
  const answers = fc.sample(scopes.inputs, { seed: 2015, numRuns: 50 }).flatMap(answersIn);
  expect(answers.filter(({ said }) => said !== 'unknown').length / answers.length).toBeGreaterThan(0.8);
});
