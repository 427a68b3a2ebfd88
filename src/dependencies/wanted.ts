// Picks, from all that the builds declare, what Maven is asked for.
import { withTodaysCoroutines } from '../builds/coroutines.js';
import {
  idOf,
  isFromPom,
  KOTLIN_GROUP,
  nameOf,
  type Declarations,
  type Dependency,
  type Module,
} from '../builds/declarations.js';
import { all, lineageOf, type Pom } from '../builds/maven/elements.js';
import { outerParentOf } from './maven-graph.js';
import { MAVEN_ID, MAVEN_VERSION } from './sheets.js';

/** Kotlin's own artifacts are left out, but tests use the frameworks that these bring. */
const BROUGHT_BY_KOTLIN = new Map(
  Object.entries({
    'kotlin-test-junit': { group: 'junit', artifact: 'junit', version: '4.13.2' },
    'kotlin-test-junit5': { group: 'org.junit.jupiter', artifact: 'junit-jupiter-api', version: '5.10.1' },
    'kotlin-test-testng': { group: 'org.testng', artifact: 'testng', version: '6.13.1' },
  }),
);

export interface Wanted {
  readonly poms: readonly Pom[];
  /** These three go by Gradle's rules. */
  readonly dependencies: readonly Dependency[];
  readonly constraints: readonly Dependency[];
  readonly boms: readonly Dependency[];
  /** The ids of what the project builds. These stay out also where another dependency needs them. */
  readonly ownIds: ReadonlySet<string>;
}

export const isForeign = (module: Module, ownIds: Wanted['ownIds']): boolean =>
  module.group !== KOTLIN_GROUP && !ownIds.has(idOf(module));

/** Those that are not fit to be asked for become problems of `declared`. */
export function wantedOf(declared: Declarations): Wanted {
  const ownIds = new Set(declared.ownModules.map(idOf));
  const foreign = (modules: readonly Dependency[]): Dependency[] => modules.filter((each) => isForeign(each, ownIds));
  const usable = (dependencies: readonly Dependency[], mayLackVersion: (one: Module) => boolean): Dependency[] =>
    dependencies.filter((dependency) => {
      const fault = faultOf(dependency, mayLackVersion(dependency));
      if (fault) declared.unreadable(dependency.place, nameOf(dependency), fault);
      return !fault;
    });

  const named = foreign(declared.dependencies);
  const ofGradle = named.filter((each) => !isFromPom(each)).flatMap(withTodaysCoroutines);
  const boms = usable(foreign(declared.boms), () => false);
  const constraints = foreign(declared.constraints).filter((each) => !faultOf(each, false));
  const versioned = new Set([...ofGradle, ...constraints].filter(({ version }) => version).map(idOf));
  const dependencies = usable(ofGradle, (each) => boms.length > 0 || versioned.has(idOf(each)));

  const groups = new Set([...named.filter(isFromPom), ...dependencies].map(({ group }) => group));
  const brought = declared.dependencies.flatMap(({ group, artifact, place }) => {
    const framework = group === KOTLIN_GROUP && BROUGHT_BY_KOTLIN.get(artifact);
    return framework && !groups.has(framework.group) ? [{ ...framework, place }] : [];
  });
  const poms = named.some(isFromPom) || declared.poms.flatMap(lineageOf).some(mayNeedMore) ? declared.poms : [];
  return { poms, dependencies: [...dependencies, ...brought], constraints, boms, ownIds };
}

/** Only Maven can tell what a parent from outside or a profile adds. */
const mayNeedMore = (pom: Pom): boolean =>
  (outerParentOf(pom)?.group ?? KOTLIN_GROUP) !== KOTLIN_GROUP ||
  all(pom.project, 'profiles/profile').some(
    (profile) => all(profile, 'activation').length > 0 && all(profile, 'dependencies/dependency').length > 0,
  );

function faultOf(dependency: Dependency, mayLackVersion: boolean): string | undefined {
  const { group, artifact, version, type = 'jar', classifier } = dependency;
  const unknown = /\$\{([^}]*)/.exec([nameOf(dependency), type, classifier].join())?.[1];
  if (unknown !== undefined) return `the value of ${unknown} is not in the build files`;
  if (!version && !mayLackVersion) return 'it has no version';
  const isValid = [group, artifact, type, classifier || 'none'].every((part) => MAVEN_ID.test(part));
  return isValid && MAVEN_VERSION.test(version || '0') ? undefined : 'Maven takes no such name';
}
