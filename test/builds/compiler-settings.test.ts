import { expect, test } from 'vitest';
import { compilerSettingsOf } from '../../src/builds/compiler-settings.js';
import { projectInMemory } from '../../src/definitions/project.js';
import { dependency, kotlinPlugIn, pom } from '../helpers/poms.js';
import { damagedSettings } from '../properties/compiler-settings.js';
import { holds } from '../properties/property.js';

const settingsOf = (files, paths = ['app/src/A.kt']) => compilerSettingsOf(paths, projectInMemory(files).builds);
const ofScript = (text) => settingsOf({ 'build.gradle': text });
const plugInsOf = ({ plugIns }) =>
  plugIns.map(({ jar, options }) =>
    [jar, ...options].join(' ').replace(/-compiler-plugin|plugin:org.jetbrains.kotlin./g, ''),
  );

test.each([
  ["compileKotlin { kotlinOptions.jvmTarget = '11' }", '-jvm-target 11'],
  ['compileKotlin.kotlinOptions.jvmTarget = 1.8', '-jvm-target 1.8'],
  ['kotlinOptions { jvmTarget "1.8" }', '-jvm-target 1.8'],
  ['kotlinOptions { jvmTarget = JavaVersion.VERSION_1_8.toString() }', '-jvm-target 1.8'],
  ['sourceCompatibility = JavaVersion.VERSION_11\nkotlinOptions.jvmTarget = "$sourceCompatibility"', '-jvm-target 11'],
  ['compilerOptions { jvmTarget.set(org.jetbrains.kotlin.gradle.dsl.JvmTarget.JVM_17) }', '-jvm-target 17'],
  ['compilerOptions.jvmTarget = JvmTarget.fromTarget("17")', '-jvm-target 17'],
  ['kotlin { jvmToolchain(17) }', '-jvm-target 17'],
  ['kotlin.jvmToolchain { languageVersion.set(JavaLanguageVersion.of(21)) }', '-jvm-target 21'],
  ["a { jvmTarget = '11' }\nb { jvmTarget = '9' }", '-jvm-target 11'],
  ["kotlinOptions { jvmTarget = '1.6'; languageVersion = '1.3' }", ''],
  ["kotlinOptions { jvmTarget = '99' } // jvmTarget = '11'", ''],
  ["kotlinOptions.freeCompilerArgs += ['-Xopt-in=a.B', '-Xuse-experimental=a.C,a.B']", '-opt-in=a.B -opt-in=a.C'],
  ['freeCompilerArgs = freeCompilerArgs + "-Xjsr305=strict" + listOf("-opt-in", "a.B")', '-Xjsr305=strict -opt-in=a.B'],
  ['o.freeCompilerArgs = o.freeCompilerArgs + "-Xjsr305=strict"', '-Xjsr305=strict'],
  ['freeCompilerArgs += "-Xjsr305=strict" + "-Xno-param-assertions"', ''],
  ["def mine = ['-Xjvm-default=all']\nfreeCompilerArgs += mine", '-jvm-default=no-compatibility'],
  ["freeCompilerArgs << '-Xjvm-default=compatibility'", '-jvm-default=enable'],
  ['freeCompilerArgs.addAll("-Xlambdas=class", "-Xassertions=jvm")', '-Xlambdas=class -Xassertions=jvm'],
  [
    'languageSettings.useExperimentalAnnotation("a.B")\nall { optIn("a.C") }\noptIn.add("a.D")',
    '-opt-in=a.B -opt-in=a.C -opt-in=a.D',
  ],
  ['kotlinOptions.javaParameters = true\njvmDefault = JvmDefaultMode.DISABLE', '-java-parameters -jvm-default=disable'],
  ['kotlinOptions.javaParameters = false', ''],
  ["a { freeCompilerArgs = ['-Xjsr305=warn'] }\nb { freeCompilerArgs = ['-Xjsr305=strict'] }", '-Xjsr305=strict'],
  [
    "freeCompilerArgs = ['-Xplugin=a.jar', '@file', '-script', 'a.kts', '-Werror', '-opt-in=a b', '-P', 'plugin:a:b=c']",
    '',
  ],
])('%j gives %j', (text, flags) => expect(ofScript(text).arguments.join(' ')).toBe(flags));

