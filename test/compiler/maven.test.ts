// The real Maven, offline, on a copy of the repository that Debian's libmaven-dependency-plugin-java fills.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { classFile, jar } from '../helpers/class-files.js';
import { ktmigrate, tree } from '../helpers/command.js';
import { dependency, pom } from '../helpers/poms.js';

const DEBIAN = '/usr/share/maven-repo';
const SOURCE = 'import a.Range\n[Range(1, 2)] class A\n';

const published = (artifact, version, content = '', elements = undefined) => ({
  [`.m2/repository/a/${artifact}/${version}/${artifact}-${version}.pom`]: pom(artifact, content, 'a', version),
  [`.m2/repository/a/${artifact}/${version}/${artifact}-${version}.jar`]: jar(
    elements ? { 'a/Range.class': classFile({ elements }) } : { x: '' },
  ),
});
const needing = (...names) => `<dependencies>${names.map((name) => dependency(name)).join('')}</dependencies>`;

function user({ hasPlugIn = true } = {}) {
  const versions = ['0.11.1', '0.11.2', '0.12-beta'].map((version) => `<version>${version}</version>`).join('');
  const home = tree({
    '.m2/settings.xml': '<settings><offline>true</offline></settings>',
    ...published('range', '0.11.1', '', { low: 'I', high: 'I' }),
    ...published('range', '0.11.2', '', { min: 'I', max: 'I' }),
    ...published('range', '0.12-beta', '', { from: 'I', to: 'I' }),
    '.m2/repository/a/range/maven-metadata-local.xml': `<metadata><versioning><versions>${versions}</versions></versioning></metadata>`,
    ...published('user', '1', needing('a:range:0.11.2', 'org.jetbrains.kotlin:kotlin-stdlib:0.1-SNAPSHOT')),
    '.m2/repository/a/droid/1/droid-1.pom': pom('droid', '<packaging>aar</packaging>', 'a', '1'),
    '.m2/repository/a/droid/1/droid-1.aar': jar({
      'classes.jar': jar({ 'a/Range.class': classFile({ elements: { min: 'I', max: 'I' } }) }),
    }),
    ...published('broken', '1', needing('a:range:0.11.2', 'a:lost:1')),
    ...published(
      'base',
      '1',
      `<packaging>pom</packaging><dependencyManagement>${needing('a:range:0.11.2')}</dependencyManagement>`,
    ),
  });
  if (hasPlugIn) cpSync(DEBIAN, join(home, '.m2/repository'), { recursive: true, dereference: true });
  const env = { MAVEN_OPTS: `-Duser.home=${home}`, XDG_CACHE_HOME: join(home, 'cache') };
  const run = (files, more = {}) =>
    ktmigrate(tree({ 'src/A.kt': SOURCE, ...files }), ['--dependencies'], { env: { ...env, ...more } });
  return { home, run };
}

const gradle = (...names) => ({
  'build.gradle': `dependencies {\n${names.map((name) => `  compile '${name}'\n`).join('')}}`,
});
const MIGRATED = expect.stringContaining('+@Range(min = 1, max = 2) class A');
const missingIn = ({ stderr }) => stderr.match(/^.*(?=; .*\[missing-dependency\])/gm) ?? [];

describe.runIf(existsSync(join(DEBIAN, 'org/apache/maven/plugins/maven-dependency-plugin')))('Maven', () => {
  test.each([
    ['an open version', gradle('a:range:0.11.+')],
    ['a library that is packaged as an .aar', gradle('a:droid:1')],
    ["another's dependency, without its Kotlin", gradle('a:user:1')],
    [
      'a version from an outer parent',
      {
        'pom.xml': pom(
          'app',
          `<parent><groupId>a</groupId><artifactId>base</artifactId><version>1</version></parent>${needing('a:range')}`,
        ),
      },
    ],
  ])('resolves %s', (_, files) => {
    const result = user().run(files);
    expect(result).toMatchObject({ status: 0, stdout: MIGRATED });
    expect(missingIn(result)).toEqual([]);
  });

  test('each that cannot be found is named, and the rest go on', () => {
    const result = user().run(gradle('a:gone:1', 'a:broken:1', 'a:never:2.+', 'a:absent:3'));
    expect(result).toMatchObject({ status: 0, stdout: MIGRATED });
    expect(missingIn(result).sort()).toEqual([
      'build.gradle:1:1: Maven cannot get a:lost, which one of the dependencies needs',
      'build.gradle:2:3: Maven cannot get a:gone:1',
      'build.gradle:4:3: Maven cannot get a:never:[2,2.999999999]',
      'build.gradle:5:3: Maven cannot get a:absent:3',
    ]);
  });

  test('a lost parent takes along only the dependencies that needed its versions', () => {
    const parent = '<parent><groupId>a</groupId><artifactId>gone</artifactId><version>1</version></parent>';
    const result = user().run({ 'pom.xml': pom('app', `${parent}\n${needing('a:user', 'a:range:0.11.2')}`) });
    expect(result).toMatchObject({ status: 0, stdout: MIGRATED });
    expect(missingIn(result).map((line) => line.replace(/.*?: /, ''))).toEqual([
      'Maven cannot get a:gone:1',
      'Maven knows no version for a:user',
    ]);
  });

  test('the result is cached for as long as its jars are there', () => {
    const { home, run } = user();
    const withoutMaven = { PATH: tree() };
    run(gradle('a:user:1'));
    expect(run(gradle('a:user:1'), withoutMaven)).toMatchObject({ status: 0, stdout: MIGRATED });
    rmSync(join(home, '.m2/repository/a/range'), { recursive: true });
    expect(run(gradle('a:user:1'), withoutMaven)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('found no Maven'),
    });
  });

  test('a Maven that cannot get its own plug-in is an error of the run', () => {
    expect(user({ hasPlugIn: false }).run(gradle('a:user:1'))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Maven failed \(Plugin .*maven-dependency-plugin/),
    });
  });
});
