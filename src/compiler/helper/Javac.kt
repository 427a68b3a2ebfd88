package ktmigrate

import java.net.URI
import java.util.Locale
import javax.tools.*

private class JavaSource(val path: String, private val text: String) : SimpleJavaFileObject(URI("source", null, "/$path", null), JavaFileObject.Kind.SOURCE) {
    override fun getCharContent(ignoreEncodingErrors: Boolean) = text
}

/** Compiles the texts as ktmigrate has decoded them, so their encodings do not matter here. */
fun compileJava(request: Request): Map<String, Any?> {
    val javac = ToolProvider.getSystemJavaCompiler() ?: return mapOf("lacksCompiler" to true)
    val diagnostics = DiagnosticCollector<JavaFileObject>()
    javac.getStandardFileManager(diagnostics, Locale.ROOT, null).use { files ->
        val sources = request.sources.map { (path, text) -> JavaSource(path, text) }
        javac.getTask(null, files, diagnostics, request.arguments, null, sources).call()
    }
    val errors = diagnostics.diagnostics.filter { it.kind == Diagnostic.Kind.ERROR }
    return mapOf("errors" to errors.map {
        mapOf("path" to (it.source as? JavaSource)?.path, "start" to it.position.toInt(), "name" to it.code, "message" to it.getMessage(Locale.ROOT))
    })
}
