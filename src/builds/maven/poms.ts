// Reads the dependencies of poms, with their properties, parents and modules.
import { posix } from 'node:path';
import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import { isStackOverflow } from '../../errors.js';
import { memoized } from '../../lazy.js';
import { idOf, LONGEST_VALUE, type Declarations, type Dependency, type Read } from '../declarations.js';
import { readConfiguration } from './configuration.js';
import { active, all, childrenOf, dependencyOf, textOf, type Expand, type Pom } from './elements.js';

const ownOrParents = ({ project }: Pom, name: string): string =>
  textOf(project, name) ?? textOf(project, `parent/${name}`) ?? '';

/** The dependencies are also those of their modules. What the compiler is told comes only from these and their parents. */
export function readPoms(paths: readonly string[], read: Read, into: Declarations): void {
  const pomAt = memoized((path: string) => parsed(path, read, into));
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

  const parentOf = (pom: Pom): Pom | undefined => {
    const [parent] = all(pom.project, 'parent');
    return [near(pom, textOf(pom.project, 'parent/relativePath') || '..'), ...poms].find(
      (other) =>
        parent &&
        other &&
        textOf(other.project, 'artifactId') === textOf(parent, 'artifactId') &&
        ownOrParents(other, 'groupId') === textOf(parent, 'groupId'),
    );
  };
  for (const pom of poms) {
    const lineage = new Set([pom]);
    for (const each of lineage) lineage.add(parentOf(each) ?? each);
    try {
      const expand = propertiesOf(pom, [...lineage]);
      readLineage([...lineage], expand, into);
      if (asked.has(pom)) readConfiguration([...lineage], expand, into);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      into.unreadable(
        { path: pom.path, offset: 0 },
        'list of this pom',
        'its elements or properties are nested too deep',
      );
    }
  }
}

function parsed(path: string, read: Read, into: Declarations): Pom | undefined {
  const text = read(path);
  try {
    // Maven takes HTML's entities, and a mark or blanks before the declaration.
    const xml = text?.replace(/^\s*(<\?xml[^>]*>)?/, (start) => ' '.repeat(start.length));
    const project = xml && parseXml(xml, { includeOffsets: true, ignoreUndefinedEntities: true }).root;
    return project ? { path, project } : undefined;
  } catch (error) {
    if (!(error instanceof XmlError) && !isStackOverflow(error)) throw error;
    const [offset, why] =
      error instanceof XmlError ? [error.pos, error.message.replace(/ \(line [^]*/, '')] : [0, 'Nested too deep'];
    const message = `cannot read the dependencies of this pom, which is no XML (${why}); mend it, or pass their jars with --classpath`;
    into.problems.push({ place: { path, offset }, message });
    return undefined;
  }
}

/** `lineage` is the pom and those of its parents that are in the project, nearest first. */
function readLineage(lineage: readonly Pom[], expand: Expand, into: Declarations): void {
  const entries = (path: string): { element: XmlElement; dependency: Dependency }[] =>
    lineage.flatMap((each) =>
      active(each, path).map((element) => ({ element, dependency: dependencyOf(element, each.path, expand) })),
    );
  into.ownModules.push({ group: expand('${project.groupId}'), artifact: expand('${project.artifactId}') });

  // As a real parent, a pom from outside could have Maven run its extensions.
  const outerParents = entries('parent').slice(lineage.length - 1);
  for (const { dependency } of outerParents) {
    into.boms.push(dependency);
    into.dependencies.push({ ...dependency, type: 'pom' });
  }
  const managed = entries('dependencyManagement/dependencies/dependency');
  into.boms.push(
    ...managed.filter(({ element }) => textOf(element, 'scope') === 'import').map(({ dependency }) => dependency),
  );

  const declared = new Set<string>();
  for (const { element, dependency: own } of entries('dependencies/dependency')) {
    const key = `${idOf(own)} ${own.classifier} ${own.type}`;
    if (declared.has(key)) continue;
    declared.add(key);
    const rule = managed.find(({ dependency }) => idOf(dependency) === idOf(own));
    const systemPath = textOf(element, 'systemPath') ?? (rule && textOf(rule.element, 'systemPath'));
    const version = own.version ?? rule?.dependency.version;
    const mayBeManagedOutside = outerParents.length > 0 && version?.includes('${');
    if (systemPath) into.files.push({ path: posix.normalize(expand(systemPath)), place: own.place });
    else
      into.dependencies.push({
        ...own,
        version: mayBeManagedOutside ? undefined : version,
        exclusions: [...(own.exclusions ?? []), ...(rule?.dependency.exclusions ?? [])],
      });
  }
}

function propertiesOf(pom: Pom, lineage: readonly Pom[]): Expand {
  const declared = lineage.flatMap((each) => active(each, 'properties').flatMap(childrenOf));
  const definitionOf = (name: string): string | undefined => {
    const field = name.replace(/^(project|pom)\./, '');
    if (field === 'basedir') return posix.dirname(pom.path);
    const inModel = ['version', 'groupId'].includes(field)
      ? ownOrParents(pom, field)
      : textOf(pom.project, field.replaceAll('.', '/'));
    const property = declared.find((each) => each.name === name)?.text.trim();
    return field === name ? (property ?? inModel) : (inModel ?? property);
  };
  const values = new Map<string, string>();
  const expand: Expand = (text) =>
    text.replace(/\$\{([^${}]+)\}/g, (reference, name: string) => {
      if (!values.has(name)) {
        // Set first, so that a property that refers to itself stays as it is.
        values.set(name, reference);
        const value = expand(definitionOf(name) ?? reference);
        if (value.length <= LONGEST_VALUE) values.set(name, value);
      }
      return values.get(name) as string;
    });
  return expand;
}
