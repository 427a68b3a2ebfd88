// What kotlinx.coroutines has renamed or lost since its 0.x.
import type { FormerMember, NameRow } from './names.js';

export const KOTLINX = 'kotlinx.coroutines';
export const [SCOPE, JOB] = [`${KOTLINX}.CoroutineScope`, `${KOTLINX}.Job`];
export const [SENDER, RECEIVER] = [`${KOTLINX}.channels.SendChannel`, `${KOTLINX}.channels.ReceiveChannel`];

const row = (old: string, now: string, more: Partial<NameRow> = {}): NameRow => ({
  old: `${KOTLINX}.${old}`,
  now: `${KOTLINX}.${now}`,
  ...more,
});
const dispatcher = (old: string, member: string): NameRow => row(old, 'Dispatchers', { member });
const gone = (old: string, note: string): NameRow => ({ old: `${KOTLINX}.${old}`, note });

export const NAMES: readonly NameRow[] = [
  dispatcher('CommonPool', 'Default'),
  dispatcher('DefaultDispatcher', 'Default'),
  dispatcher('Unconfined', 'Unconfined'),
  dispatcher('Here', 'Unconfined'),
  dispatcher('IO', 'IO'),
  dispatcher('android.UI', 'Main'),
  dispatcher('swing.Swing', ''),
  dispatcher('javafx.JavaFx', ''),
  row('ThreadPoolDispatcher', 'ExecutorCoroutineDispatcher'),
  row('defer', 'async'),
  row('LazyDeferred', 'Deferred'),
  row('TimeoutException', 'TimeoutCancellationException'),
  row('JobCancellationException', 'CancellationException', {
    note: 'JobCancellationException is internal now, and CancellationException also stands for time-outs; check that they belong here',
  }),
  row('channels.buildChannel', 'channels.produce'),
  row('channels.ArrayChannel', 'channels.Channel'),
  row('channels.RendezvousChannel', 'channels.Channel'),
  row('channels.LinkedListChannel', 'channels.Channel', { argument: 'UNLIMITED' }),
  row('channels.ConflatedChannel', 'channels.Channel', { argument: 'CONFLATED' }),
  row('channels.ArrayBroadcastChannel', 'channels.BroadcastChannel'),
  row('channels.SubscriptionReceiveChannel', 'channels.ReceiveChannel'),
  row('channels.ProducerJob', 'channels.ReceiveChannel'),
  row('channels.ActorJob', 'channels.SendChannel'),
  { old: `${KOTLINX}.timeunit.TimeUnit`, now: 'java.util.concurrent.TimeUnit' },
  gone('android.HandlerContext', 'use handler.asCoroutineDispatcher(), whose type is HandlerDispatcher'),
  gone('EventLoop', 'use runBlocking, or a dispatcher of your own'),
  gone('lazyDefer', 'use async(context, CoroutineStart.LAZY)'),
  // calls.ts rewrites the calls of these.
  ...'run currentScope joinChildren join toCoroutineDispatcher future.toCompletableFuture sync.withMutex channels.sendBlocking'
    .split(' ')
    .map((name) => ({ old: `${KOTLINX}.${name}` })),
];

export const MEMBERS: readonly FormerMember[] = [
  [`${KOTLINX}.isActive`, SCOPE],
  [`${KOTLINX}.cancelChildren`, JOB],
  [`${KOTLINX}.selects.onTimeout`, `${KOTLINX}.selects.SelectBuilder`],
];

export interface CallRow {
  readonly old: string;
  readonly owner: string;
  readonly now: string;
  /** What follows the call. */
  readonly then?: readonly string[];
  /** And after that, if its value is used. */
  readonly value?: string;
  readonly imports?: readonly string[];
  readonly note?: string;
}

/** The library's own replacements swallow the failure of a channel, which the old calls threw. */
export const RETHROW = 'onClosed { if (it != null) throw it }';
export const ON_CLOSED = `${KOTLINX}.channels.onClosed`;

export const CALLS: readonly CallRow[] = [
  {
    old: 'offer',
    owner: SENDER,
    now: 'trySend',
    then: ['onClosed { throw it ?: ClosedSendChannelException("Channel was closed") }'],
    value: 'isSuccess',
    imports: [ON_CLOSED, `${KOTLINX}.channels.ClosedSendChannelException`],
  },
  { old: 'poll', owner: RECEIVER, now: 'tryReceive', then: [RETHROW], value: 'getOrNull()', imports: [ON_CLOSED] },
  {
    old: 'receiveOrNull',
    owner: RECEIVER,
    now: 'receiveCatching',
    then: [RETHROW],
    value: 'getOrNull()',
    imports: [ON_CLOSED],
  },
  {
    old: 'sendBlocking',
    owner: SENDER,
    now: 'trySendBlocking',
    then: ['getOrThrow()'],
    imports: [`${KOTLINX}.channels.trySendBlocking`],
  },
  { old: 'close', owner: RECEIVER, now: 'cancel' },
  { old: 'open', owner: `${KOTLINX}.channels.BroadcastChannel`, now: 'openSubscription' },
  { old: 'withMutex', owner: `${KOTLINX}.sync.Mutex`, now: 'withLock', imports: [`${KOTLINX}.sync.withLock`] },
  { old: 'isCompletedExceptionally', owner: JOB, now: 'run { isCancelled && isCompleted }' },
  { old: 'joinChildren', owner: JOB, now: 'children.toList().joinAll', imports: [`${KOTLINX}.joinAll`] },
  { old: 'context', owner: SCOPE, now: 'coroutineContext' },
  {
    old: 'toCoroutineDispatcher',
    owner: 'java.util.concurrent.Executor',
    now: 'asCoroutineDispatcher',
    imports: [`${KOTLINX}.asCoroutineDispatcher`],
  },
  {
    old: 'toCompletableFuture',
    owner: `${KOTLINX}.Deferred`,
    now: 'asCompletableFuture',
    imports: [`${KOTLINX}.future.asCompletableFuture`],
  },
  {
    old: 'invokeOnCompletion',
    owner: `${KOTLINX}.CancellableContinuation`,
    now: 'invokeOnCancellation',
    note: 'this handler now runs only if the continuation is cancelled, and there can be only one; check that it had no other work',
  },
];

/** Hidden since 1.5. */
export const CHANNEL_OPERATORS =
  /^(map|filter|flatMap|take|drop|distinct|zip|withIndex|first|last|single|elementAt|find|fold|reduce|sumBy|count|any|all|none|groupBy|associate|partition|(max|min)(By|With)|to(Set|Map|Channel|Collection|Mutable))(\p{Lu}\w*)?$/u;
