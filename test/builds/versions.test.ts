import { expect, test } from 'vitest';
import { projectInMemory } from '../../src/definitions/project.js';
import { migrateSource } from '../../src/index.js';
import { KotlinVersion } from '../../src/kotlin-version.js';
import { ktmigrate, report, tree } from '../helpers/command.js';

const versionIn = (files) => projectInMemory(files).builds.versionOf('app/src/A.kt')?.version.name;
const pom = (content) => `<project>${content}</project>`;
const property = (name, value) => `<properties><${name}>${value}</${name}></properties>`;
const maven = (tag, artifact, version) =>
  `<${tag}><groupId>org.jetbrains.kotlin</groupId>\n<artifactId>${artifact}</artifactId>\n<version>${version}</version></${tag}>`;

test.each([
  ["ext.kotlin_version = '0.11.91.1'", '0.11.91.1'],
  ["classpath 'org.jetbrains.kotlin:kotlin-gradle-plugin:0.9.+'", '0.9.+'],
  ["compile group: 'org.jetbrains.kotlin', name: 'kotlin-stdlib', version: '0.8.11'", '0.8.11'],
  ['def kv = "0.12.200"\nclasspath "org.jetbrains.kotlin:kotlin-gradle-plugin:$kv"', '0.12.200'],
  ["ext.versions = [okio: '1.6.0',\n  kotlin: '1.0.3']", '1.0.3'],
  ['val kotlinVersion: String by extra("1.2.0")', '1.2.0'],
  [property('kotlin.version', '0.1-SNAPSHOT'), '0.1-SNAPSHOT'],
  [property('kotlin-maven-plugin.version', '0.13.1513'), '0.13.1513'],
  [maven('dependency', 'kotlin-stdlib', '1.3.0'), '1.3.0'],
  [property('kt', '0.7.270') + maven('plugin', 'kotlin-maven-plugin', '${kt}'), '0.7.270'],
  ['id("org.jetbrains.kotlin.android") version "2.0.0"', '2.0.0'],
  ["id 'org.jetbrains.kotlin.jvm' version '1.9.0'", '1.9.0'],
  ['[versions]\nkotlin = "2.1.0"', '2.1.0'],
  ['[versions]\ngrpc-kotlin = "0.2.1"\nkotlin = { strictly = "1.9.24" }', '1.9.24'],
  ['[versions]\nkt = "2.0.0"\n[plugins]\njvm = { id = "org.jetbrains.kotlin.jvm", version.ref = "kt" }', '2.0.0'],
  ["// kotlin_version = '0.11.0'\nkotlinVersion=1.2.0", '1.2.0'],
  ["ext.kotlin_version = '0.11.0'\nid 'org.jetbrains.kotlin.jvm' version '1.9.0'", '1.9.0'],
  ["version = '0.3.0'\ncompile 'io.reactivex:rxkotlin:0.21.0'", undefined],
  ['grpcKotlinVersion=0.2.1\nrxkotlin_version=0.60.0\ngrpc.kotlin.version=0.1.0', undefined],
  [property('jackson-kotlin.version', '0.4.1'), undefined],
  ['def grpcVersions = [java: "1.60.0", kotlin: "0.2.1"]', undefined],
  ['ext.kotlin_version = "2.2.0"// was org.jetbrains.kotlin:kotlin-gradle-plugin:0.11.91', '2.2.0'],
  ['ext.kotlin_version = "0.11.91"\next.kotlin_version = "2.2.0"', '2.2.0'],
  ["deps = [grpc: [kotlin: '0.2.1']]", undefined],
  [
    'kotlin("jupyter.api") version "0.12.0-236"\nclasspath("org.jetbrains.kotlin:kotlin-frontend-plugin:0.0.45")',
    undefined,
  ],
  [maven('parent', 'kotlin-runtime', '0.3.0'), undefined],
])('the build file %j names %s', (text, name) => {
  const path = text.startsWith('[') ? 'gradle/libs.versions.toml' : 'build.gradle';
  expect(versionIn(text.startsWith('<') ? { 'pom.xml': pom(text) } : { [path]: text })).toBe(name);
});

