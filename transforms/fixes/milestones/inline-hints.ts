import { insert } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { modifierOf, nameOf, parametersOf } from '../../../src/syntax/parts/declarations.js';
import { removeModifier, usesOfAny } from '../members.js';

/** What a word on a parameter mends, where the function must stay inline. */
const PARAMETER_MODIFIERS = new Map([
  ['USAGE_IS_NOT_INLINABLE', 'noinline'],
  ['NULLABLE_INLINE_PARAMETER', 'noinline'],
  ['NON_LOCAL_RETURN_NOT_ALLOWED', 'crossinline'],
]);

export const inlineHints: Fix = {
  id: 'inline-hints',
  summary: 'inline and reified were only hints. Where the compiler cannot follow one, it goes.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.6.1'" },
    before: 'inline fun total(n: Int): Int = if (n == 0) 0 else n + total(n - 1)',
    after: 'fun total(n: Int): Int = if (n == 0) 0 else n + total(n - 1)',
  },
  errors: [
    ...PARAMETER_MODIFIERS.keys(),
    'RECURSION_IN_INLINE',
    'INLINE_CALL_CYCLE',
    'NOT_YET_SUPPORTED_IN_INLINE',
    'NOT_YET_SUPPORTED_LOCAL_INLINE_FUNCTION',
    'NOT_SUPPORTED_INLINE_PARAMETER_IN_INLINE_PARAMETER_DEFAULT_VALUE',
    'INVALID_DEFAULT_FUNCTIONAL_PARAMETER_FOR_INLINE',
    'SUPER_CALL_FROM_PUBLIC_INLINE',
    'DECLARATION_CANT_BE_INLINED',
    'INLINE_PROPERTY_WITH_BACKING_FIELD',
    'REIFIED_TYPE_PARAMETER_NO_INLINE',
  ],

  *mend(error, file) {
    if (file.version().isFrom('1.0')) return;
    const place = file.nodeFrom(error.start);
    const around = [place, ...place.ancestors];
    if (error.name.startsWith('REIFIED')) {
      const reified = around.map((node) => modifierOf(node, 'reified')).find(Boolean);
      if (reified) yield file.rewrite(removeModifier(reified));
      return;
    }
    const declaration = around.find((node) => modifierOf(node, 'inline'));
    if (!declaration) return;
    const [word, parameter] = [PARAMETER_MODIFIERS.get(error.name), parameterOf(error, declaration, file)];
    const isNeeded = mayNeedInlining(declaration, file);
    if (word && parameter && (isNeeded || file.version().isFrom('M7')))
      yield file.rewrite(insert((parameter.child('name') as Node).start, `${word} `));
    if (!isNeeded) yield file.rewrite(removeModifier(modifierOf(declaration, 'inline') as Node));
  },
};

const parameterOf = (error: CompileError, fun: Node, { syntax }: CompiledFile): Node | undefined =>
  parametersOf(fun).find((each) => nameOf(each) === syntax.tokens.at(error.start).text);

/** For a reified type, or for a caller's lambda that returns from the function around it. */
function mayNeedInlining(declaration: Node, file: CompiledFile): boolean {
  if (file.version().isBefore('M7')) return false;
  const symbol = file.symbolOf(declaration);
  return (
    !!declaration.child('typeParameters')?.children.some((each) => modifierOf(each, 'reified')) ||
    usesOfAny(symbol ? [symbol] : [], file.project).some(({ file: { syntax }, call }) =>
      syntax.tokens.within(call).some(({ kind, next }) => kind === 'return' && !next.isAtSign),
    )
  );
}
