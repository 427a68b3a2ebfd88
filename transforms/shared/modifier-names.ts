import { annotationClasses } from '../../src/definitions/kotlin-source.js';
import { note } from '../../src/rewrite/edits.js';
import type { Note } from '../../src/rewrite/transform.js';
import { nameOf } from '../../src/syntax/declarations.js';
import type { Syntax } from '../../src/syntax/syntax.js';
import { MODIFIERS } from '../../src/syntax/token-kinds.js';

/** Reports annotation classes whose uses cannot be told from escaped modifiers. */
export function namedLikeModifiers(syntax: Syntax, modifiers: ReadonlySet<string>): Note[] {
  if (!syntax.tokens.ofKind(...MODIFIERS).some((token) => token.previous.kind === 'class')) return [];
  return annotationClasses(syntax).flatMap((node) => {
    const name = nameOf(node) ?? '';
    const message = `the annotation class ${name} is named like a modifier, and @${name} can be read as that modifier; rename it`;
    return modifiers.has(name) ? [note('annotation-named-like-modifier', node.child('name') ?? node, message)] : [];
  });
}
