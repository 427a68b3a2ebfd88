import { likeliest } from '../../src/definitions/scope.js';
import { replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { isTraitOperand } from '../../src/syntax/bracket-contents.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { referencesTo } from '../../src/syntax/questions/expressions.js';

export const traits: Transform = {
  id: 'traits',
  summary: 'A trait is an interface.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'trait Shape { fun area(): Int }', after: 'interface Shape { fun area(): Int }' },
  sign: anyToken('trait'),

  *run({ syntax, names }) {
    const signs = syntax.tokens.ofKind('trait').filter(({ next }) => next.isName);
    for (const declaration of syntax.find('class', signs)) {
      const keyword = declaration.token('trait');
      if (keyword) yield rewrite(replace(keyword, 'interface'));
    }
    // `trait shape { … }` in a function is a call, if there is something called trait.
    for (const word of referencesTo(
      'trait',
      syntax,
      (token) => isTraitOperand(token) && token.next.next.kind === '{…}',
    )) {
      if (likeliest(names.meaningOf('trait', word, 'value')).kind === 'default')
        yield { ...rewrite(replace(word, 'interface')), validSince: '1.0' };
    }
  },
};
