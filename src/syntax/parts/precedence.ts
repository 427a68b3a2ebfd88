import type { Node } from '../node.js';

/** How tightly a binary operator binds. The grammar leaves expressions flat, as few rewrites need this. */
export const enum Precedence {
  Assignment,
  Disjunction,
  Conjunction,
  Equality,
  Comparison,
  Membership,
  Elvis,
  Infix,
  Range,
  Additive,
  Multiplicative,
  Cast,
}

const SPELLINGS = [
  '= += -= *= /= %=',
  '||',
  '&&',
  '== != === !==',
  '< > <= >=',
  'in !in is !is',
  '?:',
  '',
  '.. ..<',
  '+ -',
  '* / %',
  'as as? :',
];

const BY_SPELLING = new Map(
  SPELLINGS.flatMap((spellings, level) => spellings.split(' ').map((spelling) => [spelling, level as Precedence])),
);

/** Whether an equality from `first` to `last` would be torn apart by the operators next to it. */
export const equalityNeedsParentheses = (first: Node, last: Node): boolean =>
  [first.previous, last.next].some((operator) => operator && precedenceOf(operator) >= Precedence.Equality);

/** The furthest operand to one side of an operator that is joined to it by operators of at least some precedence. */
export function reachOf(operator: Node, side: 'previous' | 'next', least: Precedence): Node {
  let edge = operator[side] as Node;
  for (let joint = edge[side]; joint && precedenceOf(joint) >= least; joint = edge[side]) edge = joint[side] as Node;
  return edge;
}

export const precedenceOf = (operator: Node): Precedence => BY_SPELLING.get(operator.text) ?? Precedence.Infix;

/** Whether the end of an expression would take in an operator behind it, as the last branch of an `if` does. */
export function swallowsWhatFollows(expression: Node): boolean {
  const last = expression.children.at(-1)?.children.at(-1);
  return !!last?.is('if', 'jump', 'for', 'while') || (!!last?.is('function') && !!last.child('value'));
}
