// Builds that name one Kotlin version, in any spelling, among lines that only look as if they did.
import assert from 'node:assert/strict';
import { projectInMemory } from '../../src/definitions/project.js';
import { KotlinVersion } from '../../src/kotlin-version.js';
import { drawn } from './property.js';

/** In the order of their release, each with the release that it counts as. */
const RELEASES = [
  ['0.6.1070', 'M6'],
  ['0.9.+', 'M9'],
  ['0.11.91.1', 'M11'],
  ['0.14.449', 'M14'],
  ['1.0.0-beta-1103', 'beta'],
  ['1.0.0-rc-1036', 'beta'],
  ['1.0.0', '1.0'],
  ['1.0.1-2', '1.0'],
  ['1.1-M04', '1.1'],
  ['1.3.0-rc-57', '1.3'],
  ['1.9.24', '1.9'],
  ['2.0.0-Beta1', '2.0'],
  ['2.10.0', '2.10'],
];

const GROUP = 'org.jetbrains.kotlin';
const maven = (tag, artifact, rest, group = GROUP) =>
  `<${tag}>\n<groupId>${group}</groupId>\n<artifactId>${artifact}</artifactId>\n${rest}\n</${tag}>`;

/** `§` is the place of the version. */
const FORMATS = {
  'build.gradle': {
    spellings: [
      "ext.kotlin_version = '§'",
      'ext {\nkotlinVersion = "§"\n}',
      "ext.versions = [\nokio: '1.6.0',\n'kotlin': '§'\n]",
      "ext['kotlin.version'] = '§'",
      `classpath '${GROUP}:kotlin-gradle-plugin:§'`,
      `def kv = '§'\nclasspath "${GROUP}:kotlin-gradle-plugin:$kv"`,
      `ext.kv = '§'\nclasspath '${GROUP}:kotlin-gradle-plugin:' + kv`,
      `ext.kv = '§'\ncompile "${GROUP}:kotlin-stdlib:\${rootProject.ext.kv}"`,
      `compile group: '${GROUP}',\nname: 'kotlin-stdlib',\nversion: '§'`,
      `id '${GROUP}.jvm' version '§'`,
    ],
    decoys: [
      "version = '0.3.0'",
      "compile 'io.reactivex:rxkotlin:0.21.0'",
      `classpath '${GROUP}:kotlin-frontend-plugin:0.0.45'`,
      "ext.kotlin_coroutines_version = '7.1'",
      "def grpcVersions = [kotlin: '7.2.1']",
      "maven { url 'https://example.invalid/kotlin' }",
      "exclude '**/*.kt'",
      "description = 'Ada\\'s /* tool'",
      'def quote = "\\""',
      'def notes = """\nsee src/*.kt\n"""',
      "def notes = '''\nsee src/*.kt\n'''",
    ],
    comments: ['// ¶', '/* ¶ */', '/*\n * "¶\n */', '// it\'s ¶ "'],
  },
  'build.gradle.kts': {
    spellings: [
      'kotlin("jvm") version "§"',
      'kotlin("multiplatform").version("§")',
      `id("${GROUP}.android") version "§" apply false`,
      'val kotlinVersion: String by extra("§")',
      'val kotlinVersion by extra { "§" }',
      'extra.set("kotlin_version", "§")',
      'val kv = "§"\nkotlin("jvm") version kv',
      `classpath("${GROUP}", "kotlin-gradle-plugin", "§")`,
    ],
    decoys: [
      'version = "7.0"',
      'kotlin("jupyter.api") version "7.12.0"',
      `id("${GROUP}x.kover") version "7.6.1"`,
      "val quote = '\"'",
      'val folder = """C:\\"""',
      'val notes = """\nsee src/*.kt\n"""',
    ],
    comments: ['// ¶', '/* ¶ */', '/* a /* b */ ¶ */'],
  },
  'gradle.properties': {
    spellings: ['kotlin_version=§', 'kotlinVersion = §', 'kotlin.version: §', 'kotlin_version §'],
    decoys: ['version=7.0', 'kotlin.code.style=official', 'grpc.kotlin.version=7.1', 'password=', 'name=5" disk'],
    comments: ['# ¶', '! ¶', '#"¶"'],
    hasWholeLineComments: true,
  },
  'gradle/libs.versions.toml': {
    spellings: [
      '[versions]\nkotlin = "§"',
      "[versions]\ngrpc-kotlin = '7.2'\nkotlin = '§'",
      '[versions]\nkotlin = { strictly = "§" }',
      `[versions]\nkt = "§"\n[plugins]\njvm = { id = "${GROUP}.jvm", version.ref = "kt" }`,
      `[plugins]\njvm = "${GROUP}.jvm:§"`,
      `[libraries]\nstd = { module = "${GROUP}:kotlin-stdlib", version = "§" }`,
    ],
    decoys: ['[libraries]\nrx = "io.reactivex:rxkotlin:7.21.0"', '[bundles]\nkotlin = ["std"]'],
    comments: ['# ¶', '#"¶"'],
  },
  'pom.xml': {
    spellings: [
      '<properties>\n<kotlin.version>§</kotlin.version>\n</properties>',
      maven('plugin', 'kotlin-maven-plugin', '<version>§</version>'),
      maven('dependency', 'kotlin-stdlib', '<scope>compile</scope>\n<version>[§]</version>'),
      maven(
        'plugin',
        'kotlin-maven-plugin',
        `<dependencies>${maven('dependency', 'a', '<version>7.1</version>', 'b')}</dependencies>\n<version>§</version>`,
      ),
      `<properties><kt>§</kt></properties>\n${maven('plugin', 'kotlin-maven-plugin', '<version>${kt}</version>')}`,
      maven(
        'plugin',
        'kotlin-maven-plugin',
        '<configuration>\n<version>7.7</version>\n</configuration>\n<version>§</version>',
      ),
      maven(
        'dependency',
        'kotlin-stdlib',
        `<exclusions>${maven('exclusion', 'a', '', 'b')}</exclusions>\n<version>§</version>`,
      ),
    ],
    decoys: [
      '<version>7.0</version>',
      '<properties><jackson-kotlin.version>7.4.1</jackson-kotlin.version></properties>',
      '<url>https://example.invalid/#kotlin</url>',
      maven('parent', 'kotlin-runtime', '<version>7.3.0</version>'),
      maven('dependency', 'kotlin-stdlib', '<version>7.1</version>', 'org.example'),
      maven(
        'dependency',
        'a',
        `<version>7.1</version><exclusions>${maven('exclusion', 'kotlin-stdlib', '')}</exclusions>`,
        'b',
      ),
    ],
    comments: ['<!-- ¶ -->', '<!--\n¶\n-->'],
    around: ['<project>', '</project>'],
  },
};

