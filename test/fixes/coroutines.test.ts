import { expect, test } from 'vitest';
import { withTodaysCoroutines } from '../../src/builds/coroutines.js';
import { withKotlinsJars } from '../../src/compiler/arguments.js';
import { SAME } from '../helpers/cases.js';
import { tree } from '../helpers/command.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { compileIn, fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('coroutines');

/** A case from one text, where `«old|new»` marks each change. */
const marked = (text, options) => [...['$1', '$2'].map((side) => text.replace(/«([^|]*)\|([^»]*)»/g, side)), options];
const build = (version) => ({
  'build.gradle': `ext.kotlin_version = '1.2.71'\ndependencies { compile 'org.jetbrains.kotlinx:kotlinx-coroutines-core:${version}' }`,
});
const STAR = 'import kotlinx.coroutines«.experimental|».*';

fixCases(
  compilers,
  {},
  {
    'a continuation keeps its methods, its overrides and its delegate': marked(
      `import kotlin.coroutines«.experimental|».*
class Result
val log = ArrayList<String>()
open class Sink : Continuation<Int> {
    override val context = EmptyCoroutineContext
    «override|open» fun resume(value: Int) { log += "value $value" }
    «final override |»fun resumeWithException(exception: Throwable) { log += "error" } // last«|
    override fun resumeWith(result: kotlin.Result<Int>) = result.fold(::resume, ::resumeWithException)»
}
class Twice : Sink() {
    override fun resume(value: Int) = super.resume(value * 2)
}
class Next(«|private val »to: Continuation<Int>, val step: Int) : Continuation<Int> by to {
    «override |»fun resume(value: Int) { log += "next \${value + step}" }«|
    override fun resumeWith(result: kotlin.Result<Int>) = result.fold(::resume, { to.resumeWith(result) })»
}
fun go(): List<String> {
    for (each in listOf<Continuation<Int>>(Twice(), Next(Sink(), 5))) {
        each.resume(1)
        each.resumeWithException(Error())
    }
    return log
}`,
      { shows: ['go()', '[value 2, error, next 6, error]'] },
    ),
    'the intrinsics still intercept': marked(
      `import kotlin.coroutines«.experimental|».*
import kotlin.coroutines«.experimental|».intrinsics.*
var count = 0
object Counting : AbstractCoroutineContextElement(ContinuationInterceptor), ContinuationInterceptor {
    override fun <T> interceptContinuation(continuation: Continuation<T>) =
        Continuation<T>(this) { count++; continuation.resumeWith(it) }
}
lateinit var parked: Continuation<Unit>
suspend fun park(): Unit = suspendCoroutine«|Unintercepted»OrReturn {«| unintercepted ->»
    «|val it = unintercepted.intercepted()
    »parked = it
    return@suspendCoroutine«|Unintercepted»OrReturn COROUTINE_SUSPENDED
}
fun go(body: suspend () -> Unit): Int {
    body.createCoroutine«Unchecked|Unintercepted»(Continuation(Counting) {})«|.intercepted()».resume(Unit)
    parked.resume(Unit)
    return count
}`,
      { shows: ['go { park() }', '2'] },
    ),
    'a string that names the package is reported': [
      'val a = "kotlin.coroutines.experimental.Continuation" // kotlin.coroutines.experimental',
      SAME,
      { reports: ['changed-behaviour'] },
    ],
    'before 0.26, a builder takes nothing from the scope around it': marked(
      `${STAR}«|
import kotlin.coroutines.EmptyCoroutineContext»
fun go(none: Job?) = runBlocking {
    val parent = Job()
    val jobs = listOf(
        «|GlobalScope.»launch { delay(9000) },
        «|GlobalScope.»launch(«CommonPool, parent =|Dispatchers.Default +» parent) { delay(9000) },
        «|GlobalScope.»launch(«parent = |»parent) { delay(9000) },
        «|GlobalScope.»launch(«Unconfined, parent = none|Dispatchers.Unconfined + (none ?: EmptyCoroutineContext)») { delay(9000) },
        «|GlobalScope.»launch(«context, false|coroutineContext, CoroutineStart.LAZY») { }
    )
    coroutineContext.cancelChildren()
    parent.cancel()
    «run(CommonPool)|withContext(Dispatchers.Default)» { return@«run|withContext» jobs.map { it.isCancelled } }
}`,
      { files: build('0.22.5'), shows: ['go(null)', '[false, true, true, false, true]'] },
    ),
    'from 0.26, only a builder with no scope is global': marked(
      `${STAR}
fun start() = «|GlobalScope.»async { async { 1 }.await() }
suspend fun later() = «currentScope|CoroutineScope(currentCoroutineContext()).run» { async { 2 } }
fun go() = runBlocking { start().await() + later().await() }`,
      { files: build('0.30.2'), shows: ['go()', '3'] },
    ),
    'of an unknown version, a builder in a scope is reported': marked(
      `${STAR}\nfun go() = runBlocking { «|GlobalScope.»launch { } }`,
      { reports: ['changed-behaviour'] },
    ),
    'a child that can now fail its parent is reported, and so is a this that moved': marked(
      `${STAR}
class A { fun go() = runBlocking { «|GlobalScope.»async(coroutineContext) { 1 }; withContext(NonCancellable) { "$this" + this } } }`,
      { reports: Array(3).fill('changed-behaviour') },
    ),
    'imports by name follow': marked(
      `«import kotlinx.coroutines.experimental.android.UI
|»import kotlinx.coroutines«.experimental|».launch«|
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.GlobalScope
import kotlinx.coroutines.isActive»
class Screen(val isActive: Boolean) {
    fun show() = «|GlobalScope.»launch(«UI|Dispatchers.Main») { println(isActive) }
}
`,
    ),
    'times are milliseconds, and cancel still tells its effect': marked(
      `${STAR}
import java.util.concurrent.TimeUnit
fun go(n: Int) = runBlocking {
    delay(n«|.toLong()»)
    delay(«time|timeMillis» = 1«, unit = TimeUnit.MILLISECONDS|»)
    val job = Job()
    val first = job.«cancel()|run { (!isCompleted && !isCancelled).also { cancel() } }»
    job.cancel()
    withTimeout(«9, TimeUnit.SECONDS|TimeUnit.SECONDS.toMillis(9)») { first }
}`,
      { shows: ['go(1)', 'true'] },
    ),
    'a closed channel still throws': marked(
      `${STAR}
import kotlinx.coroutines«.experimental|».channels.*
fun go(): List<Any?> {
    val channel = «LinkedListChannel<Int>(|Channel<Int>(Channel.UNLIMITED»)
    fun put() = channel.«offer(1)|trySend(1).onClosed { throw it ?: ClosedSendChannelException("Channel was closed") }.isSuccess»
    fun take() = channel.«poll()|tryReceive().onClosed { if (it != null) throw it }.getOrNull()»
    val open = listOf(put(), take(), take())
    channel.close(Error())
    return open + runCatching { put() }.isFailure + runCatching { take() }.isFailure
}`,
      { shows: ['go()', '[true, 1, null, true, true]'] },
    ),
    'a project that is the library keeps its package': [
      `import kotlinx.coroutines.experimental.*\nval a = launch { }`,
      SAME,
      { files: { 'Own.kt': 'package kotlinx.coroutines.experimental\nfun launch(block: () -> Unit) = block()' } },
    ],
  },
);

test('the build is told to leave 0.x', async () => {
  const folder = tree({ ...build('0.22.5'), 'A.kt': 'val a = kotlinx.coroutines.experimental.Job()' });
  const { files } = await compileIn(folder, compilers);
  expect(files.flatMap(({ findings }) => findings.map(({ message }) => message))).toContainEqual(
    expect.stringContaining("kotlinx-coroutines-core 0.x does not work with today's Kotlin: use 1.8.0 or later"),
  );
});

test("today's jars take the place of 0.x", () => {
  const asked = (module, version) =>
    withTodaysCoroutines({ group: 'org.jetbrains.kotlinx', artifact: `kotlinx-coroutines-${module}`, version }).map(
      (each) => each.version,
    );
  expect([asked('core', '0.22.5'), asked('swing', '0.22.5'), asked('core', '1.3.0')]).toEqual([
    [],
    ['1.8.0'],
    ['1.3.0'],
  ]);
  const settings = { libraries: ['kotlinx-coroutines-core-jvm'] };
  const jars = withKotlinsJars(['lib/kotlinx-coroutines-core-0.22.5.jar'], settings, 'home');
  expect(jars.filter((path) => path.includes('coroutines'))).toEqual([expect.stringMatching(/core-jvm\.jar$/)]);
});
