import { posix } from 'node:path';
import { MAX_NESTING } from '../../limits.js';
import { LONGEST_VALUE } from '../declarations.js';
import { active, childrenOf, lineageOf, ownOrParents, textOf, type Expand, type Pom } from './elements.js';

export const PROPERTY_REFERENCE = /\$\{([^${}]+)\}/g;

/** The properties of a pom and of those of its parents that are at hand. */
export function propertiesOf(pom: Pom): Expand {
  // Of two definitions in one place, the later counts.
  const declared = new Map(
    lineageOf(pom)
      .flatMap((each) => active(each, 'properties'))
      .reverse()
      .flatMap(childrenOf)
      .map((property) => [property.name, property]),
  );
  const definitionOf = (name: string): string | undefined => {
    const field = name.replace(/^(project|pom)\./, '');
    if (field === 'basedir') return posix.dirname(pom.path);
    const inModel =
      field === 'version' || field === 'groupId'
        ? ownOrParents(pom, field)
        : textOf(pom.project, field.replaceAll('.', '/'));
    const property = declared.get(name)?.text.trim();
    return field === name ? (property ?? inModel) : (inModel ?? property);
  };
  const values = new Map<string, string>();
  const expand = (text: string, depth: number): string =>
    text.replace(PROPERTY_REFERENCE, (reference, name: string) => {
      if (!values.has(name)) {
        // Set first, so that a property that refers to itself stays as it is.
        values.set(name, reference);
        const value = depth < MAX_NESTING ? expand(definitionOf(name) ?? reference, depth + 1) : reference;
        if (value.length <= LONGEST_VALUE) values.set(name, value);
      }
      return values.get(name) as string;
    });
  return (text) => expand(text, 0);
}
