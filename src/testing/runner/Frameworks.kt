package ktmigrate

import java.lang.reflect.Modifier
import java.util.Optional
import java.util.ServiceLoader
import java.util.concurrent.ConcurrentHashMap
import org.junit.runner.Description
import org.junit.runner.notification.Failure
import org.junit.runner.notification.RunListener

interface Framework {
    fun claims(type: Class<*>): Boolean
    fun run(types: List<Class<*>>, events: Events)
}

/** A class goes to the first that claims it. */
val FRAMEWORKS = listOf(TestNg, JUnit, Platform)

private fun Class<*>.isMarked(vararg annotations: String) = marks.any { it.name in annotations }

/** JUnit 3 and 4. A class that has tests of JUnit 5 too is also given to its launcher. */
private object JUnit : Framework {
    override fun claims(type: Class<*>) = type.isMarked("org.junit.Test", "org.junit.runner.RunWith") ||
        type.lineage.any { it.name == "junit.framework.TestCase" } && type.methods.any { it.name.startsWith("test") && it.parameterCount == 0 } ||
        type.methods.any { it.name == "suite" && Modifier.isStatic(it.modifiers) && it.returnType.name.startsWith("junit.framework.") }

    override fun run(types: List<Class<*>>, events: Events) {
        val hasVersion4 = classOrNull("org.junit.runner.JUnitCore") != null
        for (type in types) {
            events.started(TestId(type.name, null))
            if (hasVersion4) runVersion4(type, events) else runVersion3(type, events)
        }
        val mixed = types.filter { type -> type.isMarked("org.junit.jupiter.api.Test") && !type.isMarked("org.junit.runner.RunWith") }
        if (mixed.isNotEmpty()) Platform.run(mixed, events)
    }

    private fun idOf(description: Any, type: Class<*>): TestId {
        val name = description.toString()
        val owner = Regex("""\(([^()]+)\)$""").find(name)
        return TestId(owner?.groupValues?.get(1)?.takeIf { classOrNull(it) != null } ?: type.name, name.removeSuffix(owner?.value ?: type.name).ifEmpty { null })
    }

    private fun runVersion4(type: Class<*>, events: Events) {
        val core = newInstance("org.junit.runner.JUnitCore")
        val settled = ConcurrentHashMap.newKeySet<Any>()
        core.call("addListener", object : RunListener() {
            override fun testStarted(test: Description) = events.started(idOf(test, type)).also { settled.remove(test) }
            override fun testIgnored(test: Description) = events.skipped(idOf(test, type))
            override fun testFinished(test: Description) = settle(test, events::passed)
            override fun testAssumptionFailure(failure: Failure) = settle(failure.call("getDescription")!!, events::skipped)
            override fun testFailure(failure: Failure) = settle(failure.call("getDescription")!!) { events.failed(it, failure.call("getException") as Throwable?) }

            fun settle(test: Any, tell: (TestId) -> Unit) {
                if (settled.add(test)) tell(idOf(test, type))
            }
        })
        core.call("run", arrayOf(type))
    }

    private fun runVersion3(type: Class<*>, events: Events) {
        val result = newInstance("junit.framework.TestResult")
        var hasFailed = false
        result.call("addListener", listener("junit.framework.TestListener") { event, arguments ->
            val test = idOf(arguments[0], type)
            when (event) {
                "startTest" -> events.started(test).also { hasFailed = false }
                "addError", "addFailure" -> events.failed(test, arguments[1] as Throwable).also { hasFailed = true }
                "endTest" -> if (!hasFailed) events.passed(test)
            }
        })
        val suite = if (type.methods.any { it.name == "suite" }) type.call("suite")!!
        else Class.forName("junit.framework.TestSuite").getConstructor(Class::class.java).newInstance(type)
        suite.call("run", result)
    }
}

private object TestNg : Framework {
    override fun claims(type: Class<*>) = type.isMarked(*listOf("Test", "Factory", "BeforeSuite", "AfterSuite").map { "org.testng.annotations.$it" }.toTypedArray())

    /** Tests may depend on those of other classes, so all run together, unless one class keeps that from starting. */
    override fun run(types: List<Class<*>>, events: Events) {
        var hasStarted = false
        runCatching { runTogether(types, events) { hasStarted = true } }.onFailure { error ->
            if (hasStarted || types.size == 1 || error is LinkageError) throw error
            for (type in types) events.guarded(type.name) { runTogether(listOf(type), events) {} }
        }
    }

