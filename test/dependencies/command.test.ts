// What needs no Maven. test/compiler/maven.test.ts has the rest.
import { expect, test } from 'vitest';
import { migrateProject } from '../../src/index.js';
import { classFile, jar } from '../helpers/class-files.js';
import { ktmigrate, report, textOf, tree } from '../helpers/command.js';

const SOURCE = 'import a.Range\n[Range(1, 2)] class A\n';
const MIGRATED = '@Range(min = 1, max = 2) class A';
const RANGE = jar({ 'a/Range.class': classFile({ elements: { min: 'I', max: 'I' } }) });

test.each(['lib/range.jar', 'app/libs/range-1/range.jar'])('%s is found', (path) => {
  const folder = tree({ 'app/src/A.kt': SOURCE, [path]: RANGE });
  expect(ktmigrate(folder, ['--dependencies']).stdout).toContain(MIGRATED);
  expect(ktmigrate(folder).stderr).toMatch(/^Some annotations .*--dependencies/m);
});

test.each(['build/libs/range.jar', 'lib/build/libs/range.jar', 'lib/range-sources.jar'])(
  '%s is no dependency',
  (path) => {
    expect(ktmigrate(tree({ 'src/A.kt': SOURCE, [path]: RANGE }), ['--dependencies']).stdout).toContain(
      '+@Range(1, 2)',
    );
  },
);

test('the config file, batch, standard input and the library take it', async () => {
  const folder = tree({ 'A.kt': SOURCE, 'lib/range.jar': RANGE, 'ktmigrate.json': '{ "dependencies": true }' });
  expect(ktmigrate(folder).stdout).toContain(MIGRATED);
  expect(ktmigrate(folder, ['--no-dependencies']).stdout).toContain('+@Range(1, 2)');
  expect(ktmigrate(folder, ['-'], { input: SOURCE }).stdout).toContain(MIGRATED);
  expect((await migrateProject({ cwd: folder, dependencies: true })).files[0].change.after).toContain(MIGRATED);

  const repositories = tree({ 'one/A.kt': SOURCE, 'one/lib/range.jar': RANGE, 'two/A.kt': SOURCE });
  ktmigrate(repositories, ['batch', '--dependencies', '--out', 'out', 'one', 'two']);
  expect(textOf(repositories, 'out/one.patch')).toContain(MIGRATED);
  expect(textOf(repositories, 'out/two.patch')).toContain('+@Range(1, 2)');
});

test('what cannot be read is a finding at its place, and the rest go on', () => {
  const build = "dependencies {\n  compile spring('web')\n  compile files('gone.jar', 'jars/range.jar')\n}";
  const folder = tree({ 'A.kt': SOURCE, 'build.gradle': build, 'jars/range.jar': RANGE, 'lib/bad.jar': 'a pointer' });
  const { files, summary } = report(folder, ['--dependencies']);
  expect(
    files.flatMap(({ path, findings }) => findings.map(({ line, message }) => `${path}:${line} ${message}`)),
  ).toEqual([
    expect.stringMatching(/^build\.gradle:2 .*spring\('web'\)/),
    expect.stringMatching(/^build\.gradle:3 .*gone\.jar/),
    expect.stringMatching(/^lib\/bad\.jar:1 .*no jar/),
  ]);
  expect(summary).toMatchObject({ read: 1, findings: { 'missing-dependency': 3 }, rewrites: { 'named-arguments': 1 } });
});

test('without Maven it says what to do, and writes nothing', () => {
  const folder = tree({ 'A.kt': SOURCE, 'build.gradle': "dependencies { compile 'a:range:1' }" });
  const run = ktmigrate(folder, ['--dependencies', '--write'], { env: { PATH: tree(), XDG_CACHE_HOME: tree() } });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/Maven.*put mvn on the path/) });
  expect(textOf(folder, 'A.kt')).toBe(SOURCE);
});