function build({ below, pick, some }) {
  const path = pick(Object.keys(FORMATS));
  const { spellings, decoys, comments, hasWholeLineComments, around = [] } = FORMATS[path];
  const version = below(8) === 7 ? undefined : pick(RELEASES)[0];
  // The latest of several versions counts, so one that is wrongly read shows.
  const comment = () => pick(comments).replace('¶', () => pick(spellings).replace('§', '9.9').replaceAll('\n', ' '));
  const spelling = version ? pick(spellings) : '';
  // A catalog may have each table only once.
  const others = new Set(decoys.filter((decoy) => !spelling.includes(decoy.split('\n')[0])));
  const decoy = () => {
    const picked = pick(decoys);
    return others.delete(picked) ? picked : '';
  };
  const parts = [around[0] ?? '', ...some(3, decoy), spelling, ...some(2, decoy), around[1] ?? ''];
  const [indent, lineEnd, mark] = [pick(['', '  ', '\t']), pick(['\n', '\r\n']), pick(['', '', '\uFEFF'])];
  const lines = parts
    .flatMap((part) => (/"""|'''/.test(part) ? part : part.split('\n')))
    .flatMap((line) => {
      const choice = below(6);
      if (choice === 1) return [comment(), line];
      return choice === 2 && !hasWholeLineComments ? line + pick([' ', '']) + comment() : line;
    });
  const text =
    mark +
    lines
      .map((line) => indent + line + '\n')
      .join('')
      .replaceAll('\n', lineEnd);
  const named = version && { version, path, offset: text.indexOf('§') };
  return { files: { [path]: text.replace('§', version) }, named };
}

export const versionIn = (files) => {
  const found = projectInMemory(files).builds.versionOf('app/src/A.kt');
  return found && { version: found.version.name, path: found.path, offset: found.offset };
};

export const buildFiles = {
  name: 'a version is read in any spelling, among decoys and comments',
  inputs: drawn(build),
  runs: 3000,
  check({ files, named }) {
    const found = versionIn(files);
    assert.deepEqual(found, named, `a version is misread\n${JSON.stringify(found)}`);
  },
};

export const versionOrder = {
  name: 'versions compare in the order of their release',
  inputs: drawn(({ below }) => [below(RELEASES.length), below(RELEASES.length)], 20),
  runs: 500,
  check([one, other]) {
    const [[name, own], [, release]] = [RELEASES[one], RELEASES[other]];
    const version = KotlinVersion.parse(name);
    const isOlder = one < other && own !== release;
    assert.deepEqual([version.isBefore(release), version.isFrom(release)], [isOlder, !isOlder]);
  },
};
