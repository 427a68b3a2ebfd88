// Finds the scripts of Gradle builds, and the variables that each can see.
import { posix } from 'node:path';
import { groupedBy } from '../../collections.js';
import { memoized } from '../../lazy.js';
import { foldersUp } from '../builds.js';
import type { Declarations, Read } from '../declarations.js';
import { readAndroid } from './android.js';
import { definitionsIn, literal, type Definitions } from './assignments.js';
import { catalogDefinitions } from './catalog.js';
import { readConfiguration } from './configuration.js';
import { readDependencies } from './dependencies.js';
import { allStatements, argumentsOf, entryOf, plainText, statementsOf, type Statement } from './script.js';
import { Variables } from './variables.js';

/** `constants` are the sources of buildSrc, where Kotlin builds keep their versions. */
export function readGradleBuilds(
  folders: readonly string[],
  constants: readonly string[],
  read: Read,
  into: Declarations,
): void {
  const scriptAt = memoized((path: string) => statementsOf(read(path) ?? ''));

  /** A module's script may also be named after its folder, and the root's as its settings say. */
  const scriptsIn = memoized((folder: string): string[] => {
    const ofRoot = definitionsIn(settingsIn(folder))
      .filter(([name]) => name === 'name' || name === 'buildFileName')
      .flatMap(([, expression]) => stringsIn(expression).map((name) => name.replace(/\.gradle(\.kts)?$/, '')))
      .filter((name) => /^[\w.-]+$/.test(name));
    const names = [...new Set(['build', posix.basename(folder), ...ofRoot])].flatMap((name) => [
      `${name}.gradle`,
      `${name}.gradle.kts`,
    ]);
    const scripts = new Set(names.map((name) => posix.join(folder, name)).filter((path) => scriptAt(path).length > 0));
    for (const path of scripts)
      for (const applied of [...appliedBy(scriptAt(path)), ...conventionsOf(scriptAt(path))]) {
        const fromRoot = applied.replace(/^\$\{?[\w.]+\}?\//, '');
        const candidates = foldersUp(folder).map((base) => posix.join(base, fromRoot));
        scripts.add(candidates.find((candidate) => scriptAt(candidate).length > 0) ?? path);
      }
    return [...scripts];
  });

  const settingsIn = (folder: string): Statement[] =>
    ['settings.gradle', 'settings.gradle.kts'].flatMap((name) => scriptAt(posix.join(folder, name)));

  const definedIn = memoized((folder: string): Definitions => [
    ...scriptsIn(folder).flatMap((path) => definitionsIn(scriptAt(path))),
    ...propertiesIn(read(posix.join(folder, 'gradle.properties')) ?? ''),
    ...definitionsIn(settingsIn(folder)),
    ...catalogDefinitions(posix.join(folder, 'gradle/libs.versions.toml'), read, into),
  ]);
  const inBuildSrc = constants.flatMap((path) => definitionsIn(scriptAt(path), true));

  for (const folder of folders.filter((each) => scriptsIn(each).length > 0)) {
    const places = [
      ['projectDir', literal('.')],
      [
        'rootDir',
        literal(posix.relative(folder, foldersUp(folder).findLast((each) => scriptsIn(each).length > 0) ?? '.') || '.'),
      ],
    ] as const;
    const definitions = [...foldersUp(folder).flatMap(definedIn), ...inBuildSrc, ...places];
    const variables = new Variables(groupedBy(definitions, ([name]) => name));
    for (const path of scriptsIn(folder)) {
      const script = { path, folder, statements: scriptAt(path), variables };
      readDependencies(script, into);
      readConfiguration(script, into);
      readAndroid(script, into);
    }

    const group = variables.named('group');
    const names = [posix.basename(folder), variables.named('archivesBaseName'), ...moduleNames(settingsIn(folder))];
    for (const artifact of names)
      if (typeof group === 'string' && typeof artifact === 'string') into.ownModules.push({ group, artifact });
  }
}

const stringsIn = (terms: Statement): string[] =>
  terms.flatMap((term) => (term.kind === 'string' ? [plainText(term)] : stringsIn(term.inside.flat())));

/** The paths after `apply from:`. */
const appliedBy = (statements: readonly Statement[]): string[] =>
  [...allStatements(statements)]
    .filter(({ statement }) => statement[0]?.text === 'apply')
    .flatMap(({ statement }) => argumentsOf(statement).flatMap((argument) => entryOf(argument) ?? []))
    .flatMap(({ name, value }) => (name === 'from' ? stringsIn(value).slice(-1) : []));

/** Where the scripts would be, if the plug-ins that are applied by id are the build's own. */
const conventionsOf = (statements: readonly Statement[]): string[] =>
  [...allStatements(statements)]
    .filter(({ statement, blocks }) => blocks.at(-1) === 'plugins' && statement[0]?.text === 'id')
    .flatMap(({ statement }) => stringsIn(statement).slice(0, 1))
    .filter((id) => /^[\w.-]+$/.test(id))
    .flatMap((id) => [`buildSrc/src/main/kotlin/${id}.gradle.kts`, `buildSrc/src/main/groovy/${id}.gradle`]);

/** The strings of a settings file are the names and paths of its modules. */
const moduleNames = (settings: readonly Statement[]): string[] =>
  stringsIn(settings.flat()).map((path) => path.slice(path.lastIndexOf(':') + 1));

const propertiesIn = (text: string): Definitions =>
  [...text.matchAll(/^\uFEFF?[ \t]*([\w.-]+)[ \t]*[=: \t](.*)/gm)].map(([, name = '', value = '']) => [
    name,
    literal(value.trim().replace(/\\(.)/g, '$1')),
  ]);
