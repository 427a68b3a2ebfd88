// Operators that still compile, and do something else.
import { span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import { nameOf } from '../../../src/syntax/parts/declarations.js';
import { Precedence, precedenceOf } from '../../../src/syntax/parts/precedence.js';
import { withSuffix } from '../calls/call-site.js';
import { asDotCall, sidesOf } from '../calls/plain-calls.js';
import { doubtAbout } from './doubts.js';
import { isCharArithmetic, isPlusThatGaveList } from './tables/changed.js';

/** `+` on an array or a set gave a list, and arithmetic on a Char gave an Int. */
export function* changedOperator(call: ResolvedCall, file: CompiledFile): Iterable<Proposal> {
  if (call.name !== 'plus' && call.name !== 'minus') return;
  const { receiver, symbol } = call;
  const [isChar, gaveList] = [!!symbol && isCharArithmetic(symbol), !!symbol && isPlusThatGaveList(symbol)];
  const operator = receiver && (isChar || gaveList) ? file.nodeFrom(call.nameStart) : undefined;
  if (!operator?.is('operator') || precedenceOf(operator) !== Precedence.Additive) return;
  const { left } = sidesOf(operator);
  // Only the first of a chain starts from a Char or an array once it is rewritten.
  if (left.start !== operator.previous?.start) return;
  const enclosing = operator.parent?.parent;
  if (isChar && enclosing?.is('parenthesized') && enclosing.next && /^to(Char|Int)$/.test(nameOf(enclosing.next) ?? ''))
    return;
  const since = 'M13';
  const doubt = doubtAbout(
    call,
    since,
    `this ${operator.text} gave ${isChar ? 'an Int' : 'a List'}; check which is meant here, or pass --from`,
  );
  const repairs = [file.rewrite(withSuffix(operator.previous, isChar ? '.code' : '.toList()'))];
  yield { cause: span(operator.start, operator.end), repairs, validSince: since, doubt };
}

/** `%` on a BigInteger was Java's `mod`, which is never negative. */
export function* bigRemainder(call: ResolvedCall, file: CompiledFile): Iterable<Proposal> {
  if (call.name !== 'rem' || call.symbol?.receiver?.name !== 'java.math.BigInteger') return;
  const operator = file.nodeFrom(call.nameStart);
  if (!operator.is('operator') || !operator.text.startsWith('%')) return;
  const doubt = doubtAbout(
    call,
    '1.1',
    '% on a BigInteger was never negative; check which is meant here, or pass --from',
  );
  const edits = operator.text === '%' ? [asDotCall(operator, 'mod')] : [];
  yield {
    cause: span(operator.start, operator.end),
    repairs: edits.map((each) => file.rewrite(each)),
    validSince: '1.1',
    doubt,
  };
}
