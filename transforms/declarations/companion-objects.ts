import { replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { isDefaultKeyword } from '../../src/syntax/annotations.js';

export const companionObjects: Transform = {
  id: 'companion-objects',
  summary: 'A class object, briefly called default object, is a companion object.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'class Id { class object { val NONE = Id() } }',
    after: 'class Id { companion object { val NONE = Id() } }',
  },

  *run({ syntax }) {
    const afterClass = syntax.tokens.ofKind('object').filter(({ previous }) => previous.kind === 'class');
    for (const node of syntax.find('classObject', afterClass))
      yield rewrite(replace(node.token('class') ?? node.first, 'companion'));

    const defaults = syntax.tokens.named('default').filter(({ next }) => next.is('object', 'modifier'));
    for (const mark of syntax.find('shortAnnotation', defaults)) {
      if (isDefaultKeyword(mark)) yield rewrite(replace(mark, 'companion'));
    }
  },
};
