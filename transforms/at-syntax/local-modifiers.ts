import { gapAfterWord, insert, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyOf, either } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { hasLaterModifier, localModifierLists, localModifierSigns } from '../../src/syntax/questions/declarations.js';
import { FORMER_ANNOTATIONS, OLD_MODIFIERS } from '../../src/syntax/tokens/token-kinds.js';
import { classesNamedLikeModifiers, namedLikeModifiers } from '../shared/modifier-names.js';

export const localModifiers: Transform = {
  id: 'local-modifiers',
  summary: 'The compilers of mid-2015 want an @ before the modifiers of a local declaration.',
  targets: ['at-syntax'],
  example: { before: 'fun test() { open class Fake }', after: 'fun test() { @open class Fake }' },
  sign: either(anyOf(localModifierSigns), anyOf(classesNamedLikeModifiers)),

  *run(file) {
    const { syntax } = file;
    yield* namedLikeModifiers(syntax, OLD_MODIFIERS);

    const lists = localModifierLists(syntax)
      .map((modifiers) => modifiers.children.filter(needsEscape))
      .filter((items) => items.length > 0);
    if (lists.length === 0 || hasLaterModifier(file.original)) return;
    if (file.era() === 'current') {
      yield {
        advice:
          'The build file names Kotlin 1.0 or later, so local modifiers were not escaped: --to modern is the target to use.',
      };
      return;
    }
    for (const items of lists)
      yield rewrite(items.map(({ start }) => insert(start, `${gapAfterWord(syntax.text, start)}@`)));
  },
};

/** `data` on a line of its own was an expression, while `open` was a modifier anywhere. */
const needsEscape = (item: Node): boolean =>
  item.is('shortAnnotation') ||
  (item.is('modifier') &&
    (OLD_MODIFIERS.has(item.text) || (FORMER_ANNOTATIONS.has(item.text) && !item.last.next.startsLine)));
