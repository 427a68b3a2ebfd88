// Reads the dependencies of poms, with their properties, parents and modules.
import { posix } from 'node:path';
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { isStackOverflow } from '../errors.js';
import { memoized } from '../lazy.js';
import { idOf, LONGEST_VALUE, type Declarations, type Dependency, type Module, type Read } from './declarations.js';

interface Pom {
  readonly path: string;
  readonly project: XmlElement;
}

/** Replaces the properties in a text. Those that are not defined stay. */
type Expand = (text: string) => string;

/** The elements at a path such as `dependencies/dependency`. */
const all = (from: XmlElement, path: string): XmlElement[] =>
  path
    .split('/')
    .reduce(
      (elements, name) => elements.flatMap((element) => childrenOf(element).filter((child) => child.name === name)),
      [from],
    );

const childrenOf = ({ children }: XmlElement): XmlElement[] => children.filter((child) => child instanceof XmlElement);

const textOf = (from: XmlElement, path: string): string | undefined => all(from, path)[0]?.text.trim();

/** Takes a path below the project and below each profile that is active by default. */
const active = ({ project }: Pom, path: string): XmlElement[] =>
  [
    ...all(project, 'profiles/profile').filter((each) => textOf(each, 'activation/activeByDefault') === 'true'),
    project,
  ].flatMap((section) => all(section, path));

const ownOrParents = ({ project }: Pom, name: string): string =>
  textOf(project, name) ?? textOf(project, `parent/${name}`) ?? '';

export function readPoms(paths: readonly string[], read: Read, into: Declarations): void {
  const pomAt = memoized((path: string) => parsed(path, read, into));
  const near = ({ path }: Pom, way: string): Pom | undefined =>
    pomAt(posix.join(posix.dirname(path), way, way.endsWith('.xml') ? '' : 'pom.xml'));

  const poms = new Set(paths.flatMap((path) => pomAt(path) ?? []));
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
      readLineage(pom, [...lineage], into);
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
function readLineage(pom: Pom, lineage: readonly Pom[], into: Declarations): void {
  const expand = propertiesOf(pom, lineage);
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

function dependencyOf(element: XmlElement, path: string, expand: Expand): Dependency {
  const value = (from: XmlElement, name: string): string | undefined => expand(textOf(from, name) ?? '') || undefined;
  const moduleOf = (from: XmlElement): Module => ({
    group: value(from, 'groupId') ?? '',
    artifact: value(from, 'artifactId') ?? '',
  });
  return {
    ...moduleOf(element),
    version: value(element, 'version'),
    type: value(element, 'type'),
    classifier: value(element, 'classifier'),
    exclusions: all(element, 'exclusions/exclusion').map(moduleOf),
    place: { path, offset: element.start },
  };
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
