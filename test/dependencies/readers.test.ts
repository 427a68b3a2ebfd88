import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { idOf, nameOf } from '../../src/builds/declarations.js';
import { declarationsIn } from '../../src/builds/read.js';
import { wantedOf } from '../../src/dependencies/wanted.js';
import { dependency, pom } from '../helpers/poms.js';
import { damagedDependencies } from '../properties/dependencies.js';

function read(files) {
  const paths = Object.keys(files);
  const folders = [
    ...new Set(['.', ...paths.filter((path) => /build\.gradle|^\w+\/\w+\.gradle$/.test(path)).map(posix.dirname)]),
  ];
  const declared = declarationsIn(
    folders,
    paths.filter((path) => path.endsWith('.kt')),
    (path) => files[path],
  );
  const { dependencies, boms } = wantedOf(declared);
  return {
    dependencies,
    names: dependencies.map(
      (each) => nameOf(each) + (each.classifier ? `:${each.classifier}` : '') + (each.type ? `@${each.type}` : ''),
    ),
    boms: boms.map(nameOf),
    files: declared.files.map(({ path }) => path),
    problems: declared.problems.map(({ place, message }) => `${place.path} ${message}`),
  };
}

describe('Gradle', () => {
  const block = (lines, before = '') => ({ 'build.gradle': `${before}\ndependencies {\n${lines}\n}` });

  test.each([
    ["compile 'a:b:1'", '', ['a:b:1']],
    ['testCompile("a:b:1") { force = true }', '', ['a:b:1']],
    ["compile 'a:b:1',\n 'a:c:2'; provided 'a:d:3'", '', ['a:b:1', 'a:c:2', 'a:d:3']],
    ["compile group: 'a', name: 'b',\n version: v, classifier: 'jdk15'", "def v = '1'", ['a:b:1:jdk15']],
    ['api(group = "a", name = "b", version = "1")', '', ['a:b:1']],
    ['api("a", "b", "1")', '', ['a:b:1']],
    ['"itImplementation"("a:b:1"); add("api", "a:c:2")', '', ['a:b:1', 'a:c:2']],
    ["compile([group: 'a', name: 'b', version: '1'], 'a:c:2@aar')", '', ['a:b:1', 'a:c:2@aar']],
    ['compile "a:b:$v"', "buildscript { ext.v = '1' }", ['a:b:1']],
    ['compile "a:b:${rootProject.ext.v}"', "ext { v = '1' }", ['a:b:1']],
    ["compile 'a:b:' + v", 'project.ext.set("v", "1")', ['a:b:1']],
    ['compile "a:b:$versions.b"', "ext.versions = [\n  a: '0',\n  'b': '1'\n]", ['a:b:1']],
    ["compile libs['b'], libs.both", "ext.libs = [b: 'a:b:1', both: ['a:c:2', 'a:d:3']]", ['a:b:1', 'a:c:2', 'a:d:3']],
    [
      'compile deps.test.b',
      "def test = [:]\ntest.b = 'a:b:1'\ndef deps = [:]\ndeps.test = test\next.deps = deps",
      ['a:b:1'],
    ],
    ['api("a:b:${property("v")}")', 'extra["v"] = "1"', ['a:b:1']],
    ['api("a:b:$v")', 'val v: String by extra("1")', ['a:b:1']],
    ['compile "a:b:$v"', "ext.v = hasProperty('v') ? v : '1'", ['a:b:1']],
    ["if (isCi) { compile 'a:b:1' } else { compile 'a:c:2' }", '', ['a:b:1', 'a:c:2']],
    ["compile 'a:b:1.9'\ntestCompile 'a:b:1.10'", '', ['a:b:1.10']],
    ["// compile 'a:c:2'\ncompile 'a:b:1' /* , 'a:d:3' */", "url 'http://a/*'", ['a:b:1']],
    [
      "compile 'a:b:0.11.+', 'a:c:+', 'a:d:4.1+', 'a:e:]1,2['",
      '',
      ['a:b:[0.11,0.11.999999999]', 'a:c:[0,)', 'a:d:[4.1,4.999999999]', 'a:e:(1,2)'],
    ],
    ['testCompile "org.jetbrains.kotlin:kotlin-test-junit:$unknown"', '', ['junit:junit:4.13.2']],
    ['api(kotlin("test-junit"))\napi("junit:junit:4.11")', '', ['junit:junit:4.11']],
  ])('%s', (lines, before, names) => {
    expect(read(block(lines, before))).toMatchObject({ names, problems: [] });
  });

  test("leaves out Kotlin, the project's own modules and the tools of the build", () => {
    const files = {
      ...block(
        "compile 'org.jetbrains.kotlin:kotlin-stdlib:0.11.+', project(':core'), gradleApi(), 'own:core:1'\nkapt 'a:c:1'\ncompile project(path: ':core'), sourceSets.main.output",
        "group 'own'\nbuildscript { dependencies { classpath 'a:b:1' } }",
      ),
      'settings.gradle': "include ':core'",
    };
    expect(read(files)).toMatchObject({ names: [], problems: [] });
  });

  test('a module sees the variables of the folders above, of applied scripts, of buildSrc and of the catalog', () => {
    const files = {
      'gradle.properties': '\uFEFF# versions\r\nb = 1\r\nc=0\r\n',
      'build.gradle': 'apply from: "$rootDir/gradle/versions.gradle"\next.c = "2"',
      'gradle/versions.gradle': "ext.d = '3'",
      'gradle/libs.versions.toml':
        '[versions]\nf = "5"\n[libraries]\nf-x = { module = "a:f", version.ref = "f" }\ng = "a:g:6"\n[bundles]\nall = ["g"]',
      'buildSrc/Libs.kt': 'object Versions { const val e = "4" }\nobject Libs { const val e = "a:e:${Versions.e}" }',
      'app/app.gradle': 'dependencies { api "a:b:$b", "a:c:$c", "a:d:$d", Libs.e, libs.f.x, libs.bundles.all }',
    };
    expect(read(files)).toMatchObject({ names: ['a:b:1', 'a:c:2', 'a:d:3', 'a:e:4', 'a:f:5', 'a:g:6'], problems: [] });
  });

  test.each([
    ["api platform('a:bom:1')", '', 'a:bom:1'],
    ['', "dependencyManagement { imports { mavenBom 'a:bom:1' } }", 'a:bom:1'],
    [
      '',
      "plugins { id 'org.springframework.boot' version '2.1' }",
      'org.springframework.boot:spring-boot-dependencies:2.1',
    ],
  ])('a bill of materials gives versions: %s%s', (line, before, bom) => {
    expect(read(block(`${line}\napi 'a:b'`, before))).toMatchObject({ names: ['a:b'], boms: [bom], problems: [] });
  });

  test('files and exclusions', () => {
    const lines =
      "compile fileTree(include: ['*.jar'], dir: 'jars'), files(\"$rootDir/x.jar\")\ncompile('a:b:1') { exclude module: 'c' }";
    const { files, dependencies } = read({ 'build.gradle': 'x', 'app/build.gradle': `dependencies {\n${lines}\n}` });
    expect(files).toEqual(['app/jars', 'x.jar']);
    expect(dependencies[0].exclusions.map(idOf)).toEqual(['*:c']);
  });

  test.each([
    ['compile "a:c:${latest()}"', 'a:c:${latest()}: the value of latest() is not in the build files'],
    ['compile spring("web")', 'spring("web"): only running the build'],
    ["compile 'a:c'", 'a:c: it has no version'],
    ["compile 'a:c:1</version>'", 'Maven takes no such name'],
    ['def x = "$x$x"\ncompile "a:c:$x"', 'the value of x'],
  ])('%s is named, and the rest go on', (line, message) => {
    expect(read(block(`${line}\ncompile 'a:b:1'`))).toMatchObject({
      names: ['a:b:1'],
      problems: [expect.stringContaining(message)],
    });
  });
});

