// Finds the poms of a build, with their modules and parents, and notes what they name.
import { posix } from 'node:path';
import type { XmlElement } from '@rgrove/parse-xml';
import { groupedBy } from '../../collections.js';
import { isStackOverflow } from '../../errors.js';
import { memoized } from '../../lazy.js';
import { MAX_NESTING } from '../../limits.js';
import { idOf, type Declarations, type Dependency, type Problem, type Read } from '../declarations.js';
import { xmlParser } from '../xml-parser.js';
import { readConfiguration } from './configuration.js';
import {
  active,
  adopt,
  all,
  childrenOf,
  dependencyOf,
  lineageOf,
  ownOrParents,
  textOf,
  type Expand,
  type Pom,
} from './elements.js';
import { readKotlinVersions } from './kotlin-versions.js';
import { propertiesOf } from './properties.js';

/** The dependencies are also those of their modules. What the compiler is told comes only from these and their parents. */
export function readPoms(paths: readonly string[], read: Read, into: Declarations): void {
  const pomAt = memoized((path: string) => parsePom(path, read(path), into.problems));
  const near = ({ path }: Pom, way: string): Pom | undefined =>
    pomAt(posix.join(posix.dirname(path), way, way.endsWith('.xml') ? '' : 'pom.xml'));

  const asked = new Set(paths.flatMap((path) => pomAt(path) ?? []));
  const poms = new Set(asked);
  for (const pom of poms)
    for (const module of [
      ...all(pom.project, 'modules/module'),
      ...all(pom.project, 'profiles/profile/modules/module'),
    ])
      poms.add(near(pom, module.text.trim()) ?? pom);

  const writtenId = (pom: Pom): string => `${ownOrParents(pom, 'groupId')}:${textOf(pom.project, 'artifactId')}`;
  const byId = groupedBy(poms, writtenId);
  const withParents = new Set(poms);
  for (const pom of withParents) {
    const [named] = all(pom.project, 'parent');
    if (!named) continue;
    const id = `${textOf(named, 'groupId')}:${textOf(named, 'artifactId')}`;
    const beside = near(pom, textOf(named, 'relativePath') || '..');
    adopt(pom, beside && writtenId(beside) === id ? beside : byId.get(id)?.[0]);
    withParents.add(pom.parent ?? pom);
  }

  for (const pom of poms) {
    const expand = propertiesOf(pom);
    into.poms.push(pom);
    into.ownModules.push({ group: expand('${project.groupId}'), artifact: expand('${project.artifactId}') });
    readDependencies(pom, expand, into);
    if (!asked.has(pom)) continue;
    readConfiguration(lineageOf(pom), expand, into);
    readKotlinVersions(pom, expand, into);
  }
}

export function parsePom(path: string, text: string | undefined, problems: Problem[] = []): Pom | undefined {
  const refuse = (offset: number, why: string): undefined => {
    const message = `cannot read the dependencies of this pom, which is no XML (${why}); mend it, or pass their jars with --classpath`;
    problems.push({ place: { path, offset }, message });
  };
  try {
    // Maven takes HTML's entities, and a mark or blanks before the declaration.
    const xml = text?.replace(/^\s*(<\?xml[^>]*>)?/, (start) => ' '.repeat(start.length));
    const project = xml && xmlParser().parseXml(xml, { includeOffsets: true, ignoreUndefinedEntities: true }).root;
    if (!project) return undefined;
    return isDeeperThan(MAX_NESTING, project) ? refuse(0, 'Nested too deep') : { path, project };
  } catch (error) {
    if (error instanceof xmlParser().XmlError) return refuse(error.pos, error.message.replace(/ \(line [^]*/, ''));
    if (isStackOverflow(error)) return refuse(0, 'Nested too deep');
    throw error;
  }
}

const isDeeperThan = (depth: number, element: XmlElement): boolean =>
  depth === 0 || childrenOf(element).some((child) => isDeeperThan(depth - 1, child));

function readDependencies(pom: Pom, expand: Expand, into: Declarations): void {
  const entries = (path: string): { element: XmlElement; dependency: Dependency }[] =>
    lineageOf(pom).flatMap((each) =>
      active(each, path).map((element) => ({ element, dependency: dependencyOf(element, each.path, expand) })),
    );
  const managed = groupedBy(entries('dependencyManagement/dependencies/dependency'), (each) => idOf(each.dependency));
  for (const { element, dependency } of entries('dependencies/dependency')) {
    const [rule] = managed.get(idOf(dependency)) ?? [];
    const systemPath = textOf(element, 'systemPath') ?? (rule && textOf(rule.element, 'systemPath'));
    if (systemPath) into.files.push({ path: expand(systemPath), place: dependency.place });
    else into.dependencies.push({ ...dependency, version: dependency.version ?? rule?.dependency.version });
  }
}
