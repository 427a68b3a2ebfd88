import { annotationClasses } from '../../src/definitions/annotations/kotlin-source.js';
import { note } from '../../src/rewrite/edits.js';
import type { Note } from '../../src/rewrite/transform.js';
import { nameOf } from '../../src/syntax/parts/declarations.js';
import type { Syntax } from '../../src/syntax/syntax.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

/** Their keywords. */
export const classesNamedLikeModifiers = ({ tokens }: Syntax): Token[] =>
  tokens.ofKind('class').filter(({ next }) => next.isModifier);

/** Reports annotation classes whose uses cannot be told from escaped modifiers. */
export function namedLikeModifiers(syntax: Syntax, modifiers: ReadonlySet<string>): Note[] {
  if (classesNamedLikeModifiers(syntax).length === 0) return [];
  return annotationClasses(syntax).flatMap((node) => {
    const name = nameOf(node) ?? '';
    const message = `the annotation class ${name} is named like a modifier, and @${name} can be read as that modifier; rename it`;
    return modifiers.has(name) ? [note('annotation-named-like-modifier', node.child('name') ?? node, message)] : [];
  });
}
