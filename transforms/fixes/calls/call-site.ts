// A call or the use of a property, as it is written.
import { insert, span, wrap } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import type { NodeKind } from '../../../src/syntax/node-kinds.js';
import type { Node } from '../../../src/syntax/node.js';
import { nameOf } from '../../../src/syntax/parts/declarations.js';
import { argumentsIn, isPrefix, partsOf } from '../../../src/syntax/parts/expressions.js';
import { Precedence, precedenceOf } from '../../../src/syntax/parts/precedence.js';
import { isResult } from '../../../src/syntax/parts/value-places.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';

export interface SiteArgument {
  /** Without its name. */
  readonly value: Span;
  readonly node: Node;
  readonly parameter: string | undefined;
  readonly isNamed: boolean;
  readonly isTrailing: boolean;
}

export interface CallSite extends Span {
  readonly call: ResolvedCall;
  readonly operand: Node;
  /** The reference or member access with the name. */
  readonly callee: Node;
  /** The parts of the operand before the dot. Empty if the receiver is implicit. */
  readonly receiver: readonly Node[];
  readonly typeArguments: Node | undefined;
  /** The parentheses and the trailing lambda. Undefined for a property. */
  readonly argumentSpan: Span | undefined;
  readonly arguments: readonly SiteArgument[];
  /** Its last part. */
  readonly last: Node;
}

/** Undefined for operators, infix calls, references, and the calls that loops and delegates make. */
export function siteOf(call: ResolvedCall, { syntax }: CompiledFile): CallSite | undefined {
  const node = syntax.nodeAt(syntax.tokens.at(call.nameStart));
  const callee = node.is('name') ? node.parent : node;
  const operand = callee?.parent;
  if (
    !callee?.is('reference', 'memberAccess') ||
    nameOf(callee) !== call.name ||
    !(operand?.is('operand') || operand?.is('string'))
  )
    return undefined;

  const isProperty = !!call.symbol && !['function', 'constructor'].includes(call.symbol.kind);
  let last = callee;
  const take = (kind: NodeKind): Node | undefined =>
    !isProperty && last.next?.is(kind) ? (last = last.next) : undefined;
  const [typeArguments, list, lambda] = [take('typeArguments'), take('arguments'), take('trailingLambda')];
  const parameterAt = ({ start, end }: Span): string | undefined =>
    call.arguments.find((each) => start < each.end && each.end <= end)?.parameter;
  const given = argumentsIn(list).map(({ node: argument, name, spread, value }) => ({
    value: span((spread ?? value).start, value.end),
    node: value,
    parameter: parameterAt(argument),
    isNamed: name !== undefined,
    isTrailing: false,
  }));
  const trailing = lambda
    ? [{ value: lambda, node: lambda, parameter: parameterAt(lambda), isNamed: false, isTrailing: true }]
    : [];
  const receiver = callee.is('reference')
    ? []
    : operand.children.filter((part) => !isPrefix(part) && part.end <= callee.start);
  const afterName = (typeArguments ?? callee).end;
  return {
    call,
    operand,
    callee,
    receiver,
    typeArguments,
    last,
    start: (receiver[0] ?? callee).start,
    end: last.end,
    argumentSpan: last.end > afterName ? span(afterName, last.end) : undefined,
    arguments: [...given, ...trailing],
  };
}

/** Whether nothing binds to the call: it is a whole expression, or the right side of an assignment. */
export function standsAlone({ operand, start, end }: CallSite): boolean {
  const isAssigned = !!operand.previous && precedenceOf(operand.previous) === Precedence.Assignment;
  return operand.start === start && operand.end === end && !operand.next && (!operand.previous || isAssigned);
}

/** Whether a call is a statement whose value nothing takes. The last of a lambda may be taken. */
export function isUnused(site: CallSite): boolean {
  const statement = site.operand.parent as Node;
  if (!standsAlone(site) || site.operand.previous) return false;
  return statement.parent?.is('lambda') ? !!statement.next : !isResult(statement);
}

/** Whether a suffix can follow an expression with no parentheses around it. */
export function isAtomic(expression: Node): boolean {
  const parts = expression.is('operand')
    ? expression.children
    : expression.is('expression')
      ? partsOf(expression)
      : [expression];
  const [first] = parts;
  return !!first && !isPrefix(first) && !first.is('if', 'jump', 'function', 'for', 'while', 'doWhile');
}

/** Puts a suffix such as `!!` or `.toList()` behind an expression. */
export const withSuffix = (expression: Node, suffix: string): Edit[] =>
  isAtomic(expression) ? [insert(expression.end, suffix)] : wrap(expression, '(', `)${suffix}`);
