// Reads `files(…)` and `fileTree(…)`.
import { posix } from 'node:path';
import type { Declarations, Place } from '../declarations.js';
import type { Script } from './dependencies.js';
import { argumentsOfCall, entryOf, itemsOf, plainText, statementsInside, sourceOf, type Statement } from './script.js';

const callIn = (terms: Statement): number =>
  terms.findIndex(({ text }, index) => /^(files|fileTree)$/.test(text) && terms[index + 1]?.kind === '(');

export const namesFiles = (terms: Statement): boolean => callIn(terms) >= 0;

/** `terms` are the call, with the calls and blocks that follow it. */
export function readFiles(terms: Statement, site: Script & { place: Place }, into: Declarations): void {
  const { variables, folder, place } = site;
  const at = callIn(terms);
  const given = itemsOf(terms[at + 1]);
  const options = given.flatMap(optionsIn);
  const valuesOf = (name: string): Statement[] =>
    [name, `${name}s`].flatMap((key) => [
      ...options.filter((option) => option.name === key).map(({ value }) => value),
      ...[terms, ...statementsInside(terms)].flatMap((line) => argumentsOfCall(line, key)),
    ]);
  const textsOf = (value: Statement): string[] =>
    [variables.valueOf(value)].flat().filter((each) => typeof each === 'string');
  const patterns = (name: string): string[] =>
    valuesOf(name)
      .flatMap(textsOf)
      .map((pattern) => pattern.replace(/\$\{[^}]*\}/g, '*'));
  const tree =
    terms[at]?.text === 'fileTree' ? { include: patterns('include'), exclude: patterns('exclude') } : undefined;

  for (const value of options.length > 0 ? valuesOf('dir') : given) {
    const paths = textsOf(value);
    for (const path of paths)
      into.files.push({ path: /^(\/|\$\{)/.test(path) ? path : posix.join(folder, path), tree, place });
    if (paths.length === 0) into.unreadable(place, sourceOf(value), 'only running the build would tell its path');
  }
}

/** Groovy's `dir: 'libs'`, or Kotlin's `"dir" to "libs"`, also in a `mapOf`. */
function optionsIn(argument: Statement): { name: string; value: Statement }[] {
  const [first, second, ...value] = argument;
  if (first?.text === 'mapOf') return itemsOf(second).flatMap(optionsIn);
  const option = first && second?.text === 'to' ? { name: plainText(first), value } : entryOf(argument);
  return option ? [option] : [];
}
