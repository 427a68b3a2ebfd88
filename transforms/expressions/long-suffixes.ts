import { replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';

export const longSuffixes: Transform = {
  id: 'long-suffixes',
  summary: 'A Long literal ends in a capital L.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'val timeout = 5000l', after: 'val timeout = 5000L' },

  *run({ syntax }) {
    if (!/\b\d\w*l\b/.test(syntax.text)) return;
    for (const { text, end } of syntax.tokens.ofKind('literal'))
      if (/^(\d+|0[xXbB][\da-fA-F]+)l$/.test(text)) yield rewrite(replace(span(end - 1, end), 'L'));
  },
};