describe('Maven', () => {
  const parent = (artifact, more = '') =>
    `<parent><groupId>own</groupId><artifactId>${artifact}</artifactId><version>7</version>${more}</parent>`;

  test('modules inherit properties, managed versions and dependencies', () => {
    const files = {
      'pom.xml': pom('all', '<modules><module>base</module><module>app</module></modules>'),
      'base/pom.xml': pom(
        'base',
        `<properties><b.version>1</b.version><v>0</v></properties><dependencies>${dependency('a:c:${v}')}</dependencies>
        <dependencyManagement><dependencies>${dependency('a:b:${b.version}')}${dependency('a:unused:1')}</dependencies></dependencyManagement>`,
      ),
      'app/pom.xml': `\uFEFF\n<?xml version="1.0"?><project>${parent('base', '<relativePath>../base</relativePath>')}<artifactId>app</artifactId>
        <name>S&oslash;ren</name><properties><v>2</v></properties><!-- ${dependency('a:old:1')} -->
        <dependencies>${['a:b', 'a:d:${project.version}', '${project.groupId}:base:7', 'org.jetbrains.kotlin:kotlin-stdlib:1'].map((each) => dependency(each)).join('')}</dependencies>
        <build><plugins><plugin><dependencies>${dependency('a:tool:1')}</dependencies></plugin></plugins></build></project>`,
    };
    expect(read(files)).toMatchObject({ names: ['a:c:2', 'a:b:1', 'a:d:7'], boms: [], problems: [] });
  });

  test('a parent from outside gives its versions and dependencies, and is no parent of the pom that Maven gets', () => {
    const files = {
      'pom.xml': pom('app', `${parent('outer')}<dependencies>${dependency('a:b:${b.version}')}</dependencies>`),
    };
    expect(read(files)).toMatchObject({ names: ['own:outer:7@pom', 'a:b'], boms: ['own:outer:7'], problems: [] });
  });

  test('only profiles that are active by default count, and a system path is a file', () => {
    const profile = (isActive, content) =>
      `<profile><activation><activeByDefault>${isActive}</activeByDefault></activation><dependencies>${content}</dependencies></profile>`;
    const system = dependency('a:d:1', '<systemPath>${basedir}/jars/d.jar</systemPath>');
    const files = {
      'pom.xml': pom(
        'app',
        `<profiles>${profile(true, dependency('a:b:1') + system)}${profile(false, dependency('a:c:1'))}</profiles>`,
      ),
    };
    expect(read(files)).toMatchObject({ names: ['a:b:1'], files: ['jars/d.jar'] });
  });

  test.each([
    ['<project><dependencies></project>', 'which is no XML'],
    [
      pom(
        'app',
        `<properties>${Array.from({ length: 20_000 }, (_, n) => `<p${n}>\${p${n + 1}}</p${n}>`).join('')}</properties><dependencies>${dependency('a:b:${p0}')}</dependencies>`,
      ),
      'nested too deep',
    ],
    [
      pom('app', `<properties><v>\${v}</v></properties><dependencies>${dependency('a:b:${v}')}</dependencies>`),
      'the value of v',
    ],
  ])('pom %# is a problem', (text, message) => {
    expect(read({ 'pom.xml': text })).toMatchObject({ names: [], problems: [expect.stringContaining(message)] });
  });
});

test('whatever is cut from a build file or put into it, Maven is asked only for plain names', () =>
  fc.assert(fc.property(damagedDependencies.inputs, damagedDependencies.check), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 2000),
  }));
