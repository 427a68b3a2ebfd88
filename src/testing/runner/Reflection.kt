// The frameworks are the project's own, in any version, so they are reached by name.
package ktmigrate

import java.lang.reflect.Method
import java.lang.reflect.Proxy

fun classOrNull(name: String): Class<*>? = try {
    Class.forName(name, false, ClassLoader.getSystemClassLoader())
} catch (_: ClassNotFoundException) {
    null
}

/** On a class, this calls a static method. Of overloads it takes the most general. */
fun Any.call(name: String, vararg arguments: Any): Any? {
    val method = (this as? Class<*> ?: javaClass).methods.filter { it.name == name && it.takes(arguments) }
        .minBy { candidate -> candidate.parameterTypes.sumOf { it.lineage.size } }
    return method.apply { trySetAccessible() }.invoke(this, *arguments)
}

private fun Method.takes(arguments: Array<out Any>) =
    parameterCount == arguments.size && parameterTypes.zip(arguments).all { (type, argument) -> type.kotlin.javaObjectType.isInstance(argument) }

fun newInstance(className: String): Any = Class.forName(className).getConstructor().newInstance()

fun arrayOfClass(className: String, items: List<Any?>): Any =
    java.lang.reflect.Array.newInstance(Class.forName(className), items.size).also { items.toTypedArray().copyInto(it as Array<Any?>) }

/** An instance of an interface whose methods give no results. `on` gets the name and the arguments of each call. */
fun listener(interfaceName: String, on: (String, Array<Any>) -> Unit): Any =
    Proxy.newProxyInstance(ClassLoader.getSystemClassLoader(), arrayOf(Class.forName(interfaceName))) { self, method, arguments ->
        when (method.name) {
            "equals" -> self === arguments[0]
            "hashCode" -> System.identityHashCode(self)
            "toString" -> interfaceName
            "isEnabled" -> true
            else -> null.also { on(method.name, arguments ?: emptyArray()) }
        }
    }

val Class<*>.lineage: List<Class<*>> get() = listOf(this) + (listOfNotNull(superclass) + interfaces).flatMap { it.lineage }

/** The annotations on a class and its methods, inherited ones too. */
val Class<*>.marks: List<Class<*>>
    get() = lineage.flatMap { type -> type.declaredAnnotations.asList() + type.declaredMethods.flatMap { it.declaredAnnotations.asList() } }
        .map { it.annotationClass.java }.distinct()

/** Whether an annotation is this one, or is marked with it at any remove. */
fun Class<*>.standsFor(name: String, seen: MutableSet<Class<*>> = mutableSetOf()): Boolean =
    this.name == name || seen.add(this) && annotations.any { it.annotationClass.java.standsFor(name, seen) }
