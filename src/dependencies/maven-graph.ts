// What Maven builds need, as Maven itself reads it from copies of their poms.
import { nameOf, type Dependency, type Place } from '../builds/declarations.js';
import { adopt, all, dependencyOf, lineageOf, ownOrParents, textOf, type Pom } from '../builds/maven/elements.js';
import { propertiesOf } from '../builds/maven/properties.js';
import { groupedBy } from '../collections.js';
import { copiesOf } from './copies.js';
import { asPom, download, pomIn } from './downloads.js';
import type { Inquiry } from './inquiry.js';
import type { Needed } from './losses.js';
import { keyOf, MAVEN_ID, MAVEN_VERSION, withParents, xmlOf } from './sheets.js';
import { nodesOf } from './trees.js';
import { isOpen } from './versions.js';

export async function mavenGraph(inquiry: Inquiry, poms: readonly Pom[], root: string): Promise<Needed[]> {
  const copies = copiesOf(poms, root, await adoptOuterParents(inquiry, poms));
  const trees = await inquiry.trees('tree', copies);
  const graphs = copies.map((copy) => nodesOf(trees.get(copy) ?? '', copy, inquiry.relocated));
  // A parent's version does not count where its modules have another.
  const ofModules = poms.flatMap((pom, index) => (buildsNothing(pom) ? [] : (graphs[index] ?? [])));
  const taken = new Set(ofModules.map(keyOf));
  return [...ofModules, ...graphs.flat().filter((node) => !taken.has(keyOf(node)))];
}

/** For the key of the cache. */
export function whatDecides(poms: readonly Pom[], root: string): unknown {
  const copies = new Set(copiesOf(poms, root, new Map()).flatMap(withParents));
  const parents = [...new Set(poms.flatMap(lineageOf))].map(outerParentOf);
  return [[...copies].map(xmlOf), parents, poms.map(buildsNothing)];
}

const buildsNothing = ({ project }: Pom): boolean => textOf(project, 'packaging') === 'pom';

/** The parent that a pom names, unless the project has it in that version. */
export function outerParentOf(pom: Pom): Dependency | undefined {
  const [element] = all(pom.project, 'parent');
  if (!element) return undefined;
  const named = dependencyOf(element, pom.path, propertiesOf(pom));
  if (!pom.parent) return named;
  const [wanted = '', found] = [textOf(element, 'version'), ownOrParents(pom.parent, 'version')];
  const isCertain = wanted && !isOpen(wanted) && !(wanted + found).includes('${');
  return isCertain && wanted !== found ? named : undefined;
}

/**
 * Parents from outside are copied too: a real one could have Maven load its extensions and use its repositories.
 * Gives the place in the project that leads to each.
 */
async function adoptOuterParents(inquiry: Inquiry, poms: readonly Pom[]): Promise<Map<Pom, Place>> {
  const origins = new Map<Pom, Place>();
  const fetched = new Map<string, Pom | undefined>();
  for (let children = [...new Set(poms.flatMap(lineageOf))]; children.length > 0;) {
    const orphans = children.flatMap((child) => {
      const named = outerParentOf(child);
      return named ? [{ child, parent: asPom({ ...named, place: origins.get(child) ?? named.place }) }] : [];
    });
    const wanted = [...groupedBy(orphans, ({ parent }) => nameOf(parent))].flatMap(([name, [first]]) =>
      first && !fetched.has(name) ? [first.parent] : [],
    );
    const outcomeOf = await download(inquiry, wanted.filter(isNamedInFull));
    children = wanted.flatMap((parent) => {
      const outcome = isNamedInFull(parent) ? outcomeOf(parent) : { reason: 'a parent needs a full name' };
      const pom = pomIn(outcome);
      fetched.set(nameOf(parent), pom);
      if (pom) origins.set(pom, parent.place);
      else inquiry.losses.dependency(parent, outcome.answer === undefined ? outcome.reason : 'its pom is no XML');
      return pom ?? [];
    });
    for (const { child, parent } of orphans) adopt(child, fetched.get(nameOf(parent)));
  }
  return origins;
}

const isNamedInFull = ({ group, artifact, version = '' }: Dependency): boolean =>
  MAVEN_ID.test(group) && MAVEN_ID.test(artifact) && MAVEN_VERSION.test(version);
