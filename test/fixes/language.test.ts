import { describe } from 'vitest';
import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('language');
const OLD = { from: '0.11' };

describe('operators and infix calls', () =>
  fixCases(compilers, OLD, {
    'at the top of the overrides, in another file': [
      'class B : A { override fun get(n: Int) = n }\nval b = B()[1] + B()[2]',
      SAME,
      {
        files: { 'A.kt': 'interface A { fun get(n: Int): Int }' },
        changed: { 'A.kt': 'interface A { operator fun get(n: Int): Int }' },
        shows: ['b', '3'],
      },
    ],
    'a declaration that was not named': [
      'fun f(a: A) { a[1] = a[2] + (a + 1 * 2); if (3 !in a) a() }',
      'fun f(a: A) { a.set(1, a.get(2) + (a.plus(1 * 2))); if (!a.contains(3)) a.invoke() }',
      {
        paths: ['Case.kt'],
        files: {
          'A.kt':
            'class A { fun get(n: Int) = n; fun set(n: Int, v: Int) {}; fun plus(n: Int) = n; fun contains(n: Int) = true; fun invoke() {} }',
        },
      },
    ],
    'a function that cannot be an operator': [
      'class A { fun compareTo(other: A) = 1L }\nval a = A() > A()',
      'class A { fun compareTo(other: A) = 1L }\nval a = A().compareTo(A()) > 0',
      { shows: ['a', 'true'] },
    ],
    'a chain with tighter operators': [
      'val a = 1..1 + 2 map { it } filter { it > 1 } take 1 + 0 to 2',
      'val a = (1..1 + 2).map { it }.filter { it > 1 }.take(1 + 0) to 2',
      { shows: ['a', '([2], 2)'] },
    ],
    'mod, with its calls': [
      'class A { fun mod(n: Int) = n }\nval a = A() % 2 + A().mod(1)',
      'class A { operator fun rem(n: Int) = n }\nval a = A() % 2 + A().rem(1)',
      { shows: ['a', '3'] },
    ],
    'causes before effects': ['val a = "ab".length() > 1', 'val a = "ab".length > 1', { shows: ['a', 'true'] }],
    'a property that a local hides': [
      'fun List<Int>.f(): Int { val size = size() + 1; return size + size() }',
      'fun List<Int>.f(): Int { val size = size + 1; return size + this.size }',
      { shows: ['listOf(1).f()', '3'] },
    ],
  }));

describe('declarations', () =>
  fixCases(compilers, OLD, {
    "a map's entry, and its callers": [
      'class E : Map.Entry<Int, Int> {\n  override fun getKey() = 1\n  override fun getValue(): Int {\n    return 2\n  }\n}\nval a = E().getKey() + E().getValue()',
      'class E : Map.Entry<Int, Int> {\n  override val key get() = 1\n  override val value: Int\n    get() {\n      return 2\n    }\n}\nval a = E().key + E().value',
      { shows: ['a', '3'] },
    ],
    'a parameter that took any object': [
      'abstract class A : Collection<String> { override fun contains(o: Any?) = o == "a" }',
      'abstract class A : Collection<String> { override fun contains(o: String) = o == "a" }',
    ],
    'a delegate in an object literal': [
      'import kotlin.properties.ReadOnlyProperty\nval a by object : ReadOnlyProperty<Any?, Int> { override fun get(thisRef: Any?, desc: PropertyMetadata) = 1 }',
      'import kotlin.properties.ReadOnlyProperty\nimport kotlin.reflect.KProperty\nval a by object : ReadOnlyProperty<Any?, Int> { override fun getValue(thisRef: Any?, desc: KProperty<*>) = 1 }',
      { shows: ['a', '1'] },
    ],
    'a private type in a public signature': [
      'private class A\nfun f() = A()\ninternal fun g() = B()\nprivate class B',
      'class A\nfun f() = A()\ninternal fun g() = B()\ninternal class B',
    ],
    'a private function in a public inline one': [
      'private fun f() = 1\ninline fun g() = f()',
      '@PublishedApi internal fun f() = 1\ninline fun g() = f()',
    ],
    'a data class keeps what it inherited': [
      'open class A { override fun toString() = "a" }\ndata class B(val n: Double, m: Int) : A()',
      'open class A { override fun toString() = "a" }\nclass B(val n: Double, m: Int) : A() {\n    operator fun component1() = n\n    fun copy(n: Double = this.n, m: Int) = B(n, m)\n' +
        '    override fun equals(other: Any?) = this === other || other is B && n.equals(other.n)\n    override fun hashCode() = n.hashCode()\n}',
      { shows: ['setOf(B(Double.NaN, 1), B(Double.NaN, 2))', '[a]'] },
    ],
    'a data class with an array and a later modifier': [
      'data public class D(val x: IntArray)',
      [
        'data public class D(val x: IntArray) {',
        '    override fun equals(other: Any?) = this === other || other is D && x.contentEquals(other.x)',
        '    override fun hashCode() = x.contentHashCode()',
        '    override fun toString() = "D(x=${x.contentToString()})"',
        '}',
      ].join('\n'),
      { from: 'M11', shows: ['D(intArrayOf(1)) == D(intArrayOf(1))', 'true'] },
    ],
    'an inline member of an interface': [
      'package p\ninterface A {\n    fun all(): List<Any>\n\n    /** One kind. */\n    final inline fun <reified T> only() = all().filterIsInstance<T>()\n}\n',
      'package p\ninterface A {\n    fun all(): List<Any>\n}\n\n/** One kind. */\ninline fun <reified T> A.only() = all().filterIsInstance<T>()\n',
      {
        files: { 'Use.kt': 'import p.A\nfun f(a: A) = a.only<Int>()' },
        changed: { 'Use.kt': 'import p.A\nimport p.only\nfun f(a: A) = a.only<Int>()' },
      },
    ],
    'a bound goes to the overrides too': [
      'interface A { fun <T> f(k: kotlin.reflect.KClass<T>) }\nclass B : A { override fun <T> f(k: kotlin.reflect.KClass<T>) {} }',
      'interface A { fun <T : Any> f(k: kotlin.reflect.KClass<T>) }\nclass B : A { override fun <T : Any> f(k: kotlin.reflect.KClass<T>) {} }',
    ],
    "the elements of Java's annotations": [
      'fun f(a: Uses) = a.type().getName() + a.n()',
      'fun f(a: Uses) = a.type.java.getName() + a.n',
      { files: { 'Uses.java': 'public @interface Uses { Class<?> type(); int n(); }' } },
    ],
  }));

