import { likeliest } from '../../src/names/scope.js';
import { replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { isTraitOperand } from '../../src/syntax/parsing/bracket-contents.js';
import { referencesTo } from '../../src/syntax/questions/names.js';
import { traitKeywords } from '../../src/syntax/questions/removed-forms.js';

export const traits: Transform = {
  id: 'traits',
  summary: 'A trait is an interface.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'trait Shape { fun area(): Int }', after: 'interface Shape { fun area(): Int }' },
  sign: anyToken('trait'),

  *run({ syntax, names }) {
    for (const keyword of traitKeywords(syntax)) yield rewrite(replace(keyword, 'interface'));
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
