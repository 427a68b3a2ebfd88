import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { changedPaths, git, ktmigrate, NEW_SOURCE, OLD_SOURCE, repository, textOf, tree } from '../helpers/command.js';

const old = (...paths) => Object.fromEntries(paths.map((path) => [path, OLD_SOURCE]));
const put = (folder, path, text = OLD_SOURCE) => writeFileSync(join(folder, path), text);

describe("the files are git's", () => {
  test('a tracked file in an ignored folder is taken, and its untracked neighbour is not', () => {
    const folder = repository(old('src/build/A.kt'));
    put(folder, '.gitignore', 'build');
    put(folder, 'src/build/B.kt');
    put(folder, 'src/C.kt');
    expect(changedPaths(folder)).toEqual(['src/C.kt', 'src/build/A.kt']);
  });

  test('a new folder with an ignored file, and an ignored folder that is named', () => {
    const folder = repository({ '.gitignore': 'B.kt\nout' });
    for (const name of ['new', 'out']) mkdirSync(join(folder, name));
    for (const path of ['new/A.kt', 'new/B.kt', 'out/A.kt', 'out/C.kt']) put(folder, path);
    put(folder, 'out/.gitignore', 'C.kt');
    expect(changedPaths(folder, ['.', 'out'])).toEqual(['new/A.kt', 'out/A.kt']);
  });

  test('core.excludesFile and core.ignorecase count', () => {
    const folder = repository({ rules: 'gen.kt' });
    git(folder, ['config', 'core.excludesFile', join(folder, 'rules')]);
    git(folder, ['config', 'core.ignorecase', 'true']);
    put(folder, 'Gen.kt');
    put(folder, 'A.kt');
    expect(changedPaths(folder)).toEqual(['A.kt']);
  });

  test("a linked work tree has its repository's info/exclude", () => {
    const [folder, linked] = [repository(old('A.kt')), join(tree(), 'linked')];
    put(folder, '.git/info/exclude', 'B.kt');
    git(folder, ['worktree', 'add', linked]);
    put(linked, 'B.kt');
    expect(changedPaths(linked)).toEqual(['A.kt']);
  });

  test('the names that git quotes, and a folder with a dot, can be listed', () => {
    const folder = repository(old('Größe.kt', 'a"b.kt', 'v1.0/C.kt'));
    const input = `${git(folder, ['-c', 'core.quotePath=true', 'ls-files', '*e.kt', 'a*'])}v1.0\n`;
    expect(input).toContain('\\303');
    const { files } = JSON.parse(ktmigrate(folder, ['--format', 'json', '--files-from', '-'], { input }).stdout);
    expect(files.map(({ path }) => path)).toEqual(['Größe.kt', 'a"b.kt', 'v1.0/C.kt']);
  });
});

describe('--write refuses what git cannot restore', () => {
  test('an ignored file that is named', () => {
    const folder = repository({ '.gitignore': 'A.kt' });
    put(folder, 'A.kt');
    expect(ktmigrate(folder, ['--write', 'A.kt']).status).toBe(2);
    expect(textOf(folder, 'A.kt')).toBe(OLD_SOURCE);
  });

  test.each(['--skip-worktree', '--assume-unchanged'])('a file under %s, if it was edited', (flag) => {
    const folder = repository(old('A.kt', 'B.kt'));
    git(folder, ['update-index', flag, 'A.kt', 'B.kt']);
    put(folder, 'A.kt', `${OLD_SOURCE}// mine`);
    expect(ktmigrate(folder, ['--write', 'A.kt']).status).toBe(2);
    expect(ktmigrate(folder, ['--write', 'B.kt']).status).toBe(0);
    expect([textOf(folder, 'A.kt'), textOf(folder, 'B.kt')]).toEqual([`${OLD_SOURCE}// mine`, NEW_SOURCE]);
  });
});

test.each([
  [['!A.kt'], ['(x).kt', 'A.kt', 'B.kt', 'x.kt']],
  [['*.kt', '!A.kt'], ['A.kt']],
  [['[!A].kt'], ['(x).kt', 'A.kt']],
  [['(x).*'], ['A.kt', 'B.kt', 'x.kt']],
  [['{A,B}.kt'], ['(x).kt', 'x.kt']],
])('--exclude %j reads as in .gitignore', (patterns, left) => {
  const flags = patterns.flatMap((pattern) => ['--exclude', pattern]);
  expect(changedPaths(tree(old('A.kt', 'B.kt', 'x.kt', '(x).kt')), flags)).toEqual(left);
});
