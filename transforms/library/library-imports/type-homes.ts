// The library's own types were all in `jet`, and then all in `kotlin`.
import { PRIMITIVES } from '../../../src/definitions/platform.js';
import { replace, rewrite } from '../../../src/rewrite/edits.js';
import { usesOf } from '../../../src/rewrite/imports.js';
import type { Rewrite } from '../../../src/rewrite/transform.js';
import type { Syntax } from '../../../src/syntax/syntax.js';

const PRIMITIVE = `(${PRIMITIVES.join('|')})`;
const COLLECTION = new RegExp(
  `^((Mutable)?(Iterable|Iterator|ListIterator|Collection|List|Set|Map)|${PRIMITIVE}Iterator)$`,
);
const RANGE = /^(Char|Int|Long)(Range|Progression)$/;
const CORE = new RegExp(
  `^(Any|Unit|Nothing|String|CharSequence|Number|Comparable|Enum|Throwable|Annotation|Function\\d+|Array|${PRIMITIVE}(Array)?)$`,
);

/** Today's package of such a type. */
export function homeOf(name: string): string | undefined {
  if (COLLECTION.test(name)) return 'kotlin.collections';
  if (RANGE.test(name)) return 'kotlin.ranges';
  return CORE.test(name) ? 'kotlin' : undefined;
}

/** For the types that are written in full, with an old package. */
export function* requalifiedTypes(oldHome: string, syntax: Syntax): Iterable<Rewrite> {
  for (const qualifier of usesOf(syntax, oldHome)) {
    const home = qualifier.next.kind === '.' ? homeOf(qualifier.next.next.text) : undefined;
    if (home && home !== oldHome && syntax.nodeAt(qualifier).is('userType', 'receiver'))
      yield rewrite(replace(qualifier, home));
  }
}
