import { expect, test } from 'vitest';
import { migrateSource } from '../../src/index.js';
import { withoutGivenFlags } from '../../src/run/advice.js';

test('a run with --dependencies does not suggest it', () => {
  const file = { path: 'A.kt', ...migrateSource('import org.example.Range\n[Range(1, 9)] class Digit') };
  const messageWith = (options) => withoutGivenFlags([file], options)[0].findings[0].message;
  expect(messageWith({ compile: true })).toMatch(/--classpath, or use --dependencies$/);
  expect(messageWith({ dependencies: true })).toMatch(/--classpath$/);
});
