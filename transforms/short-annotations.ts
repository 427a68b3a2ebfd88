import { gapAfterWord, insert, rewrite } from '../src/rewrite/edits.js';
import type { Transform } from '../src/rewrite/transform.js';
import { shortAnnotations as shortAnnotationsIn } from '../src/syntax/annotations.js';
import type { Node } from '../src/syntax/node.js';

export const shortAnnotations: Transform = {
  id: 'short-annotations',
  summary: 'An annotation needs its @ also before a declaration.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'Test fun adds(Named("x") x: Int) {}', after: '@Test fun adds(@Named("x") x: Int) {}' },

  *run({ syntax }) {
    for (const mark of shortAnnotationsIn(syntax)) {
      if (!isDefaultObject(mark)) yield rewrite(insert(mark.start, `${gapAfterWord(syntax.text, mark.start)}@`));
    }
  },
};

/** That `default` was a keyword, and belongs to companion-objects. */
const isDefaultObject = (mark: Node): boolean => mark.text === 'default' && !!mark.parent?.parent?.is('object');
