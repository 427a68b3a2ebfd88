// What a Gradle script says of how its dependencies are resolved: exclusions, and versions that are forced.
import type { Dependency, Module } from '../declarations.js';
import { argumentsOfCall, entryOf, plainText, statementsInside, type Statement } from './script.js';
import type { Variables } from './variables.js';

/** The exclusions in the block of one dependency. */
export const exclusionsOf = (dependency: Statement, variables: Variables): Module[] =>
  statementsInside(dependency).flatMap((line) => excludedBy(line, variables));

/** Gives what `configurations` excludes from one of them, by its name or with all others. */
export function configurationExclusions(
  statements: readonly { statement: Statement; blocks: readonly string[] }[],
  variables: Variables,
): (configuration: string) => Module[] {
  const rules = statements.flatMap(({ statement, blocks }) => {
    const words = [...blocks, ...statement.map(plainText)];
    // Only its last word names a block, and tasks have `all { exclude 'a.txt' }` too.
    const isNamed = argumentsOfCall(statement, 'exclude').some(entryOf);
    const isRule = words.includes('configurations') || isNamed;
    return isRule && !blocks.includes('dependencies') && !blocks.includes('buildscript')
      ? excludedBy(statement, variables).map((module) => ({ module, words }))
      : [];
  });
  return (configuration) =>
    rules
      .filter(({ words }) => [configuration, 'all', 'configureEach'].some((name) => words.includes(name)))
      .map(({ module }) => module);
}

function excludedBy(statement: Statement, variables: Variables): Module[] {
  const given = argumentsOfCall(statement, 'exclude');
  const entries = given.flatMap((each) => entryOf(each) ?? []);
  // Kotlin may leave out the names: `exclude("group", "module")`.
  const [group, artifact] = ['group', 'module'].map((name, index) => {
    const terms = entries.length > 0 ? entries.find((each) => each.name === name)?.value : given[index];
    return terms ? variables.textOf(terms) : '*';
  });
  return group && artifact && (group !== '*' || artifact !== '*') ? [{ group, artifact }] : [];
}

const switchIn = (dependency: Statement, name: RegExp): string | undefined =>
  statementsInside(dependency)
    .find(([first]) => name.test(first?.text ?? ''))
    ?.at(-1)
    ?.text.replace(/[()]/g, '');

/** A notation with `@aar` or the like asks for that file alone. */
export function isTransitive(dependency: Statement, { type }: Pick<Dependency, 'type'>): boolean {
  const stated =
    switchIn(dependency, /^(isT|setT|t)ransitive$/) ??
    /\btransitive:(true|false)/.exec(dependency.map(({ text }) => text.replace(/\s/g, '')).join(''))?.[1];
  return stated ? stated !== 'false' : !type;
}

export const overridesOf = (dependency: Statement): Dependency['overrides'] =>
  switchIn(dependency, /^(isF|setF|f)orce$/) === 'true' || switchIn(dependency, /^strictly$/) ? 'all' : undefined;

/** Reads `version { strictly '1.0' }` and its kin. */
export function versionInBlock(dependency: Statement, variables: Variables): string | undefined {
  const lines = statementsInside(dependency);
  const given = ['prefer', 'strictly', 'require'].flatMap((name) =>
    lines.flatMap((line) => argumentsOfCall(line, name)),
  );
  return variables.textOf(given[0]);
}

/** The notations that a statement forces, if it is one of a `resolutionStrategy`. */
export const forcedIn = (statement: Statement, blocks: readonly string[]): Statement[] =>
  [...blocks, ...statement.map(({ text }) => text)].includes('resolutionStrategy')
    ? ['force', 'forcedModules'].flatMap((name) => argumentsOfCall(statement, name))
    : [];
