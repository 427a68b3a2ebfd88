@file:OptIn(SymbolInternals::class, DirectDeclarationsAccess::class)

package ktmigrate

import org.jetbrains.kotlin.fir.*
import org.jetbrains.kotlin.fir.declarations.*
import org.jetbrains.kotlin.fir.declarations.utils.*
import org.jetbrains.kotlin.fir.expressions.*
import org.jetbrains.kotlin.fir.resolve.*
import org.jetbrains.kotlin.fir.resolve.providers.symbolProvider
import org.jetbrains.kotlin.fir.scopes.*
import org.jetbrains.kotlin.fir.symbols.*
import org.jetbrains.kotlin.fir.symbols.impl.*
import org.jetbrains.kotlin.fir.types.*
import org.jetbrains.kotlin.name.FqName
import org.jetbrains.kotlin.name.Name

private val MEMBERS_OF_ANY = setOf("equals", "hashCode", "toString")
private val DEFAULT_PACKAGES = listOf("", ".collections", ".io", ".ranges", ".sequences", ".text").map { FqName("kotlin$it") }

/** Describes each type and symbol once, and gives its number. */
class Tables(private val session: FirSession, private val scopes: ScopeSession, private val pathsByTree: Map<Any?, String?>) {
    val types = mutableListOf<Map<String, Any?>>()
    val symbols = mutableListOf<Map<String, Any?>>()
    private val numbers = HashMap<Any, Int>()

    private fun MutableList<Map<String, Any?>>.numberOf(key: Any, describe: () -> Map<String, Any?>): Int {
        numbers[key]?.let { return it }
        val number = size
        numbers[key] = number
        add(emptyMap())
        this[number] = describe()
        return number
    }

    fun type(written: ConeKotlinType): Int = types.numberOf(written) {
        val type = written.fullyExpandedType(session).lowerBoundIfFlexible().unwrapDefinitelyNotNull()
        val parameter = (type as? ConeTypeParameterType)?.lookupTag?.typeParameterSymbol
        val bounds = when (type) {
            is ConeIntersectionType -> type.intersectedTypes
            is ConeCapturedType -> type.constructor.supertypes.orEmpty()
            is ConeIntegerLiteralType -> listOf(type.getApproximatedType())
            else -> parameter?.resolvedBounds?.map { it.coneType }.orEmpty()
        }
        mapOf(
            "name" to (parameter?.name ?: type.classId.takeUnless { type is ConeErrorType }?.asSingleFqName()),
            "isNullable" to written.isMarkedNullable, "isPlatform" to (written is ConeFlexibleType), "isError" to (type is ConeErrorType),
            "symbol" to (parameter ?: type.toClassSymbol(session))?.let(::symbol), "bounds" to bounds.map(::type),
            "arguments" to type.typeArguments.map { it.type?.let(::type) },
            "variances" to type.typeArguments.map { it.kind.name },
        )
    }

    private fun ConeKotlinType.unwrapDefinitelyNotNull() = (this as? ConeDefinitelyNotNullType)?.original ?: this

