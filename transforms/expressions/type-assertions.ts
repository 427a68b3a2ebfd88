import { gapUnlessSpace, note, remove, replace, rewrite, span, wrap } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { isPlainType, simpleTypeNameOf, typeArgumentsOf } from '../../src/syntax/parts/types.js';
import { typeAssertionColons } from '../../src/syntax/questions/expressions.js';
import { PARENTHESES } from '../../src/syntax/tokens/token-kinds.js';
import { convertsIntegers, hasFunctionType, withExpectedType } from '../shared/expected-types.js';

const INTEGER = /^(\d+|0[xXbB][\da-fA-F]+)$/;

export const typeAssertions: Transform = {
  id: 'type-assertions',
  summary: 'The assertion expression : Type is gone, and a cast takes its place.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'val pair = (null : String?) to (1 : Long)',
    after: 'val pair = (null as String?) to (1.toLong())',
  },
  sign: anyToken(':'),

  *run(file) {
    for (const colon of typeAssertionColons(file.syntax)) yield migrated(colon, file);
  },
};

function migrated(operator: Node, file: SourceFile): Outcome {
  const { text } = file.syntax;
  const operand = operator.previous as Node;
  const type = operator.next as Node;
  if (!operand.is('operand') || !needsExpectedType(operand, type)) {
    return rewrite(
      replace(operator, `${gapUnlessSpace(text, operator.start - 1)}as${gapUnlessSpace(text, operator.end)}`),
    );
  }
  const assertion = span(operand.end, type.end);
  if (isPlainType(type, 'Long', 'Short', 'Byte') && /^[-+]?\d\w*$/.test(operand.text)) {
    return rewrite(
      operand.tokens.length > 1 ? wrap(operand, '(', ')') : [],
      replace(assertion, `.to${simpleTypeNameOf(type)}()`),
    );
  }
  const typed = withExpectedType(operand, type, file);
  return typed
    ? rewrite(typed, remove(assertion))
    : note('name-capture', operator, 'this type assertion cannot become a cast; declare a val of that type instead');
}

/** Whether the assertion decides what the operand is, and does not just widen it. */
function needsExpectedType(operand: Node, type: Node): boolean {
  const tokens = operand.first.tokens.within(operand);
  const hasOpenInteger =
    convertsIntegers(type) && tokens.some((token) => token.kind === 'literal' && INTEGER.test(token.text));
  const isFunction = hasFunctionType(type) && tokens.some((token) => token.is('{…}', '::'));
  const infersArguments =
    typeArgumentsOf(type).length > 0 &&
    tokens.some((token) => token.is(...PARENTHESES, '{…}') && token.previous.isName);
  return hasOpenInteger || isFunction || infersArguments;
}
