import { insert, replace, span } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Fix, Proposal } from '../../../src/rewrite/fix.js';
import { nameOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { siteOf } from '../calls/call-site.js';
import { declarationAround } from '../members.js';
import { CONTINUATION, METHODS, withResumeWith } from './continuations.js';
import { chained, isImported, lambdaOf, proposal, rebound, renamed, useOf } from './edits.js';
import { importedMembers, renamedNames, type NameRow } from './names.js';
import { renamedPackage } from './packages.js';

const INTRINSICS = 'kotlin.coroutines.intrinsics';
const [SUSPEND, CREATE] = [`${INTRINSICS}.suspendCoroutineOrReturn`, `${INTRINSICS}.createCoroutineUnchecked`];

const NAMES: readonly NameRow[] = [
  { old: SUSPEND },
  { old: CREATE },
  { old: `${INTRINSICS}.coroutineContext`, now: 'kotlin.coroutines.coroutineContext' },
  // The previews of 1.1 had today's packages.
  { old: `${INTRINSICS}.SUSPENDED_MARKER`, now: `${INTRINSICS}.COROUTINE_SUSPENDED` },
  { old: 'kotlin.coroutines.buildSequence', now: 'kotlin.sequences.sequence' },
  { old: 'kotlin.coroutines.buildIterator', now: 'kotlin.sequences.iterator' },
];

const MEMBERS = METHODS.map((name) => [`kotlin.coroutines.${name}`, CONTINUATION] as const);

export const coroutines: Fix = {
  id: 'coroutines',
  summary: 'kotlin.coroutines.experimental is kotlin.coroutines, where a Continuation has one method, resumeWith.',
  example: {
    before: 'import kotlin.coroutines.experimental.Continuation\nfun finish(next: Continuation<Int>) = next.resume(1)',
    after:
      'import kotlin.coroutines.Continuation\nimport kotlin.coroutines.resume\nfun finish(next: Continuation<Int>) = next.resume(1)',
  },
  errors: ['NOTHING_TO_OVERRIDE'],

  *mend(error, file) {
    const fun = declarationAround(error, file, 'function');
    const owner = fun && METHODS.some((name) => name === nameOf(fun)) && ownerOf(fun);
    if (owner) yield* withResumeWith(owner, file);
  },

  *run(file) {
    yield* renamedPackage('kotlin', file);
    if (file.errors.length === 0) return;
    yield* importedMembers(MEMBERS, file);
    if (!file.syntax.text.includes('kotlin.coroutines')) return;
    yield* intercepting(file);
    yield* renamedNames(NAMES, file);
  },
};

/** Today's intrinsics give a continuation that would resume past its dispatcher. */
function* intercepting(file: CompiledFile): Iterable<Proposal> {
  for (const call of file.calls) {
    const site = !call.isResolved && siteOf(call, file);
    if (!site) continue;
    const name = site.callee.last;
    const extras = (old: string, now: string): Parameters<typeof proposal>[3] => ({
      imports: [`${INTRINSICS}.${now}`, `${INTRINSICS}.intercepted`],
      stale: [old],
    });
    if (call.name === 'createCoroutineUnchecked' && isImported(CREATE, file)) {
      const now = 'createCoroutineUnintercepted';
      const edits = [replace(name, now), insert(site.end, chained(site, 'intercepted()'))];
      yield proposal(file, name, edits, extras(CREATE, now));
    }
    const start = useOf(SUSPEND, name, file);
    const [block] = site.arguments;
    if (start === undefined || !block || !site.argumentSpan) continue;
    const now = 'suspendCoroutineUninterceptedOrReturn';
    const lambda = lambdaOf(site);
    const passing = lambda
      ? rebound(lambda, 'unintercepted', '.intercepted()')
      : /^\w+$/.test(block.node.text) && block.node.text !== 'it'
        ? [
            replace(span(site.argumentSpan.start, block.node.start), ' { '),
            replace(span(block.node.end, site.end), '(it.intercepted()) }'),
          ]
        : undefined;
    if (passing) yield proposal(file, name, [renamed(name, lambda, now, start), passing], extras(SUSPEND, now));
  }
}