test("a module's variable may be defined above it, and the nearest version counts", () => {
  const uses = 'compile "org.jetbrains.kotlin:kotlin-stdlib:${rootProject.ext.kt}"';
  expect(versionIn({ 'app/build.gradle': uses, 'gradle.properties': 'kt=0.10.4' })).toBe('0.10.4');
  expect(
    versionIn({ 'app/gradle.properties': 'kotlinVersion=1.1', 'pom.xml': pom(property('kotlin.version', '0.9')) }),
  ).toBe('1.1');
});

test('a version is followed to the script, the constant or the parent that spells it', () => {
  const placeIn = (files) => {
    const { path, offset } = projectInMemory(files).builds.versionOf('app/src/A.kt');
    return [path, files[path].slice(offset, offset + 5)];
  };
  const uses = 'buildscript { dependencies { classpath "org.jetbrains.kotlin:kotlin-gradle-plugin:${Versions.kt}" } }';
  expect(
    placeIn({ 'build.gradle': `apply from: 'all.gradle'\n${uses}`, 'all.gradle': "ext.Versions = [kt: '1.1.2']" }),
  ).toEqual(['all.gradle', '1.1.2']);
  const buildSrc = {
    'buildSrc/build.gradle.kts': 'plugins { kotlin("jvm") version "1.3.0" }',
    'buildSrc/Versions.kt': 'object Versions { const val kt = "1.2.7" }',
  };
  expect(placeIn({ 'build.gradle': uses, ...buildSrc })).toEqual(['buildSrc/Versions.kt', '1.2.7']);
  const id = '<groupId>a</groupId><artifactId>base</artifactId>';
  expect(
    placeIn({
      'base/pom.xml': pom(id + property('kt', '0.9.1')),
      'app/pom.xml': pom(
        `<parent>${id}<relativePath>../base</relativePath></parent>${maven('plugin', 'kotlin-maven-plugin', '${kt}')}`,
      ),
    }),
  ).toEqual(['base/pom.xml', '0.9.1']);
});

test.each([
  ['0.11.91', 'M11', 'M12'],
  ['M5.1', 'M5', 'M6'],
  ['1.0.0-beta-1103', 'M14', '1.0'],
  ['1.0-beta', 'beta', '1.0'],
  ['1.0.0-rc-1036', 'beta', '1.0'],
  ['1.0.1-rc', '1.0', '1.1'],
  ['1.1.0-beta-17', '1.1', '1.2'],
  ['1.3.+', '1.3', '1.4'],
  ['0.1-SNAPSHOT', 'M0', '1.0'],
])('%s is from %s and before %s', (name, from, before) => {
  const version = KotlinVersion.parse(name);
  expect([version.isFrom(from), version.isBefore(from), version.isBefore(before)]).toEqual([true, false, true]);
});

test('a snapshot of 0.1 has no known milestone', () => {
  const version = KotlinVersion.parse('0.1-SNAPSHOT');
  expect([version.isBefore('M13'), version.isFrom('M2')]).toEqual([false, false]);
});

const LAMBDA = 'val a = b.map { (c) -> c }\n';

test('from overrules the build file, and a Gradle script is never old', () => {
  const files = { 'build.gradle': "ext.kotlin_version = '1.9.0'" };
  expect(migrateSource(LAMBDA, { to: 'modern', files, from: 'M11' }).status).toBe('changed');
  expect(migrateSource(LAMBDA, { to: 'modern', from: '0.11', path: 'build.gradle.kts' }).status).toBe('unchanged');
  expect(() => migrateSource('', { from: 'twelve' })).toThrow(/"twelve" is no Kotlin version/);
  expect(() => migrateSource('', { from: '1.3', assumeOld: true })).toThrow(/contradicts/);
});

