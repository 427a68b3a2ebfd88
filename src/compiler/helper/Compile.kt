package ktmigrate

import com.intellij.openapi.util.Disposer
import java.io.File
import org.jetbrains.kotlin.cli.common.arguments.K2JVMCompilerArguments
import org.jetbrains.kotlin.cli.common.arguments.parseCommandLineArguments
import org.jetbrains.kotlin.cli.common.arguments.validateArguments
import org.jetbrains.kotlin.cli.common.diagnosticsCollector
import org.jetbrains.kotlin.cli.common.messages.*
import org.jetbrains.kotlin.cli.jvm.compiler.setupIdeaStandaloneExecution
import org.jetbrains.kotlin.cli.pipeline.ArgumentsPipelineArtifact
import org.jetbrains.kotlin.cli.pipeline.jvm.*
import org.jetbrains.kotlin.config.Services
import org.jetbrains.kotlin.diagnostics.Severity
import org.jetbrains.kotlin.platform.jvm.JvmPlatforms
import org.jetbrains.kotlin.util.PerformanceManagerImpl

/** The front end, and code generation too if that found nothing to mend. Classes are written only if the request says where. */
fun compile(request: Request, files: Map<String, String>, scratch: File): Map<String, Any?> {
    val output = request.output.ifEmpty { File(scratch, "classes").path }
    val arguments = parseCommandLineArguments<K2JVMCompilerArguments>(request.arguments + listOf("-d", output) + files.keys)
    val unknown = arguments.errors?.unknownExtraFlags?.firstOrNull()?.let { "Unknown flag: $it" }
    (validateArguments(arguments.errors) ?: unknown)?.let { return mapOf("refusal" to it) }
    val messages = MessageCollectorImpl()
    val grouping = GroupingMessageCollector(messages, false, false)
    val disposable = Disposer.newDisposable()
    try {
        setupIdeaStandaloneExecution()
        val performance = PerformanceManagerImpl(JvmPlatforms.defaultJvmPlatform, "ktmigrate")
        val configured = JvmConfigurationPipelinePhase.executePhase(
            ArgumentsPipelineArtifact(arguments, Services.EMPTY, disposable, grouping, performance),
        )
        val collector = configured.configuration.diagnosticsCollector
        val analysed = JvmFrontendPipelinePhase.executePhase(configured)
        val module = analysed?.frontendOutput?.outputs?.single()
        val facts = module?.let { Facts(it.session, it.scopeSession, it.fir, files).apply { read() } }

        if (facts != null && !collector.hasErrors && !facts.usesFormerLibrary) {
            val lowered = JvmFir2IrPipelinePhase.executePhase(analysed)?.takeUnless { collector.hasErrors }
            val generated = lowered?.let(JvmBackendPipelinePhase::executePhase)
            if (generated != null && !collector.hasErrors && request.output.isNotEmpty()) JvmWriteOutputsPhase.executePhase(generated)
        }
        grouping.flush()
        val errors = collector.diagnosticsByFile.flatMap { (file, all) -> all.filter { it.severity == Severity.ERROR }.map { file?.path to it } }
        val (placed, general) = errors.partition { (path) -> facts != null && path in files }
        val complaints = general.map { it.second.renderMessage() } + messages.errors.map { it.message }
        if (facts == null || complaints.isNotEmpty()) return mapOf((if (facts == null) "refusal" else "crash") to complaints.joinToString("; "))
        return facts.answer(placed.map { (path, error) -> facts.describe(error, files.getValue(path!!)) })
    } finally {
        Disposer.dispose(disposable)
    }
}
