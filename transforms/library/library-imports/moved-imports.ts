import { replace, rewrite } from '../../../src/rewrite/edits.js';
import { removeImport } from '../../../src/rewrite/imports.js';
import type { Rewrite } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { headerOf, lastSegment, type Import } from '../../../src/syntax/parts/header.js';
import type { Syntax } from '../../../src/syntax/syntax.js';
import { homeOf } from './type-homes.js';

const MOVED = new Map([
  ['kotlin.util.measureTimeMillis', 'kotlin.system.measureTimeMillis'],
  ['kotlin.util.measureTimeNano', 'kotlin.system.measureNanoTime'],
  ['kotlin.test.fails', 'kotlin.test.assertFails'],
]);

/** Undefined unless what it imports has a new place. */
export function movedImport(known: Import, syntax: Syntax): Rewrite | undefined {
  const { node, path, name } = known;
  const simpleName = lastSegment(path);
  const home = /^(jet|kotlin)\.\w+$/.test(path) ? homeOf(simpleName) : undefined;
  const moved = MOVED.get(path) ?? (home && `${home}.${simpleName}`);
  if (!moved || moved === path || !name) return undefined;

  // The library's own types need no import, unless a star import could hide them.
  const isNeedless =
    home &&
    name === simpleName &&
    !headerOf(syntax).imports.some((other) => !other.name && other.path.startsWith('java.'));
  const alias = name === simpleName && lastSegment(moved) !== name ? ` as ${name}` : '';
  return rewrite(isNeedless ? removeImport(syntax, known) : replace(node.child('path') as Node, moved + alias));
}
