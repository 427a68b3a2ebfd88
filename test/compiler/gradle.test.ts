// `--dependencies` with the real Maven, on Gradle's builds. The expected jars follow Gradle's manual.
import { describe, expect, test } from 'vitest';
import { jar } from '../helpers/class-files.js';
import { hasMaven, onlyPom, published, releases, resolved, userWith } from '../helpers/maven.js';
import { managing, needing } from '../helpers/poms.js';

const AAR = { '.aar': jar({ 'classes.jar': jar({ x: '' }) }) };
const REPOSITORY = {
  ...releases('b', '1', '2', '3'),
  ...releases('v', '2.0', '2.0.1-dev', '2.0.1', '2.5', '4.1', '4.12', '4.2', '5-SNAPSHOT'),
  ...published('needs1:1', needing('a:b:1', 'org.jetbrains.kotlin:kotlin-stdlib:[0.1,0.2]')),
  ...published('needs3:1', needing('a:b:3')),
  ...published('ranged:1', needing('a:b:[2,3)')),
  ...published('lib:1', needing('a:b:3', 'a:v:2.0')),
  ...published('lib:2', needing('a:b:2')),
  ...published('deep:1', needing('a:lib:2')),
  ...published('droid:1', `<packaging>aar</packaging>${needing('a:b:1')}`, AAR),
  ...published('widget:1', needing('a:droid:1')),
  ...onlyPom('group:1', needing('a:b:1')),
  ...onlyPom('bill:1', managing('a:b:2')),
};

describe.runIf(hasMaven)('Gradle', () => {
  test.each([
    ['takes the highest version in the graph', "api 'a:b:1', 'a:needs3:1'", 'b-3 needs3-1'],
    ['forgets what an evicted version needed', "api 'a:lib:1', 'a:deep:1', 'a:b:1'", 'b-2 deep-1 lib-2'],
    ["raises a version into a library's range", "api 'a:b:1', 'a:ranged:1'", 'b-2 ranged-1'],
    ['keeps a forced version', "api('a:b:1') { force = true }; api 'a:needs3:1'", 'b-1 needs3-1'],
    ['applies a constraint', "api 'a:needs1:1'; constraints { api 'a:b:2'; api 'a:v:2.0' }", 'b-2 needs1-1'],
    ['takes 2.0+ as a prefix, in its own order', "api 'a:v:2.0+'", 'v-2.0.1'],
    ['takes 4.1+ as a prefix of 4.12', "api 'a:v:4.1+', 'a:b:]1,3['", 'b-2 v-4.12'],
    ['takes no snapshot as a release', "api 'a:v:latest.release', 'a:b:+'", 'b-3 v-4.12'],
    ["goes by a pom's packaging", "api 'a:widget:1', 'a:group:1'", 'b-1 droid-1.aar widget-1'],
    ['takes only the file that @ names', "api 'a:droid:1@aar'", 'droid-1.aar'],
    ['excludes', "api('a:lib:1') { exclude module: 'b' }", 'lib-1 v-2.0'],
    ['excludes only where all agree', "api('a:lib:2') { exclude module: 'b' }; api 'a:deep:1'", 'b-2 deep-1 lib-2'],
    ['takes a version from a platform', "api platform('a:bill:1'), 'a:b'", 'b-2'],
    ['raises a declared version to a platform', "api platform('a:bill:1'), 'a:b:1'", 'b-2'],
    ['lets a library outbid a platform', "api platform('a:bill:1'), 'a:b', 'a:needs3:1'", 'b-3 needs3-1'],
    ['lets none outbid an enforced one', "api enforcedPlatform('a:bill:1'), 'a:needs3:1'", 'b-2 needs3-1'],
    ["lets a declared version override Spring's", "mavenBom 'a:bill:1'; api 'a:b:1', 'a:needs3:1'", 'b-1 needs3-1'],
  ])('%s', async (_, lines, names) => {
    userWith(REPOSITORY);
    const jars = names.split(' ').map((name) => (name.endsWith('.aar') ? name : `${name}.jar`));
    expect(await resolved({ 'build.gradle': `dependencies { ${lines} }` })).toEqual({ jars, problems: [] });
  });
});
