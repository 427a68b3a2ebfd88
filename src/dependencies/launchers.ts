// A build declares JUnit 5's API, and leaves it to Gradle or Maven to bring what runs it.
import { basename } from 'node:path';
import type { Dependency, Place } from '../builds/declarations.js';
import { resolve, type Resolved } from './resolve.js';

/** Each is needed with a jar that the project has, in the version of that jar. */
const LAUNCHERS = [
  { with: 'junit-jupiter-api', group: 'org.junit.jupiter', artifact: 'junit-jupiter-engine' },
  { with: 'junit-platform-commons', group: 'org.junit.platform', artifact: 'junit-platform-launcher' },
];

export function missingLaunchers(jars: readonly string[], place: Place): Dependency[] {
  const versionOf = (artifact: string): string | undefined =>
    jars
      .map((jar) => new RegExp(`^${artifact}(?:-(\\d[\\w.-]*))?\\.jar$`).exec(basename(jar)))
      .map((match) => match && (match[1] ?? ''))
      .find((version) => version !== null);
  return LAUNCHERS.flatMap(({ with: present, group, artifact }) => {
    const version = versionOf(present);
    return version && versionOf(artifact) === undefined ? [{ group, artifact, version, place }] : [];
  });
}

export const launchersFor = (
  jars: readonly string[],
  place: Place,
  notify: (line: string) => void,
): Promise<Resolved> =>
  resolve(
    { poms: [], dependencies: missingLaunchers(jars, place), constraints: [], boms: [], ownIds: new Set() },
    '',
    notify,
  );
