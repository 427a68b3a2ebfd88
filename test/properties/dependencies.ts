// Gradle scripts with signs cut out and put in. What is read from them goes into a pom.
import assert from 'node:assert/strict';
import { nameOf } from '../../src/builds/declarations.js';
import { buildReader } from '../../src/builds/read.js';
import { wantedOf } from '../../src/dependencies/wanted.js';
import { damaged } from '../helpers/damage.js';

const texts = {
  'build.gradle':
    "ext.v = [b: '1']\ndependencies {\n compile \"a:b:$v.b\", files('x')\n api(group: 'a', name: 'c', version: v['b']) { exclude group: 'd' }\n}",
  'build.gradle.kts':
    'configurations.all { exclude("e"); resolutionStrategy.force("a:f:1") }\ndependencies {\n api("a:b:1") { version { strictly("2.+") } }\n api(fileTree(mapOf("dir" to "x")) { include("*.jar") })\n constraints { api("a:c:1!!") }\n}',
};
const pieces = [...'"\'(){}[]<>$:,.=?+&\\\n', '${', '&lt;', '/*', 'v', ''];

export const damagedDependencies = {
  inputs: damaged(texts, pieces),
  check(files) {
    const { dependencies, constraints } = wantedOf(buildReader((path) => files[path])(['.']));
    for (const each of [...dependencies, ...constraints]) assert.match(nameOf(each), /^[\w.-]+:[\w.-]+(:[^<>&${}]+)?$/);
  },
};
