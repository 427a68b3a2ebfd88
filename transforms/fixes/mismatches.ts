import { span } from '../../src/rewrite/edits.js';
import type { CompileError, ResolvedCall, Type } from '../../src/rewrite/facts.js';
import type { CompiledFile } from '../../src/rewrite/fix.js';
import { admitsNull, argumentsFor } from '../../src/rewrite/types.js';
import type { Node } from '../../src/syntax/node.js';

export const MISMATCHES = [
  'ARGUMENT_TYPE_MISMATCH',
  'RETURN_TYPE_MISMATCH',
  'INITIALIZER_TYPE_MISMATCH',
  'ASSIGNMENT_TYPE_MISMATCH',
  'TYPE_MISMATCH',
];

/** Only for an argument does the compiler name the actual type first. */
export function mismatchOf({ name, types: [first, second] }: CompileError): {
  expected: Type | undefined;
  actual: Type | undefined;
} {
  return name === 'ARGUMENT_TYPE_MISMATCH' ? { expected: second, actual: first } : { expected: first, actual: second };
}

/** The expression that has the wrong type. For a declaration or an assignment, the compiler points at the `=`. */
export function mismatchedExpression(error: CompileError, file: CompiledFile): Node | undefined {
  const token = file.syntax.tokens.after(error.start - 1);
  const at = file.syntax.nodeAt(token);
  if (token.kind === '=')
    return at.is('value') ? at.child('expression') : at.next && !at.next.next ? at.next : undefined;
  const whole =
    file.nodeAt(error.element, 'expression', 'operand', 'argument') ??
    file.nodeAt(span(file.syntax.tokens.at(error.element.start).previous.start, error.element.end), 'argument');
  return whole?.is('argument') ? whole.child('expression') : whole;
}

/** The call that an error's expression is an argument of. */
export const callAround = ({ element }: CompileError, { calls }: CompiledFile): ResolvedCall | undefined =>
  calls.find(
    (call) =>
      call.start <= element.start &&
      call.arguments.some(({ end }) => end === element.end) &&
      !(call.start === element.start && call.end === element.end),
  );

/** The parts of a type that admit null where those of the expected one do not. */
export function nullableWhereNot(expected: Type | undefined, actual: Type | undefined): Type[] {
  if (!expected?.name || !actual) return [];
  const given = argumentsFor(actual, expected.name) ?? [];
  const inside = expected.arguments.flatMap((argument, index) => nullableWhereNot(argument, given[index]));
  return admitsNull(actual) && !admitsNull(expected) ? [actual, ...inside] : inside;
}
