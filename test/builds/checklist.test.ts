import { expect, test } from 'vitest';
import { checklistOf } from '../../src/builds/checklist/checklist.js';
import { projectInMemory } from '../../src/definitions/project.js';
import { Lines } from '../../src/text/lines.js';
import { dependency, kotlinPlugIn, pom } from '../helpers/poms.js';

const WRAPPER = 'gradle/wrapper/gradle-wrapper.properties';
const wrapper = (version) => `#distributionUrl=gradle-1.0-bin.zip\ndistributionUrl=dists/gradle-${version}-all.zip`;

function checklist(files, ...sources) {
  const full = (sources.length > 0 ? sources : [{}]).map((each) => ({
    path: 'app/src/A.kt',
    isChanged: false,
    uses: [],
    flags: [],
    ...each,
  }));
  const items = checklistOf(full, projectInMemory(files).builds).map(
    ({ place, message }) => `${place.path}:${new Lines(files[place.path]).positionOf(place.offset).line} ${message}`,
  );
  return [...new Set(items)].sort();
}

test('an old Gradle build gets an item at each line of each of its files', () => {
  const files = {
    [WRAPPER]: wrapper('2.2'),
    'build.gradle': `buildscript {
  ext.kotlin_version = '1.1.2'
  repositories { jcenter() }
  dependencies { classpath "org.jetbrains.kotlin:kotlin-gradle-plugin:$kotlin_version" }
}`,
    'app/build.gradle': `apply plugin: 'kotlin-android-extensions'
dependencies {
  compile "org.jetbrains.kotlin:kotlin-stdlib-jre8:$kotlin_version"
  testCompile 'org.jetbrains.kotlin:kotlin-test-junit:1.1.0'
  // runtime 'a:b:1'
  compileOnly 'a:b:1'
}
compileKotlin.kotlinOptions { jvmTarget = '1.6' }
kotlin { experimental { coroutines 'enable' } }`,
  };
  expect(checklist(files, { uses: ['kotlin.test.fail', 'kotlin.reflect.KClass.members'] })).toEqual([
    'app/build.gradle:1 the plug-in kotlin-android-extensions is gone: remove it, and apply kotlin-parcelize if the code has @Parcelize',
    'app/build.gradle:3 Gradle 7 has no compile: use implementation, or api for what users of the module see',
    'app/build.gradle:3 add the library org.jetbrains.kotlin:kotlin-reflect',
    'app/build.gradle:3 kotlin-stdlib-jre8 is gone: use kotlin-stdlib',
    'app/build.gradle:4 Gradle 7 has no testCompile: use testImplementation',
    'app/build.gradle:4 this names Kotlin 1.1.0; the migrated code needs Kotlin 2.4.20',
    'app/build.gradle:8 the JVM target 1.6 is gone: use 1.8 or later',
    'app/build.gradle:9 coroutines need no switch today: remove it',
    'build.gradle:2 this names Kotlin 1.1.2; the migrated code needs Kotlin 2.4.20',
    'build.gradle:3 JCenter has closed: use mavenCentral()',
    `${WRAPPER}:2 this names Gradle 2.2; Kotlin 2.4.20 needs Gradle 7.6.3 or later`,
  ]);
});

test('so does a pom', () => {
  const text = pom(
    'app',
    `\n<properties><kt>1.0.3</kt></properties>
<dependencies>${dependency('org.jetbrains.kotlin:kotlin-runtime:${kt}')}</dependencies>
${kotlinPlugIn('<languageVersion>1.0</languageVersion>\n<args><arg>-Xuse-experimental=a.B</arg></args>', '${kt}')}`,
  );
  expect(checklist({ 'pom.xml': text }, { flags: ['-Xallow-kotlin-package'] })).toEqual([
    'pom.xml:2 this names Kotlin 1.0.3; the migrated code needs Kotlin 2.4.20',
    'pom.xml:3 add the compiler flag -Xallow-kotlin-package',
    'pom.xml:3 kotlin-runtime is gone: use kotlin-stdlib',
    "pom.xml:4 today's compiler has no language version 1.0: remove the setting",
    'pom.xml:5 -Xuse-experimental is gone: use -opt-in=a.B',
  ]);
});

