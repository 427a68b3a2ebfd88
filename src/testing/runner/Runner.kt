// Runs a module's tests for ktmigrate, in a JVM of their own. src/testing/events.ts describes what it tells.
package ktmigrate

import java.io.File
import java.io.InputStream
import java.io.PrintStream
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Modifier
import kotlin.concurrent.thread

/** Takes the mark of its lines, and a file with the names of the classes that may be tests. */
fun main(args: Array<String>) {
    val events = Events(args[0], PrintStream(System.out, false, Charsets.UTF_8))
    val input = System.`in`
    System.setIn(InputStream.nullInputStream())
    System.setOut(System.err)
    // The input ends when the time is up, or when ktmigrate is killed.
    thread(isDaemon = true, name = "ktmigrate") {
        input.readAllBytes()
        events.stopped()
        end()
    }
    Runtime.getRuntime().addShutdownHook(thread(start = false) { events.stopped(); endChildren() })

    val found = File(args[1]).readLines().mapNotNull { name ->
        events.guarded(name) {
            val type = Class.forName(name, false, ClassLoader.getSystemClassLoader())
            if (canBeTest(type)) FRAMEWORKS.find { it.claims(type) }?.let { it to type } else null
        }
    }
    for ((framework, types) in found.groupBy({ it.first }, { it.second })) {
        events.guarded(types.first().name) { framework.run(types, events) }
    }
    events.done()
    // A test may have left threads running.
    end()
}

private fun canBeTest(type: Class<*>) = !Modifier.isAbstract(type.modifiers) && !type.isAnonymousClass && !type.isLocalClass &&
    (!type.isMemberClass || Modifier.isStatic(type.modifiers))

private fun endChildren() = ProcessHandle.current().descendants().forEach { it.destroyForcibly() }

private fun end() {
    endChildren()
    Runtime.getRuntime().halt(0)
}

/** A test, or a whole class if it has no method. */
data class TestId(val className: String?, val method: String?)

class Events(private val mark: String, private val output: PrintStream) {
    @Volatile private var testThread = Thread.currentThread()

    fun started(test: TestId) {
        testThread = Thread.currentThread()
        tell("started", test)
    }

    fun passed(test: TestId) = tell("passed", test)

    fun skipped(test: TestId) = tell("skipped", test)

    fun failed(test: TestId, cause: Throwable?) = tell("failed", test, *describe(cause))

    fun missing(test: TestId, artifact: String) = tell("missing", test, "message" to artifact)

    fun done() = tell("done", null)

    /** Tells where the tests are as the JVM ends: at a call of exit, or wherever they hang. */
    fun stopped() {
        val exit = Thread.getAllStackTraces().values.find { frames -> frames.any { it.className == "java.lang.Runtime" && it.methodName == "exit" } }
        tell(if (exit == null) "stopped" else "exited", null, "frames" to (exit ?: testThread.stackTrace).map(::describe))
    }

    /** What goes wrong here is no test's failure, and keeps tests from running. */
    fun <T> guarded(className: String, action: () -> T): T? = try {
        action()
    } catch (error: Throwable) {
        tell("broken", TestId(className, null), *describe((error as? InvocationTargetException)?.cause ?: error))
        null
    }

    private fun describe(error: Throwable?): Array<Pair<String, Any?>> {
        val chain = generateSequence(error) { it.cause }.take(MOST_CAUSES).toList()
        val messages = chain.map { runCatching { it.toString() }.getOrDefault(it.javaClass.name).take(LONGEST_MESSAGE) }
        val root = messages.lastOrNull()?.takeUnless { it in messages.first() }
        return arrayOf(
            "exception" to error?.javaClass?.name,
            "message" to listOfNotNull(messages.firstOrNull(), root).joinToString(", caused by "),
            "frames" to chain.asReversed().flatMap { it.stackTrace.asList() }.distinct().map(::describe),
        )
    }

    private fun describe(frame: StackTraceElement) = mapOf("className" to frame.className, "file" to frame.fileName, "line" to frame.lineNumber)

    private fun tell(kind: String, test: TestId?, vararg details: Pair<String, Any?>) {
        output.println("\n$mark " + json(mapOf("kind" to kind, "className" to test?.className, "method" to test?.method, *details)))
        output.flush()
    }
}

private const val MOST_CAUSES = 10
private const val LONGEST_MESSAGE = 1000
