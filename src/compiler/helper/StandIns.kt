@file:OptIn(UnresolvedExpressionTypeAccess::class)

package ktmigrate

import org.jetbrains.kotlin.fir.*
import org.jetbrains.kotlin.fir.declarations.*
import org.jetbrains.kotlin.fir.expressions.*
import org.jetbrains.kotlin.fir.resolve.providers.symbolProvider
import org.jetbrains.kotlin.fir.types.*
import org.jetbrains.kotlin.name.*

/** src/compiler/stand-ins.ts declares it in each of its packages, and in those above them. */
private val PACKAGE_MARK = Name.identifier("former package")

/** Finds the imports and classes that only the stand-ins of the old library resolve. */
class StandIns(session: FirSession, private val tables: Tables) {
    private val provider = session.symbolProvider
    private val classes = HashMap<ClassId, Boolean>()
    private val packages = HashMap<FqName, Boolean>()

    fun importedBy(import: FirImport): String? {
        val path = import.importedFqName?.takeUnless { it.isRoot } ?: return null
        val owner = (import as? FirResolvedImport)?.resolvedParentClassId
        val isFormer = when {
            owner != null -> isFormerClass(owner)
            import.isAllUnder -> isFormerPackage(path)
            else -> symbolsNamed(path.parent(), path.shortName()).let { all -> all.isNotEmpty() && all.all { tables.formerRow(it) != null } }
        }
        return if (!isFormer) null else if (import.isAllUnder) "$path.*" else "$path"
    }

    /** Those that a type or an expression names, also as an alias or a type argument. */
    fun classesIn(element: FirElement): List<String> {
        val type = (element as? FirResolvedTypeRef)?.coneType ?: (element as? FirExpression)?.coneTypeOrNull
        val named = listOfNotNull((element as? FirResolvedQualifier)?.classId) + classIdsIn(type)
        return named.filter(::isFormerClass).map { it.asFqNameString() }
    }

    private fun classIdsIn(type: ConeKotlinType?): List<ClassId> {
        val written = type?.abbreviatedTypeOrSelf?.lowerBoundIfFlexible() as? ConeClassLikeType ?: return emptyList()
        return listOf(written.lookupTag.classId) + written.typeArguments.flatMap { classIdsIn(it.type) }
    }

    private fun isFormerClass(id: ClassId) = classes.getOrPut(id) {
        !id.isLocal && provider.getClassLikeSymbolByClassId(id.outermostClassId)?.let(tables::formerRow) != null
    }

    private fun isFormerPackage(path: FqName) = packages.getOrPut(path) {
        if (symbolsNamed(path, PACKAGE_MARK).isEmpty()) return@getOrPut false
        val names = provider.symbolNamesProvider
        val all = names.getTopLevelClassifierNamesInPackage(path).orEmpty() + names.getTopLevelCallableNamesInPackage(path).orEmpty()
        all.all { name -> symbolsNamed(path, name).all { tables.formerRow(it) != null } }
    }

    private fun symbolsNamed(path: FqName, name: Name) =
        provider.getTopLevelCallableSymbols(path, name) + listOfNotNull(provider.getClassLikeSymbolByClassId(ClassId(path, name)))
}
