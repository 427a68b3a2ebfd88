import { gapAfterWord, insert } from '../../src/rewrite/edits.js';
import type { Edit } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';

/** The keyword that a primary constructor needs once it has modifiers or annotations. */
export function constructorKeywordFor(primaryConstructor: Node): Edit[] {
  if (!primaryConstructor.child('modifiers') || primaryConstructor.token('constructor')) return [];
  const parameters = primaryConstructor.child('parameters');
  if (!parameters) return [insert(primaryConstructor.end, ' constructor()')];
  return [insert(parameters.start, `${gapAfterWord(parameters.first.tokens.text, parameters.start)}constructor`)];
}
