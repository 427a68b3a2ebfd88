import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { CONFIG_KEYS } from '../../src/cli/config.js';
import { classFile, jar } from '../helpers/class-files.js';
import { changedPaths, ktmigrate, report, ROOT, tree } from '../helpers/command.js';

const config = {
  to: 'modern',
  skip: ['traits'],
  exclude: ['src/gen/**'],
  classpath: ['lib/*.jar'],
  encoding: 'utf8',
  assumeOld: true,
};

const project = () =>
  tree({
    'ktmigrate.json': `\uFEFF${JSON.stringify(config)}`,
    'lib/a.jar': jar({ 'Two.class': classFile({ elements: { a: 'I', b: 'I' } }) }),
    'src/A.kt': 'trait T\nTwo(1, 2) class A\n',
    'src/gen/B.kt': 'Test class B\n',
    'other.json': '{ "only": ["traits"] }',
  });

test('the config is found upward, and its paths are its own', () => {
  expect(ktmigrate(join(project(), 'src')).stdout).toBe(
    '--- a/A.kt\n+++ b/A.kt\n@@ -1,2 +1,2 @@\n trait T\n-Two(1, 2) class A\n+@Two(a = 1, b = 2) class A\n',
  );
});

test('flags win, and --config picks another file', () => {
  const folder = project();
  expect(report(folder, ['--only', 'traits']).summary.rewrites).toEqual({ traits: 1 });
  expect(report(folder, ['--config', 'other.json']).summary.rewrites).toEqual({ traits: 1 });
  expect(changedPaths(folder, ['--exclude', 'A.kt'])).toEqual(['src/gen/B.kt']);
});

test.each([
  ['{ "assume-old": true }', 'unknown key "assume-old"; did you mean "assumeOld"?'],
  ['{ "skip": "traits" }', '"skip" must be a list of strings'],
  ['{ "skip": ["trait"] }', 'did you mean "traits"?'],
  ['{\n  "to": "modern",\n}', 'ktmigrate.json:3:1: this is not JSON'],
  ['[]', 'must hold an object'],
])('%j is refused', (text, message) => {
  const { status, stderr } = ktmigrate(tree({ 'ktmigrate.json': text, 'A.kt': '' }));
  expect([status, stderr.includes('ktmigrate.json'), stderr]).toEqual([2, true, expect.stringContaining(message)]);
});

test('the schema has the keys that the command takes', () => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'ktmigrate.schema.json'), 'utf8'));
  const validate = new Ajv().compile(schema);
  expect(Object.keys(schema.properties)).toEqual([...CONFIG_KEYS.keys()]);
  expect([validate(config), validate({ to: 'later' }), validate({ write: true })]).toEqual([true, false, false]);
});
