// Runs Kotlin's compiler for ktmigrate. It decides nothing: src/compiler/protocol.ts describes what it is asked and answers.
package ktmigrate

import java.io.DataInputStream
import java.io.EOFException
import java.io.File
import java.io.PrintStream
import java.util.concurrent.atomic.AtomicBoolean
import kotlin.concurrent.thread
import kotlin.system.exitProcess

class Request(val tool: String, val sources: Map<String, String>, val arguments: List<String>, val output: String)

private fun DataInputStream.readText() = String(readNBytes(readInt()))

private fun DataInputStream.readTexts() = List(readInt()) { readText() }

private const val STACK_BYTES = 256L shl 20

fun main(args: Array<String>) {
    val scratch = File(args[0]).apply { mkdirs() }.canonicalFile
    Runtime.getRuntime().addShutdownHook(thread(start = false) { synchronized(scratch) { scratch.deleteRecursively() } })
    val answers = PrintStream(System.out, false, Charsets.UTF_8)
    System.setOut(System.err)
    val input = DataInputStream(System.`in`.buffered())
    val isCompiling = AtomicBoolean()
    var requests = 0
    // This thread only listens, so that the end of the input ends the process even while the compiler is stuck.
    try {
        while (true) {
            val request = Request(input.readText(), input.readTexts().zip(input.readTexts()).toMap(), input.readTexts(), input.readText())
            val files = if (request.tool == "javac") null else synchronized(scratch) { lay(request.sources, File(scratch, "sources")) }
            val number = ++requests
            isCompiling.set(true)
            Thread(null, {
                val answer = runCatching { if (files == null) compileJava(request) else compile(request, files, scratch) }
                isCompiling.set(false)
                answers.println("\nanswer $number " + json(answer.getOrElse { mapOf("crash" to it.toString()) }))
                answers.flush()
            }, "compiler", STACK_BYTES).start()
        }
    } catch (_: EOFException) {
        synchronized(scratch) { scratch.deleteRecursively() }
        // Unlike a halt, an exit lets the JVM write its archive of classes. Nobody waits for that after a kill.
        if (isCompiling.get()) Runtime.getRuntime().halt(1)
        exitProcess(0)
    }
}

/** Gives the name of each source by the path of its copy. A folder for each keeps any name from leaving the tree. */
private fun lay(sources: Map<String, String>, folder: File): Map<String, String> {
    folder.deleteRecursively()
    return sources.entries.withIndex().associate { (index, source) ->
        val copy = File(folder, "$index/${File(source.key).nameWithoutExtension}.kt")
        copy.parentFile.mkdirs()
        copy.writeText(source.value)
        copy.path to source.key
    }
}
