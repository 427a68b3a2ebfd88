import { gapAfterWord, insert, remove, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { namedFunctionValues } from '../../src/syntax/questions/expressions.js';
import { isLabelUse } from '../../src/syntax/questions/signs.js';

export const functionExpressions: Transform = {
  id: 'function-expressions',
  summary: 'A function that is used as a value has no name.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'val double = fun twice(n: Int) = n * 2', after: 'val double = fun(n: Int) = n * 2' },
  sign: anyToken('fun'),

  *run({ syntax }) {
    for (const fun of namedFunctionValues(syntax)) {
      const name = fun.child('name') as Node;
      const isLabel = syntax.tokens
        .within(fun)
        .some((token) => token.isAtSign && isLabelUse(token) && token.next.text === name.text);
      const { previous } = name.first;
      const label = insert(fun.start, `${gapAfterWord(syntax.text, fun.start)}${name.text}@ `);
      yield rewrite(isLabel ? label : [], remove(span(previous.kind === 'fun' ? previous.end : name.start, name.end)));
    }
  },
};
