import { posix } from 'node:path';
import type { XmlElement } from '@rgrove/parse-xml';
import { MAX_NESTING } from '../../limits.js';
import { LONGEST_VALUE, type Place } from '../declarations.js';
import { active, all, childrenOf, lineageOf, type Expand, type Pom } from './elements.js';

export const PROPERTY_REFERENCE = /\$\{([^${}]+)\}/g;

interface Definition {
  readonly pom: Pom;
  readonly element: XmlElement;
}

/** Finds what gives a property its value, in a pom or in those of its parents that are at hand. */
function definitionsOf(pom: Pom): (name: string) => Definition | undefined {
  // Of two definitions in one place, the later counts.
  const declared = new Map(
    lineageOf(pom)
      .flatMap((each) => active(each, 'properties').map((section) => ({ each, section })))
      .reverse()
      .flatMap(({ each, section }) => childrenOf(section).map((element) => [element.name, { pom: each, element }])),
  );
  return (name) => {
    const field = name.replace(/^(project|pom)\./, '');
    const paths =
      field === 'version' || field === 'groupId' ? [field, `parent/${field}`] : [field.replaceAll('.', '/')];
    const [element] = paths.flatMap((path) => all(pom.project, path));
    const inModel = element && { pom, element };
    return field === name ? (declared.get(name) ?? inModel) : (inModel ?? declared.get(name));
  };
}

export function propertiesOf(pom: Pom): Expand {
  const definitionOf = definitionsOf(pom);
  const written = (name: string): string | undefined =>
    /^((project|pom)\.)?basedir$/.test(name) ? posix.dirname(pom.path) : definitionOf(name)?.element.text.trim();
  const values = new Map<string, string>();
  const expand = (text: string, depth: number): string =>
    text.replace(PROPERTY_REFERENCE, (reference, name: string) => {
      if (!values.has(name)) {
        // Set first, so that a property that refers to itself stays as it is.
        values.set(name, reference);
        const value = depth < MAX_NESTING ? expand(written(name) ?? reference, depth + 1) : reference;
        if (value.length <= LONGEST_VALUE) values.set(name, value);
      }
      return values.get(name) as string;
    });
  return (text) => expand(text, 0);
}

/** Where the text that an element starts with is spelled out. */
export function originOf(start: Definition): Place {
  const definitionOf = definitionsOf(start.pom);
  let origin = start;
  for (let depth = 0; depth < MAX_NESTING; depth++)
    origin = definitionOf(/^\s*\[?\$\{([^${}]+)\}/.exec(origin.element.text)?.[1] ?? '') ?? origin;
  return { path: origin.pom.path, offset: origin.element.start };
}
