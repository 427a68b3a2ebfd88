// Has Maven resolve and download dependencies, from a pom that holds nothing of the project's but their names.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, UsageError } from '../errors.js';
import { cached, digestOf } from '../files/cache.js';
import { readIfPossible } from '../files/paths.js';
import { count } from '../text/wording.js';
import type { Dependency, Module } from '../builds/declarations.js';
import { isExcludable, type Wanted } from './wanted.js';

const PLUG_IN = 'org.apache.maven.plugins:maven-dependency-plugin:3.5.0';
const OUTPUT = 'classpath.txt';

/** Maven ran, and refused. The message has its lines of error. */
export class MavenRefusal extends Error {}

/** The files of the dependencies, with all that they need. */
export async function classpathOf(wanted: Wanted, notify: (line: string) => void): Promise<string[]> {
  const pom = pomOf(wanted);
  const filesIn = (folder: string): string[] | undefined =>
    readIfPossible(join(folder, OUTPUT))?.trim().split(delimiter).filter(Boolean);
  const folder = await cached(
    `dependencies-${digestOf(pom)}`,
    async (work) => {
      notify(`Asking Maven for ${count(wanted.dependencies.length, 'dependency', 'dependencies')}.`);
      writeFileSync(join(work, 'pom.xml'), pom);
      // Maven would load the extensions in the nearest .mvn above, which is the project's if the cache is in it.
      mkdirSync(join(work, '.mvn'));
      await runMaven(work);
    },
    (earlier) => !filesIn(earlier)?.every((file) => existsSync(file)),
  );
  return filesIn(folder) ?? [];
}

async function runMaven(cwd: string): Promise<void> {
  const args = [
    '--batch-mode',
    '--quiet',
    `${PLUG_IN}:build-classpath`,
    `-Dmdep.outputFile=${OUTPUT}`,
    '-DoutputEncoding=UTF-8',
  ];
  try {
    // On Windows mvn is a script, which only a shell can start.
    await promisify(execFile)('mvn', args, { cwd, shell: process.platform === 'win32', maxBuffer: Infinity });
  } catch (error) {
    const { code, stdout = '', stderr = '' } = error as { code?: unknown; stdout?: string; stderr?: string };
    const errors = stdout
      .split(/\r?\n/)
      .flatMap((line) => /\[.{0,9}(?:ERROR|FATAL).{0,5}?\]\s*(\S.*)/.exec(line)?.[1] ?? []);
    if (errors.length > 0) throw new MavenRefusal(errors.join('\n'));
    const why = (stderr || stdout || messageOf(error)).trim().split('\n')[0];
    throw new UsageError(
      `--dependencies ${code === 'ENOENT' ? 'found no Maven' : `cannot run Maven (${why})`}; install it and put mvn on the path, or pass the jars with --classpath`,
    );
  }
}

/** Every part has been held to the signs that Maven allows, so none needs escaping. */
function pomOf({ dependencies, boms, excluded }: Wanted): string {
  const tag = (name: string, ...content: readonly (string | undefined)[]): string =>
    content.some(Boolean) ? `<${name}>${content.join('')}</${name}>` : '';
  const id = ({ group, artifact }: Module): string => tag('groupId', group) + tag('artifactId', artifact);
  const entry = (dependency: Dependency, ...more: readonly string[]): string =>
    `\n${tag('dependency', id(dependency), tag('version', dependency.version), ...more)}`;
  const needed = dependencies.map((dependency) =>
    entry(
      dependency,
      tag('type', dependency.type === 'bundle' ? undefined : dependency.type),
      tag('classifier', dependency.classifier),
      tag(
        'exclusions',
        ...[...excluded, ...(dependency.exclusions ?? [])]
          .filter(isExcludable)
          .map((module) => tag('exclusion', id(module))),
      ),
    ),
  );
  return tag(
    'project',
    tag('modelVersion', '4.0.0'),
    id({ group: 'ktmigrate', artifact: 'dependencies' }),
    tag('version', '1'),
    tag(
      'dependencyManagement',
      tag('dependencies', ...boms.map((bom) => entry(bom, tag('type', 'pom'), tag('scope', 'import')))),
    ),
    tag('dependencies', ...needed),
  );
}