const on = (version, rest = '') => ({ 'build.gradle.kts': `plugins { kotlin("jvm") version "${version}" }\n${rest}` });
const USES_TEST = { uses: ['kotlin.test.fail'] };

test('a recent build gets items only if its code has changed', () => {
  const files = on('2.2.0', 'repositories { jcenter() }');
  expect(checklist(files, USES_TEST)).toEqual([]);
  expect(checklist(files, { isChanged: true })).toEqual([
    'build.gradle.kts:1 this names Kotlin 2.2.0; the changes were checked only with Kotlin 2.4.20',
    'build.gradle.kts:2 JCenter has closed: use mavenCentral()',
  ]);
});

test("with today's version, the rest of the list stays until it is done", () => {
  const rest = 'tasks.compileKotlin { kotlinOptions.jvmTarget = "11" }';
  expect(checklist({ ...on('2.4.20', rest), [WRAPPER]: wrapper('7.6') })).toHaveLength(2);
  for (const version of ['7.6.3', '8.14', '10.0'])
    expect(checklist({ ...on('2.4.0'), [WRAPPER]: wrapper(version) }, USES_TEST)).toEqual([]);
});

test('what the build declares is not asked for', () => {
  const rest = 'dependencies { testImplementation(kotlin("test")) }\nfreeCompilerArgs.add("-Xallow-kotlin-package")';
  const source = { ...USES_TEST, isChanged: true, flags: ['-Xallow-kotlin-package'] };
  expect(checklist(on('2.4.20', rest), source)).toEqual([]);
  expect(checklist(on('2.4.20'), source)).toHaveLength(2);
});

test("a plug-in's version is an item of its own, and a row with a version passes later ones", () => {
  const android = (version) =>
    `buildscript { dependencies { classpath("com.android.tools.build:gradle:${version}") } }`;
  expect(checklist(on('2.4.20', 'plugins { kotlin("plugin.spring") version "1.3.0" }'))).toHaveLength(1);
  expect(checklist(on('2.4.20', android('3.6.0')))).toHaveLength(1);
  expect(checklist(on('2.4.20', android('8.13.0')))).toEqual([]);
});

test('where no version is found, the plug-in gets the item, and a build without Kotlin none', () => {
  expect(checklist({ 'build.gradle': "\napply plugin: 'kotlin'" }, { isChanged: true })).toEqual([
    'build.gradle:2 no version of Kotlin was found for this; the migrated code needs 2.4.20',
  ]);
  expect(checklist({ 'build.gradle': 'repositories { jcenter() }' }, { isChanged: true })).toEqual([]);
});

test('a version from buildSrc is reported where it is written', () => {
  const inBuildSrc = {
    'build.gradle.kts': 'plugins { kotlin("jvm") }',
    'buildSrc/build.gradle.kts': '\ndependencies { api(kotlin("gradle-plugin", version = "1.3.50")) }',
  };
  const asConstant = {
    'build.gradle.kts': '\nplugins { kotlin("jvm") version Versions.kotlin }',
    'buildSrc/build.gradle.kts': 'plugins { `kotlin-dsl` }',
    'buildSrc/src/main/kotlin/Versions.kt': 'object Versions { const val kotlin = "1.3.50" }',
  };
  const item = 'this names Kotlin 1.3.50; the migrated code needs Kotlin 2.4.20';
  expect(checklist(inBuildSrc, { isChanged: true })).toEqual([`buildSrc/build.gradle.kts:2 ${item}`]);
  expect(checklist(asConstant, { isChanged: true })).toEqual([`buildSrc/src/main/kotlin/Versions.kt:1 ${item}`]);
});

test("a root's script may be named after the project", () => {
  const files = {
    'settings.gradle': "rootProject.name = 'top'",
    'gradle.properties': 'kotlin.version=1.2.60',
    'top.gradle': "subprojects { dependencies { testImplementation 'org.jetbrains.kotlin:kotlin-test' } }",
  };
  expect(checklist(files, USES_TEST)).toEqual([expect.stringContaining('gradle.properties:1 this names Kotlin')]);
});
