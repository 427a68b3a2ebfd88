import { insert } from '../../../src/rewrite/edits.js';
import type { Type } from '../../../src/rewrite/facts.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { isA } from '../../../src/rewrite/types.js';
import { labelledThis } from '../receivers.js';

export const extensionValues: Fix = {
  id: 'extension-values',
  summary: 'A value of an extension function type that took its receiver from the code around it is passed this.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'class Rule(val test: String.() -> Int)\nfun String.score(rule: Rule) = rule.test()',
    after: 'class Rule(val test: String.() -> Int)\nfun String.score(rule: Rule) = rule.test(this)',
  },
  errors: ['NO_VALUE_FOR_PARAMETER'],

  *mend(error, file) {
    const token = file.syntax.tokens.at(error.end - 1);
    const at = file.syntax.nodeAt(token);
    const list = at.is('arguments') ? at : (at.is('name') ? at.parent : at)?.next;
    if (!file.isOld() || !list?.is('arguments') || !list.parent) return;
    const invoke = file.calls.find(({ name, end }) => name === 'invoke' && end === list.end)?.symbol;
    const wanted = invoke?.parameters[0]?.type;
    if (!invoke || !wanted || !/^kotlin\.Function\d+\.invoke$/.test(invoke.qualifiedName)) return;
    if (list.children.length !== invoke.parameters.length - 1) return;

    const operand = list.parent;
    const receivers = file.calls.find(
      (call) => call.start === operand.start && call.implicitReceivers.length > 0,
    )?.implicitReceivers;
    const index = receivers?.findIndex((type) => isA(type, wanted.name ?? 'none')) ?? -1;
    if (index < 0) return;
    const self = index === 0 ? 'this' : labelledThis(receivers?.[index] as Type, operand, file);
    if (self) yield file.rewrite(insert(list.start + 1, list.children[0] ? `${self}, ` : self));
  },
};
