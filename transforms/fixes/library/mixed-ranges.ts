// `in` took a number of any type, and converted it to that of the range. For floating-point numbers it no longer does.
import { span, wrap } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import { argumentsFor } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import type { Span } from '../../../src/syntax/tokens.js';
import { isAtomic, siteOf } from '../calls/call-site.js';
import { sidesOf } from '../calls/plain-calls.js';

interface Membership {
  readonly value: Span & { readonly isAtomic: boolean };
  readonly range: string;
  /** The `when` that has the value as its subject. */
  readonly holder?: Node;
}

const numberIn = (name: string | undefined): string | undefined =>
  /^kotlin\.(Byte|Short|Int|Long|Float|Double)$/.exec(name ?? '')?.[1];
const isFloating = (type: string): boolean => type === 'Float' || type === 'Double';
const valueOf = (node: Node): Membership['value'] => ({ ...span(node.start, node.end), isAtomic: isAtomic(node) });

function membershipOf(call: ResolvedCall, file: CompiledFile): Membership | undefined {
  const site = siteOf(call, file);
  if (site) return site.arguments[0] && { value: valueOf(site.arguments[0].node), range: '' };
  const at = file.nodeFrom(call.nameStart);
  if (at.is('operator')) {
    const { left, right } = sidesOf(at);
    return { value: left, range: file.syntax.text.slice(right.start, right.end) };
  }
  const holder = at.is('when') ? at : at.closest('when');
  const subject = holder?.first.next;
  const first = subject?.kind === '(…)' ? file.nodeFrom(subject.start + 1) : undefined;
  const value = first?.ancestors.findLast((node) => node.is('expression') && subject && node.start > subject.start);
  return value && { value: valueOf(value), range: '', holder };
}

/** What the old function did to the value, if the call meant one that is gone. */
function conversionFor(call: ResolvedCall, file: CompiledFile): (Membership & { suffix: string }) | undefined {
  if (call.name !== 'contains' || !call.receiver || (call.isResolved && call.symbol?.place)) return undefined;
  const wanted = numberIn(argumentsFor(call.receiver, 'kotlin.ranges.ClosedRange')?.[0]?.name);
  const membership = wanted ? membershipOf(call, file) : undefined;
  const type = membership && file.typeAt(membership.value);
  const given = type?.isNullable ? undefined : numberIn(type?.name);
  if (!membership || !wanted || !given || given === wanted) return undefined;
  if (isFloating(wanted)) return given === 'Float' ? undefined : { ...membership, suffix: `.to${wanted}()` };
  if (!isFloating(given)) return undefined;
  // What the range's type cannot hold was in no range, while a conversion makes 0 of NaN and the limit of the rest.
  const start = /^(\d+)L?\s*(?:\.\.|until)\s*\d{1,9}L?$/.exec(membership.range)?.[1];
  const limits = `${wanted}.MIN_VALUE.to${given}()..${wanted}.MAX_VALUE.to${given}()`;
  const guard = !start ? `.takeIf { it in ${limits} }?` : start === '0' ? '.takeUnless { it.isNaN() }?' : '';
  return { ...membership, suffix: /^(Int|Long)$/.test(wanted) ? `${guard}.to${wanted}()` : '' };
}

export const isMixedRange = (call: ResolvedCall, file: CompiledFile): boolean => !!conversionFor(call, file);

export function* mixedRanges(file: CompiledFile): Iterable<Proposal> {
  const found = file.calls.flatMap((call) => {
    const conversion = conversionFor(call, file);
    return conversion ? [{ ...conversion, call }] : [];
  });
  for (const { call, value, suffix, holder } of found) {
    // The subject of a when can be converted only if all its conditions want the same.
    const alike = found.filter((other) => other.holder === holder && other.suffix === suffix);
    if (!suffix || (holder && alike.length !== conditionsIn(holder))) continue;
    const edits = value.isAtomic ? wrap(value, '', suffix) : wrap(value, '(', `)${suffix}`);
    yield { cause: span(call.nameStart, call.nameStart), repairs: [file.rewrite(edits)] };
  }
}

function conditionsIn({ last }: Node): number {
  let count = 0;
  for (let token = last.firstChild; token.exists; token = token.next)
    if (token.kind === ',' || (token.kind === '->' && token.previous.kind !== 'else')) count++;
  return count;
}
