// Finds the scripts of Gradle builds, and the variables that each can see.
import { posix } from 'node:path';
import { groupedBy } from '../../collections.js';
import { memoized } from '../../lazy.js';
import type { Declarations, Read } from '../declarations.js';
import { foldersUp } from '../paths.js';
import { readAndroid } from './android.js';
import { definitionsIn, literal, type Definitions } from './assignments.js';
import { catalogAt } from './catalog.js';
import { readConfiguration } from './configuration.js';
import { readDependencies, type Script } from './dependencies.js';
import { readVersionsOfScript, readVersionsOfVariable } from './kotlin-versions.js';
import { allStatements, argumentsOf, entryOf, plainText, statementsOf, type Statement } from './script.js';
import { Variables } from './variables.js';

const SETTINGS = ['settings.gradle', 'settings.gradle.kts'];

/** Gives a function that notes what the files of one folder declare. Each file is parsed once. */
export function gradleReader(
  read: Read,
  sources: () => readonly string[],
): (folder: string, into: Declarations) => void {
  const scriptAt = memoized((path: string) => statementsOf(read(path) ?? '', /\.kts?$/.test(path)));
  const definitionsAt = (path: string): Definitions => definitionsIn(scriptAt(path), path);
  const settingsIn = (folder: string): string[] => SETTINGS.map((name) => posix.join(folder, name));
  const catalogIn = memoized((folder: string) => catalogAt(posix.join(folder, 'gradle/libs.versions.toml'), read));

  /** A module's script may also be named after its folder, and the root's as its settings say. */
  const scriptsIn = memoized((folder: string): string[] => {
    const ofRoot = settingsIn(folder)
      .flatMap(definitionsAt)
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

  const definedIn = memoized((folder: string): Definitions => [
    ...scriptsIn(folder).flatMap(definitionsAt),
    ...propertiesAt(posix.join(folder, 'gradle.properties'), read),
    ...settingsIn(folder).flatMap(definitionsAt),
    ...catalogIn(folder).definitions,
  ]);

  /** Kotlin builds keep their versions in the sources of buildSrc, which needs a script to have any. */
  const constantsIn = memoized((folder: string): Definitions => {
    const buildSrc = posix.join(folder, 'buildSrc');
    const hasScript = ['build.gradle', 'build.gradle.kts'].some((name) => read(`${buildSrc}/${name}`) !== undefined);
    const paths = hasScript ? sources().filter((path) => path.startsWith(`${buildSrc}/`) && path.endsWith('.kt')) : [];
    return paths.flatMap(definitionsAt);
  });

  const variablesIn = memoized((folder: string): Variables => {
    const folders = foldersUp(folder);
    const root = folders.findLast((each) => scriptsIn(each).length > 0) ?? '.';
    const places: Definitions = [
      ['projectDir', literal('.'), ''],
      ['rootDir', literal(posix.relative(folder, root) || '.'), ''],
    ];
    const definitions = [...folders.flatMap(definedIn), ...folders.flatMap(constantsIn), ...places];
    return new Variables(groupedBy(definitions, ([name]) => name));
  });

  const scriptsAt = (folder: string, paths = scriptsIn(folder)): Script[] =>
    paths
      .filter((path) => scriptAt(path).length > 0)
      .map((path) => ({ path, folder, statements: scriptAt(path), variables: variablesIn(folder) }));

  return (folder, into) => {
    into.problems.push(...catalogIn(folder).problems);
    for (const definition of definedIn(folder)) readVersionsOfVariable(definition, variablesIn(folder), into);
    for (const script of scriptsAt(folder, [...scriptsIn(folder), ...settingsIn(folder)]))
      readVersionsOfScript(script, false, into);
    for (const script of scriptsAt(posix.join(folder, 'buildSrc'))) readVersionsOfScript(script, true, into);
    if (scriptsIn(folder).length === 0) return;

    for (const script of scriptsAt(folder)) {
      readDependencies(script, into);
      readConfiguration(script, into);
      readAndroid(script, into);
    }
    const group = variablesIn(folder).named('group');
    const modules = moduleNames(settingsIn(folder).flatMap(scriptAt));
    for (const artifact of [posix.basename(folder), variablesIn(folder).named('archivesBaseName'), ...modules])
      if (typeof group === 'string' && typeof artifact === 'string') into.ownModules.push({ group, artifact });
  };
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

const propertiesAt = (path: string, read: Read): Definitions =>
  [...(read(path) ?? '').matchAll(/^\uFEFF?[ \t]*([\w.-]+)[ \t]*[=: \t](.*)/gm)].map(
    ({ 1: name = '', 2: value = '', index }) => [name, literal(value.trim().replace(/\\(.)/g, '$1'), index), path],
  );
