// The parts of a pom.
import { XmlElement } from '@rgrove/parse-xml';
import type { Dependency, Module } from '../declarations.js';

export interface Pom {
  readonly path: string;
  readonly project: XmlElement;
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
  children.filter((child) => child instanceof XmlElement);

export const textOf = (from: XmlElement, path: string): string | undefined => all(from, path)[0]?.text.trim();

/** Takes a path below the project and below each profile that is active by default. */
export const active = ({ project }: Pom, path: string): XmlElement[] =>
  [
    ...all(project, 'profiles/profile').filter((each) => textOf(each, 'activation/activeByDefault') === 'true'),
    project,
  ].flatMap((section) => all(section, path));

export function dependencyOf(element: XmlElement, path: string, expand: Expand): Dependency {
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