    fun symbol(seen: FirBasedSymbol<*>): Int = symbols.numberOf(seen) {
        val callable = seen as? FirCallableSymbol<*>
        val original = callable?.unwrapFakeOverrides() ?: seen
        val member = original.fir as? FirMemberDeclaration
        val parameter = seen as? FirTypeParameterSymbol
        val source = original.source?.takeIf { original.origin == FirDeclarationOrigin.Source }
        val deprecation = annotation(original, "Deprecated")
        val replaceWith = deprecation?.argument("replaceWith")
        mapOf(
            "kind" to kindOf(seen),
            "name" to (callable?.name ?: parameter?.name ?: (seen as? FirClassLikeSymbol<*>)?.name),
            "qualifiedName" to ((original as? FirCallableSymbol<*>)?.callableId?.asSingleFqName() ?: (seen as? FirClassLikeSymbol<*>)?.classId?.asSingleFqName()),
            "path" to source?.let { pathsByTree[it.treeStructure] },
            "start" to source?.startOffset, "end" to source?.endOffset,
            "isJava" to (original.origin is FirDeclarationOrigin.Java || original.origin == FirDeclarationOrigin.Enhancement),
            "isJavaGetter" to (original is FirSyntheticPropertySymbol),
            "visibility" to member?.visibility?.name, "isAbstract" to member?.isAbstract, "isInline" to member?.isInline,
            "receiver" to callable?.fir?.receiverParameter?.typeRef?.coneTypeOrNull?.let(::type),
            "type" to callable?.fir?.returnTypeRef?.coneTypeOrNull?.let(::type),
            "typeParameters" to member?.typeParameters?.map { symbol(it.symbol) },
            "parameters" to (seen as? FirFunctionSymbol<*>)?.valueParameterSymbols?.map {
                mapOf("name" to it.name, "type" to it.fir.returnTypeRef.coneTypeOrNull?.let(::type), "isVararg" to it.isVararg, "hasDefault" to it.hasDefaultValue)
            },
            "supertypes" to ((seen as? FirClassSymbol<*>)?.resolvedSuperTypes ?: parameter?.resolvedBounds?.map { it.coneType })?.map(::type),
            "overridesOfAny" to (seen as? FirClassSymbol<*>)?.declarationSymbols?.filterIsInstance<FirNamedFunctionSymbol>()
                ?.filter { it.origin !is FirDeclarationOrigin.Synthetic }?.map { it.name.asString() }?.filter { it in MEMBERS_OF_ANY },
            "overridden" to (original as? FirCallableSymbol<*>)?.takeIf { source != null && it.isOverride }?.let(::overriddenBy)?.map(::symbol),
            "namesakes" to (original as? FirNamedFunctionSymbol)?.takeIf { source != null }?.let(::namesakesOf)?.map(::symbol),
            "replaceWith" to replaceWith?.argument("expression")?.constants()?.firstOrNull(),
            "imports" to replaceWith?.argument("imports")?.constants(),
            "formerRow" to formerRow(original),
        )
    }

    /** The row of ktmigrate's tables that a stand-in for a function of the old library was made from. */
    fun formerRow(symbol: FirBasedSymbol<*>): Any? = annotation(symbol, "Former")?.argument("row")?.constants()?.firstOrNull()

    private fun annotation(symbol: FirBasedSymbol<*>, name: String) =
        symbol.fir.annotations.find { it.annotationTypeRef.coneTypeOrNull?.classId?.asFqNameString() == "kotlin.$name" }

    private fun FirExpression.argument(name: String): FirExpression? = when (this) {
        is FirAnnotation -> argumentMapping.mapping[Name.identifier(name)]
        is FirFunctionCall -> resolvedArgumentMapping?.entries?.find { it.value.name.asString() == name }?.key
        else -> null
    }

    private fun FirExpression.constants(): List<Any?> = when (this) {
        is FirLiteralExpression -> listOf(value)
        is FirVarargArgumentsExpression -> arguments.flatMap { it.constants() }
        is FirCall -> arguments.flatMap { it.constants() }
        is FirWrappedArgumentExpression -> expression.constants()
        else -> emptyList()
    }

    @OptIn(ScopeFunctionRequiresPrewarm::class)
    private fun overriddenBy(member: FirCallableSymbol<*>): List<FirCallableSymbol<*>> {
        val owner = member.containingClassLookupTag()?.toClassSymbol(session) ?: return emptyList()
        val scope = owner.unsubstitutedScope(session, scopes, true, null)
        scope.processFunctionsByName(member.name) {}
        scope.processPropertiesByName(member.name) {}
        return scope.getDirectOverriddenMembers(member, true)
    }

    private fun namesakesOf(own: FirNamedFunctionSymbol): List<FirNamedFunctionSymbol>? {
        if (own.fir.receiverParameter == null || own.callableId.className != null || own.callableId.isLocal) return null
        return DEFAULT_PACKAGES.flatMap { session.symbolProvider.getTopLevelFunctionSymbols(it, own.name) }
            .filter { it.fir.receiverParameter != null && it.fir.visibility.isPublicAPI && annotation(it, "SinceKotlin") == null }
    }

    private fun kindOf(symbol: FirBasedSymbol<*>) = when (symbol) {
        is FirConstructorSymbol -> "constructor"
        is FirAnonymousFunctionSymbol -> "lambda"
        is FirFunctionSymbol<*> -> "function"
        is FirValueParameterSymbol -> "parameter"
        is FirVariableSymbol<*> -> "property"
        is FirTypeParameterSymbol -> "typeParameter"
        is FirClassSymbol<*> -> symbol.classKind.name.lowercase()
        else -> "other"
    }
}
