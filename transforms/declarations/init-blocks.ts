import { gapAfterWord, insert, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { initializersWithoutKeyword } from '../../src/syntax/questions/declarations.js';

export const initBlocks: Transform = {
  id: 'init-blocks',
  summary: 'An initializer block starts with init.',
  targets: ['modern'],
  provesOld: true,
  goneBy: 'M13',
  example: { before: 'class Clock { { start() } }', after: 'class Clock { init { start() } }' },
  sign: anyToken('class', 'object', 'trait', 'interface'),

  *run({ syntax }) {
    for (const { last: block } of initializersWithoutKeyword(syntax))
      yield rewrite(insert(block.start, `${gapAfterWord(syntax.text, block.start)}init `));
  },
};
