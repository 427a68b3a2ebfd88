@file:OptIn(SymbolInternals::class, UnresolvedExpressionTypeAccess::class)

package ktmigrate

import org.jetbrains.kotlin.KtFakeSourceElementKind
import org.jetbrains.kotlin.diagnostics.*
import org.jetbrains.kotlin.fir.*
import org.jetbrains.kotlin.fir.declarations.*
import org.jetbrains.kotlin.fir.expressions.*
import org.jetbrains.kotlin.fir.references.*
import org.jetbrains.kotlin.fir.resolve.*
import org.jetbrains.kotlin.fir.resolve.diagnostics.ConeDiagnosticWithSingleCandidate
import org.jetbrains.kotlin.fir.symbols.*
import org.jetbrains.kotlin.fir.symbols.impl.FirCallableSymbol
import org.jetbrains.kotlin.fir.types.*
import org.jetbrains.kotlin.fir.visitors.FirVisitorVoid

/** Collects the types of expressions, what calls resolved to, and the declarations, file by file. */
class Facts(private val session: FirSession, scopes: ScopeSession, private val sources: List<FirFile>, private val names: Map<String, String>) : FirVisitorVoid() {
    private val tables = Tables(session, scopes, sources.associate { it.source?.treeStructure to names[it.sourceFile?.path] })
    private val files = mutableListOf<Map<String, Any?>>()
    private var expressions = mutableListOf<List<Int?>>()
    private var calls = mutableListOf<Map<String, Any?>>()
    private var declarations = mutableListOf<Int>()
    private var formerImports = mutableSetOf<String>()
    private val standIns = StandIns(session, tables)
    private val receivers = ArrayDeque<ConeKotlinType>()
    private val visited = HashSet<FirElement>()
    var usesFormerLibrary = false

    fun read() = sources.forEach { file ->
        expressions = mutableListOf()
        calls = mutableListOf()
        declarations = mutableListOf()
        formerImports = file.imports.mapNotNullTo(LinkedHashSet(), standIns::importedBy)
        file.acceptChildren(this)
        usesFormerLibrary = usesFormerLibrary || formerImports.isNotEmpty()
        files += mapOf(
            "path" to names[file.sourceFile?.path], "expressions" to expressions, "calls" to calls,
            "declarations" to declarations, "formerImports" to formerImports,
        )
    }

    fun answer(errors: List<Map<String, Any?>>) =
        mapOf("errors" to errors, "files" to files, "types" to tables.types, "symbols" to tables.symbols)

    fun describe(error: KtDiagnostic, path: String): Map<String, Any?> {
        val parameters = when (error) {
            is KtDiagnosticWithParameters1<*> -> listOf(error.a)
            is KtDiagnosticWithParameters2<*, *> -> listOf(error.a, error.b)
            is KtDiagnosticWithParameters3<*, *, *> -> listOf(error.a, error.b, error.c)
            is KtDiagnosticWithParameters4<*, *, *, *> -> listOf(error.a, error.b, error.c, error.d)
            else -> emptyList()
        }.flatMap { if (it is Iterable<*>) it else listOf(it) }
        val element = (error as? KtDiagnosticWithSource)?.element
        return mapOf(
            "path" to path, "name" to error.factoryName, "message" to error.renderMessage(),
            "start" to error.firstRange.startOffset, "end" to error.firstRange.endOffset,
            "element" to element?.let { listOf(it.startOffset, it.endOffset) },
            "symbols" to parameters.filterIsInstance<FirBasedSymbol<*>>().map(tables::symbol),
            "types" to parameters.filterIsInstance<ConeKotlinType>().map(tables::type),
            "words" to parameters.filter { it != null && it !is FirBasedSymbol<*> && it !is ConeKotlinType && it !is FirElement }.map { "$it" },
        )
    }

    override fun visitElement(element: FirElement) {
        if (!visited.add(element)) return
        val source = element.source
        val isWritten = source != null && source.kind !is KtFakeSourceElementKind
        if (element is FirExpression && isWritten) element.coneTypeOrNull?.let { expressions += listOf(source.startOffset, source.endOffset, tables.type(it)) }
        if (element is FirQualifiedAccessExpression && element !is FirThisReceiverExpression) call(element)
        formerImports += standIns.classesIn(element)
        if (isWritten && (element is FirClass || element is FirCallableDeclaration)) declarations += tables.symbol(element.symbol)

        val receiver = when (element) {
            is FirClass -> element.symbol.constructType()
            is FirCallableDeclaration -> element.receiverParameter?.typeRef?.coneTypeOrNull
            else -> null
        }
        receiver?.let(receivers::addFirst)
        element.acceptChildren(this)
        if (receiver != null) receivers.removeFirst()
    }

    private fun call(call: FirQualifiedAccessExpression) {
        val callee = call.calleeReference
        val candidate = ((callee as? FirErrorNamedReference)?.diagnostic as? ConeDiagnosticWithSingleCandidate)?.candidateSymbol
        val symbol = (callee as? FirResolvedNamedReference)?.resolvedSymbol ?: candidate
        val (whole, name) = call.source to callee.source
        if (symbol?.let(tables::formerRow) != null) {
            usesFormerLibrary = true
            if (whole == null || name == null) formerImports += "${(symbol as? FirCallableSymbol<*>)?.callableId?.asSingleFqName()}"
        }
        if (whole == null || name == null) return
        val receiver = call.explicitReceiver ?: call.extensionReceiver ?: call.dispatchReceiver
        val arguments = (call as? FirFunctionCall)?.resolvedArgumentMapping?.flatMap { (argument, parameter) ->
            ((argument as? FirVarargArgumentsExpression)?.arguments ?: listOf(argument)).map { listOf(it.source?.endOffset, parameter.name) }
        }
        calls += mapOf(
            "start" to whole.startOffset, "end" to whole.endOffset, "nameStart" to name.startOffset,
            "name" to (callee as? FirNamedReference)?.name, "symbol" to symbol?.let(tables::symbol),
            "isResolved" to !callee.isError(), "type" to call.coneTypeOrNull?.let(tables::type),
            "receiver" to receiver?.coneTypeOrNull?.let(tables::type), "arguments" to arguments,
            "typeArguments" to call.typeArguments.map { (it as? FirTypeProjectionWithVariance)?.typeRef?.coneTypeOrNull?.let(tables::type) },
            "implicitReceivers" to receivers.takeIf { call.explicitReceiver == null }?.map(tables::type),
        )
    }
}
