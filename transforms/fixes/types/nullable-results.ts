import { insert } from '../../../src/rewrite/edits.js';
import type { Type } from '../../../src/rewrite/facts.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { admitsNull, argumentsFor } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasModifier, typeOf } from '../../../src/syntax/parts/declarations.js';
import { typeArgumentsOf } from '../../../src/syntax/parts/types.js';
import { declarationAround } from '../members.js';
import { mismatchOf } from '../mismatches.js';

export const nullableResults: Fix = {
  id: 'nullable-results',
  summary: 'Old inference let null into a result whose type denied it. The type now says what the function returns.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'fun <T> padded(item: T): List<T> = listOf(item, null)',
    after: 'fun <T> padded(item: T): List<T?> = listOf(item, null)',
  },
  errors: ['RETURN_TYPE_MISMATCH', 'NULL_FOR_NONNULL_TYPE'],

  *mend(error, file) {
    if (error.name === 'NULL_FOR_NONNULL_TYPE') {
      // Null passed for a type parameter that may be nullable. A cast to one checks nothing.
      const [wanted] = error.types;
      const isOpen = wanted?.symbol?.kind === 'typeParameter' && admitsNull(wanted);
      if (isOpen && file.isOld()) yield file.rewrite(insert(error.end, ` as ${wanted.name}`));
      return;
    }
    const fun = declarationAround(error, file, 'function', 'lambda');
    const written = fun?.is('function') && !hasModifier(fun, 'override') ? typeOf(fun) : undefined;
    const { expected, actual } = mismatchOf(error);
    if (!written || !file.isOld() || actual?.name === 'kotlin.Nothing') return;
    yield file.rewrite(lackingMarks(written, expected, actual).map(({ end }) => insert(end, '?')));
  },
};

/** The types, within one that is written, that lack their question mark. */
function lackingMarks(written: Node, expected: Type | undefined, actual: Type | undefined): Node[] {
  if (!expected?.name || !actual || written.child('functionType')) return [];
  const given = argumentsFor(actual, expected.name) ?? [];
  const own = typeArgumentsOf(written);
  const inside =
    own.length === expected.arguments.length
      ? own.flatMap((each, index) => lackingMarks(each, expected.arguments[index], given[index]))
      : [];
  const lacks = !expected.isNullable && (actual.isNullable || (admitsNull(actual) && !admitsNull(expected)));
  return lacks ? [written, ...inside] : inside;
}
