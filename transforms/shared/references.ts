import { nameOf } from '../../src/syntax/declarations.js';
import type { Node } from '../../src/syntax/node.js';
import type { Syntax } from '../../src/syntax/syntax.js';
import type { Token } from '../../src/syntax/tokens.js';

/** The places where a name stands on its own in an expression, among those whose token passes a cheap test. */
export const referencesTo = (name: string, syntax: Syntax, isSign: (token: Token) => boolean): Node[] =>
  syntax
    .find('reference', syntax.tokens.named(name).filter(isSign))
    .filter((node) => nameOf(node) === name && isSign(node.first));
