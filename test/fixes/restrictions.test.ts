import { describe } from 'vitest';
import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('restrictions');
const cases = (id, table) => describe(id, () => fixCases(compilers, { from: '1.3' }, table));

/** A case in which `«old→new»` marks each change. */
const marked = (text, options = {}) => [
  text.replaceAll(/«([^→]*)→[^»]*»/g, '$1'),
  text.replaceAll(/«[^→]*→([^»]*)»/g, '$1'),
  options,
];

cases('reified-intersections', {
  'the array keeps its class': marked('val rows = listOf(arrayOf«→<Any>»(1, 2.0), arrayOf«→<Any?>»("b", 1, null))', {
    shows: ['rows.map { it.javaClass.simpleName }', '[Object[], Object[]]'],
  }),
  'an array of arrays stays one': marked('val rows = arrayOf(arrayOf«→<Any>»("a", 1), arrayOf«→<Any>»("b", 2))', {
    shows: ['rows.javaClass.simpleName', 'Object[][]'],
  }),
  'since 1.4 its items had the members of their class': marked(
    'val all = arrayOf«→<Number>»(1, 2.5)\nval sum = all.map { it.toDouble() }.sum()',
    { from: '1.4', shows: ['sum', '3.5'] },
  ),
});

cases('deferred-properties', {
  'a var still goes through an overriding setter': marked(
    'open class A { open «→lateinit »var s: String; open var n: Int«→ = 0»; init { s = "a"; n = 1 } }\n' +
      'var log = ""\nclass B : A() { override var s get() = ""; set(v) { log += v } }',
    { shows: ['B().n.toString() + log', '1a'] },
  ),
  'a var that has no zero becomes final': marked('open class A<T>(t: T) { «open →»var v: T; init { v = t } }', {
    shows: ['A(null).v', 'null'],
  }),
  'a val is still worked out after what stood before it': marked(
    'var n = 0\nopen class A {\n    «→private val _x: Int\n    »open val x: Int«→ get() = _x»\n    init { n++; «x→_x» = n * 2 }\n}',
    { shows: ['A().x', '2'] },
  ),
  'a field that is serialized is reported when it gets a new name': marked(
    'open class A : java.io.Serializable {\n    «→private val _x: Int\n    »open val x: Int«→ get() = _x»\n    init { println(); «x→_x» = 1 + 1 }\n}',
    { reports: ['changed-behaviour'] },
  ),
});

cases('open-tailrec', {
  'a member of an interface stays safe for the stack': marked(
    'interface T {\n    «tailrec →»fun down(n: Int): Int«→ = downLoop(n)\n\n    private tailrec fun downLoop(n: Int): Int» { if (n == 0) return 0; return «down→downLoop»(n - 1) }\n}',
    { shows: ['object : T {}.down(1_000_000)', '0'] },
  ),
  'a call that was no jump stays virtual': marked(
    'open class A { open «tailrec →»fun f(n: Int): Int = if (n == 0) 0 else 1 + f(n - 1) }',
    { shows: ['object : A() { override fun f(n: Int) = if (n == 1) 10 else super.f(n) }.f(2)', '11'] },
  ),
});

cases('safe-call-results', {
  'through a variable, and in the choice of an overload': marked(
    'class U(val name: String)\nfun size(u: U): Int { val name = u«?→».name; return name.length }\n' +
      'fun show(s: String) = "plain"\nfun show(s: Any?) = "any"\nfun pick(u: U) = show(u«?→».name)',
    { shows: ['pick(U("a")) + size(U("ab"))', 'plain2'] },
  ),
  'a receiver that can be null keeps its mark': [
    'fun size(s: String?): Int = s?.length',
    SAME,
    { reports: ['compile-error'] },
  ],
});

cases('annotation-rules', {
  'a marker with a level': marked(
    '@«Experimental(Experimental→RequiresOptIn(level = RequiresOptIn».Level.WARNING) @Retention(AnnotationRetention.«SOURCE→BINARY») annotation class Beta',
  ),
  'a default method, and an annotation for expressions': marked(
    'interface I { «@JvmDefault →»fun f() = 1 }\n«→@Retention(AnnotationRetention.SOURCE)\n»@Target(AnnotationTarget.EXPRESSION) annotation class Note',
    { shows: ['I::class.java.getMethod("f").isDefault', 'true'] },
  ),
});

cases('unrelated-types', {
  'a null on the left, and the subject of a when': marked(
    '«→import java.util.Objects\n»enum class A { X }\nenum class B { X }\nfun differs(a: A?, b: B) = «a != b→!Objects.equals(a, b)»\n' +
      'fun pick(a: A) = when («→val subject: Any? = »a) { B.X -> 1; else -> 2 }',
    { shows: ['differs(null, B.X) to pick(A.X)', '(true, 2)'] },
  ),
});

cases('enum-rules', {
  'a function of the companion is left': [
    'enum class E(val n: Int) { A(E.make()); companion object { fun make() = 1 } }',
    SAME,
    { reports: ['compile-error'] },
  ],
});

cases('lost-names', {
  'the class of an enum': marked(
    'enum class E { A {} }\nfun <T : Enum<T>> of(x: T) = x.«declaringClass→declaringJavaClass»',
    {
      shows: ['of(E.A).name', 'E'],
    },
  ),
  'the exception that had no name': marked(
    'fun why() = try { error("x") } catch («_→e»: Exception) { «`_`→e».message }',
    {
      shows: ['why()', 'x'],
    },
  ),
  'a name in two star imports, and an alias in an import': marked(
    'import kotlin.random.*\nimport java.util.*\nimport lib.«Shade→Tone».DARK\n«→import java.util.Random\n»fun roll(dice: Random) = dice.nextGaussian() to DARK',
    { from: '1.2', files: { 'Lib.kt': 'package lib\nenum class Tone { DARK }\ntypealias Shade = Tone' } },
  ),
});

cases('inferred-types', {
  'a smart cast does not narrow a type argument': marked(
    'class Cell<V>(val item: V)\nfun <V> visit(source: () -> V?, action: Cell<V>.(V) -> Unit) {\n' +
      '    val found = source()\n    if (found != null) Cell«→<V>»(found).apply { action(found) }\n}',
    { shows: ['visit({ 1 }) { print(it) }', '1kotlin.Unit'] },
  ),
});

cases('null-assertions', {
  'an index threw on null too': marked(
    'fun rows(): Array<IntArray?>? = arrayOf(intArrayOf(1))\nfun bump(): Int { rows()«→!!»[0]«→!!»[0] = 2; return rows()«→!!»[0]«→!!»[0] }',
    { shows: ['bump()', '1'] },
  ),
});

cases('exhaustive-when', {
  'after the elvis of a statement it did nothing': marked(
    'var n = 0\nfun bump(s: String?, k: Int) { s?.let { n++ } ?: when (k) { 1 -> n++«→; else -> {}» } }',
    { shows: ['bump(null, 2).let { n }', '0'] },
  ),
});