test('the summary says which version was assumed, and from where', () => {
  const folder = tree({ 'A.kt': LAMBDA, 'build.gradle': "ext.kotlin_version = '0.11.91'" });
  expect(ktmigrate(folder).stderr).toContain('Assumed Kotlin 0.11.91 (from build.gradle).');
  expect(report(folder, ['--from', '1.3']).summary.from).toEqual([{ version: '1.3', source: '--from' }]);
  const configured = tree({ 'A.kt': LAMBDA, 'ktmigrate.json': '{ "from": "M12", "to": "modern" }' });
  expect(report(configured).summary).toMatchObject({ changed: 1, from: [{ version: 'M12' }] });
  expect(ktmigrate(tree({ 'A.kt': LAMBDA })).stderr).toContain('No build file names a Kotlin version');
});

test('each kind of file has its own comments, and a modern build inherits no old version', () => {
  expect(versionIn({ 'gradle.properties': '!kotlin_version=0.9\n# kotlin_version=0.8' })).toBeUndefined();
  expect(versionIn({ 'pom.xml': pom(`<name>No #1</name>${property('kotlin.version', '0.9.1')}`) })).toBe('0.9.1');
  expect(versionIn({ 'gradle.properties': 'kotlin_version 0.11.91' })).toBe('0.11.91');
  expect(versionIn({ 'gradle.properties': 'kotlin_version=0.9', 'app/build.gradle.kts': '' })).toBeUndefined();
});

test.each([
  ['build.gradle', "description = 'Ada\\'s /* tool'\next.kotlin_version = '1.2.0'"],
  ['build.gradle', 'def notes = """\nsrc/*.kt\n"""\next.kotlin_version = "1.2.0"'],
  ['build.gradle', "ext.versions = [kotlin:// kotlin_version = '9.9'\n'1.2.0']"],
  ['build.gradle.kts', '/* a /* b */ kotlin("jvm") version "9.9" */ kotlin("jvm") version "1.2.0"'],
  ['settings.gradle.kts', 'pluginManagement { plugins { kotlin("jvm") version "1.2.0" } }'],
  ['build.gradle', 'def kt = "0.9.1"\nkt = "1.2.0"\nclasspath "org.jetbrains.kotlin:kotlin-gradle-plugin:$kt"'],
  ['gradle.properties', 'password=\nkotlin_version=1.2.0'],
  ['gradle.properties', '\uFEFF!kotlin_version=9.9\nkotlin_version=1.2.0'],
  ['gradle/libs.versions.toml', '  [versions]\n  kotlin = "1.2.0"# kotlin = "9.9"'],
  [
    'pom.xml',
    maven('plugin', 'kotlin-maven-plugin', '1.2.0').replace('<version>', '<configuration></configuration>$&'),
  ],
  ['pom.xml', maven('plugin', 'kotlin-maven-plugin', '1.2.0').replace('<version>', '<dependencies></dependencies>$&')],
])('%s with %j names 1.2.0', (path, text) => expect(versionIn({ [path]: text })).toBe('1.2.0'));

test.each([
  ['<version>0.9.1</version>', '0.9.1'],
  ['<parent><version>0.8.2</version></parent>', '0.8.2'],
  ['<parent><version>1.5.0</version></parent><version>0.9.1</version>', '0.9.1'],
  ['', undefined],
])("in a pom with %j, the project's version is %s and never a dependency's", (own, name) => {
  const junit =
    '<dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.12</version></dependency>';
  const dependencies = `<dependencies>${maven('dependency', 'kotlin-stdlib', '${project.version}')}${junit}</dependencies>`;
  expect(versionIn({ 'pom.xml': `<?xml version="1.0"?>\n<project>${own}${dependencies}</project>` })).toBe(name);
});

test.each([
  ["version = '0.9.1'\ncompile group: 'junit', name: 'junit', version: '4.12'", '0.9.1'],
  ['compile(group = "junit", name = "junit",\n  version = "4.12")', undefined],
])("in a script with %j, the project's version is %s", (rest, name) => {
  const text = `compile "org.jetbrains.kotlin:kotlin-stdlib:\${project.version}"\n${rest}`;
  expect(versionIn({ 'build.gradle': text })).toBe(name);
});
