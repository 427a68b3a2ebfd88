import { wrap } from '../../src/rewrite/edits.js';
import type { Edit, SourceFile } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';

/**
 * Gives code a type the way a declaration does. A cast is only the second choice: `1 as Long` throws, and a lambda
 * under a cast gets no types for its parameters. Undefined if neither will do.
 */
export function withExpectedType(code: Node, type: string, file: SourceFile): Edit[] | undefined {
  // Inside `run { … }`, such a label would mean the new lambda.
  const usesRunLabel = code.first.tokens
    .within(code)
    .some(({ text, previous }) => text === 'run' && previous.is('@', 'a@b'));
  if (usesRunLabel) return /\b(Long|Short|Byte|Unit)\b|->/.test(type) ? undefined : wrap(code, '(', `) as ${type}`);

  return wrap(code, `${file.names.isTaken('run') ? 'kotlin.' : ''}run<${type}> { `, ' }');
}
