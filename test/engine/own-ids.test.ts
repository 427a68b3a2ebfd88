import { expect, test } from 'vitest';
import { RESERVED_IDS } from '../../src/engine/reserved-ids.js';
import { migrateSource, replace, rewrite } from '../../src/index.js';
import { CATALOG } from '../../transforms/index.js';

const own = (id) => ({
  id,
  summary: 'old is called new.',
  targets: ['at-syntax', 'modern'],
  run: ({ syntax }) => syntax.tokens.named('old').map((token) => rewrite(replace(token, 'new'))),
});

test("a transform of one's own may have the id of any later rule", () => {
  const later = [...CATALOG.transforms, ...CATALOG.fixes].map(({ id }) => id).filter((id) => !RESERVED_IDS.has(id));
  expect(later).toContain('deprecations');
  for (const id of later)
    for (const only of [undefined, [id]])
      expect(migrateSource('val old = 1', { transforms: [own(id)], only }).rewrites).toEqual({ [id]: 1 });
});

test('the rule whose id it has does not run', () => {
  const migrated = (id) => migrateSource('val old = 1l', { to: 'modern', transforms: [own(id)] }).text;
  expect([migrated('mine'), migrated('long-suffixes')]).toEqual(['val new = 1L', 'val new = 1l']);
});

test.each([[['traits']], [['mine', 'mine']], [['deprecations', 'deprecations']]])('the ids %j are refused', (ids) => {
  expect(() => migrateSource('', { transforms: ids.map(own) })).toThrow(`two transforms have the id "${ids[0]}"`);
});
