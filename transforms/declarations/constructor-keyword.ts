import { rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { annotationSigns, bracketSigns } from '../../src/syntax/signs.js';
import { MODIFIERS, PARENTHESES } from '../../src/syntax/token-kinds.js';
import { constructorKeywordFor } from '../shared/constructors.js';

export const constructorKeyword: Transform = {
  id: 'constructor-keyword',
  summary: 'A primary constructor with modifiers needs the keyword constructor.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'class Id private (val value: Int)', after: 'class Id private constructor(val value: Int)' },

  *run({ syntax }) {
    const modifiers = syntax.tokens
      .ofKind(...MODIFIERS)
      .filter(
        ({ previous, next }) => next.is(...PARENTHESES, '{…}', ':') && !previous.is('none', ',', '.', 'val', 'var'),
      );
    for (const node of syntax.find('primaryConstructor', [
      ...modifiers,
      ...annotationSigns(syntax),
      ...bracketSigns(syntax),
    ])) {
      const edits = constructorKeywordFor(node);
      if (edits.length > 0) yield rewrite(edits);
    }
  },
};
