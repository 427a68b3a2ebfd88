// Build files with signs cut out and put in. What is read from them goes into a pom.
import assert from 'node:assert/strict';
import { nameOf } from '../../src/builds/declarations.js';
import { declarationsIn } from '../../src/builds/read.js';
import { wantedOf } from '../../src/dependencies/wanted.js';
import { damaged } from '../helpers/damage.js';
import { dependency, pom } from '../helpers/poms.js';

const texts = {
  'build.gradle':
    "ext.v = [b: '1']\ndependencies {\n compile \"a:b:$v.b\", files('x')\n api(group: 'a', name: 'c', version: v['b']) { exclude group: 'd' }\n}",
  'pom.xml': pom('app', `<properties><v>1</v></properties><dependencies>${dependency('a:b:${v}')}</dependencies>`),
};
const pieces = [...'"\'(){}[]<>$:,.=?+&\\\n', '${', '&lt;', '/*', 'v', ''];

export const damagedDependencies = {
  inputs: damaged(texts, pieces),
  check(files) {
    const { dependencies } = wantedOf(declarationsIn(['.'], [], (path) => files[path]));
    for (const each of dependencies) assert.match(nameOf(each), /^[\w.-]+:[\w.-]+:[^<>&${}]+$/);
  },
};
