// What needs no Maven. maven.test.ts and gradle.test.ts in test/compiler have the rest.
import { expect, test } from 'vitest';
import { migrateProject } from '../../src/index.js';
import { classFile, jar } from '../helpers/class-files.js';
import { ktmigrate, report, textOf, tree } from '../helpers/command.js';
import { dependency, needing, pom } from '../helpers/poms.js';

const SOURCE = 'import a.Range\n[Range(1, 2)] class A\n';
const MIGRATED = '@Range(min = 1, max = 2) class A';
const RANGE_CLASS = classFile({ elements: { min: 'I', max: 'I' } });
const RANGE = jar({ 'a/Range.class': RANGE_CLASS });
const OTHER = jar({ 'a/Range.class': classFile({ elements: { low: 'I', high: 'I' } }) });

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

test.each([
  ['a folder of classes', "files('vendor')", { 'vendor/a/Range.class': RANGE_CLASS }],
  [
    "a fileTree's include",
    "fileTree(dir: 'libs', include: 'new*.jar')",
    { 'libs/a.jar': OTHER, 'libs/new.jar': RANGE },
  ],
  ["a fileTree's exclude", "fileTree(dir: 'libs', exclude: 'a/')", { 'libs/a/a.jar': OTHER, 'libs/new.jar': RANGE }],
  ['a jar that is named, before the others', "files('libs/new.jar')", { 'libs/a.jar': OTHER, 'libs/new.jar': RANGE }],
])('%s counts', (_, notation, files) => {
  const folder = tree({ 'A.kt': SOURCE, 'build.gradle': `dependencies { compile ${notation} }`, ...files });
  expect(ktmigrate(folder, ['--dependencies']).stdout).toContain(MIGRATED);
});

test('an .aar in a flatDir counts, though a fileTree takes only the jars there', () => {
  const build =
    "repositories { flatDir { dirs 'libs' } }\ndependencies { api fileTree(dir: 'libs', include: '*.jar') }";
  const folder = tree({ 'A.kt': SOURCE, 'build.gradle': build, 'libs/a.aar': jar({ 'classes.jar': RANGE }) });
  expect(ktmigrate(folder, ['--dependencies']).stdout).toContain(MIGRATED);
});

test("a system path is a file of the project, unless it starts in the JDK's folder", () => {
  const system = (name, path) => dependency(name, `<scope>system</scope><systemPath>${path}</systemPath>`);
  const needed = needing(system('a:b:1', '${basedir}/jars/b.jar'), system('a:c:1', '${java.home}/../jars/c.jar'));
  const folder = tree({ 'A.kt': SOURCE, 'pom.xml': pom('app', needed), 'jars/b.jar': RANGE, 'jars/c.jar': OTHER });
  const { stdout, stderr } = ktmigrate(folder, ['--dependencies']);
  expect(stdout).toContain(MIGRATED);
  expect(stderr).toMatch(/pom.xml:3:1: .*the value of java.home is not in the build files/);
});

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
