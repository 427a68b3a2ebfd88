import { groupedBy } from '../../../src/collections.js';
import type { Release } from '../../../src/definitions/kotlin-version.js';
import { lazy } from '../../../src/lazy.js';
import { note, span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix, Proposal } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isBroken } from '../../../src/rewrite/types.js';
import { nameOf } from '../../../src/syntax/declarations.js';
import { lastSegment } from '../../../src/syntax/header.js';
import { Precedence, precedenceOf } from '../../../src/syntax/precedence.js';
import { isUnused, siteOf, withSuffix, type CallSite } from '../calls/call-site.js';
import { expansionsOf } from '../calls/expand.js';
import { sidesOf } from '../calls/plain-calls.js';
import { CHANGED_CALLS, type ChangedCall } from './tables/changed.js';

const rowsByName = lazy(() =>
  groupedBy(
    CHANGED_CALLS.flatMap((row) => row.callees.map((callee) => ({ callee, row }))),
    ({ callee }) => lastSegment(callee),
  ),
);

export const changedCalls: Fix = {
  id: 'changed-calls',
  summary:
    'A call that still compiles and does something else is written as what it did, in a file that is old enough to have meant that.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'val first = arrayListOf(2, 1).sort()[0] + (listOf<Int>().max() ?: 0)',
    after: 'val first = arrayListOf(2, 1).sorted()[0] + (listOf<Int>().maxOrNull() ?: 0)',
  },

  *run(file) {
    for (const call of file.calls) {
      const { symbol } = call;
      if (!symbol || symbol.place || symbol.formerRow || isBroken(call.receiver)) continue;
      yield* changedOperator(call, file);
      const rows =
        rowsByName()
          .get(call.name)
          ?.filter(({ callee }) => callee === symbol.qualifiedName || callee === call.name) ?? [];
      const site = rows.length > 0 ? siteOf(call, file) : undefined;
      const row = site && rows.find(({ row: { applies } }) => applies?.(site, file) ?? true)?.row;
      if (site && row) yield outcomeOf(row, site, file);
    }
  },
};

function doubtAbout(call: ResolvedCall, since: Release, message: string): Note {
  const place = span(call.nameStart, call.nameStart);
  return {
    ...note('changed-behaviour', place, `before ${since === 'beta' ? '1.0' : since}, ${message}`),
    needsOldRun: true,
  };
}

function outcomeOf({ since, now, did, isPure }: ChangedCall, site: CallSite, file: CompiledFile): Proposal | Note {
  const { call } = site;
  const doubt = doubtAbout(call, since, `${call.name} ${did}; check which is meant here, or pass --from`);
  if (now === undefined || (isPure && isUnused(site))) {
    const advice =
      now === undefined
        ? 'check that this is harmless'
        : 'with its result unused it did nothing, so remove it, or keep it if that was meant';
    return {
      ...doubtAbout(call, since, `${call.name} ${did}; ${advice}`),
      needsOldRun: false,
      validSince: since,
      doubt,
    };
  }
  const repairs = [
    ...expansionsOf({ now: typeof now === 'string' ? now : now(site, file), isOfLibrary: true }, site, file),
  ];
  return { cause: span(call.nameStart, site.callee.end), repairs, validSince: since, doubt };
}

/** `+` on an array or a set gave a list, and arithmetic on a Char gave an Int. */
function* changedOperator(call: ResolvedCall, file: CompiledFile): Iterable<Proposal> {
  if (call.name !== 'plus' && call.name !== 'minus') return;
  const { receiver, symbol } = call;
  const isChar =
    symbol?.qualifiedName === `kotlin.Char.${call.name}` && symbol.parameters[0]?.type?.name === 'kotlin.Int';
  const gaveList =
    symbol?.qualifiedName === 'kotlin.collections.plus' &&
    /^kotlin\.(\w*Array|collections\.Set)$/.test(symbol.receiver?.name ?? '');
  const operator =
    receiver && (isChar || gaveList) ? file.syntax.nodeAt(file.syntax.tokens.at(call.nameStart)) : undefined;
  if (!operator?.is('operator') || precedenceOf(operator) !== Precedence.Additive) return;
  const { left } = sidesOf(operator);
  // Only the first of a chain starts from a Char or an array once it is rewritten.
  if (left.start !== operator.previous?.start) return;
  const enclosing = operator.parent?.parent;
  if (isChar && enclosing?.is('parenthesized') && enclosing.next && /^to(Char|Int)$/.test(nameOf(enclosing.next) ?? ''))
    return;
  const since = isChar ? 'beta' : 'M13';
  const doubt = doubtAbout(
    call,
    since,
    `this ${operator.text} gave ${isChar ? 'an Int' : 'a List'}; check which is meant here, or pass --from`,
  );
  const repairs = [file.rewrite(withSuffix(operator.previous, isChar ? '.code' : '.toList()'))];
  yield { cause: span(operator.start, operator.end), repairs, validSince: since, doubt };
}
