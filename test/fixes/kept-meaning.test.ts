// Code on which a fix's first idea would compile and mean something else. The values are those of Kotlin 1.3.72 or 1.2.71.
import { describe } from 'vitest';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('kept-meaning');
const cases = (id, table) => describe(id, () => fixCases(compilers, { from: '1.3' }, table));
const told = (count = 1) => ({ reports: Array(count).fill('changed-behaviour') });
const LEFT = { reports: ['compile-error'] };

/** A case in which `«old→new»` marks each change. */
const marked = (text, options = {}) => [
  text.replaceAll(/«([^→]*)→[^»]*»/g, '$1'),
  text.replaceAll(/«[^→]*→([^»]*)»/g, '$1'),
  options,
];

cases('deferred-properties', {
  'a field that is read before it is set': marked(
    'open class A { «→private val _x: Int; »open val x: Int«→ get() = _x»; val y = peek(); init { «x→_x» = 5 }; fun peek() = x }\n' +
      'open class B { «open →»var s: String; val before = describe(); constructor() { s = "a" }; fun describe() = "is $s" }',
    { shows: ['A().y to B().before', '(0, is null)'] },
  ),
});

cases('open-tailrec', {
  'a call after || was virtual, and a label follows the loop': marked(
    'open class A {\n    open «tailrec →»fun f(n: Int): Boolean = n == 0 || f(n - 1)\n' +
      '    open «tailrec →»fun g(n: Int): Int«→ = gLoop(n)\n\n    private tailrec fun gLoop(n: Int): Int» { if (n == 0) return 0; return@«g g→gLoop gLoop»(n - 1) }\n}',
    {
      shows: [
        'object : A() { override fun f(n: Int) = n != 1 && super.f(n) }.run { f(2) to g(1_000_000) }',
        '(false, 0)',
      ],
    },
  ),
  'an infix call was a jump': marked(
    'open class A { open tailrec infix fun down(n: Int): Int = if (n == 0) 0 else this down n - 1 }',
    LEFT,
  ),
});

cases('safe-call-results', {
  'a property may have no value yet': marked(
    'class U(val name: String) { fun short(): String = name«?→».trim(); fun size(): Int = name«?→».length }',
    told(),
  ),
  'an index may give null, and the library has overloads too': marked(
    'class U(val m: Map<Int, Int>, val items: List<Int>, val chars: CharArray)\nfun show(s: String) = "plain"\nfun show(s: Any?) = "any"\n' +
      'fun f(u: U) = listOf(show(u?.m[1]?.toString()), listOf(1) + u«?→».items, StringBuilder().append(u«?→».chars))',
    { shows: ["f(U(mapOf(), listOf(2), charArrayOf('a')))", '[any, [1, 2], a]'] },
  ),
});

cases('restrictions', {
  'a smart cast was reified as Any': marked(
    'inline fun <reified T> nameOf(x: T) = T::class.java.simpleName\nfun f(c: Cloneable) = if (c is Iterable<*>) nameOf«→<Any>»(c) else ""',
    { shows: ['f(arrayListOf(1))', 'Object'] },
  ),
  'an overload of equals, and a reified type from another package': marked(
    '«→import java.io.Closeable\nimport java.util.Objects\n»enum class B { X }\nenum class A { X; fun equals(other: B) = true }\nval same = «A.X == B.X→Objects.equals(A.X, B.X)»\n' +
      'fun all(c: java.io.Closeable) = if (c is Runnable) arrayOf«→<Closeable>»(c) else null',
    { shows: ['same', 'false'] },
  ),
  "an enum's property that had no value": marked(
    'enum class E(val x: Int = 5) { A("s"); constructor(s: String)«→ : this()» }',
    told(),
  ),
  'an annotation with a second target': marked(
    '@Target(allowedTargets = [AnnotationTarget.EXPRESSION, AnnotationTarget.CLASS]) annotation class N',
    { from: '1.2', reports: ['compile-error', 'expression-retention'] },
  ),
});

