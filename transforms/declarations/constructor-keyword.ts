import { rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { primaryConstructorsWithModifiers } from '../../src/syntax/questions/declarations.js';
import { constructorKeywordFor } from '../shared/constructors.js';

export const constructorKeyword: Transform = {
  id: 'constructor-keyword',
  summary: 'A primary constructor with modifiers needs the keyword constructor.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'class Id private (val value: Int)', after: 'class Id private constructor(val value: Int)' },
  sign: anyToken('class', 'trait', 'interface'),

  *run({ syntax }) {
    for (const node of primaryConstructorsWithModifiers(syntax)) {
      const edits = constructorKeywordFor(node);
      if (edits.length > 0) yield rewrite(edits);
    }
  },
};
