// Finds Kotlin's version in a pom, and follows it to the place that spells it.
import type { XmlElement } from '@rgrove/parse-xml';
import type { Declarations, Role } from '../declarations.js';
import { roleOfArtifact, roleOfVariable, versionAtStart } from '../kotlin-versions.js';
import { all, childrenOf, dependencyOf, type Expand, type Pom } from './elements.js';
import { originOf } from './properties.js';

/** All profiles count. Only dependencies and plug-ins are artifacts here: a pom's own group can be Kotlin's too. */
export function readKotlinVersions(pom: Pom, expand: Expand, into: Declarations): void {
  const note = (role: Role | undefined, element: XmlElement | undefined): void => {
    const text = role && element && versionAtStart(expand(element.text));
    if (role && element && text) into.kotlinVersions.push({ role, text, place: originOf({ pom, element }) });
  };
  const visit = (element: XmlElement): void => {
    if (element.name === 'properties') for (const each of childrenOf(element)) note(roleOfVariable(each.name), each);
    if (element.name === 'dependency' || element.name === 'plugin')
      note(roleOfArtifact(dependencyOf(element, pom.path, expand)), all(element, 'version')[0]);
    childrenOf(element).forEach(visit);
  };
  visit(pom.project);
}
