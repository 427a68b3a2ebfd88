import { gapAfterWord, insert, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { isDefaultKeyword, shortAnnotations as shortAnnotationsIn } from '../../src/syntax/parts/annotations.js';

export const shortAnnotations: Transform = {
  id: 'short-annotations',
  summary: 'An annotation needs its @ also before a declaration.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'Test fun adds(Named("x") x: Int) {}', after: '@Test fun adds(@Named("x") x: Int) {}' },

  *run({ syntax }) {
    for (const mark of shortAnnotationsIn(syntax)) {
      if (!isDefaultKeyword(mark)) yield rewrite(insert(mark.start, `${gapAfterWord(syntax.text, mark.start)}@`));
    }
  },
};
