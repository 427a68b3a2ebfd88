import { replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { afterModifiers } from '../../src/syntax/declaration-starts.js';
import { hasModifier, isLocal } from '../../src/syntax/declarations.js';

export const lateinitVars: Transform = {
  id: 'lateinit-vars',
  summary: 'A lateinit property is a var.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'class Page { lateinit val title: String }', after: 'class Page { lateinit var title: String }' },

  *run({ syntax }) {
    const signs = syntax.tokens.named('lateinit').filter(({ next }) => afterModifiers(next).kind === 'val');
    for (const property of syntax.find('property', signs)) {
      const keyword = property.token('val');
      if (keyword && hasModifier(property, 'lateinit') && !isLocal(property)) yield rewrite(replace(keyword, 'var'));
    }
  },
};
