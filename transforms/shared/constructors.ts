import { gapAfterWord, insert } from '../../src/rewrite/edits.js';
import type { Edit } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';

/** The keyword that a primary constructor needs once it has modifiers or annotations. */
export function constructorKeywordFor(primaryConstructor: Node): Edit[] {
  const last = primaryConstructor.child('modifiers')?.children.at(-1);
  if (!last || primaryConstructor.token('constructor')) return [];
  // In `class A @Inject (val b: B) { … }` the parameters read as the annotation's arguments.
  const parameters =
    primaryConstructor.child('parameters') ??
    (last?.is('annotation') ? last.child('entry')?.child('arguments') : undefined);
  if (!parameters) return [insert(primaryConstructor.end, ' constructor()')];
  return [insert(parameters.start, `${gapAfterWord(parameters.first.tokens.text, parameters.start)}constructor`)];
}
