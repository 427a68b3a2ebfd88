import { insert } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { admitsNull } from '../../../src/rewrite/types.js';
import { calleeOf } from '../../../src/syntax/parts/expressions.js';
import { siteOf, withSuffix, type CallSite } from '../calls/call-site.js';
import { mismatchedExpression, MISMATCHES, mismatchOf } from '../mismatches.js';

export const inferredTypes: Fix = {
  id: 'inferred-types',
  summary: 'Where inference now finds another type than it did, and that one does not fit, the old one is written.',
  example: {
    before:
      'class Cell<V>(var item: V)\nfun <V> visit(found: V?, action: Cell<V>.() -> Unit) { if (found != null) Cell(found).action() }',
    after:
      'class Cell<V>(var item: V)\nfun <V> visit(found: V?, action: Cell<V>.() -> Unit) { if (found != null) Cell<V>(found).action() }',
  },
  errors: ['UNRESOLVED_REFERENCE_WRONG_RECEIVER', ...MISMATCHES],

  *mend(error, file) {
    for (const site of callsBehind(error, file)) yield* withoutSmartCast(site, file);
  },

  // These errors have a type that could not be inferred, so they would wait for ever.
  *run(file) {
    for (const error of file.errors) {
      const result = error.name === 'RETURN_TYPE_MISMATCH' && mismatchedExpression(error, file);
      const lambda = result ? result.closest('lambda') : undefined;
      const callee = lambda && calleeOf(lambda);
      // It iterated whatever the lambda gave, and threw on null.
      const isFlatMap = /^kotlin\.\w+\.flatMap(To)?$/.test(
        (callee && file.callAt(callee.last)?.symbol?.qualifiedName) ?? '',
      );
      if (result && isFlatMap && mismatchOf(error).actual?.isNullable && result.text !== 'null')
        yield { cause: error, repairs: [file.rewrite(withSuffix(result, '!!'))] };
    }
  },
};

/** The calls with inferred type arguments in the statements around an error, and in the variables that it names. */
function callsBehind(error: CompileError, file: CompiledFile): CallSite[] {
  const statement = file.nodeFrom(error.start).ancestors.findLast((node) => node.is('expression'));
  const variables = file.calls
    .filter((call) => statement?.contains(call) && call.symbol?.visibility === 'local')
    .flatMap(({ symbol }) => file.project.declarationOf(symbol)?.node ?? []);
  return file.calls
    .filter((call) => call.typeArguments.length > 0 && [statement, ...variables].some((node) => node?.contains(call)))
    .flatMap((call) => siteOf(call, file) ?? [])
    .filter((site) => !site.typeArguments);
}

/** A `T?` that is known not to be null was a `T`, and is a `T & Any` now. */
function* withoutSmartCast({ call, callee, arguments: given }: CallSite, file: CompiledFile): Iterable<FileRewrite> {
  const narrowed = given.flatMap(({ node }) => {
    const declared = file.callAt(node)?.symbol?.type;
    return declared?.isNullable && declared.symbol?.kind === 'typeParameter' ? [declared.symbol] : [];
  });
  const written = call.typeArguments.map((type) =>
    type?.symbol && narrowed.includes(type.symbol) && !type.isNullable && admitsNull(type) ? type.symbol.name : '_',
  );
  if (written.some((each) => each !== '_'))
    yield { ...file.rewrite(insert(callee.end, `<${written.join(', ')}>`)), picksType: true };
}
