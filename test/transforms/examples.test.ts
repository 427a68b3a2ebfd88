import { expect, test } from 'vitest';
import { migrateProject, migrateSource } from '../../src/index.js';
import { CATALOG } from '../../transforms/index.js';
import { expectMigration } from '../helpers/cases.js';
import { tree } from '../helpers/command.js';

test.each(CATALOG.transforms.filter(({ example }) => example))('the example of $id', ({ id, targets, example }) => {
  const options = { to: targets[0], files: example.files };
  expectMigration(example.before, example.after, options);
  expect(migrateSource(example.before, options).rewrites).toHaveProperty(id);
});

test.each(CATALOG.findings.filter(({ example }) => example))('the example of $code', async ({ code, example }) => {
  const { summary } = await migrateProject({
    cwd: tree({ 'Example.kt': example.source, ...example.files }),
    to: example.to,
  });
  expect(Object.keys(summary.findings)).toEqual([code]);
});
