// Where a file uses certain names. Each looks at tokens first, so that little is parsed, and then at nodes.
import type { Node } from '../node.js';
import { dottedName } from '../parts/annotations.js';
import { nameOf } from '../parts/declarations.js';
import { isCalled } from '../parts/expressions.js';
import { lastSegment } from '../parts/header.js';
import type { Syntax } from '../syntax.js';
import { PARENTHESES } from '../tokens/token-kinds.js';
import type { Token } from '../tokens/tokens.js';

/** The `.name` and `?.name` with one of these names, whose token passes a cheap test. */
export function memberAccessesTo(syntax: Syntax, names: readonly string[], isWanted: (name: Token) => boolean): Node[] {
  const signs = syntax.tokens.named(...names).filter((name) => name.isAfterDot && isWanted(name));
  return syntax
    .find('memberAccess', signs)
    .filter((access) => names.includes(nameOf(access) ?? '') && isWanted(access.last));
}

/** The places where a name stands on its own in an expression, among those whose token passes a cheap test. */
export const referencesTo = (name: string, syntax: Syntax, isSign: (token: Token) => boolean): Node[] =>
  syntax
    .find('reference', syntax.tokens.named(name).filter(isSign))
    .filter((node) => nameOf(node) === name && isSign(node.first));

/** The operands that have a `.name` with one of these names, whose token passes a cheap test. */
export const operandsSelecting = (
  syntax: Syntax,
  names: readonly string[],
  isWanted: (name: Token) => boolean,
): Node[] => [...new Set(memberAccessesTo(syntax, names, isWanted).map(({ parent }) => parent as Node))];

/** The references and member accesses that call a function by its simple name, or perhaps with this qualifier. */
export function calleesNamed(syntax: Syntax, name: string, qualifier: string): Node[] {
  const isSign = ({ previous, next }: Token): boolean =>
    next.is('<', ...PARENTHESES) && (!previous.is('.', '?.', 'fun') || previous.previous.text === qualifier);
  return syntax
    .find(['reference', 'memberAccess'], syntax.tokens.named(name).filter(isSign))
    .filter((callee) => nameOf(callee) === name && isCalled(callee));
}

/** In expressions: on its own, after a dot, or as an infix operator. */
export const mentionsOf = (syntax: Syntax, name: string): Node[] =>
  syntax
    .find(['operator', 'memberAccess', 'reference'], syntax.tokens.named(name))
    .filter(({ last }) => last.text === name);

/** With a qualifier or without. */
export const typesNamed = (syntax: Syntax, names: readonly string[]): Node[] =>
  syntax
    .find('userType', syntax.tokens.named(...names))
    .filter((type) => names.includes(lastSegment(dottedName(type))));
