import { indentLines, indentOfLine, indentStepOf, lineEndAt, wrap } from '../../src/rewrite/edits.js';
import type { Edit, SourceFile } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import { functionTypeOf, isPlainType, simpleTypeNameOf, typesWithin } from '../../src/syntax/parts/types.js';

/** The type of an integer literal or of a lambda follows from what is expected, which a cast does not tell. */
export const convertsIntegers = (type: Node): boolean =>
  typesWithin(type).some((each) => ['Long', 'Short', 'Byte'].includes(simpleTypeNameOf(each)));

export const hasFunctionType = (type: Node): boolean => typesWithin(type).some((each) => !!functionTypeOf(each));

/**
 * Gives code a type the way a declaration does. A cast is only the second choice: `1 as Long` throws, and a lambda
 * under a cast gets no types for its parameters. Undefined if neither will do.
 */
export function withExpectedType(code: Node, type: Node | 'Unit', { names }: SourceFile): Edit[] | undefined {
  // Inside `run { … }`, such a label would mean the new lambda.
  const usesRunLabel = code.first.tokens.within(code).some(({ text, previous }) => text === 'run' && previous.isAtSign);
  if (!usesRunLabel)
    return inLambda(code, `${names.spell('kotlin.run', code, { given: 1 })}<${type === 'Unit' ? type : type.text}>`);
  const isCastable = type !== 'Unit' && !isPlainType(type, 'Unit') && !convertsIntegers(type) && !hasFunctionType(type);
  return isCastable ? wrap(code, '(', `) as ${type.text}`) : undefined;
}

/** Code of several lines gets lines of its own. */
function inLambda(code: Node, callee: string): Edit[] {
  const { tokens } = code.first;
  if (!/[\r\n]/.test(code.text)) return wrap(code, `${callee} { `, ' }');
  const [newLine, step] = [
    lineEndAt(tokens.text, code.start) + indentOfLine(tokens.text, code.start),
    indentStepOf(tokens.text),
  ];
  return [...wrap(code, `${callee} {${newLine}${step}`, `${newLine}}`), ...indentLines(tokens, code, step)];
}
