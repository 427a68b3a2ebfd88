import { note, replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken, anyWord, either } from '../../src/syntax/file-signs.js';

export const namespaces: Transform = {
  id: 'namespaces',
  summary: 'A namespace is a package, and a file has only one.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'namespace shop.cart\nclass Cart', after: 'package shop.cart\nclass Cart' },
  sign: either(anyToken('package'), anyWord('namespace')),

  *run({ syntax }) {
    if (syntax.options.isScript) return;
    for (const keyword of [...syntax.tokens.named('namespace'), ...syntax.tokens.ofKind('package')]) {
      const isTop = !keyword.parent.exists && (keyword.startsLine || keyword.previous.is('none', ';', '{…}'));
      if (!isTop || !keyword.next.isName || keyword.next.startsLine) continue;
      let following = keyword.next.next;
      while (following.kind === '.') following = following.next.next;
      if (following.kind === '{…}' && syntax.nodeAt(keyword).is('namespace'))
        yield note(
          'unsupported-syntax',
          keyword,
          `a ${keyword.text} has no block any more; move its content to a file that starts with "package"`,
        );
      const isHeader =
        keyword.text === 'namespace' && !keyword.previous.exists && (following.startsLine || following.is('none', ';'));
      if (isHeader) yield rewrite(replace(keyword, 'package'));
    }
  },
};