describe('what may not be touched', () =>
  fixCases(compilers, OLD, {
    'a name that a missing jar may declare': [
      'import lib.*\nval a = comparator<Int> { x, y -> x - y }',
      SAME,
      { reports: ['compile-error'] },
    ],
    'a member of a missing class': [
      'import lib.Base\nclass A : Base() { fun f() = fails {} }\nval b: Base? = null',
      SAME,
      { reports: ['compile-error'] },
    ],
    'a rem beside the mod that % meant': [
      'class M { fun mod(n: Int) = 1; fun rem(n: Int) = 2 }\nval a = M() % 1',
      'class M { fun mod(n: Int) = 1; fun rem(n: Int) = 2 }\nval a = M().mod(1)',
    ],
    'an extension would be hidden by another': [
      'interface T { final inline fun f(b: () -> Int) = b() }\nclass C : T\nfun C.f(b: () -> Int) = -1\nval a = C().f { 1 }',
      'interface T { fun f(b: () -> Int) = b() }\nclass C : T\nfun C.f(b: () -> Int) = -1\nval a = C().f { 1 }',
      { shows: ['a', '1'] },
    ],
    'a data class with an overload of toString, and a nullable Double': [
      'open data class P(val d: Double?) {\n    fun toString(n: Int) = ""\n}',
      [
        'open class P(val d: Double?) {',
        '    fun toString(n: Int) = ""',
        '',
        '    operator fun component1() = d',
        '    fun copy(d: Double? = this.d) = P(d)',
        '    override fun equals(other: Any?) = this === other || other is P && java.util.Objects.equals(d, other.d)',
        '    override fun hashCode() = d.hashCode()',
        '    override fun toString() = "P(d=$d)"',
        '}',
      ].join('\n'),
      { shows: ['P(Double.NaN) == P(Double.NaN)', 'true'] },
    ],
    'null for a type parameter': [
      'fun <T> none(): T { return null }',
      'fun <T> none(): T { return null as T }',
      { shows: ['none<String?>()', 'null'] },
    ],
    "an operator and an infix function that the library's would take over": [
      'fun List<Int>.plus(n: Int) = "own"\nfun Int.to(n: Int) = "own"\nval a = "${listOf(1) + 2} ${1 to 2}"',
      'operator fun List<Int>.plus(n: Int) = "own"\ninfix fun Int.to(n: Int) = "own"\nval a = "${listOf(1) + 2} ${1 to 2}"',
      { shows: ['a', 'own own'] },
    ],
    'a getter that writes the field of a val': [
      'class A {\n  val n = 0\n    get() { field += 1; return field }\n}',
      'class A {\n  var n = 0\n    private set\n    get() { field += 1; return field }\n}',
      { shows: ['A().run { n + n }', '3'] },
    ],
    "a name of the project's in the way": [
      'fun List<Int>.sorted() = this\nval a = listOf(2, 1).sort()',
      SAME,
      { reports: ['changed-behaviour', 'compile-error'] },
    ],
    'a line that a comment keeps': [
      'val a = listOf(1).size() // ktmigrate-ignore properties',
      SAME,
      { reports: ['compile-error'] },
    ],
    'a fix that is skipped': ['val a = listOf(1).size()', SAME, { skip: ['properties'], reports: ['compile-error'] }],
    'the same names in two modules': [
      'val root = 1',
      SAME,
      {
        files: {
          'a/src/One.kt': 'class A { fun get(n: Int) = n }\nval a = A()[1]',
          'b/src/Two.kt': 'class A\nval a = "".length()',
        },
        changed: {
          'a/src/One.kt': 'class A { operator fun get(n: Int) = n }\nval a = A()[1]',
          'b/src/Two.kt': 'class A\nval a = "".length',
        },
      },
    ],
  }));
