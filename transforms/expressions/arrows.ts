import { replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';

export const arrows: Transform = {
  id: 'arrows',
  summary: 'The arrow of a when or a lambda is ->.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'val name = when (n) { 1 => "one"; else => "many" }',
    after: 'val name = when (n) { 1 -> "one"; else -> "many" }',
  },
  sign: anyToken('->'),

  *run({ syntax }) {
    if (!syntax.text.includes('=>')) return;
    for (const arrow of syntax.tokens.ofKind('->')) if (arrow.text === '=>') yield rewrite(replace(arrow, '->'));
  },
};
