// Calls of kotlinx.coroutines that have another name, other parameters or another result.
import { insert, note, remove, replace, span, wrap } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isA } from '../../../src/rewrite/types.js';
import { isUnused, standsAlone, withSuffix, type CallSite } from '../calls/call-site.js';
import {
  chained,
  isImported,
  isOn,
  lambdaOf,
  listOf,
  proposal,
  rebound,
  removeArgument,
  renamed,
  useOf,
  withOwnMembers,
} from './edits.js';
import { wasOf0x } from './era.js';
import { CALLS, CHANNEL_OPERATORS, JOB, KOTLINX, ON_CLOSED, RECEIVER, RETHROW, SCOPE } from './tables.js';

type Rule = (site: CallSite, file: CompiledFile) => Iterable<Proposal | Note>;

/** A call of the project's own, or one that today's library takes, is left alone. */
const isRefused = ({ call, callee }: CallSite, { errors }: CompiledFile): boolean =>
  !call.symbol?.place && (!call.isResolved || errors.some(({ start }) => start === callee.last.start));

const byTable: Rule = function* (site, file) {
  const { call } = site;
  const name = site.callee.last;
  const row = CALLS.find(({ old, owner }) => old === call.name && isOn(call, owner));
  if (!isRefused(site, file)) return;
  if (row) {
    const members = [...(row.then ?? []), ...(row.value && !isUnused(site) ? [row.value] : [])];
    const edits = [
      renamed(name, lambdaOf(site), row.now.includes('{') ? withOwnMembers(row.now, site.callee, file) : row.now),
      members.length > 0 ? insert(site.end, chained(site, ...members)) : [],
    ];
    const notes = row.note ? [note('changed-behaviour', name, row.note)] : [];
    yield proposal(file, name, edits, { imports: row.imports ?? [], notes });
  } else if (call.name === 'onReceiveOrNull' && isOn(call, RECEIVER)) {
    const block = site.callee.next?.is('trailingLambda') ? site.callee.next.child('lambda') : undefined;
    if (!block) return;
    const edits = [renamed(name, block, 'onReceiveCatching'), rebound(block, 'result', `.${RETHROW}.getOrNull()`)];
    yield proposal(file, name, edits, { imports: [ON_CLOSED] });
  } else if (CHANNEL_OPERATORS.test(call.name) && isA(call.receiver, RECEIVER)) {
    yield note('removed-library', name, `${call.name} of a channel is gone; use it on consumeAsFlow()`);
  }
};

/** Beside it stands the standard library's `run`, which takes only a block. */
const run: Rule = function* (site, file) {
  const name = site.callee.last;
  const start = site.arguments.length > 1 && isRefused(site, file) ? useOf(`${KOTLINX}.run`, name, file) : undefined;
  if (start !== undefined)
    yield proposal(file, name, [renamed(name, lambdaOf(site), 'withContext', start)], {
      imports: [`${KOTLINX}.withContext`],
    });
};

/** Unlike `coroutineScope`, it did not wait for what it started. */
const currentScope: Rule = function* (site, file) {
  const name = site.callee.last;
  const start = isRefused(site, file) ? useOf(`${KOTLINX}.currentScope`, name, file) : undefined;
  if (start === undefined || site.typeArguments) return;
  const edits = renamed(name, lambdaOf(site), 'CoroutineScope(currentCoroutineContext()).run', start);
  yield proposal(file, name, edits, { imports: [SCOPE, `${KOTLINX}.currentCoroutineContext`] });
};

const TIMED =
  /^kotlinx\.coroutines\.(delay|withTimeout(OrNull)?|channels\.ticker|selects\.(SelectBuilder\.)?onTimeout)$/;
const IN_MILLISECONDS = new Map([
  ['time', 'timeMillis'],
  ['delay', 'delayMillis'],
  ['initialDelay', 'initialDelayMillis'],
]);

