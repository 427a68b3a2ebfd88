import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { git, ktmigrate, NEW_SOURCE, OLD_SOURCE, textOf, tree } from '../helpers/command.js';

const repositories = () =>
  tree({
    'one/app/src/A.kt': OLD_SOURCE,
    'two/app/B.kt': 'trait B\n',
    'two/app/ktmigrate.json': '{ "to": "modern" }',
    'done/C.kt': NEW_SOURCE,
    'bad/ktmigrate.json': '{',
    'out/done.patch': 'stale',
    'repos.txt': 'one/app\ndone\n',
  });

test('each repository gets its own config and a patch that applies inside it, whatever the others do', () => {
  const folder = repositories();
  const { status, stdout, stderr } = ktmigrate(folder, [
    'batch',
    '--out',
    'out',
    'bad',
    'missing',
    'one/app',
    'two/app',
    'done',
  ]);
  expect([status, readdirSync(join(folder, 'out'))]).toEqual([2, ['app-2.patch', 'app.patch', 'summary.json']]);
  expect(stdout).toMatch(/^two\/app +changed +1 +1 +0 +1 +0 +app-2\.patch$/m);
  expect(stderr).toMatch(/bad: .*not JSON.*\n.*missing: no such file/);
  expect(JSON.parse(textOf(folder, 'out/summary.json')).repositories.map((outcome) => outcome.status)).toEqual([
    'failed',
    'failed',
    'changed',
    'changed',
    'unchanged',
  ]);

  git(join(folder, 'one/app'), ['apply', '../../out/app.patch']);
  git(join(folder, 'two/app'), ['apply', '../../out/app-2.patch']);
  expect([textOf(folder, 'one/app/src/A.kt'), textOf(folder, 'two/app/B.kt')]).toEqual([NEW_SOURCE, 'interface B\n']);
});

test('--repos-from, --check and --write', () => {
  const folder = repositories();
  const statusWith = (flag) =>
    ktmigrate(folder, ['batch', '--out', 'new/out', '--repos-from', 'repos.txt', flag]).status;
  expect([statusWith('--check'), statusWith('--write'), statusWith('--check')]).toEqual([1, 0, 0]);
  expect(textOf(folder, 'one/app/src/A.kt')).toBe(NEW_SOURCE);
});

test('--check before the word batch still conflicts with --write', () => {
  const folder = tree({ 'one/A.kt': OLD_SOURCE });
  expect(ktmigrate(folder, ['--check', 'batch', '--write', '--out', 'out', 'one']).status).toBe(2);
  expect(textOf(folder, 'one/A.kt')).toBe(OLD_SOURCE);
});
