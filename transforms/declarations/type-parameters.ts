import { gapAfterWord, insert, remove, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { functionsWithLateTypeParameters } from '../../src/syntax/questions/declarations.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

export const typeParameters: Transform = {
  id: 'type-parameters',
  summary: "A function's type parameters come before its name.",
  targets: ['modern'],
  provesOld: true,
  example: { before: 'fun first<T>(items: List<T>) = items[0]', after: 'fun <T> first(items: List<T>) = items[0]' },
  sign: anyToken('<'),

  *run({ syntax }) {
    for (const fun of functionsWithLateTypeParameters(syntax)) {
      const list = fun.child('typeParameters') as Node;
      const { start } = (fun.token('fun') as Token).next;
      yield rewrite(
        insert(start, `${gapAfterWord(syntax.text, start)}${list.text} `),
        remove(span(list.first.previous.end, list.end)),
      );
    }
  },
};
