import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { idOf, nameOf } from '../../src/builds/declarations.js';
import { buildReader } from '../../src/builds/read.js';
import { wantedOf } from '../../src/dependencies/wanted.js';
import { dependency, managing, modules, needing, parent, pom, properties } from '../helpers/poms.js';
import { damagedDependencies } from '../properties/dependencies.js';
import { damagedPoms } from '../properties/poms.js';

function read(files) {
  const paths = Object.keys(files);
  const folders = [
    ...new Set(['.', ...paths.filter((path) => /build\.gradle|^\w+\/\w+\.gradle$/.test(path)).map(posix.dirname)]),
  ];
  const declared = buildReader(
    (path) => files[path],
    () => paths,
  )(folders);
  const { dependencies, constraints, boms, poms } = wantedOf(declared);
  return {
    declared,
    dependencies,
    constraints,
    poms,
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
    ["api('a:b') { version { strictly '1' } }; api 'a:c:[1,2)!!1.5'", '', ['a:b:1', 'a:c:1.5']],
    ["// compile 'a:c:2'\ncompile 'a:b:1' /* , 'a:d:3' */", "url 'http://a/*'", ['a:b:1']],
    ["compile 'a:b:0.11.+', 'a:e:]1,2['", '', ['a:b:0.11.+', 'a:e:]1,2[']],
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

  test('a bundle that is no list of names cannot be read', () => {
    const files = {
      'gradle/libs.versions.toml': '[bundles]\nall.more = ["g"]',
      'build.gradle': 'dependencies { api libs.bundles.all }',
    };
    expect(read(files)).toMatchObject({ names: [], problems: [expect.stringContaining('cannot read the dependency')] });
  });

  test('a module sees the variables of the folders above, of applied scripts, of buildSrc and of the catalog', () => {
    const files = {
      'gradle.properties': '\uFEFF# versions\r\nb = 1\r\nc=0\r\n',
      'build.gradle': 'apply from: "$rootDir/gradle/versions.gradle"\next.c = "2"',
      'gradle/versions.gradle': "ext.d = '3'",
      'gradle/libs.versions.toml':
        '[versions]\nf = "5"\n[libraries]\nf-x = { module = "a:f", version.ref = "f" }\ng = "a:g:6"\n[bundles]\nall = ["g"]',
      'buildSrc/build.gradle.kts': 'plugins { `kotlin-dsl` }',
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

  test("paths start in the module's folder", () => {
    const lines = "compile fileTree(dir: 'jars'), files(\"$rootDir/x.jar\", ['y.jar'])";
    const { files } = read({ 'build.gradle': 'x', 'app/build.gradle': `dependencies {\n${lines}\n}` });
    expect(files).toEqual(['app/jars', 'x.jar', 'app/y.jar']);
  });

  test.each([
    "compile fileTree(dir: 'jars', include: ['a*.jar'], exclude: 'ab.jar')",
    "compile fileTree('jars') { include 'a*.jar'; exclude 'ab.jar' }",
    "compile fileTree('jars').include('a*.jar').exclude('ab.jar')",
    'api(fileTree(mapOf("dir" to "jars", "includes" to listOf("a*.jar"), "exclude" to "ab.jar")))',
    'api(fileTree("jars").matching {\n include("a*.jar")\n exclude("ab.jar") })',
  ])('%s', (line) => {
    expect(read(block(line)).declared.files).toMatchObject([
      { path: 'jars', tree: { include: ['a*.jar'], exclude: ['ab.jar'] } },
    ]);
  });

  test.each([
    ["api('a:b:1') { exclude module: 'c' }", '', ['*:c']],
    ['api("a:b:1") { exclude("g", "c") }', '', ['g:c']],
    ["api('a:b:1') { exclude group: 'g', module: unknown }", '', []],
    ['api("a:b:1") { isTransitive = false }', '', ['*:*']],
    ["api group: 'a', name: 'b', version: '1', transitive: false", '', ['*:*']],
    ["api 'a:b:1@aar'", '', ['*:*']],
    ["api('a:b:1@aar') { transitive = true }", '', []],
    ["api 'a:b:1'", "configurations { all*.exclude group: 'g'; testApi.exclude group: 'h' }", ['g:*']],
    [
      "api 'a:b:1'",
      "configurations.all { exclude group: 'g' }\nconfigurations.api.exclude module: 'c'",
      ['g:*', '*:c'],
    ],
    ["api 'a:b:1'", "jar { exclude 'a.txt' }\ntasks.withType(Jar).all { exclude 'b.txt' }", []],
  ])('exclusions: %s %s', (line, before, excluded) => {
    expect(read(block(line, before)).dependencies[0].exclusions.map(idOf)).toEqual(excluded);
  });

  test("a module's exclusions are not another's", () => {
    const files = {
      'one/build.gradle': "configurations.all { exclude group: 'g' }\ndependencies { api 'a:b:1' }",
      'two/build.gradle': "dependencies { api 'a:b:1' }",
    };
    expect(read(files).dependencies.map(({ exclusions }) => exclusions.map(idOf))).toEqual([['g:*'], []]);
  });

  test.each([
    ["api('a:b:1') { force = true }", '', 'all'],
    ["api 'a:b:1!!'", '', 'all'],
    ['', "configurations.all { resolutionStrategy { force 'a:b:1' } }", 'all'],
    ['', 'configurations.all { resolutionStrategy.force("a:b:1") }', 'all'],
    ['', "dependencyManagement { dependencies { dependency 'a:b:1' } }", 'indirect'],
    ["constraints { api 'a:b:1' }", '', undefined],
  ])('what a version overrides: %s%s', (line, before, overrides) => {
    const { dependencies, constraints } = read(block(line, before));
    expect([...dependencies, ...constraints]).toMatchObject([{ artifact: 'b', version: '1', overrides }]);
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
  test('modules inherit properties, managed versions and dependencies', () => {
    const files = {
      'pom.xml': pom('all', modules('base', 'app')),
      'base/pom.xml': pom(
        'base',
        properties(['b', 0], ['b', 1], ['v', 0]) + needing('a:c:${v}') + managing('a:b:${b}'),
      ),
      'app/pom.xml': `\uFEFF\n<?xml version="1.0"?><project>${parent('own:base:7', '<relativePath>../base</relativePath>')}
        <artifactId>app</artifactId><name>S&oslash;ren</name>${properties(['v', 2])}<!-- ${dependency('a:old:1')} -->
        ${needing('a:b', 'a:d:${project.version}')}</project>`,
    };
    const { declared, poms, names } = read(files);
    expect(declared.dependencies.map(nameOf)).toEqual(['a:c:0', 'a:b:1', 'a:d:7', 'a:c:2']);
    expect(poms.map(({ parent }) => parent?.path)).toEqual([undefined, undefined, 'base/pom.xml']);
    expect(names).toEqual([]);
  });

  test.each([
    [needing('org.jetbrains.kotlin:kotlin-stdlib:1', 'own:app:7'), 0],
    [needing(dependency('a:d:1', '<systemPath>d.jar</systemPath>')), 0],
    [needing('a:b:1'), 1],
    [parent('a:outer:1'), 1],
    [`<profiles><profile><activation><jdk>9</jdk></activation>${needing('a:b:1')}</profile></profiles>`, 1],
  ])('is asked only about a pom that may need something: %#', (content, count) => {
    expect(read({ 'pom.xml': pom('app', content) }).poms).toHaveLength(count);
  });

  test.each([
    ['<project><dependencies></project>', 'which is no XML'],
    [pom('app', `${'<a>'.repeat(1000)}${'</a>'.repeat(1000)}`), 'Nested too deep'],
  ])('pom %# is a problem', (text, message) => {
    expect(read({ 'pom.xml': text })).toMatchObject({ poms: [], problems: [expect.stringContaining(message)] });
  });
});

test.each([
  ['a Gradle script, Maven is asked only for plain names', damagedDependencies],
  ['a pom, its copy has only what decides dependencies', damagedPoms],
])('whatever is cut from or put into %s', (_, { inputs, check }) =>
  fc.assert(fc.property(inputs, check), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 1000),
  }),
);