test.each([
  ["apply plugin: 'kotlin-spring'", ['allopen allopen:preset=spring']],
  ['plugins { kotlin("plugin.jpa") version "1.3.72" }', ['allopen allopen:preset=jpa', 'noarg noarg:preset=jpa']],
  ["plugins { id 'org.jetbrains.kotlin.plugin.spring' version '1.3.72' apply false }", []],
  ['plugins { kotlin("plugin.spring").version("1.3.72").apply(false) }', []],
  ['apply(plugin = "kotlinx-serialization")', ['kotlinx-serialization']],
  [
    'apply { plugin("kotlin-allopen") }\nallOpen { annotations("a.B", "a.C", "no name") }',
    ['allopen allopen:annotation=a.B allopen:annotation=a.C'],
  ],
  [
    "plugins.apply('kotlin-noarg')\nnoArg { annotation 'a.B'\n invokeInitializers = true }",
    ['noarg noarg:annotation=a.B noarg:invokeInitializers=true'],
  ],
  [
    'plugins { id("org.jetbrains.kotlin.plugin.sam.with.receiver") }\nsamWithReceiver.annotation("a.B")',
    ['sam-with-receiver samWithReceiver:annotation=a.B'],
  ],
  ["allOpen { annotation('a.B') }", []],
])('%j applies %j', (text, plugIns) => expect(plugInsOf(ofScript(text))).toEqual(plugIns));

test('plug-ins that cannot be run are named', () => {
  const text = 'plugins { kotlin("kapt"); `kotlin-android-extensions`; id("org.jetbrains.compose"); id("java") }';
  expect(ofScript(text).unavailablePlugIns).toEqual(['kapt', 'android-extensions', 'compose']);
});

test.each([
  ["dependencies { testCompile 'org.jetbrains.kotlin:kotlin-test-junit:1.3.0' }", 'junit'],
  ['dependencies { testImplementation(kotlin("test-junit5")) }', 'junit5'],
  ['dependencies { testImplementation(kotlin("test")) }\ntasks.test { useJUnitPlatform() }', 'junit5'],
  ['dependencies { testImplementation(kotlin("test")) }\ntest.useTestNG()', 'testng'],
  ['dependencies { testImplementation(kotlin("test")) }', undefined],
  ['test { useTestNG() }', undefined],
])('%j binds kotlin.test to %s', (text, testFramework) => {
  const libraries = testFramework ? [`kotlin-test-${testFramework}`] : [];
  expect(ofScript(text)).toMatchObject({ testFramework, libraries });
});

test('parents, catalogs and the scripts of buildSrc count, and other modules do not', () => {
  const settings = settingsOf({
    'build.gradle.kts': 'subprojects { kotlinOptions.jvmTarget = libs.versions.java.get() }',
    'gradle/libs.versions.toml': `[versions]\njava = "11"\nkotlin = "1.9.0"
[plugins]\nspring = { id = "org.jetbrains.kotlin.plugin.spring", version.ref = "kotlin" }`,
    'buildSrc/src/main/kotlin/own.rules.gradle.kts': 'kotlinOptions.javaParameters = true',
    'app/build.gradle.kts': 'plugins { alias(libs.plugins.spring); id("own.rules") }',
    'other/build.gradle.kts': 'plugins { kotlin("kapt") }',
  });
  expect(settings).toMatchObject({ arguments: ['-jvm-target', '11', '-java-parameters'], unavailablePlugIns: [] });
  expect(plugInsOf(settings)).toEqual(['allopen allopen:preset=spring']);
});

test("a pom's settings are read with its parent's and its properties", () => {
  const parent = '<parent><groupId>own</groupId><artifactId>top</artifactId></parent>';
  const settings = settingsOf({
    'pom.xml': pom(
      'top',
      '<modules><module>app</module><module>other</module></modules>' +
        kotlinPlugIn(`<args><arg>-opt-in</arg><arg>\${marker}</arg><arg>-Xplugin=a.jar</arg></args><javaParameters>true</javaParameters>
<compilerPlugins><plugin>no-arg</plugin><plugin>lombok</plugin></compilerPlugins>
<pluginOptions><option>no-arg:annotation=a.B</option></pluginOptions>`),
    ),
    'app/pom.xml': pom(
      'app',
      `${parent}<properties><marker>a.C</marker><kotlin.compiler.jvmTarget>11</kotlin.compiler.jvmTarget></properties>
<dependencies>${dependency('org.jetbrains.kotlin:kotlin-test-testng')}</dependencies>`,
    ),
    'other/pom.xml': pom('other', parent + kotlinPlugIn('<jvmTarget>17</jvmTarget>')),
  });
  expect(settings.arguments.toSorted()).toEqual(['-java-parameters', '-jvm-target', '-opt-in=a.C', '11']);
  expect(settings).toMatchObject({ testFramework: 'testng', unavailablePlugIns: ['lombok'] });
  expect(plugInsOf(settings)).toEqual(['noarg noarg:annotation=a.B']);
});

test('whatever is cut from a build file or put into it, the compiler gets only plain settings', () =>
  holds(damagedSettings));
