import { replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import { isLocal } from '../../src/syntax/parts/declarations.js';
import { valsWithModifier } from '../../src/syntax/questions/declarations.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

export const lateinitVars: Transform = {
  id: 'lateinit-vars',
  summary: 'A lateinit property is a var.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'class Page { lateinit val title: String }', after: 'class Page { lateinit var title: String }' },
  sign: anyWord('lateinit'),

  *run({ syntax }) {
    for (const property of valsWithModifier(syntax, 'lateinit'))
      if (!isLocal(property)) yield rewrite(replace(property.token('val') as Token, 'var'));
  },
};
