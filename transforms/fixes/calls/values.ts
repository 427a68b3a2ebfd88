// What a call gives for `this` and for each parameter, and which of those must be held in a variable first.
import { groupedBy } from '../../../src/collections.js';
import { span } from '../../../src/rewrite/edits.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { isLocal } from '../../../src/syntax/parts/declarations.js';
import { partsOf, splitPath } from '../../../src/syntax/parts/expressions.js';
import type { Span, Tokens } from '../../../src/syntax/tokens/tokens.js';
import { isAtomic, type CallSite, type SiteArgument } from './call-site.js';
import { isDeferred, usesIn, type Template } from './template.js';

export interface Value {
  /** A parameter's name, or `this`. */
  readonly name: string;
  /** Undefined for an implicit receiver. */
  readonly place: Span | undefined;
  readonly isAtomic: boolean;
  /** It has a line break that would end a statement. */
  readonly needsBrackets?: boolean;
  /** It may be evaluated any number of times, in any order. */
  readonly isStable: boolean;
  readonly lambda: Node | undefined;
  readonly isTrailing: boolean;
  /** The items of a vararg, which can only stand where arguments can. */
  readonly isList: boolean;
  /** A vararg with one item and no spread. A row of the tables may take that for a plain value. */
  readonly isOneItem?: boolean;
  /** `L` for a number that is a Long only because its parameter is. */
  readonly suffix?: string;
}

/** In the order in which the call evaluates them. Undefined if the compiler did not match an argument to a parameter. */
export function valuesOf(site: CallSite, file: CompiledFile): Value[] | undefined {
  const { receiver, call } = site;
  if (site.arguments.some(({ parameter }) => parameter === undefined)) return undefined;
  const given = [...groupedBy(site.arguments, ({ parameter }) => parameter as string)].map(([name, items]): Value => {
    const [{ node, value, isTrailing }] = items as [SiteArgument];
    const { isVararg: isList = false, type } =
      call.symbol?.parameters.find((parameter) => parameter.name === name) ?? {};
    const parts = isTrailing ? node.children : partsOf(node);
    const lambda = isList ? undefined : parts.find((part) => part.is('lambda') && !part.next);
    const isOneItem = items.length === 1 && value.start === node.start;
    const place = span(value.start, items.at(-1)?.value.end ?? value.end);
    return {
      name,
      place,
      isAtomic: isAtomic(node),
      needsBrackets: hasLooseLineBreak(node, file.syntax.text),
      isStable: (!isList || isOneItem) && isStable(parts, file),
      lambda,
      isTrailing,
      isList,
      isOneItem,
      suffix: type?.name === 'kotlin.Long' && /^\d+$/.test(node.text) ? 'L' : '',
    };
  });
  const place = receiver[0] && span(receiver[0].start, (receiver.at(-1) as Node).end);
  const isSettled = !place || isStable(receiver, file);
  return [
    { name: 'this', place, isAtomic: true, isStable: isSettled, lambda: undefined, isTrailing: false, isList: false },
    ...given,
  ];
}

const hasLooseLineBreak = ({ tokens }: Node, text: string): boolean =>
  tokens.slice(1).some((token) => !token.is('.', '?.') && /[\r\n]/.test(text.slice(token.previous.end, token.start)));

/** A literal, `this`, a parameter, a local `val` or the name of an object. A property may have a getter. */
function isStable(parts: readonly Node[], file: CompiledFile): boolean {
  const [first, second] = parts;
  if (first?.is('literal', 'self') && !second) return true;
  if (!first?.is('reference') || splitPath(parts).rest.length > 0) return false;
  const symbol = file.callAt((parts.at(-1) as Node).last)?.symbol;
  if (!symbol) return !file.callAt((parts.at(-1) as Node).last);
  const local = symbol.kind === 'property' && !second ? file.project.declarationOf(symbol)?.node : undefined;
  return symbol.kind === 'parameter' || (!!local && isLocal(local) && !local.token('var') && !local.child('delegate'));
}

/** The values that the template would evaluate twice, not at all, later or out of turn, and all that come before those. */
export function valuesToBind(
  values: readonly Value[],
  template: Template,
  { isLazy, isForeign }: { readonly isLazy?: boolean; readonly isForeign?: boolean },
  tokens: Tokens,
): Value[] {
  const usesOf = ({ name }: Value): Node[] => usesIn(template, name);
  const effective = values.filter(
    (value) => !value.isStable && !value.lambda && !(isLazy && usesOf(value).some(isDeferred)),
  );
  // `a in b` evaluates b first.
  const memberships = template.syntax.tokens.ofKind('in');
  const mayPrecede = (other: Node, use: Node): boolean =>
    other.start < use.start || memberships.some(({ start }) => use.start < start && start < other.start);
  const followsCall = (use: Node): boolean =>
    memberships.length > 0 ||
    template.syntax.find(['arguments', 'trailingLambda'], []).some(({ end }) => end <= use.start);
  const isMisused = (value: Value, index: number): boolean => {
    const [use, again] = usesOf(value);
    if (!use) return true;
    const isOvertaken = effective
      .slice(index + 1)
      .some((later) => usesOf(later).some((other) => mayPrecede(other, use)));
    return !!again || isDeferred(use) || isOvertaken || (!!isForeign && followsCall(use));
  };
  const bound = effective.slice(0, effective.findLastIndex(isMisused) + 1);

  /** In a lambda of the template, a name may be the lambda's parameter, or a member of its receiver. */
  const isCaptured = (value: Value): boolean => {
    if (isLazy || !usesOf(value).some((use) => use.closest('lambda'))) return false;
    const words = value.place ? tokens.within(value.place).map(({ text }) => text) : ['this'];
    if (isForeign) return words.some((word) => /^[\p{L}_`]/u.test(word));
    return words.some((word) => template.declared.includes(word)) || words.join() === 'it';
  };
  return values.filter((value) => bound.includes(value) || isCaptured(value));
}
