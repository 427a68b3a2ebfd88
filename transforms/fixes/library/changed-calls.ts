import { groupedBy } from '../../../src/collections.js';
import { lazy } from '../../../src/lazy.js';
import { span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix, Proposal } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isBroken } from '../../../src/rewrite/types.js';
import { lastSegment, qualifierOf } from '../../../src/syntax/parts/header.js';
import { isUnused, siteOf, type CallSite } from '../calls/call-site.js';
import { expansionsOf } from '../calls/expand.js';
import { referenceAsLambda, referenceOf } from '../calls/references.js';
import { bigRemainder, changedOperator } from './changed-operators.js';
import { doubtAbout } from './doubts.js';
import { capturedByJdk } from './jdk-captures.js';
import { printedDurations } from './printed-durations.js';
import { CHANGED_CHARSETS } from './tables/changed-charsets.js';
import { CHANGED_DOM } from './tables/changed-dom.js';
import { CHANGED_LATER } from './tables/changed-later.js';
import { CHANGED_CALLS, type ChangedCall } from './tables/changed.js';

const rowsByName = lazy(() =>
  groupedBy(
    [...CHANGED_CALLS, ...CHANGED_CHARSETS, ...CHANGED_DOM, ...CHANGED_LATER].flatMap((row) =>
      row.callees.map((callee) => ({ callee, row })),
    ),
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
    yield* printedDurations(file);
    for (const call of file.calls) {
      const { symbol } = call;
      const captures = [...capturedByJdk(call, file)];
      yield* captures;
      if (captures.length > 0 || !symbol || symbol.place || symbol.formerRow || isBroken(call.receiver)) continue;
      yield* changedOperator(call, file);
      yield* bigRemainder(call, file);
      const rows =
        rowsByName()
          .get(call.name)
          ?.filter(({ callee }) => callee === symbol.qualifiedName || callee === call.name) ?? [];
      const site = rows.length > 0 ? siteOf(call, file) : undefined;
      // A call may have changed twice, and the file be of the time between.
      const due = rows.filter(({ row: { since } }) => !file.version().isFrom(since));
      const row = site && due.find(({ row: { applies } }) => applies?.(site, file) ?? true)?.row;
      if (site && row) yield outcomeOf(row, site, file);
      else if (!site && rows[0]) yield* otherSpelling(call, rows[0].row, file);
    }
  },
};

function outcomeOf(
  { since, now, imports, did, isPure, shortcut }: ChangedCall,
  site: CallSite,
  file: CompiledFile,
): Proposal | Note {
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
  const home = call.symbol?.receiver && qualifierOf(call.symbol.qualifiedName);
  const repairs = [
    ...(shortcut?.(site, file) ?? []),
    ...expansionsOf(
      { now: typeof now === 'string' ? now : now(site, file), imports, isOfLibrary: true, home },
      site,
      file,
    ),
  ];
  return { cause: span(call.nameStart, site.callee.end), repairs, validSince: since, doubt };
}

/** A reference is first written as an ordinary call, which the next round judges. */
function* otherSpelling(
  call: ResolvedCall,
  { since, did, applies, shortcut }: ChangedCall,
  file: CompiledFile,
): Iterable<Proposal> {
  const doubt = doubtAbout(call, since, `${call.name} ${did}; check which is meant here`);
  if (referenceOf(call, file) && (!applies || shortcut))
    yield {
      cause: span(call.nameStart, call.nameStart),
      repairs: [...referenceAsLambda(call, file)],
      validSince: since,
      doubt,
    };
}
