// The parts of a pom.
import type { XmlElement } from '@rgrove/parse-xml';
import type { Dependency } from '../declarations.js';

export interface Pom {
  readonly path: string;
  readonly project: XmlElement;
  /** If it is at hand. Set by `adopt`. */
  parent?: Pom;
}

/** The pom and its parents, nearest first. */
export function lineageOf(pom: Pom): Pom[] {
  const lineage = [pom];
  for (const { parent } of lineage) if (parent) lineage.push(parent);
  return lineage;
}

/** No pom becomes its own ancestor. */
export function adopt(pom: Pom, parent: Pom | undefined): void {
  if (parent && !lineageOf(parent).includes(pom)) pom.parent = parent;
}

/** Replaces the properties in a text. Those that are not defined stay. */
export type Expand = (text: string) => string;

/** The elements at a path such as `dependencies/dependency`. */
export const all = (from: XmlElement, path: string): XmlElement[] =>
  path
    .split('/')
    .reduce(
      (elements, name) => elements.flatMap((element) => childrenOf(element).filter((child) => child.name === name)),
      [from],
    );

export const childrenOf = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child): child is XmlElement => child.type === 'element');

export const textOf = (from: XmlElement, path: string): string | undefined => all(from, path)[0]?.text.trim();

export const ownOrParents = ({ project }: Pom, name: 'groupId' | 'version'): string =>
  textOf(project, name) ?? textOf(project, `parent/${name}`) ?? '';

/** Takes a path below the project and below each profile that is active by default. */
export const active = ({ project }: Pom, path: string): XmlElement[] =>
  [
    ...all(project, 'profiles/profile').filter((each) => textOf(each, 'activation/activeByDefault') === 'true'),
    project,
  ].flatMap((section) => all(section, path));

export function dependencyOf(element: XmlElement, path: string, expand: Expand): Dependency {
  const value = (name: string): string | undefined => expand(textOf(element, name) ?? '') || undefined;
  return {
    group: value('groupId') ?? '',
    artifact: value('artifactId') ?? '',
    version: value('version'),
    place: { path, offset: element.start },
  };
}
