// Picks, from all that the builds declare, what Maven is asked for.
import { withTodaysCoroutines } from '../builds/coroutines.js';
import { idOf, KOTLIN_GROUP, nameOf, type Declarations, type Dependency, type Module } from '../builds/declarations.js';

/** Kotlin's own artifacts are left out, but tests use the frameworks that these bring. */
const BROUGHT_BY_KOTLIN: Readonly<Record<string, Module & { version: string }>> = {
  'kotlin-test-junit': { group: 'junit', artifact: 'junit', version: '4.13.2' },
  'kotlin-test-junit5': { group: 'org.junit.jupiter', artifact: 'junit-jupiter-api', version: '5.10.1' },
  'kotlin-test-testng': { group: 'org.testng', artifact: 'testng', version: '6.13.1' },
};

const MAVEN_ID = /^[\w.-]+$/;
const MAVEN_VERSION = /^[\w.+ ,()[\]-]+$/;

export interface Wanted {
  readonly dependencies: readonly Dependency[];
  readonly boms: readonly Dependency[];
  /** These stay out also where another dependency needs them. */
  readonly excluded: readonly Module[];
}

/** Those that are not fit to be asked for become problems of `declared`. */
export function wantedOf(declared: Declarations): Wanted {
  const ownModules = [...new Map(declared.ownModules.map((module) => [idOf(module), module])).values()];
  const ownIds = new Set(ownModules.map(idOf));
  const usable = (dependencies: readonly Dependency[], mayLackVersion: boolean): Dependency[] =>
    dependencies.filter((dependency) => {
      if (dependency.group === KOTLIN_GROUP || ownIds.has(idOf(dependency))) return false;
      const fault = faultOf(
        dependency,
        mayLackVersion || dependencies.some((other) => other.version && idOf(other) === idOf(dependency)),
      );
      if (fault) declared.unreadable(dependency.place, nameOf(dependency), fault);
      return !fault;
    });

  const boms = latestOfEach(usable(declared.boms, false));
  const dependencies = latestOfEach(usable(declared.dependencies.flatMap(withTodaysCoroutines), boms.length > 0));
  const brought = declared.dependencies.flatMap(({ group, artifact, place }) => {
    const framework =
      group === KOTLIN_GROUP && Object.hasOwn(BROUGHT_BY_KOTLIN, artifact) && BROUGHT_BY_KOTLIN[artifact];
    return framework && !dependencies.some((other) => other.group === framework.group) ? [{ ...framework, place }] : [];
  });
  return {
    dependencies: [...dependencies, ...latestOfEach(brought)],
    boms,
    excluded: [{ group: KOTLIN_GROUP, artifact: '*' }, ...ownModules.filter(isExcludable)],
  };
}

export const isExcludable = ({ group, artifact }: Module): boolean =>
  [group, artifact].every((part) => part === '*' || MAVEN_ID.test(part));

function faultOf(dependency: Dependency, mayLackVersion: boolean): string | undefined {
  const { group, artifact, version, type = 'jar', classifier } = dependency;
  const unknown = /\$\{([^}]*)/.exec([nameOf(dependency), type, classifier].join())?.[1];
  if (unknown !== undefined) return `the value of ${unknown} is not in the build files`;
  if (!version && !mayLackVersion) return 'it has no version';
  const isValid = [group, artifact, type, classifier || 'none'].every((part) => MAVEN_ID.test(part));
  return isValid && MAVEN_VERSION.test(version ?? '0') ? undefined : 'Maven takes no such name';
}

/** All modules are compiled with one classpath, and the latest version is the likeliest to serve them all. */
function latestOfEach(dependencies: readonly Dependency[]): Dependency[] {
  const rankOf = ({ version = '' }: Dependency): string => version.replace(/^[[(]/, '');
  const latest = new Map<string, Dependency>();
  for (const dependency of dependencies) {
    const key = `${idOf(dependency)} ${dependency.type ?? 'jar'} ${dependency.classifier ?? ''}`;
    const rival = latest.get(key);
    if (!rival || rankOf(dependency).localeCompare(rankOf(rival), 'en', { numeric: true }) > 0)
      latest.set(key, dependency);
  }
  return [...latest.values()];
}
