// Parses Android's XML, under the limits of sources.
import type * as ParseXml from '@rgrove/parse-xml';
import { FileFailure, isStackOverflow, tooDeep, tooLarge } from '../../errors.js';
import { MAX_FILE_BYTES, MAX_NESTING } from '../../limits.js';
import { xmlParser } from '../xml-parser.js';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly Element[];
}

/** Throws a `FileFailure`. */
export function rootElementOf(xml: string): Element {
  if (xml.length > MAX_FILE_BYTES) throw tooLarge();
  const { parseXml, XmlElement, XmlError } = xmlParser();
  const plain = ({ name, attributes, children }: ParseXml.XmlElement, depth: number): Element => {
    if (depth > MAX_NESTING) throw tooDeep(MAX_NESTING);
    const elements = children.filter((child) => child instanceof XmlElement);
    return { name, attributes, children: elements.map((child) => plain(child, depth + 1)) };
  };
  try {
    // The entities that a document type defines are never expanded.
    return plain(parseXml(xml, { ignoreUndefinedEntities: xml.includes('<!DOCTYPE') }).root as ParseXml.XmlElement, 1);
  } catch (error) {
    if (isStackOverflow(error)) throw tooDeep(MAX_NESTING);
    if (!(error instanceof XmlError)) throw error;
    throw new FileFailure('parse-error', `it is not well-formed XML: ${error.message.split('\n')[0]}`);
  }
}

export const withDescendants = (element: Element): Element[] => [element, ...element.children.flatMap(withDescendants)];
