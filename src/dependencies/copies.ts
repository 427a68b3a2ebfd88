// Copies of poms with only what decides dependencies. What is not listed here never reaches Maven.
import { dirname, resolve } from 'node:path';
import type { XmlElement } from '@rgrove/parse-xml';
import { idOf, KOTLIN_GROUP, type Place } from '../builds/declarations.js';
import {
  active,
  all,
  childrenOf,
  dependencyOf,
  lineageOf,
  ownOrParents,
  textOf,
  type Pom,
} from '../builds/maven/elements.js';
import { propertiesOf, PROPERTY_REFERENCE } from '../builds/maven/properties.js';
import { memoized } from '../lazy.js';
import { field, MAVEN_ID, section, tag, type Line, type Sheet } from './sheets.js';

const DEPENDENCY_FIELDS = ['groupId', 'artifactId', 'version', 'type', 'classifier', 'scope', 'optional'];
const EXCLUSION_FIELDS = ['groupId', 'artifactId'];
const DEPENDENCY_LISTS = { declared: 'dependencies', managed: 'dependencyManagement/dependencies' };
const ACTIVATION_FIELDS = ['activeByDefault', 'jdk'];
const CONDITIONS = { os: ['name', 'family', 'arch', 'version'], property: ['name', 'value'] };

/** Under its own name, a property could configure the plug-in that Maven runs, or read the environment. */
export const PROPERTY_PREFIX = 'ktmigrate.';
const KEEPS_ITS_NAME = /^(((project|pom)\.)?(parent\.)?(groupId|artifactId|version)|revision|sha1|changelist)$/;

const renamed = (name: string): string => (KEEPS_ITS_NAME.test(name) ? name : PROPERTY_PREFIX + name);

const copiedText = (text = ''): string =>
  text.trim().replace(PROPERTY_REFERENCE, (_, name: string) => `\${${renamed(name)}}`);

const fieldsOf = (element: XmlElement, names: readonly string[]): string =>
  names.map((name) => field(name, copiedText(textOf(element, name)))).join('');

/** `origins` has, for each parent from outside the project, the place that leads to it. */
export function copiesOf(poms: readonly Pom[], root: string, origins: ReadonlyMap<Pom, Place>): Sheet[] {
  const taken = new Set<string>();
  const copyOf: (pom: Pom) => Sheet = memoized((pom) => {
    const parent = pom.parent && copyOf(pom.parent);
    const folder = `copy-${taken.size}`;
    const expand = propertiesOf(pom);
    const [group = '', artifact = ''] = ['${project.groupId}', '${project.artifactId}']
      .map(expand)
      .map((name) => (MAVEN_ID.test(name) ? name : folder));
    const version = copiedText(ownOrParents(pom, 'version')) || '1';
    // Separate builds may have the same name, which Maven takes only once.
    const nameWith = (name: string): string => `${group}:${name}:${expand('${project.version}')}`;
    const unique = taken.has(nameWith(artifact)) ? `${artifact}-${folder}` : artifact;
    taken.add(nameWith(unique));
    const place = origins.get(pom) ?? { path: pom.path, offset: 0 };
    return { group, artifact: unique, version, folder, parent, place, lines: linesFrom(pom, root, origins.get(pom)) };
  });
  return poms.map(copyOf);
}

function linesFrom(pom: Pom, root: string, origin: Place | undefined): readonly Line[] {
  const expand = propertiesOf(pom);
  const onSystemPath = new Set(
    lineageOf(pom)
      .flatMap((each) => Object.values(DEPENDENCY_LISTS).flatMap((list) => active(each, `${list}/dependency`)))
      .filter((element) => textOf(element, 'systemPath'))
      .map((element) => idOf(dependencyOf(element, pom.path, expand))),
  );
  const dependency = (element: XmlElement, isManaged: boolean): Line[] => {
    const entry = { ...dependencyOf(element, pom.path, expand), ...(origin && { place: origin }) };
    if (entry.group === KOTLIN_GROUP || onSystemPath.has(idOf(entry)) || textOf(element, 'systemPath')) return [];
    const exclusions = all(element, 'exclusions/exclusion').map((each) =>
      tag('exclusion', fieldsOf(each, EXCLUSION_FIELDS)),
    );
    const xml = tag('dependency', fieldsOf(element, DEPENDENCY_FIELDS), tag('exclusions', exclusions.join('')));
    return [{ xml, entry, isManaged }];
  };

  // Maven would refuse the whole pom for a property that refers to itself, and run out of memory on ones that double.
  const defined = new Set(active(pom, 'properties').flatMap(childrenOf));
  const isEndless = (property: XmlElement): boolean =>
    defined.has(property) && expand(`\${${property.name}}`).includes(`\${${property.name}}`);
  const contentOf = (part: XmlElement): Line[] => [
    ...section(
      'properties',
      all(part, 'properties')
        .flatMap(childrenOf)
        .filter((property) => MAVEN_ID.test(property.name) && !isEndless(property))
        .map(({ name, text }) => ({ xml: field(renamed(name), copiedText(text)) || tag(renamed(name)) })),
    ),
    ...Object.values(DEPENDENCY_LISTS).flatMap((list) =>
      section(
        list,
        all(part, `${list}/dependency`).flatMap((element) => dependency(element, list === DEPENDENCY_LISTS.managed)),
      ),
    ),
  ];

  // A profile without dependencies still counts: when it is active, those that are active by default are not.
  const folder = resolve(root, dirname(origin?.path ?? pom.path));
  const profiles = all(pom.project, 'profiles/profile').flatMap((profile, index) =>
    section('profile', [
      { xml: field('id', textOf(profile, 'id') || `profile-${index}`) },
      ...all(profile, 'activation')
        .slice(0, 1)
        .map((activation) => ({ xml: activationOf(activation, folder, expand) })),
      ...contentOf(profile),
    ]),
  );
  return [...contentOf(pom.project), ...section('profiles', profiles)];
}

/** The files that it asks about are in the folder of the original. */
function activationOf(activation: XmlElement, folder: string, expand: (text: string) => string): string {
  const conditions = Object.entries(CONDITIONS).flatMap(([name, fields]) =>
    all(activation, name)
      .slice(0, 1)
      .map((condition) => tag(name, fieldsOf(condition, fields))),
  );
  const files = ['exists', 'missing'].map((name) => {
    const path = textOf(activation, `file/${name}`)?.replace(/^\$\{(project\.)?basedir\}/, '.');
    return path ? field(name, copiedText(resolve(folder, expand(path)))) : '';
  });
  const file = files.some(Boolean) ? tag('file', ...files) : '';
  return tag('activation', fieldsOf(activation, ACTIVATION_FIELDS), ...conditions, file);
}
