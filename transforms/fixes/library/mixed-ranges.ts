// `in` took a number of any type, and from 1.1 on converted it to that of the range. Floating-point numbers no longer mix.
import { note, replace, span, wrap } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { argumentsFor } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import { isAtomic, siteOf } from '../calls/call-site.js';
import { sidesOf } from '../calls/plain-calls.js';

type Side = Span & { readonly isAtomic: boolean };

interface Membership {
  readonly value: Side;
  /** Only of the operator. */
  readonly range?: Side;
  /** The `when` that has the value as its subject. */
  readonly holder?: Node;
}

const numberIn = (name: string | undefined): string | undefined =>
  /^kotlin\.(Byte|Short|Int|Long|Float|Double)$/.exec(name ?? '')?.[1];
const isFloating = (type: string): boolean => type === 'Float' || type === 'Double';
const valueOf = (node: Node): Side => ({ ...span(node.start, node.end), isAtomic: isAtomic(node) });

function membershipOf(call: ResolvedCall, file: CompiledFile): Membership | undefined {
  const site = siteOf(call, file);
  if (site) return site.arguments[0] && { value: valueOf(site.arguments[0].node) };
  const at = file.nodeFrom(call.nameStart);
  if (at.is('operator')) {
    const { left, right } = sidesOf(at);
    return { value: left, range: right };
  }
  const holder = at.is('when') ? at : at.closest('when');
  const subject = holder?.first.next;
  const first = subject?.kind === '(…)' ? file.nodeFrom(subject.start + 1) : undefined;
  const value = first?.ancestors.findLast((node) => node.is('expression') && subject && node.start > subject.start);
  return value && { value: valueOf(value), holder };
}

/** A test for a number of the type `given` in a range of `wanted`. */
interface MixedTest extends Membership {
  readonly call: ResolvedCall;
  readonly given: string;
  readonly wanted: string;
}

const numberOfRange = ({ name, receiver, isResolved, symbol }: ResolvedCall): string | undefined =>
  name === 'contains' && receiver && !(isResolved && symbol?.place)
    ? numberIn(argumentsFor(receiver, 'kotlin.ranges.ClosedRange')?.[0]?.name)
    : undefined;

/** All that is left is the `contains` of an Iterable, which would compile with a type argument and always be false. */
const isRefused = (call: ResolvedCall, { errors }: CompiledFile): boolean =>
  errors.some(({ name, start }) => name.includes('ONLY_INPUT_TYPES') && call.start <= start && start < call.end);

function mixedTestOf(call: ResolvedCall, file: CompiledFile): MixedTest | undefined {
  const wanted = numberOfRange(call);
  const membership = wanted ? membershipOf(call, file) : undefined;
  const type = membership && file.typeAt(membership.value);
  // A nullable one compiled only after a smart cast.
  const given = type?.isNullable && !isRefused(call, file) ? undefined : numberIn(type?.name);
  if (!membership || !wanted || !given || isFloating(given) === isFloating(wanted)) return undefined;
  return { ...membership, call, given, wanted };
}

export const isMixedRange = (call: ResolvedCall, file: CompiledFile): boolean =>
  !!mixedTestOf(call, file) || (!!numberOfRange(call) && isRefused(call, file));

export function* mixedRanges(file: CompiledFile): Iterable<Proposal> {
  const tests = file.calls.flatMap((call) => mixedTestOf(call, file) ?? []);
  for (const test of tests) {
    const { call, given, holder } = test;
    const cause = span(call.nameStart, call.nameStart);
    // The subject of a when can be converted only if all its conditions want the same.
    const alike = tests.filter((other) => other.holder === holder && other.wanted === test.wanted);
    if (holder && alike.length !== conditionsIn(holder)) continue;
    const isExact = isFloating(given) && file.version().isBefore('1.1');
    const edits = isExact ? widenedRange(test, file) : convertedValue(test, file);
    const isInDoubt = isFloating(given) && !isExact && !file.version().isFrom('1.1');
    const notes = isInDoubt ? [note('changed-behaviour', cause, FRACTIONS)] : [];
    if (edits) yield { cause, repairs: [{ ...file.rewrite(edits), notes }] };
  }
}

const FRACTIONS =
  'this test cuts the fraction off, as it did from 1.1 on; 1.0 compared the whole number, so pass --from for that';

const suffixed = (side: Side, suffix: string): Edit[] =>
  side.isAtomic ? wrap(side, '', suffix) : wrap(side, '(', `)${suffix}`);

const textOf = (range: Span | undefined, { syntax }: CompiledFile): string =>
  range ? syntax.text.slice(range.start, range.end) : '';

function convertedValue({ value, range, given, wanted }: MixedTest, file: CompiledFile): Edit[] | undefined {
  if (isFloating(wanted)) return suffixed(value, `.to${wanted}()`);
  if (wanted !== 'Int' && wanted !== 'Long') return undefined;
  // What the range's type cannot hold was in no range, while a conversion makes 0 of NaN and the limit of the rest.
  const start = /^(\d+)L?\s*(?:\.\.|until)\s*\d{1,9}L?$/.exec(textOf(range, file))?.[1];
  const limits = `${wanted}.MIN_VALUE.to${given}()..${wanted}.MAX_VALUE.to${given}()`;
  const guard = !start ? `.takeIf { it in ${limits} }?` : start === '0' ? '.takeUnless { it.isNaN() }?' : '';
  return suffixed(value, `${guard}.to${wanted}()`);
}

function widenedRange({ range, given }: MixedTest, file: CompiledFile): Edit[] | undefined {
  if (!range) return undefined;
  const text = textOf(range, file);
  return /^-?\d+L?\s*\.\.\s*-?\d+L?$/.test(text)
    ? [replace(range, text.replace(/(\d+)L?/g, given === 'Float' ? '$1f' : '$1.0'))]
    : suffixed(range, `.let { it.start.to${given}()..it.endInclusive.to${given}() }`);
}

function conditionsIn({ last }: Node): number {
  let count = 0;
  for (let token = last.firstChild; token.exists; token = token.next)
    if (token.kind === ',' || (token.kind === '->' && token.previous.kind !== 'else')) count++;
  return count;
}
