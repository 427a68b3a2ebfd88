import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CATALOG } from '../transforms/index.js';
import { COMMAND, git, ktmigrate, OLD_SOURCE, repository, ROOT, textOf, tree } from './helpers/command.js';

const page = (name) => textOf(ROOT, `docs/${name}.md`);

const sectionsOf = (name) =>
  new Map(
    page(name)
      .split(/^### /m)
      .slice(1)
      .map((section) => [section.slice(0, section.indexOf('\n')), section]),
  );

const marked = (mark, code) => code.replace(/^/gm, mark);

const SOURCES = readdirSync(join(ROOT, 'transforms'), { recursive: true });
const filesOf = (id) => SOURCES.filter((path) => basename(path) === `${id}.ts`);
const groupOf = ({ id }) => dirname(filesOf(id)[0]);
const GROUPS = [...new Set(CATALOG.transforms.map(groupOf))];
const transformsOf = (group) => CATALOG.transforms.filter((transform) => groupOf(transform) === group);

const PAGES = [...GROUPS.map((group) => [`transforms/${group}`, transformsOf(group)]), ['fixes', CATALOG.fixes]];

test.each(PAGES)('the page of %s has each, in order, with its summary and example', (name, rules) => {
  const sections = sectionsOf(name);
  expect([...sections.keys()]).toEqual(rules.map(({ id }) => id));
  for (const { id, summary, example } of rules) {
    expect(filesOf(id)).toHaveLength(1);
    expect(sections.get(id)).toContain(summary);
    if (example) expect(sections.get(id)).toContain(`${marked('-', example.before)}\n${marked('+', example.after)}`);
  }
});

test.each(GROUPS)('the table of groups links to %s, and lists its transforms', (group) => {
  const row = page('transforms')
    .split('\n')
    .find((line) => line.includes(`](transforms/${group}.md) |`));
  expect(row.split('|')[3].match(/[\w-]+/g)).toEqual(transformsOf(group).map(({ id }) => id));
});

test('the page of findings has each, and each that the code can give is known', () => {
  const sections = sectionsOf('findings');
  expect([...sections.keys()]).toEqual(CATALOG.findings.map(({ code }) => code));
  for (const { code, summary, remedy, example } of CATALOG.findings) {
    const section = sections.get(code).replaceAll('`', '');
    for (const text of [summary, remedy, example?.source ?? code]) expect(section).toContain(text);
  }
  const sources = ['src', 'transforms'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(ROOT, folder, path)),
  );
  const code = sources
    .filter((path) => path.endsWith('.ts') && !path.endsWith('findings.ts'))
    .map((path) => readFileSync(path, 'utf8'));
  const given = [...code.join('').matchAll(/(?:\bnote\(|FileFailure\(|code: )\s*'([\w-]+)'/g)].map((match) => match[1]);
  expect(new Set(given)).toEqual(new Set(sections.keys()));
});

test('the page of the command has every flag', () => {
  const help = ktmigrate(ROOT, ['--help']).stdout + ktmigrate(ROOT, ['batch', '--help']).stdout;
  expect(help.match(/--[a-z-]+/g).filter((flag) => !page('command').includes(`\`${flag}`))).toEqual([]);
});

test("the library's example of a transform runs, and prints what the page says", () => {
  const [, script, output] = /```js\n(import \{ migrateSource, replace[^]*?)```[^]*?```text\n([^]*?)```/.exec(
    page('library'),
  );
  const folder = tree({ 'example.mjs': script });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/ktmigrate'));
  expect(execFileSync(process.execPath, ['example.mjs'], { cwd: folder, encoding: 'utf8' })).toBe(output);
});

test('the pre-commit hooks are commands that work', () => {
  const hooks = [...textOf(ROOT, '.pre-commit-hooks.yaml').matchAll(/entry: ktmigrate (.*)/g)].map((match) => [
    ...match[1].split(' '),
    'A.kt',
  ]);
  const outcomes = hooks.map((args) => {
    const folder = tree({ 'A.kt': OLD_SOURCE });
    return [ktmigrate(folder, args).status, textOf(folder, 'A.kt') !== OLD_SOURCE];
  });
  expect(outcomes).toEqual([
    [0, true],
    [1, false],
  ]);
});

test('the GitHub Actions recipe marks the changed files only, also from a subfolder', () => {
  const recipe = /run: \|\n([^]*?)```/.exec(page('guide'))[1];
  const folder = repository({ 'app/Old.kt': OLD_SOURCE, 'app/Gone.kt': 'val gone = 1' });
  const commitAndRun = (files) => {
    for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
    git(folder, ['add', '.']);
    git(folder, ['commit', '-m', 'change']);
    const script = `ktmigrate() { "$NODE" "$COMMAND" "$@"; }\n${recipe}`;
    const env = { ...process.env, GITHUB_WORKSPACE: folder, NODE: process.execPath, COMMAND };
    const run = spawnSync('bash', ['-eo', 'pipefail', '-c', script], {
      cwd: join(folder, 'app'),
      env,
      encoding: 'utf8',
    });
    return [run.status, run.stdout.match(/(?<=file=)[^,]+/g)];
  };
  git(folder, ['rm', 'app/Gone.kt']);
  expect(commitAndRun({ 'app/New.kt': OLD_SOURCE, 'app/gradlew': '[A] fun (' })).toEqual([1, ['app/New.kt']]);
  expect(commitAndRun({ 'app/README.md': '' })).toEqual([0, null]);
});
