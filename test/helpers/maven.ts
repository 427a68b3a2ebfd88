// The real Maven, with the plug-in of Debian's libmaven-dependency-plugin-java and a repository that is a folder.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, onTestFinished, vi } from 'vitest';
import { projectInMemory } from '../../src/definitions/project.js';
import { jarsOf } from '../../src/dependencies/jars.js';
import { lazy } from '../../src/lazy.js';
import { jar } from './class-files.js';
import { tree } from './command.js';
import { pom } from './poms.js';

const DEBIAN = '/usr/share/maven-repo';
const GOAL = 'org.apache.maven.plugins:maven-dependency-plugin:3.5.0:build-classpath';

export const hasMaven = fs.existsSync(join(DEBIAN, 'org/apache/maven/plugins/maven-dependency-plugin'));

/** A copy, as Maven writes to it. */
const scratch = fs.mkdtempSync(join(tmpdir(), 'ktmigrate-maven-'));
const plugIn = lazy(() => fs.cpSync(DEBIAN, scratch, { recursive: true, dereference: true }));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** The files of `a:artifact:version` in a repository. `files` has their ends, such as `-tests.jar`. */
export function published(name, content = '', files = { '.jar': jar({ x: '' }) }) {
  const [artifact, version] = name.split(':');
  const all = { '.pom': pom(artifact, content, 'a', version), ...files };
  return Object.fromEntries(
    Object.entries(all).map(([end, bytes]) => [`a/${artifact}/${version}/${artifact}-${version}${end}`, bytes]),
  );
}

export const onlyPom = (name, content = '') => published(name, `<packaging>pom</packaging>${content}`, {});

export const releases = (artifact, ...versions) =>
  Object.assign(...versions.map((version) => published(`${artifact}:${version}`)), {
    [`a/${artifact}/maven-metadata.xml`]: `<metadata><versioning><versions>${versions.map((each) => `<version>${each}</version>`).join('')}</versions></versioning></metadata>`,
  });

/** Sets the environment of this test to that of a user whose one mirror has these files. */
export function userWith(files, { url = undefined, hasPlugIn = true } = {}) {
  const mirror = tree(files);
  const settings = `<settings><mirrors><mirror><id>m</id><mirrorOf>*</mirrorOf><url>${url ?? pathToFileURL(mirror)}</url></mirror></mirrors></settings>`;
  const home = tree({ '.m2/settings.xml': settings, '.m2/repository/a/.keep': '' });
  plugIn();
  for (const name of hasPlugIn ? fs.readdirSync(scratch) : [])
    fs.symlinkSync(join(scratch, name), join(home, '.m2/repository', name));
  vi.stubEnv('MAVEN_OPTS', `-Duser.home=${home} -XX:TieredStopAtLevel=1`);
  vi.stubEnv('XDG_CACHE_HOME', join(home, 'cache'));
  onTestFinished(() => void vi.unstubAllEnvs());
  return { home, mirror };
}

/** The names of the jars of a project that has a source beside each build file, and its problems with their lines. */
export async function resolved(files) {
  const named = Object.keys(files).map((path) => path.replace(/[^/]*$/, 'src/A.kt'));
  const project = projectInMemory({ ...files, ...Object.fromEntries(named.map((path) => [path, ''])) });
  const found = await jarsOf({ root: tree(files), project, named, read: (path) => files[path], notify() {} });
  const lineOf = ({ path, offset }) => `${path}:${files[path].slice(0, offset).split('\n').length}`;
  return {
    jars: found.files.map((path) => basename(path)).sort(),
    problems: found.problems.map(({ place, message }) => `${lineOf(place)} ${message.replace(/;[^;]*$/, '')}`).sort(),
  };
}

/** The names of the jars that Maven finds for a module, from the poms as they are. */
export function jarsByMaven(files, module = '.') {
  const cwd = join(tree(files), module);
  execFileSync('mvn', ['--batch-mode', GOAL, '-Dmdep.outputFile=classpath'], { cwd, stdio: 'pipe' });
  const paths = fs.readFileSync(join(cwd, 'classpath'), 'utf8').split(delimiter);
  return paths.map((path) => basename(path)).sort();
}
