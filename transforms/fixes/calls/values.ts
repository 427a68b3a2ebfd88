// What a call gives for `this` and for each parameter, and which of those must be held in a variable first.
import { groupedBy } from '../../../src/collections.js';
import { span } from '../../../src/rewrite/edits.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import { isLocal } from '../../../src/syntax/declarations.js';
import { partsOf, splitPath } from '../../../src/syntax/expressions.js';
import type { Node } from '../../../src/syntax/node.js';
import type { Span } from '../../../src/syntax/tokens.js';
import { isAtomic, type CallSite, type SiteArgument } from './call-site.js';
import { isDeferred } from './template.js';

export interface Value {
  /** A parameter's name, or `this`. */
  readonly name: string;
  /** Undefined for an implicit receiver. */
  readonly place: Span | undefined;
  readonly isAtomic: boolean;
  /** It may be evaluated any number of times, in any order. */
  readonly isStable: boolean;
  readonly lambda: Node | undefined;
  readonly isTrailing: boolean;
  /** The items of a vararg, which can only stand where arguments can. */
  readonly isList: boolean;
  /** A vararg with one item and no spread. A row of the tables may take that for a plain value. */
  readonly isOneItem?: boolean;
}

/** In the order in which the call evaluates them. Undefined if the compiler did not match an argument to a parameter. */
export function valuesOf(site: CallSite, file: CompiledFile): Value[] | undefined {
  const { receiver, call } = site;
  if (site.arguments.some(({ parameter }) => parameter === undefined)) return undefined;
  const given = [...groupedBy(site.arguments, ({ parameter }) => parameter as string)].map(([name, items]): Value => {
    const [{ node, value, isTrailing }] = items as [SiteArgument];
    const isList = !!call.symbol?.parameters.find((parameter) => parameter.name === name)?.isVararg;
    const parts = isTrailing ? node.children : partsOf(node);
    const lambda = isList ? undefined : parts.find((part) => part.is('lambda') && !part.next);
    const place = span(value.start, items.at(-1)?.value.end ?? value.end);
    return {
      name,
      place,
      isAtomic: isAtomic(node),
      isStable: !isList && isStable(parts, file),
      lambda,
      isTrailing,
      isList,
      isOneItem: items.length === 1 && value.start === node.start,
    };
  });
  const place = receiver[0] && span(receiver[0].start, (receiver.at(-1) as Node).end);
  const isSettled = !place || isStable(receiver, file);
  return [
    { name: 'this', place, isAtomic: true, isStable: isSettled, lambda: undefined, isTrailing: false, isList: false },
    ...given,
  ];
}

/** A literal, `this`, a parameter, a local variable or the name of an object. A property may have a getter. */
function isStable(parts: readonly Node[], file: CompiledFile): boolean {
  const [first, second] = parts;
  if (first?.is('literal', 'self') && !second) return true;
  if (!first?.is('reference') || splitPath(parts).rest.length > 0) return false;
  const symbol = file.callAt((parts.at(-1) as Node).last)?.symbol;
  if (!symbol) return !file.callAt((parts.at(-1) as Node).last);
  const local = symbol.kind === 'property' && !second ? file.project.declarationOf(symbol)?.node : undefined;
  return symbol.kind === 'parameter' || (!!local && isLocal(local) && !local.child('delegate'));
}

/** The values that the template would evaluate twice, not at all, later or out of turn, and all that come before those. */
export function valuesToBind(
  values: readonly Value[],
  usesOf: (value: Value) => readonly Node[],
  isLazy: boolean,
  text: string,
): Value[] {
  const isIt = ({ place }: Value): boolean => !!place && text.slice(place.start, place.end) === 'it';
  const effective = values.filter(
    (value) => !value.isStable && !value.lambda && !(isLazy && usesOf(value).some(isDeferred)),
  );
  const isMisused = (value: Value, index: number): boolean => {
    const [use, again] = usesOf(value);
    const isOvertaken = effective
      .slice(index + 1)
      .some((later) => (usesOf(later)[0]?.start ?? Infinity) < (use?.start ?? 0));
    return !use || !!again || isDeferred(use) || isOvertaken;
  };
  const bound = effective.slice(0, effective.findLastIndex(isMisused) + 1);
  const isCaptured = (value: Value): boolean =>
    !isLazy && isIt(value) && usesOf(value).some((use) => use.closest('lambda'));
  return values.filter((value) => bound.includes(value) || isCaptured(value));
}