    private fun runTogether(types: List<Class<*>>, events: Events, onStart: () -> Unit) {
        val testNg = Class.forName("org.testng.TestNG").getConstructor(Boolean::class.java).newInstance(false)
        testNg.call("setVerbose", 0)
        testNg.call("setTestClasses", types.toTypedArray())
        testNg.call("addListener", listener("org.testng.internal.IResultListener") { event, arguments ->
            onStart()
            val result = arguments.singleOrNull()?.takeIf(Class.forName("org.testng.ITestResult")::isInstance) ?: return@listener
            val method = result.call("getMethod")!!
            val test = TestId((method.call("getRealClass") as Class<*>).name, method.call("getMethodName") as String)
            when (event) {
                "onTestStart" -> events.started(test)
                "onTestSuccess", "onTestFailedButWithinSuccessPercentage" -> events.passed(test)
                "onTestSkipped" -> events.skipped(test)
                "onTestFailure", "onTestFailedWithTimeout", "onConfigurationFailure" -> events.failed(test, result.call("getThrowable") as Throwable?)
            }
        })
        testNg.call("run")
    }
}

/** JUnit 5, and the other engines of its platform, which find their tests themselves. */
private object Platform : Framework {
    private const val LAUNCHER = "org.junit.platform.launcher"
    private val OWN_LAUNCHERS = listOf("junit-vintage", "testng")

    private val engines by lazy {
        classOrNull("org.junit.platform.engine.TestEngine")?.let { ServiceLoader.load(it).map { engine -> engine.call("getId") as String } }.orEmpty()
    }

    private fun isJupiter(type: Class<*>): Boolean =
        type.marks.any { it.standsFor("org.junit.jupiter.api.Test") || it.standsFor("org.junit.jupiter.api.TestTemplate") || it.standsFor("org.junit.jupiter.api.TestFactory") } ||
            type.declaredClasses.any { it.isMarked("org.junit.jupiter.api.Nested") }

    override fun claims(type: Class<*>) = isJupiter(type) || (engines - OWN_LAUNCHERS - "junit-jupiter").isNotEmpty() ||
        type.marks.any { it.standsFor("org.junit.platform.commons.annotation.Testable") }

    override fun run(types: List<Class<*>>, events: Events) {
        val missing = listOfNotNull(
            "org.junit.jupiter:junit-jupiter-engine".takeIf { "junit-jupiter" !in engines && types.any(::isJupiter) },
            "org.junit.platform:junit-platform-launcher".takeIf { classOrNull("$LAUNCHER.Launcher") == null },
        )
        if (missing.isNotEmpty()) return events.missing(TestId((types.find(::isJupiter) ?: types.first()).name, null), missing.joinToString(" and "))

        val selectors = types.map { Class.forName("org.junit.platform.engine.discovery.DiscoverySelectors").call("selectClass", it) }
        val filters = arrayOfClass("org.junit.platform.engine.Filter", listOf(Class.forName("$LAUNCHER.EngineFilter").call("excludeEngines", OWN_LAUNCHERS)))
        val request = Class.forName("$LAUNCHER.core.LauncherDiscoveryRequestBuilder").call("request")!!
            .call("selectors", selectors)!!.call("filters", filters)!!.call("build")!!
        val launcher = Class.forName("$LAUNCHER.core.LauncherFactory").call("create")!!
        launcher.call("execute", request, arrayOfClass("$LAUNCHER.TestExecutionListener", listOf(listenerFor(events))))
    }

    private fun listenerFor(events: Events): Any {
        lateinit var plan: Any
        fun Any.optional(getter: String) = (call(getter) as Optional<*>).orElse(null)
        fun idOf(test: Any): TestId {
            val sources = generateSequence(test) { (plan.call("getParent", it) as Optional<*>).orElse(null) }.mapNotNull { it.optional("getSource") }
            val className = sources.firstNotNullOfOrNull { runCatching { it.call("getClassName") as String }.getOrNull() }
            return TestId(className, (test.call("getDisplayName") as String).removeSuffix("()").takeIf { test.call("isTest") == true })
        }
        return listener("$LAUNCHER.TestExecutionListener") { event, arguments ->
            val test = arguments[0]
            when (event) {
                "testPlanExecutionStarted" -> plan = test
                "executionStarted" -> events.started(idOf(test))
                "executionSkipped" -> (plan.call("getDescendants", test) as Set<*>).filter { it!!.call("isTest") == true }.ifEmpty { listOf(test) }.forEach { events.skipped(idOf(it!!)) }
                "executionFinished" -> when (arguments[1].call("getStatus").toString()) {
                    "FAILED" -> events.failed(idOf(test), arguments[1].optional("getThrowable") as Throwable?)
                    "ABORTED" -> events.skipped(idOf(test))
                    else -> if (test.call("isTest") == true) events.passed(idOf(test))
                }
            }
        }
    }
}
