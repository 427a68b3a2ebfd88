import type { Node } from '../../../src/syntax/node.js';
import { isCalled } from '../../../src/syntax/parts/expressions.js';
import type { Syntax } from '../../../src/syntax/syntax.js';

/** The names and member accesses that call one of these functions. */
export const callsOf = (syntax: Syntax, ...names: readonly string[]): Node[] =>
  syntax.tokens.named(...names).flatMap((token) => {
    const found = syntax.nodeAt(token);
    const callee = found.is('name') ? found.parent : found;
    return callee?.is('reference', 'memberAccess') && isCalled(callee) ? callee : [];
  });
