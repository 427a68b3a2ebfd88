// What a person must change in the builds for the migrated code. Build files are never edited.
import { posix } from 'node:path';
import { groupedBy } from '../../collections.js';
import { KOTLIN_VERSION } from '../../kotlin-target.js';
import type { Release } from '../../kotlin-version.js';
import type { Builds } from '../builds.js';
import {
  idOf,
  KOTLIN_GROUP,
  type Declarations,
  type Dependency,
  type Place,
  type PlugIn,
  type Problem,
  type Stated,
} from '../declarations.js';
import type { NamedVersion } from '../kotlin-versions.js';
import { foldersOf } from '../paths.js';
import { ARTIFACTS, CALLS, FLAGS, LIBRARIES, OLDEST_GRADLE, PLUG_INS, type Row } from './rows.js';

/** A source file, with what it asks of its build. */
export interface Source {
  readonly path: string;
  readonly isChanged: boolean;
  /** The qualified names of what it uses from outside the project. */
  readonly uses: readonly string[];
  /** The compiler's flags without which it does not compile. */
  readonly flags: readonly string[];
}

const TODAY = KOTLIN_VERSION.replace(/\.\d+$/, '') as Release;
/** From here on, builds have today's front end, and code that needed no change is left on its version. */
const RECENT = '2.0';

export function checklistOf(sources: readonly Source[], builds: Builds): Problem[] {
  const versionOf = ({ path }: Source): NamedVersion | undefined => builds.versionOf(path);
  const moving: Source[] = [];
  const current: Source[] = [];
  for (const group of groupedBy(sources, (source) => versionOf(source)?.path).values()) {
    const version = versionOf(group[0] as Source)?.version;
    if (version?.isFrom(TODAY)) current.push(...group);
    else if (version?.isBefore(RECENT) || group.some(({ isChanged }) => isChanged)) moving.push(...group);
  }
  // A build that has today's version may be only half-way through the list.
  const paths = [...moving, ...current].map(({ path }) => path);
  const declared = builds.declaredFor(paths);
  const versions = versionItems(paths, declared, builds);
  if (versions.length === 0 && current.length === 0) return [];
  const artifacts = [...declared.dependencies, ...declared.tools].map((each) => ({ ...each, text: idOf(each) }));
  const plugIns = declared.plugIns.map((each) => ({ ...each, text: each.id }));
  return [
    ...versions,
    ...wrapperItems(paths, builds),
    ...matching(CALLS, declared.calls),
    ...matching(ARTIFACTS, artifacts),
    ...matching(PLUG_INS, plugIns),
    ...matching(FLAGS, declared.flags),
    // What builds today gets its libraries somehow, if only through others.
    ...additions([...moving, ...current.filter(({ isChanged }) => isChanged)], declared, builds),
  ];
}

function versionItems(paths: readonly string[], declared: Declarations, builds: Builds): Problem[] {
  const named = foldersOf(paths).flatMap(builds.versionsIn);
  const place = kotlinPlugInOf(declared);
  if (named.length === 0 && place)
    return [{ place, message: `no version of Kotlin was found for this; the migrated code needs ${KOTLIN_VERSION}` }];
  return named
    .filter(({ version }) => !version.isFrom(TODAY))
    .map(({ version, path, offset }) => ({
      place: { path, offset },
      message: version.isBefore(RECENT)
        ? `this names Kotlin ${version.name}; the migrated code needs Kotlin ${KOTLIN_VERSION}`
        : `this names Kotlin ${version.name}; the changes were checked only with Kotlin ${KOTLIN_VERSION}`,
    }));
}

const compilersOf = ({ tools, dependencies, plugIns }: Declarations): (Dependency | PlugIn)[] => [
  ...[...tools, ...dependencies].filter(({ artifact }) => /^kotlin-(gradle|maven)-plugin$/.test(artifact)),
  ...plugIns.filter(({ id }) => /^(kotlin(-android)?|org\.jetbrains\.kotlin\.(jvm|android|multiplatform))$/.test(id)),
];

const kotlinPlugInOf = (declared: Declarations): Place | undefined => compilersOf(declared)[0]?.place;

const isBefore = (version: string | undefined, other: string): boolean =>
  /^\d/.test(version ?? '') && (version as string).localeCompare(other, 'en', { numeric: true }) < 0;

function wrapperItems(paths: readonly string[], builds: Builds): Problem[] {
  return foldersOf(paths).flatMap((folder) => {
    const path = posix.join(folder, 'gradle/wrapper/gradle-wrapper.properties');
    const found = /^[ \t]*distributionUrl\b.*\bgradle-(\d+(?:\.\d+)*)/dm.exec(builds.read(path) ?? '');
    if (!found || !isBefore(found[1], OLDEST_GRADLE)) return [];
    const message = `this names Gradle ${found[1]}; Kotlin ${KOTLIN_VERSION} needs Gradle ${OLDEST_GRADLE} or later`;
    return { place: { path, offset: found.indices?.[1]?.[0] ?? 0 }, message };
  });
}

const matching = (rows: readonly Row[], stated: readonly (Stated & { readonly version?: string })[]): Problem[] =>
  stated.flatMap(({ text, version, place }) =>
    rows
      .filter(({ pattern, file }) => pattern.test(text) && (file?.test(place.path) ?? true))
      .filter(({ before }) => !before || isBefore(version, before))
      .map(({ pattern, message }) => ({ place, message: text.replace(pattern, message) })),
  );

/** Modules hand their libraries on to each other, so one that any of them declares is not asked for. */
function additions(sources: readonly Source[], declared: Declarations, builds: Builds): Problem[] {
  const { dependencies, flags: stated } = declared;
  const missing = LIBRARIES.filter((library) => !dependencies.some((each) => library.declared.test(idOf(each))));
  return sources.flatMap(({ path, uses, flags }) => {
    const needs = [
      ...missing.filter(({ used }) => uses.some((name) => used.test(name))).map(({ name }) => `the library ${name}`),
      ...flags.filter((flag) => !stated.some(({ text }) => text === flag)).map((flag) => `the compiler flag ${flag}`),
    ];
    const place = needs.length > 0 && placeToAdd(path, declared, builds);
    return place ? needs.map((need) => ({ place, message: `add ${need}` })) : [];
  });
}

/** Beside the dependencies of the source's own module, and else where Kotlin is named. */
function placeToAdd(source: string, declared: Declarations, builds: Builds): Place | undefined {
  const files = builds.filesAbove(source);
  const own = declared.dependencies.filter(({ place }) => files.includes(place.path));
  const beside = own.find(({ group }) => group === KOTLIN_GROUP) ?? own[0];
  return beside?.place ?? builds.versionOf(source) ?? kotlinPlugInOf(declared);
}
