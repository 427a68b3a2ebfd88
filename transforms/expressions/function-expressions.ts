import { gapAfterWord, insert, remove, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { isLabelUse } from '../../src/syntax/signs.js';
import { AT, MODIFIERS } from '../../src/syntax/token-kinds.js';
import type { Token } from '../../src/syntax/tokens.js';

export const functionExpressions: Transform = {
  id: 'function-expressions',
  summary: 'A function that is used as a value has no name.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'val double = fun twice(n: Int) = n * 2', after: 'val double = fun(n: Int) = n * 2' },

  *run({ syntax }) {
    for (const fun of syntax.find('function', syntax.tokens.ofKind('fun').filter(mayBeValue))) {
      const name = fun.child('name');
      const expression = fun.parent?.is('operand') ? fun.parent.parent : undefined;
      // `label@ fun local() {}` among statements is a declaration today.
      const isStatement = expression?.children.length === 1 && expression.parent?.is('block', 'lambda', 'script');
      if (!name || !expression || isStatement) continue;

      const isLabel = syntax.tokens
        .within(fun)
        .some((token) => token.isAtSign && isLabelUse(token) && token.next.text === name.text);
      const { previous } = name.first;
      const label = insert(fun.start, `${gapAfterWord(syntax.text, fun.start)}${name.text}@ `);
      yield rewrite(isLabel ? label : [], remove(span(previous.kind === 'fun' ? previous.end : name.start, name.end)));
    }
  },
};

function mayBeValue({ previous, parent, startsLine }: Token): boolean {
  if (!parent.is('none', '{…}')) return true;
  if (previous.is('none', ';', ...MODIFIERS)) return false;
  return !startsLine || previous.is('=', 'operator', '+', AT.afterWord, '[name…]');
}
