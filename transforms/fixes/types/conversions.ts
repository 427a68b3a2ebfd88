import type { Type } from '../../../src/rewrite/facts.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { isA } from '../../../src/rewrite/types.js';
import { lastSegment } from '../../../src/syntax/parts/header.js';
import { withSuffix } from '../calls/call-site.js';
import { mismatchedExpression, MISMATCHES, mismatchOf } from '../mismatches.js';

/** From the type that an expression has now to the one that it had: the two types, and the suffix. */
const CONVERSIONS: readonly (readonly [string, string, string])[] = [
  ['kotlin.collections.List', 'kotlin.Array', '.toTypedArray()'],
  ['kotlin.text.Regex', 'java.util.regex.Pattern', '.toPattern()'],
  ['kotlin.reflect.KClass', 'java.lang.Class', '.java'],
];

export const conversions: Fix = {
  id: 'conversions',
  summary:
    'Arithmetic on literals is an Int now, and some calls give another type than they did, so a conversion gives the old one.',
  example: { before: 'val small: Byte = 1 + 1', after: 'val small: Byte = (1 + 1).toByte()' },
  errors: [...MISMATCHES, 'ITERATOR_MISSING'],

  *mend(error, file) {
    const { expected, actual } = mismatchOf(error);
    const expression = mismatchedExpression(error, file);
    const iterable = expression && error.name === 'ITERATOR_MISSING' && iterableSuffixOf(file.typeAt(expression));
    if (iterable && file.isOld()) yield file.rewrite(withSuffix(expression, iterable));
    if (!expression || !expected?.name || !actual) return;
    const isConstant = file.syntax.tokens
      .within(expression)
      .every((token) => !token.isName || /^(plus|minus|times|div|rem|and|or|xor|shl|shr)$/.test(token.text));
    if (actual.name === 'kotlin.Int' && /^kotlin\.(Byte|Short|Long)$/.test(expected.name) && isConstant)
      yield file.rewrite(withSuffix(expression, `.to${lastSegment(expected.name)}()`));

    const suffix = CONVERSIONS.find(([from, to]) => isA(actual, from) && !isA(actual, to) && expected.name === to)?.[2];
    if (suffix && !file.version().isFrom('1.0'))
      yield file.rewrite(withSuffix(expression, (actual.isNullable ? '?' : '') + suffix));
  },
};

/** Any stream could be iterated, and a range of floating-point numbers in steps of 1. The old library takes `step` from there. */
function iterableSuffixOf(type: Type | undefined): string | undefined {
  if (isA(type, 'java.io.InputStream')) return '.buffered()';
  if (type?.name !== 'kotlin.ranges.ClosedFloatingPointRange') return undefined;
  return type.arguments[0]?.name === 'kotlin.Float' ? '.step(1f)' : '.step(1.0)';
}
