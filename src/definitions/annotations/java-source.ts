import type * as Ohm from 'ohm-js';
import { isStackOverflow } from '../../errors.js';
import { lazy } from '../../lazy.js';
import { MAX_NESTING } from '../../limits.js';
import { loadGrammar } from '../../syntax/parsing/grammars.js';
import { lastSegment, qualify } from '../../syntax/parts/header.js';
import { chunksOf, topChunksOf, type Chunk } from '../java/java-chunks.js';
import { javaDefinition, type Definition, type Element } from './definition.js';

const MAX_DECLARATION_LENGTH = 20_000;

export const mayDefineAnnotation = (java: string): boolean => /@\s*interface\b/.test(java);

/** The annotations that a Java file defines. What the grammar cannot read defines nothing. */
export function javaDefinitions(java: string): Definition[] {
  const chunks = topChunksOf(java);
  const packageChunk = chunks.find(({ text }) => /\bpackage\b/.test(text));
  const packageName = packageChunk && read(packageChunk, 'Package')?.child(2).sourceString.replaceAll(' ', '');
  return definitionsIn(chunks, packageName ?? '', 0);
}

function definitionsIn(chunks: readonly Chunk[], qualifier: string, depth: number): Definition[] {
  if (depth > MAX_NESTING) return [];
  return chunks.flatMap((chunk) => {
    const annotationType = mayDefineAnnotation(chunk.text) ? read(chunk, 'AnnotationType') : undefined;
    const type = annotationType ?? (mayDefineAnnotation(chunk.body) ? read(chunk, 'OtherType') : undefined);
    if (!type) return [];
    const qualifiedName = qualify(qualifier, all(type, 'identifier', 1)[0]?.sourceString ?? '');
    const members = chunksOf(chunk.body);
    const nested = definitionsIn(members, qualifiedName, depth + 1);
    return annotationType
      ? [javaDefinition(qualifiedName, members.flatMap(elementOf), metaAnnotationsOf(type)), ...nested]
      : nested;
  });
}

function elementOf(chunk: Chunk): Omit<Element, 'isVararg'>[] {
  const element = read(chunk, 'Element');
  if (!element) return [];
  const type = element.child(1);
  return [
    {
      name: element.child(2).sourceString,
      type: lastSegment(type.child(0).sourceString).trim(),
      isArray: all(type, 'Dimension', 2).length + all(element, 'Dimension', 2).length > 0,
      hasDefault: all(element, 'Default', 2).length > 0,
    },
  ];
}

function metaAnnotationsOf(type: Ohm.Node): Map<string, string[]> {
  return new Map(
    all(type, 'Annotation', 3).map((annotation) => {
      const [name = '', ...constants] = all(annotation, 'Name', Infinity).map((node) =>
        lastSegment(node.sourceString).trim(),
      );
      return [name, constants.filter((constant) => constant !== 'value')];
    }),
  );
}

/** The nodes of a rule below a node, down to a depth. */
const all = (node: Ohm.Node, rule: string, depth: number): Ohm.Node[] =>
  depth === 0
    ? []
    : node.children.flatMap((child) => (child.ctorName === rule ? [child] : all(child, rule, depth - 1)));

const parser = lazy(() => {
  const grammar = loadGrammar('java');
  return { grammar, semantics: grammar.createSemantics() };
});

function read({ text }: Chunk, rule: string): Ohm.Node | undefined {
  if (text.length > MAX_DECLARATION_LENGTH) return undefined;
  try {
    const match = parser().grammar.match(text, rule);
    return match.succeeded() ? (parser().semantics(match) as Ohm.Node) : undefined;
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}