cases('early-constants', {
  'read by a delegate or a stored lambda, and made of a constant of Java': marked(
    'val a by lazyOf(first())\nval f = { second() }\nval b = f()\n«→const »val n = 4\n«→const »val turn = 2 * Math.PI\n«→const »val on = n == 4\nfun first() = if (on) n else 0\nfun second() = turn.toInt()',
    { shows: ['a to b', '(4, 6)'] },
  ),
  'read as the member that it overrides': marked(
    'abstract class Base { abstract val n: Int; val twice = n * 2 }\nobject O : Base() { override val n = 4 }',
    told(),
  ),
  'a read from outside started the object': marked(
    'object Config { init { show() }; «→const »val size = 4; fun show() = println(size) }\nfun size() = Config.size',
    told(),
  ),
  'only a field whose class Java names': marked(
    'class Used { companion object { «@JvmField→const» val y = 1 } }\nclass Other { companion object { @JvmField val y = 1 } }',
    { files: { 'Use.java': 'class Use { void f(int n) { switch (n) { case Used.y: } } }' }, shows: ['Used.y', '1'] },
  ),
});

cases('null-exceptions', {
  'a test that now takes more': marked(
    'fun kind(e: Throwable) = when (e) { is «Kotlin→»NullPointerException -> 1; else -> 2 }\n' +
      'fun isOwn(e: Throwable) = e.javaClass == «Kotlin→»NullPointerException::class.java',
    told(2),
  ),
});

cases('the library', {
  'the null of max went to an extension or to the library': marked(
    'operator fun <T : Comparable<T>> T?.compareTo(other: T) = if (this == null) -1 else compareTo(other)\nfun print(n: Int) {}\n' +
      'fun f(xs: List<Int>): Boolean { print(xs.«max→maxOrNull»()); return xs.«max→maxOrNull»() > 3 }',
    { shows: ['f(listOf())', 'nullfalse'] },
  ),
  'a smart cast from null, in a range of another type': marked(
    'fun f(d: Double?) = d != null && d«→.toInt()» in 1..5',
    {
      shows: ['f(2.5)', 'true'],
    },
  ),
  'one from Any': marked('fun f(x: Any) = x is Double && x in 1..5', LEFT),
  'a local function beside a temporary folder': marked(
    '«→import java.io.File\nimport java.io.IOException\n»fun f(): Boolean { fun delete() {}; return ' +
      '«createTempDir()→File.createTempFile("tmp", null).also { it.delete(); if (!it.mkdir()) throw IOException("Unable to create $it") }».delete() }',
    { shows: ['f()', 'true'] },
  ),
});

cases('coroutines', {
  'a local function with the name of a member': marked(
    'import kotlin.coroutines«.experimental→».*\nfun make(): Continuation<Int> {\n    fun resume(n: Int) = print("local")\n    return object : Continuation<Int> {\n' +
      '        override val context = EmptyCoroutineContext\n        «override →»fun resume(value: Int) = print("member")\n' +
      '        «override →»fun resumeWithException(exception: Throwable) {}«→\n' +
      '        override fun resumeWith(result: Result<Int>) = result.fold(this::resume, ::resumeWithException)»\n    }\n}',
    { from: '1.2', shows: ['make().resumeWith(Result.success(1)).let { "" }', 'member'] },
  ),
  'a parameter with the name of a member': marked(
    'import kotlinx.coroutines«.experimental→».*\nfun stop(job: Job, isCancelled: Boolean) = isCancelled && job.«cancel()→run { (!isCompleted && !this.isCancelled).also { cancel() } }»',
    { from: '1.2', shows: ['stop(kotlinx.coroutines.Job(), true)', 'true'] },
  ),
  "today's code with the old package in a comment": marked(
    '// This was kotlinx.coroutines.experimental.\nimport kotlinx.coroutines.*\nfun f() = runBlocking { launch(coroutineContext) { } }',
    { from: undefined },
  ),
});
