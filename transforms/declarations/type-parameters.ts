import { gapAfterWord, insert, remove, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import type { Token } from '../../src/syntax/tokens.js';

export const typeParameters: Transform = {
  id: 'type-parameters',
  summary: "A function's type parameters come before its name.",
  targets: ['modern'],
  provesOld: true,
  example: { before: 'fun first<T>(items: List<T>) = items[0]', after: 'fun <T> first(items: List<T>) = items[0]' },

  *run({ syntax }) {
    for (const fun of syntax.find('function', syntax.tokens.ofKind('fun').filter(mayHaveLateList))) {
      const list = fun.child('typeParameters');
      const { start } = (fun.token('fun') as Token).next;
      if (!list || list.start === start) continue;
      yield rewrite(
        insert(start, `${gapAfterWord(syntax.text, start)}${list.text} `),
        remove(span(list.first.previous.end, list.end)),
      );
    }
  },
};

function mayHaveLateList(fun: Token): boolean {
  for (let token = fun.next; token.exists && !token.is('=', '{…}', 'fun'); token = token.next) {
    if (token.kind === '>' && token.next.isParentheses) return true;
  }
  return false;
}
