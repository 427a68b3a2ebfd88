// Maven gives all or nothing, so it is asked again without those that it names as missing.
import { UsageError } from '../errors.js';
import { idOf, nameOf, type Dependency, type Module, type Problem } from '../builds/declarations.js';
import { classpathOf, MavenRefusal } from './maven.js';
import type { Wanted } from './wanted.js';

export interface Resolved {
  readonly files: readonly string[];
  readonly problems: readonly Problem[];
}

/** `group:artifact:type`, perhaps with a classifier and a version, and followed by `->` if it only leads to the fault. */
const ARTIFACT = /([\w.-]+):([\w.-]+):[a-z-]+(?::(?:[\w.+-]*\w|[[(][^\])]*[\])]))*( -> (?!\[Help))?/g;
const OF_GOOGLE = /^(androidx|android\.arch|com\.android|com\.google\.(android|firebase))\b/;

const remedyFor = ({ group }: Module): string =>
  `add ${OF_GOOGLE.test(group) ? "Google's" : 'its'} repository to Maven's settings, or pass its jar with --classpath`;

/** Gradle goes by the packaging in the pom. Maven asks for a jar, which a library for Android does not have. */
const mayBeAar = ({ type, classifier, version, place }: Dependency): boolean =>
  !!version && !type && !classifier && !place.path.endsWith('pom.xml');

export async function resolve(wanted: Wanted, notify: (line: string) => void): Promise<Resolved> {
  const problems: Problem[] = [];
  let rest = wanted;
  while (rest.dependencies.length > 0) {
    try {
      return { files: await classpathOf(rest, rest === wanted ? notify : () => undefined), problems };
    } catch (error) {
      if (!(error instanceof MavenRefusal)) throw error;
      rest = withoutBlamed(rest, error.message, problems);
    }
  }
  return { files: [], problems };
}

function withoutBlamed({ dependencies, boms, excluded }: Wanted, errors: string, problems: Problem[]): Wanted {
  const named = [...errors.matchAll(ARTIFACT)]
    .map(([, group = '', artifact = '', arrow]) => ({ group, artifact, isOnTheWay: !!arrow }))
    .filter(({ group }) => group !== 'ktmigrate');
  const isAmong = (modules: readonly Module[], module: Module): boolean =>
    modules.some((other) => idOf(other) === idOf(module));
  const blamed = named.filter((each, index) => !each.isOnTheWay && !isAmong(named.slice(0, index), each));

  const missing = [...boms, ...dependencies].filter((dependency) => isAmong(blamed, dependency));
  const indirect = blamed.filter((module) => !isAmong([...missing, ...excluded], module));
  if (/^(Plugin |.*\bPlugin\w+Exception)/m.test(errors) || missing.length + indirect.length === 0)
    throw new UsageError(
      `--dependencies: Maven failed (${errors.split('\n')[0]?.replace(/ -> \[Help.*/, '')}); check its settings and the network, or pass the jars with --classpath`,
    );

  const retried = missing.filter((dependency) => mayBeAar(dependency) && !boms.includes(dependency));
  if (retried.length > 0)
    return {
      dependencies: dependencies.map((each) => (retried.includes(each) ? { ...each, type: 'aar' } : each)),
      boms,
      excluded,
    };

  for (const dependency of missing) {
    const what = dependency.version
      ? `cannot get ${nameOf(dependency)}; ${remedyFor(dependency)}`
      : `knows no version for ${idOf(dependency)}; pass its jar with --classpath`;
    problems.push({ place: dependency.place, message: `Maven ${what}` });
  }
  const asker = dependencies.find((dependency) =>
    isAmong(
      named.filter(({ isOnTheWay }) => isOnTheWay),
      dependency,
    ),
  );
  for (const module of indirect)
    problems.push({
      place: asker?.place ?? { path: (dependencies[0] as Dependency).place.path, offset: 0 },
      message: `Maven cannot get ${idOf(module)}, which ${asker ? nameOf(asker) : 'one of the dependencies'} needs; ${remedyFor(module)}`,
    });
  const isLeft = (dependency: Dependency): boolean => !missing.includes(dependency);
  return { dependencies: dependencies.filter(isLeft), boms: boms.filter(isLeft), excluded: [...excluded, ...blamed] };
}
