import { wrap } from '../../src/rewrite/edits.js';
import type { Edit, SourceFile } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import type { Span } from '../../src/syntax/tokens.js';

/**
 * Gives code a type the way a declaration does. A cast does not: `1 as Long` throws, and a lambda under a cast
 * gets no types for its parameters.
 */
export function withExpectedType(code: Span, type: Node, file: SourceFile): Edit[] {
  const isTaken =
    file.names.importOf('run') ||
    file.names.declarations('run').some(({ kind, arity }) => kind === 'function' && arity[1] > 0);
  return wrap(code, `${isTaken ? 'kotlin.' : ''}run<${type.text}> { `, ' }');
}

/** Inside `run { … }`, such a label would mean the new lambda. */
export const mentionsRunLabel = (code: Node): boolean =>
  code.first.tokens.within(code).some(({ text, previous }) => text === 'run' && previous.is('@', 'a@b'));
