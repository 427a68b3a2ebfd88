// Large runs set idle files aside.
import { expect, test } from 'vitest';
import { migrateProject, transforms } from '../../src/index.js';
import { tree } from '../helpers/command.js';

const many = (count, prefix, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${prefix}/F${index}.kt`, text]));

const ODD_FILES = {
  'a/Use.kt': '[Retry(3, 500)] fun f() {}\n[Mark(1, 2)] fun g() {}\n',
  'a/Retry.java': '@interface Retry { int times(); long delay(); }',
  'z/Mark.kt': 'annotation class Mark(val a: Int, val b: Int)\n',
  'z/Empty.kt': '',
  'z/Latin.kt': Buffer.from('[A] val é = 1\n', 'latin1'),
  'z/Wide.kt': Buffer.from('\uFEFF[A] val b = 1\n', 'utf16le'),
  'z/Unmarked.kt': Buffer.from('val b = 1\n', 'utf16le'),
  'z/Open.kt': 'val a = 1 /* never closed',
  'z/Typo.kt': '// ktmigrate-ignore brackets\nval a = 1\n',
};

const outcomes = ({ files }) =>
  files
    .filter(({ status, findings }) => status !== 'unchanged' || findings.length > 0)
    .map(({ path, change, findings }) => [path, change?.after, ...findings.map(({ code }) => code)]);

test('the files that need work stand out from the idle ones', async () => {
  const progress = [];
  const cwd = tree({ ...many(3000, 'm', 'val idle = 1\n'), ...ODD_FILES });
  const result = await migrateProject({ cwd, onProgress: (done, total) => progress.push([done, total]) });
  expect(outcomes(result)).toEqual([
    ['a/Use.kt', '@Retry(times = 3, delay = 500) fun f() {}\n@Mark(1, 2) fun g() {}\n'],
    ['z/Latin.kt', '@A val é = 1\n'],
    ['z/Open.kt', undefined, 'parse-error'],
    ['z/Typo.kt', undefined, 'unknown-ignore-id'],
    ['z/Unmarked.kt', undefined, 'bad-encoding'],
    ['z/Wide.kt', '\uFEFF@A val b = 1\n'],
  ]);
  expect(progress).toEqual(result.files.map((_, index) => [index + 1, 3008]));
});

test('where most files need work, each is migrated from its own text', async () => {
  const paths = Object.keys(many(2000, 'a', '')).sort();
  const cwd = tree(Object.fromEntries(paths.map((path) => [path, `[A] val a = "${path}"`])));
  expect(outcomes(await migrateProject({ cwd, jobs: 2 }))).toEqual(paths.map((path) => [path, `@A val a = "${path}"`]));
});

test("a copy of a built-in transform is run on files that lack the original's sign", async () => {
  const copy = {
    ...transforms.find(({ id }) => id === 'bracket-annotations'),
    id: 'mine',
    run: () => [{ advice: 'ran' }],
  };
  const { summary } = await migrateProject({ cwd: tree({ 'A.kt': 'val a = 1' }), transforms: [copy] });
  expect(summary.advice).toEqual(['ran']);
});
