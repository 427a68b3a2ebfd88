// Settles Gradle's ranges, prefixes and `latest.…` on a version that the repositories have.
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { nameOf, type Dependency } from '../builds/declarations.js';
import { readIfPossible } from '../files/paths.js';
import { asPom, download } from './downloads.js';
import type { Inquiry } from './inquiry.js';
import { compareVersions, isOpen } from './versions.js';

/** Those that no version fits become losses. */
export async function settled(inquiry: Inquiry, dependencies: readonly Dependency[]): Promise<Dependency[]> {
  const questions = new Map<string, Dependency>();
  for (const each of dependencies)
    if (each.version && isOpen(each.version))
      questions.set(nameOf(each), asPom({ ...each, version: rangeAround(each.version) }));
  const outcomeOf = await download(inquiry, [...questions.values()]);
  return dependencies.flatMap((each) => {
    const question = questions.get(nameOf(each));
    if (!question) return each;
    const outcome = outcomeOf(question);
    const version = outcome.answer && highestFit(each.version ?? '', dirname(outcome.answer));
    if (!version) inquiry.losses.dependency(each, outcome.answer === undefined ? outcome.reason : undefined);
    return version ? { ...each, version } : [];
  });
}

const prefixOf = (version: string): string | undefined =>
  version.startsWith('latest.') ? '' : /^(.*)\+$/.exec(version)?.[1];

/** Maven has no prefixes: `4.1+` also takes 4.12, but not 4.2. It is asked for a range that holds all they can take. */
function rangeAround(version: string): string {
  const prefix = prefixOf(version);
  if (prefix === undefined) return version.replace(/^\]/, '(').replace(/\[$/, ')');
  const numbers = /^[\d.]*/.exec(prefix)?.[0] ?? '';
  const lowest = numbers.replace(/\.$/, '');
  return lowest ? `[${lowest}-alpha,${numbers.replace(/\d*$/, '')}999999999]` : '(,999999999]';
}

/** `folder` is that of the version which Maven took. The lists of versions that it fetched lie beside it. */
function highestFit(open: string, folder: string): string | undefined {
  const prefix = prefixOf(open);
  if (prefix === undefined) return basename(folder);
  const listed = readdirSync(dirname(folder))
    .filter((name) => /^maven-metadata.*\.xml$/.test(name))
    .flatMap((name) => [...(readIfPossible(join(dirname(folder), name)) ?? '').matchAll(/<version>\s*([\w.+-]+)/g)])
    .map(([, version = '']) => version);
  return [basename(folder), ...listed]
    .filter((version) => version.startsWith(prefix) && !(open === 'latest.release' && version.endsWith('SNAPSHOT')))
    .sort(compareVersions)
    .at(-1);
}
