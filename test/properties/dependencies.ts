// Build files with signs cut out and put in. What is read from them goes into a pom.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { nameOf } from '../../src/builds/declarations.js';
import { declarationsIn } from '../../src/builds/read.js';
import { wantedOf } from '../../src/dependencies/wanted.js';
import { dependency, pom } from '../helpers/poms.js';

const texts = {
  'build.gradle':
    "ext.v = [b: '1']\ndependencies {\n compile \"a:b:$v.b\", files('x')\n api(group: 'a', name: 'c', version: v['b']) { exclude group: 'd' }\n}",
  'pom.xml': pom('app', `<properties><v>1</v></properties><dependencies>${dependency('a:b:${v}')}</dependencies>`),
};
const piece = fc.constantFrom(...'"\'(){}[]<>$:,.=?+&\\\n', '${', '&lt;', '/*', 'v', '');
const damage = fc.array(fc.tuple(fc.nat(200), fc.nat(4), piece), { maxLength: 4 });

export const damagedDependencies = {
  inputs: fc.tuple(fc.constantFrom(...Object.keys(texts)), damage).map(([path, edits]) => ({
    [path]: edits.reduce((rest, [at, length, put]) => rest.slice(0, at) + put + rest.slice(at + length), texts[path]),
  })),
  check(files) {
    const { dependencies } = wantedOf(declarationsIn(['.'], [], (path) => files[path]));
    for (const each of dependencies) assert.match(nameOf(each), /^[\w.-]+:[\w.-]+:[^<>&${}]+$/);
  },
};
