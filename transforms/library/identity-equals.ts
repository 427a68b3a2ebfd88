import { hasComment, insert, note, remove, replace, rewrite, span, wrap } from '../../src/rewrite/edits.js';
import type { Outcome, Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { argumentsIn, isPrefix } from '../../src/syntax/parts/expressions.js';
import {
  equalityNeedsParentheses,
  Precedence,
  precedenceOf,
  reachOf,
  swallowsWhatFollows,
} from '../../src/syntax/parts/precedence.js';
import { mentionsOf } from '../../src/syntax/questions/names.js';

const NAME = 'identityEquals';

export const identityEquals: Transform = {
  id: 'identity-equals',
  summary: 'identityEquals is the operator ===. Only a file that is known to be old is changed.',
  targets: ['modern'],
  validSince: '1.0',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'val isSame = a identityEquals b && !c.identityEquals(d ?: e)',
    after: 'val isSame = a === b && !(c === (d ?: e))',
  },
  sign: anyWord(NAME),

  *run({ syntax, names }) {
    if (!syntax.tokens.has(NAME) || names.importOf(NAME) || names.declarations(NAME).length > 0) return;
    for (const node of mentionsOf(syntax, NAME)) yield node.is('operator') ? infixCall(node) : ordinaryCall(node);
  },
};

/** `===` binds more loosely than an infix call, so other operators may come between. */
function infixCall(operator: Node): Outcome {
  const first = reachOf(operator, 'previous', Precedence.Infix);
  const last = reachOf(operator, 'next', Precedence.Range);
  return rewrite(
    equalityNeedsParentheses(first, last) ? wrap(span(first.start, last.end), '(', ')') : [],
    replace(operator, '==='),
  );
}

function ordinaryCall(callee: Node): Outcome {
  const list = callee.next;
  const [argument, other] = list?.is('arguments') ? argumentsIn(list) : [];
  if (!list || !argument || other || callee.first.kind === '?.')
    return note('removed-library', callee, `${NAME} is gone; compare with ===`);

  const operand = callee.parent as Node;
  const primary = operand.children.find((part) => !isPrefix(part)) as Node;
  const isEmbedded = primary.previous || list.next || equalityNeedsParentheses(operand, operand);
  const { value } = argument;
  const isLoose = value
    .childrenOf('operator', 'typeOperator')
    .some((operator) => precedenceOf(operator) <= Precedence.Equality || operator.text === '?:');
  // Outside the parentheses, a line break or an `if` in the argument would reach too far.
  const { tokens } = list.first;
  const keepsParentheses =
    isLoose || /[\r\n]/.test(list.text) || swallowsWhatFollows(value) || value.children.at(-1)?.is('type');
  // The operator stays on the line of its left side, ahead of any comment.
  const gap = span(callee.is('reference') ? callee.start : callee.first.previous.end, callee.start);
  const keepsGap = hasComment(tokens, gap);
  const opening = span(keepsGap ? gap.end : gap.start, keepsParentheses ? list.start : value.start);
  return rewrite(
    isEmbedded ? wrap(span(primary.start, list.end), '(', ')') : [],
    insert(gap.start, `${callee.is('reference') ? 'this' : ''} ===`),
    replace(opening, keepsGap ? '' : ' '),
    keepsParentheses ? [] : remove(span(value.end, list.end)),
  );
}
