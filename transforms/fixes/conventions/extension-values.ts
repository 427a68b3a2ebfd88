import { insert, span, wrap } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { isA } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { isPrefix } from '../../../src/syntax/parts/expressions.js';
import { labelledThis } from '../receivers.js';

export const extensionValues: Fix = {
  id: 'extension-values',
  summary: 'A value of an extension function type that took its receiver from the code around it is passed this.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'class Rule(val test: String.() -> Int)\nfun String.score(rule: Rule) = rule.test()',
    after: 'class Rule(val test: String.() -> Int)\nfun String.score(rule: Rule) = rule.test(this)',
  },
  errors: ['NO_VALUE_FOR_PARAMETER', 'UNRESOLVED_REFERENCE_WRONG_RECEIVER'],

  *mend(error, file) {
    const access = file.nodeFrom(error.start).parent;
    const [operand, list] = [access?.parent, access?.next];
    if (!file.isOld() || !access?.is('memberAccess') || !operand || !list?.is('arguments')) return;
    const invoke = file.calls.find(({ name, nameStart }) => name === 'invoke' && nameStart === error.start)?.symbol;
    const wanted = invoke?.parameters[0]?.type?.name;
    if (!wanted || !/^kotlin\.Function\d+\.invoke$/.test(invoke.qualifiedName)) return;
    if (list.children.length !== invoke.parameters.length - 1) return;

    const receivers = file.calls.find(
      (call) => operand.contains(call) && call.end <= access.start && call.implicitReceivers[0],
    )?.implicitReceivers;
    const type = receivers?.find((each) => isA(each, wanted));
    const self = type && (type === receivers?.[0] ? 'this' : labelledThis(type, operand, file));
    if (self) yield file.rewrite(insert(list.start + 1, list.children[0] ? `${self}, ` : self));
    // In parentheses, the value looks for its receiver by itself.
    const first = operand.children.find((part) => !isPrefix(part)) as Node;
    yield file.rewrite(wrap(span(first.start, access.end), '(', ')'));
  },
};
