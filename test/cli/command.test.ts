import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  changedPaths,
  COMMAND,
  git,
  ktmigrate,
  NEW_SOURCE,
  OLD_SOURCE,
  report,
  repository,
  textOf,
  tree,
  ROOT,
} from '../helpers/command.js';

const DOUBTFUL = 'fun f() {\n  @l g()\n}\n';
const BROKEN = '[Test] fun f(\n';
const old = (...paths) => Object.fromEntries(paths.map((path) => [path, OLD_SOURCE]));

describe('a dry run', () => {
  test('prints only the patch, and the rest on standard error', () => {
    const folder = tree({ ...old('b.kt', 'a/c.kts'), 'd.kt': DOUBTFUL });
    const { status, stdout, stderr } = ktmigrate(folder);
    const patchOf = (path) => `--- a/${path}\n+++ b/${path}\n@@ -1,1 +1,1 @@\n-${OLD_SOURCE}+${NEW_SOURCE}`;
    expect([status, stdout, textOf(folder, 'b.kt')]).toEqual([0, patchOf('a/c.kts') + patchOf('b.kt'), OLD_SOURCE]);
    expect(stderr).toMatch(
      /^d\.kt:2:3: .*--assume-old \[ambiguous-label\]\n3 files read, 2 would change, 0 failed\.\nNo build file .*\nRewrites: bracket-annotations 2\n.*ambiguous-label 1.*\nNext: .*--write/,
    );
    expect(ktmigrate(folder, ['--quiet']).stderr).toBe('');
  });

  test('has a patch that applies in a subfolder of a work tree, and in a folder outside', () => {
    const folder = repository(old('module/A.kt', 'other/B.kt'));
    git(join(folder, 'module'), ['apply'], ktmigrate(join(folder, 'module')).bytes);
    git(join(folder, 'other'), ['apply'], ktmigrate(join(folder, 'module'), ['../other']).bytes);
    expect([textOf(folder, 'module/A.kt'), textOf(folder, 'other/B.kt')]).toEqual([NEW_SOURCE, NEW_SOURCE]);
  });

  test('is coloured only when asked, in a pipe', () => {
    const folder = tree(old('A.kt'));
    const isColoured = (args, env) => ktmigrate(folder, args, { env }).stdout.includes('\x1b[');
    expect([
      isColoured([]),
      isColoured(['--color', 'A.kt']),
      isColoured(['--color=always'], { NO_COLOR: '1' }),
      isColoured(['--color', 'never']),
    ]).toEqual([false, true, true, false]);
  });

  test('goes on after a file that fails, and shows the line', () => {
    const { status, stdout, stderr } = ktmigrate(tree({ 'A.kt': BROKEN, ...old('B.kt') }));
    expect([status, stdout.includes('+@Test')]).toEqual([2, true]);
    expect(stderr).toMatch(/^A\.kt:1:13: this \( is never closed.* \[parse-error\]\n {4}\[Test\] fun f\(\n {16}\^\n/);
  });

  test('is neither cut by a slow pipe nor upset by a closed one', () => {
    const folder = tree({ 'A.kt': OLD_SOURCE.repeat(10_000) });
    const piped = (reader) =>
      spawnSync('sh', ['-c', `"$0" "$1" --quiet | ${reader}`, process.execPath, COMMAND], {
        cwd: folder,
        encoding: 'utf8',
      });
    expect(piped('(sleep 1; wc -l)').stdout.trim()).toBe('20003');
    expect(piped('head -1')).toMatchObject({ stdout: '--- a/A.kt\n', stderr: '' });
  });
});

test('--format json', () => {
  const { version, files, summary } = report(tree({ ...old('a/A.kt'), 'B.kt': BROKEN, 'C.kt': '' }), ['--write']);
  expect(version).toBe(1);
  expect(files).toEqual([
    {
      path: 'B.kt',
      status: 'failed',
      edits: [],
      findings: [{ code: 'parse-error', severity: 'error', line: 1, column: 13, message: expect.any(String) }],
    },
    {
      path: 'a/A.kt',
      status: 'changed',
      edits: [{ transform: 'bracket-annotations', line: 1, column: 1, before: '[Test]', after: '@Test' }],
      findings: [],
    },
  ]);
  expect(summary).toEqual({
    to: 'at-syntax',
    from: [],
    written: true,
    read: 3,
    changed: 1,
    failed: 1,
    rewrites: { 'bracket-annotations': 1 },
    findings: { 'parse-error': 1 },
    advice: [],
  });
});

test.each([
  [['--check', 'Old.kt'], 1, ''],
  [['--check', 'Doubt.kt'], 0, ''],
  [['--strict', 'Doubt.kt'], 1, ''],
  [['--strict', 'Old.kt'], 0, ''],
  [['--wirte'], 2, '--write'],
  [['--only', 'prefix-label'], 2, '"prefix-labels"'],
  [['--format', 'jsno'], 2, '"json"'],
  [['--check', '--write'], 2, 'cannot be used with'],
  [['--encoding', 'klingon'], 2, 'unknown encoding'],
  [['--jobs', '0'], 2, 'whole number'],
  [['--output', 'Old.kt'], 2, 'would overwrite'],
  [['--interactive'], 2, 'needs a terminal'],
  [['Missing.kt'], 2, 'Missing.kt does not exist'],
  [['*.kts'], 2, 'matches no Kotlin file'],
  [['notes.txt'], 2, 'no .kt or .kts file'],
  [['explain', 'trait'], 2, '"traits"'],
])('%j exits with %i', (args, status, message) => {
  const run = ktmigrate(tree({ ...old('Old.kt', 'notes.txt'), 'Doubt.kt': DOUBTFUL }), args);
  expect(run).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(run.stderr).not.toContain('    at ');
});

test.each([
  [['--help'], /Examples:\n {2}ktmigrate src/],
  [['--version'], /^\d+\.\d+\.\d+\n$/],
  [['list'], /^local-modifiers +at-syntax +\S/m],
  [['explain', 'traits'], /Before:\n {4}trait Shape.*\n\nAfter:\n {4}interface Shape/],
  [['explain', 'ambiguous-label'], /What to do: .*\n\nExample:\n/],
])('%j', (args, pattern) =>
  expect(ktmigrate(tree(), args)).toMatchObject({ status: 0, stdout: expect.stringMatching(pattern) }),
);

test.each([
  [OLD_SOURCE, [], 0, NEW_SOURCE],
  [`println(1 + 1).x\n${OLD_SOURCE}f(a) { [B] c }`, [], 0, `println(1 + 1).x\n${NEW_SOURCE}f(a) { @B c }`],
  [BROKEN, [], 2, BROKEN],
  [OLD_SOURCE, ['--check'], 1, ''],
])('standard input %j %j', (input, args, status, stdout) =>
  expect(ktmigrate(tree(), ['-', ...args], { input })).toMatchObject({ status, stdout }),
);

describe('finding files', () => {
  test('nested .gitignore files, node_modules and links', () => {
    const folder = tree({
      ...old('A.kt', 'gen/B.kt', 'm/gen/C.kt', 'm/D.tmp.kt', 'm/keep.tmp.kt', 'node_modules/E.kt', '.hidden/F.kt'),
      '.gitignore': 'gen/\r\n*.tmp.kt\r\n',
      'm/.gitignore': '!keep.tmp.kt\n!gen/',
    });
    symlinkSync(join(folder, 'm'), join(folder, 'link'));
    symlinkSync(join(folder, 'A.kt'), join(folder, 'Link.kt'));
    const all = ['.hidden/F.kt', 'A.kt', 'm/gen/C.kt', 'm/keep.tmp.kt'];
    expect(changedPaths(folder)).toEqual(all);
    expect(changedPaths(folder, ['**/*.kt'])).toEqual(all);
    expect(changedPaths(folder, ['gen', 'm/D.tmp.kt', 'Link.kt', 'A.kt'])).toEqual(['A.kt', 'gen/B.kt', 'm/D.tmp.kt']);
  });

  test('the .gitignore of a folder beside the working folder counts at every depth', () => {
    const folder = tree({ ...old('here/A.kt', 'old/B.kt', 'old/m/build/C.kt'), 'old/.gitignore': 'build/' });
    for (const path of ['../old', '../old/**/*.kt'])
      expect(changedPaths(join(folder, 'here'), [path])).toEqual(['B.kt']);
  });

  test('the order of the folders does not change what is ignored', () => {
    const folder = tree({ ...old('here/A.kt', 'old/m/B.kt', 'old/m/build/C.kt'), 'old/.gitignore': 'build/' });
    for (const paths of [
      ['../old', '../old/m'],
      ['../old/m', '../old'],
    ])
      expect(changedPaths(join(folder, 'here'), paths)).toEqual(['m/B.kt']);
  });

  test('the .gitignore above the working folder counts in a work tree', () => {
    const folder = repository({ ...old('m/A.kt', 'm/gen/B.kt'), '.gitignore': '/m/gen' });
    expect(changedPaths(join(folder, 'm'))).toEqual(['A.kt']);
  });

  test('brackets and parentheses in a path are no pattern', () => {
    const folder = tree(old('my (old) [app]/A.kt', 'my (old) [app]/B.kts'));
    expect(changedPaths(folder, ['my (old) [app]'])).toHaveLength(2);
    expect(changedPaths(folder, ['my (old) [app]/*.kt'])).toEqual(['my (old) [app]/A.kt']);
    expect(changedPaths(folder, ['--exclude', 'my (old) [app]/A.kt'])).toEqual(['my (old) [app]/B.kts']);
  });

  test('a file that is named may have its extension in capitals', () => {
    expect(changedPaths(tree(old('A.KT')), ['A.KT'])).toEqual(['A.KT']);
  });

  test('when every file fails, the next step is those failures', () => {
    const { stderr } = ktmigrate(tree({ 'A.kt': '\0\0' }), ['--to', 'modern']);
    expect(stderr).toContain('Next: settle the failures above');
  });

  test('--exclude', () => {
    const folder = tree(old('A.kt', 'src/ATest.kt', 'src/gen/B.kt', 'lib/C.kt', 'src/lib/D.kt'));
    expect(changedPaths(folder, ['--exclude', '*Test.kt', '--exclude', 'gen', '--exclude', 'lib/**'])).toEqual([
      'A.kt',
      'src/lib/D.kt',
    ]);
    expect(changedPaths(folder, ['--exclude', 'gen', 'src/gen/B.kt'])).toEqual([]);
  });

  test('--files-from', () => {
    const folder = tree({ ...old('A.kt', 'B\nB.kt', 'C.kt'), list: 'A.kt\r\ngone.txt\r\n' });
    expect(changedPaths(folder, ['--files-from', 'list'])).toEqual(['A.kt']);
    expect(ktmigrate(folder, ['--files-from', '-', '--stat'], { input: 'B\nB.kt\0C.kt\0' }).stdout).toMatch(
      /^2 files +2/m,
    );
    expect(ktmigrate(folder, ['--files-from', '-'], { input: '' })).toMatchObject({ status: 0, stdout: '' });
  });

  test('a named file gets the definitions of its whole project', () => {
    const folder = repository({
      'app/A.kt': '[Two(1, 2)] class A',
      'lib/Two.java': '@interface Two { int a(); int b(); }',
    });
    mkdirSync(join(folder, 'elsewhere'));
    expect(ktmigrate(join(folder, 'app'), ['A.kt']).stdout).toContain('@Two(a = 1, b = 2)');
    expect(ktmigrate(join(folder, 'elsewhere'), ['-'], { input: '[Two(1, 2)] class A' }).stdout).toBe(
      '@Two(a = 1, b = 2) class A',
    );
  });
});

test('the code cache of another build of Node is not used', () => {
  const copy = tree({ 'A.kt': OLD_SOURCE });
  cpSync(join(ROOT, 'dist'), join(copy, 'dist'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  const cacheUsedBy = (pretence) =>
    execFileSync(
      process.execPath,
      [
        '-e',
        `${pretence}; process.argv = ['node', 'ktmigrate', '--quiet', '-o', 'out', 'A.kt']; console.log(require('./dist/cli.cjs').script.cachedDataRejected)`,
      ],
      { cwd: copy, encoding: 'utf8' },
    ).trim();
  const pretending = (key, value) => `Object.defineProperty(process, '${key}', { value: '${value}' })`;
  expect(['', pretending('version', 'v20.0.0'), pretending('arch', 'other')].map(cacheUsedBy)).toEqual([
    'false',
    'undefined',
    'undefined',
  ]);
});