/** A time is a Long of milliseconds. */
const times: Rule = function* (site, file) {
  const { call } = site;
  const name = site.callee.last;
  const paths = call.symbol
    ? [call.symbol.qualifiedName]
    : ['', 'selects.'].map((part) => `${KOTLINX}.${part}${call.name}`).filter((path) => isImported(path, file));
  if (call.symbol?.place || !paths.some((path) => TIMED.test(path))) return;
  const given = listOf(site);
  const unit = given.find(({ value }) => isA(file.typeAt(value), 'java.util.concurrent.TimeUnit'));
  const isMillis = !unit || /\bMILLISECONDS$/.test(unit.value.text);
  const amounts = given.filter(({ name }, index) =>
    name ? IN_MILLISECONDS.has(name) : index === 0 || (index === 2 && call.name === 'ticker' && !!unit),
  );
  // The unit comes to be evaluated first, and once for each amount.
  if (amounts.length === 0 || (unit && !/^[\w.]+$/.test(unit.value.text))) return;
  const edits = amounts.flatMap(({ node, name, value }) => [
    ...(name ? [replace(node.first, IN_MILLISECONDS.get(name) as string)] : []),
    ...(isMillis ? [] : wrap(value, `${unit.value.text}.toMillis(`, ')')),
    ...(isA(file.typeAt(value), 'kotlin.Int') && !unit && !/^[\d_ *+]+$/.test(value.text)
      ? withSuffix(value, '.toLong()')
      : []),
  ]);
  const message = 'this time is now cut to whole milliseconds; check that it is never less than one';
  const notes =
    unit && !/\b((MILLI)?SECONDS|MINUTES|HOURS|DAYS)$/.test(unit.value.text)
      ? [note('changed-behaviour', unit.node, message)]
      : [];
  if (unit) edits.push(removeArgument(unit.node));
  const stale = ['java.util.concurrent.TimeUnit'];
  if (edits.length > 0) yield proposal(file, name, edits, { notes, stale: unit ? stale : [] });
};

/** It took any exception, and told whether it had an effect. */
const cancel: Rule = function* (site, file) {
  const { call } = site;
  const name = site.callee.last;
  if (!/^cancel(Children)?$/.test(call.name) || call.symbol?.place) return;
  if (!isOn(call, JOB, RECEIVER, 'kotlin.coroutines.CoroutineContext')) return;
  const [cause, other] = listOf(site);
  const type = cause && !other ? file.typeAt(cause.value) : undefined;
  if (cause && isA(type, 'kotlin.Throwable') && !isA(type, 'java.util.concurrent.CancellationException')) {
    const message = `${call.name} takes only a CancellationException now, so this cause is wrapped in one: it no longer fails the parent, and is not thrown as it is`;
    yield proposal(file, cause.node, wrap(cause.value, 'CancellationException("Cancelled", ', ')'), {
      imports: [`${KOTLINX}.CancellationException`],
      notes: [note('changed-behaviour', name, message)],
    });
    return;
  }
  if (call.name !== 'cancel' || !call.isResolved || !site.argumentSpan || !isTaken(site)) return;
  if (!wasOf0x(file.project)) return;
  const isPlain = isA(call.receiver, JOB) && !cause;
  if (isPlain)
    yield proposal(file, name, [
      replace(
        span(name.start, site.end),
        withOwnMembers('run { (!isCompleted && !isCancelled).also { cancel() } }', site.callee, file),
      ),
    ]);
  else
    yield note(
      'changed-behaviour',
      name,
      'cancel no longer tells whether it had an effect; ask for the state before the call',
    );
};

/** The end of a lambda, or of a function with no type, is mostly there for its effect, and a caller that wants a Boolean gets an error. */
function isTaken(site: CallSite): boolean {
  const around = site.operand.parent?.parent;
  const isStored = !!around?.is('value') && !!(around.parent?.is('property') || around.parent?.child('declaredType'));
  return (
    !standsAlone(site) ||
    !!site.operand.previous ||
    isStored ||
    !!around?.is('argument', 'condition', 'template', 'parenthesized', 'jump')
  );
}

/** The builders of reactive streams have no scope again. */
const reactive: Rule = function* (site, file) {
  const [scope, other] = site.receiver;
  const isBuilder = /^(rx(Single|Maybe|Completable|Observable|Flowable)|mono|flux|publish)$/.test(site.call.name);
  if (isBuilder && scope?.text === 'GlobalScope' && !other && isRefused(site, file))
    yield proposal(file, scope, [remove(span(scope.start, site.callee.last.start))], {
      stale: [`${KOTLINX}.GlobalScope`],
    });
};

export const CALL_RULES: readonly Rule[] = [byTable, run, currentScope, times, cancel, reactive];
