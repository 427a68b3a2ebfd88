import { insert } from '../../../src/rewrite/edits.js';
import type { CompileError, Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import { admitsNull, isA } from '../../../src/rewrite/types.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import { withSuffix } from '../calls/call-site.js';
import { callAround, mismatchedExpression, mismatchOf } from '../mismatches.js';

export const nullAssertions: Fix = {
  id: 'null-assertions',
  summary: 'Where null threw then too, and the compiler now knows that a value may be null, !! says so.',
  example: {
    before: 'fun <T> same(a: T, b: T) = a.equals(b)',
    after: 'fun <T> same(a: T, b: T) = a!!.equals(b)',
  },
  errors: ['UNSAFE_CALL', 'SMARTCAST_IMPOSSIBLE', 'ARGUMENT_TYPE_MISMATCH', 'ITERATOR_ON_NULLABLE'],

  *mend(error, file) {
    const dot = file.syntax.tokens.after(error.start - 1);
    if (error.name === 'UNSAFE_CALL') {
      const symbol = file.callAt(dot.next)?.symbol;
      // An inline extension never checked its receiver.
      const throws = symbol && (!symbol.receiver || checksArguments(symbol));
      const access = dot.kind === '.' ? throws && dot : indicesAt(error, file);
      if (access) yield file.rewrite(insert(access.previous.end, '!!'));
      return;
    }
    const expression = mismatchedExpression(error, file);
    if (error.name === 'SMARTCAST_IMPOSSIBLE') {
      const [wanted] = error.types;
      const isAboutNull = wanted && isA(file.typeAt(error.element), wanted.name ?? '') && !admitsNull(wanted);
      if (isAboutNull) yield file.rewrite(insert(error.element.end, '!!'));
    } else if (expression && (error.name === 'ITERATOR_ON_NULLABLE' || isNullForNotNull(error, file))) {
      yield file.rewrite(withSuffix(expression, '!!'));
    }
  },
};

/** For `a[i]`, the compiler marks all of it. */
function indicesAt({ start, end }: CompileError, file: CompiledFile): Token | undefined {
  const parts = file.nodeFrom(start).closest('operand')?.childrenOf('indices');
  return parts?.find((part) => part.end === end)?.first;
}

/** Kotlin's functions check their arguments, unless they are private or inlined. */
function checksArguments(symbol: Sym): boolean {
  return !symbol.isJava && symbol.visibility !== 'private' && symbol.visibility !== 'local' && !symbol.isInline;
}

function isNullForNotNull(error: CompileError, file: CompiledFile): boolean {
  const { expected, actual } = mismatchOf(error);
  const call = callAround(error, file);
  const parameter = call?.symbol?.parameters.find(({ name }) =>
    call.arguments.some((each) => each.end === error.element.end && each.parameter === name),
  );
  const isOnlyNull =
    !!expected &&
    !!actual &&
    !admitsNull(expected) &&
    admitsNull(actual) &&
    (expected.name === 'kotlin.Any' || isA(actual, expected.name ?? '')) &&
    actual.name !== 'kotlin.Nothing';
  return (
    isOnlyNull &&
    !!call?.symbol &&
    checksArguments(call.symbol) &&
    call.symbol.name !== 'invoke' &&
    !!parameter?.type &&
    !admitsNull(parameter.type) &&
    !parameter.isVararg &&
    (!call.symbol.isAbstract || !!call.symbol.place)
  );
}
