import { hasComment, indentAt, insert, lineEndAt, span } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { isResult, isValue } from '../../../src/syntax/parts/value-places.js';
import { isUnit } from '../../shared/unit-results.js';
import { declarationAround } from '../members.js';

export const exhaustiveWhen: Fix = {
  id: 'exhaustive-when',
  summary: 'A when over an enum, a sealed class or a Boolean has an else, which does what happened without one.',
  example: {
    before: 'fun show(on: Boolean) {\n    when (on) {\n        true -> println("on")\n    }\n}',
    after: 'fun show(on: Boolean) {\n    when (on) {\n        true -> println("on")\n        else -> {}\n    }\n}',
  },
  errors: ['NO_ELSE_IN_WHEN'],

  *mend(error, file) {
    const when = declarationAround(error, file, 'when');
    const body = when?.child('whenBody');
    if (!when || !body) return;
    const contentEnd = body.start + body.text.slice(0, -1).trimEnd().length;
    const gap = gapBeforeEntry(body, contentEnd);
    // As a value it threw, unless all its branches are Unit.
    const throws =
      isValue(when) &&
      !isUnusedFallback(when) &&
      file.typeAt(when)?.name !== 'kotlin.Unit' &&
      body.children.some((entry) => !isUnit(entry.children.at(-1) as Node, file));
    for (const result of throws ? ['throw NoWhenBranchMatchedException()', 'throw IllegalStateException()'] : ['{}'])
      yield file.rewrite(insert(contentEnd, `${gap}else -> ${result}`));
  },
};

/** Up to 1.7, what followed the `?:` of a statement was a statement too. */
function isUnusedFallback({ parent: operand }: Node): boolean {
  const expression = operand?.parent as Node;
  const isFallback = !!operand?.previous && expression.childrenOf('operator').every(({ text }) => text === '?:');
  return isFallback && operand.children.length === 1 && !isResult(expression);
}

/** What parts a new last entry from what is there. */
function gapBeforeEntry(body: Node, contentEnd: number): string {
  const { tokens } = body.first;
  const last = body.children.at(-1);
  const indent = last && indentAt(tokens.text, last.start);
  if (indent !== undefined || hasComment(tokens, span(last?.end ?? body.start, body.end)))
    return lineEndAt(tokens.text, contentEnd) + (indent ?? '');
  return !last || last.last.next.kind === ';' ? ' ' : '; ';
}
