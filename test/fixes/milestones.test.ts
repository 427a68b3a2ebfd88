import { describe } from 'vitest';
import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('milestones');
const M4 = { from: '0.4' };
const LEFT = { reports: ['compile-error'] };

describe('inline as a hint', () =>
  fixCases(compilers, M4, {
    'a stored lambda, a local function and a nullable parameter': [
      'class L(val f: () -> Int)\ninline fun a(f: () -> Int) = L(f)\ninline fun b(): Int { fun c(): Int { return 2 }\n  return c() }\ninline fun d(f: (() -> Int)?) = 3\ninline fun e(f: () -> Int) = f()',
      'class L(val f: () -> Int)\nfun a(f: () -> Int) = L(f)\nfun b(): Int { fun c(): Int { return 2 }\n  return c() }\nfun d(f: (() -> Int)?) = 3\ninline fun e(f: () -> Int) = f()',
      { shows: ['a { 1 }.f() + b() + d(null)', '6'] },
    ],
    'a lambda that is called in an object': [
      'inline fun task(f: () -> Unit) = object : Runnable { override fun run() { f() } }',
      'fun task(f: () -> Unit) = object : Runnable { override fun run() { f() } }',
    ],
    'two that call each other': [
      'inline fun a(n: Int): Int = if (n == 0) 7 else b(n)\ninline fun b(n: Int): Int = a(n - 1)',
      'fun a(n: Int): Int = if (n == 0) 7 else b(n)\nfun b(n: Int): Int = a(n - 1)',
      { shows: ['a(2)', '7'] },
    ],
    'from M7 on it was followed, so the parameter gives way': [
      'inline fun task(f: () -> Unit) = Runnable { f() }',
      'inline fun task(crossinline f: () -> Unit) = Runnable { f() }',
      { from: '0.8' },
    ],
    'reified on a class and on a plain function': [
      'class R<reified T>\nfun <reified T> same(t: T) = t',
      'class R<T>\nfun <T> same(t: T) = t',
    ],
    "an error of today's code stays": ['inline fun a(): Int = a()', SAME, { from: '1.3', ...LEFT }],
  }));

describe('nested classes', () =>
  fixCases(compilers, M4, {
    'those that need the instance, a type parameter or an inner class': [
      'class O<T>(val n: Int) {\n  class A { fun f() = n }\n  class B(val t: T)\n  class C { fun f() = A().f() }\n  class D\n  class E\n}\nval d = O<Int>(1).D()',
      'class O<T>(val n: Int) {\n  inner class A { fun f() = n }\n  inner class B(val t: T)\n  inner class C { fun f() = A().f() }\n  inner class D\n  class E\n}\nval d = O<Int>(1).D()',
      { shows: ['O<Int>(4).C().f()', '4'] },
    ],
    'two deep': [
      'class O(val n: Int) { class A { class B { val m = this@O.n } } }',
      'class O(val n: Int) { inner class A { inner class B { val m = this@O.n } } }',
      { shows: ['O(4).A().B().m', '4'] },
    ],
    'not in code that had the word': ['class O(val n: Int) { class A { val m = n } }', SAME, { from: '0.9', ...LEFT }],
  }));

describe('interfaces', () =>
  fixCases(compilers, M4, {
    'only the first class that inherited a member of Any gets it': [
      'trait N { fun toString() = "n" }\nopen class A : N\nclass B : A(), N\nclass C : N { fun toString() = "c" + super<N>.toString() }\nval d = object : N {}',
      'interface N { fun nToString() = "n" }\nopen class A : N {\n    override fun toString() = nToString()\n}\nclass B : A(), N\nclass C : N { override fun toString() = "c" + super<N>.nToString() }\nval d = object : N {\n    override fun toString() = nToString()\n}',
      { shows: ['listOf(A(), B(), C(), d)', '[n, n, cn, n]'] },
    ],
    'the nearer of two interfaces wins': [
      'trait N { fun hashCode() = 1 }\ntrait M : N { override fun hashCode() = 2 }\nclass A : M',
      'interface N { fun nHashCode() = 1 }\ninterface M : N { fun mHashCode() = 2 }\nclass A : M {\n    override fun hashCode() = mHashCode()\n}',
      { shows: ['A().hashCode()', '2'] },
    ],
    'a required class': [
      'open class T(val title: String)\ntrait S : T { fun a(): String; fun b() = title + a() }\nclass C : T("O"), S { override fun a() = "K" }',
      'open class T(val title: String)\nabstract class S(title: String) : T(title) { abstract fun a(): String; open fun b() = title + a() }\nclass C : S("O") { override fun a() = "K" }',
      { shows: ['C().b()', 'OK'] },
    ],
    'super names the class between, unless that has the member too': [
      [
        'open class T { open fun a() = "t" }',
        'trait S : T\nclass C : T(), S { override fun a() = super<T>.a() + "c" }',
        'trait R : T { override fun a() = "r" }\nclass D : T(), R { override fun a() = super<T>.a() }',
      ].join('\n'),
      [
        'open class T { open fun a() = "t" }',
        'abstract class S : T()\nclass C : S() { override fun a() = super<S>.a() + "c" }',
        'interface R : T { override fun a() = "r" }\nclass D : T(), R { override fun a() = super<T>.a() }',
      ].join('\n'),
      LEFT,
    ],
    'a required Any': ['trait S : Any { fun a() = 1 }', 'interface S { fun a() = 1 }'],
    'an implementation that extends a subclass is left': [
      'open class T\nopen class U : T()\ninterface S : T\nclass C : U(), S',
      SAME,
      LEFT,
    ],
    'equals with a parameter that took no null': [
      'class C(val n: Int) { fun equals(other: Any) = other is C && n == other.n }',
      'class C(val n: Int) { override fun equals(other: Any?) = other is C && n == other.n }',
      { shows: ['listOf(C(1)).contains(C(1))', 'true'] },
    ],
  }));

describe('arrays', () =>
  fixCases(compilers, M4, {
    'of the bound, inside a chain': [
      'fun <T : Comparable<T>> top(t: T) = arrayOfNulls<T>(2).size + arrayOf(t, t).sorted().size',
      'fun <T : Comparable<T>> top(t: T) = (arrayOfNulls<Comparable<*>>(2) as Array<T?>).size + (arrayOf<Comparable<*>>(t, t) as Array<T>).sorted().size',
      { shows: ['top("a")', '4'] },
    ],
    'a vararg for a function that reads, through another': [
      'fun a(xs: Array<String>) = xs[0]\nfun b(xs: Array<String>) = a(xs)\nfun c(vararg xs: String) = b(xs)',
      'fun a(xs: Array<out String>) = xs[0]\nfun b(xs: Array<out String>) = a(xs)\nfun c(vararg xs: String) = b(xs)',
      { shows: ['c("x")', 'x'] },
    ],
    'a vararg for a function that writes': [
      'fun a(xs: Array<String>) { xs[0] = "y" }\nfun c(vararg xs: String): String { a(xs); return xs[0] }',
      'fun a(xs: Array<String>) { xs[0] = "y" }\nfun c(vararg xs: String): String { a(xs as Array<String>); return xs[0] }',
      { shows: ['c("x")', 'y'] },
    ],
    'a vararg that is written to': [
      'fun c(vararg xs: String): String { xs[0] = "y"; return xs[0] }',
      'fun c(vararg xs: String): String { (xs as Array<String>)[0] = "y"; return xs[0] }',
      { shows: ['c("x")', 'y'] },
    ],
    'a data class with a vararg': [
      'data class R(vararg val h: Int)',
      [
        'class R(vararg val h: Int) {',
        '    operator fun component1() = h',
        '    fun copy(vararg h: Int = this.h) = R(*h)',
        '    override fun equals(other: Any?) = this === other || other is R && h.contentEquals(other.h)',
        '    override fun hashCode() = h.contentHashCode()',
        '    override fun toString() = "R(h=${h.contentToString()})"',
        '}',
      ].join('\n'),
      { shows: ['R(1, 2)', 'R(h=[1, 2])'] },
    ],
  }));

describe('scopes', () =>
  fixCases(compilers, M4, {
    'a star of an object, with an extension and a class': [
      'import p.O.*\nval a = one + 1.two() + N().n',
      'import p.O.N\nimport p.O.one\nimport p.O.two\nval a = one + 1.two() + N().n',
      {
        files: {
          'O.kt': 'package p\nobject O { val one = 1; val idle = 0; fun Int.two() = 2; class N { val n = 3 } }',
        },
        shows: ['a', '6'],
      },
    ],
    'a star of a class with a class object': [
      'import p.T.*\nval a = LOW',
      'import p.T.*\nimport p.T.Companion.LOW\nval a = LOW',
      { files: { 'T.kt': 'package p\nclass T { companion object { val LOW = 1 } }' }, shows: ['a', '1'] },
    ],
    'a package that only the compiler knows': [
      'import org.w3c.dom\nimport org.xml.sax\nval a = dom.Node.TEXT_NODE',
      'val a = org.w3c.dom.Node.TEXT_NODE',
      { shows: ['a', '3'] },
    ],
    'the root package, and packages inside others': [
      'package p\nimport java.*\nval a = root() + q.deep() + util.ArrayList<Int>().size',
      'package p\nimport java.*\nimport root\nval a = root() + p.q.deep() + java.util.ArrayList<Int>().size',
      { files: { 'R.kt': 'fun root() = 1', 'Q.kt': 'package p.q\nfun deep() = 2' }, shows: ['p.a', '3'] },
    ],
    "an interface's class object, and a class in one": [
      'interface I { companion object { val Z = 1; class In } }\nclass C : I { val z = Z }\nval i = I.In()',
      'import I.Companion.Z\ninterface I { companion object { val Z = 1; class In } }\nclass C : I { val z = Z }\nval i = I.Companion.In()',
      { shows: ['C().z', '1'] },
    ],
  }));

describe('loose forms', () =>
  fixCases(compilers, M4, {
    'statements as bodies': [
      'var s = 0\nvar t: Int\n    get() = s\n    set(v) = s = v\nfun loop() = for (i in 1..2) t++',
      'var s = 0\nvar t: Int\n    get() = s\n    set(v) { s = v }\nfun loop() { for (i in 1..2) t++ }',
      { shows: ['loop().let { t }', '2'] },
    ],
    declarations: [
      'val Int.five = 5\nfun <out T> same(t: T) = t\nfun f(): Int { object L { val x = 1 }\n  return L.x }\nclass C : Cloneable { fun clone() = C() }',
      'val Int.five get() = 5\nfun <T> same(t: T) = t\nfun f(): Int { val L = object { val x = 1 }\n  return L.x }\nclass C : Cloneable { public override fun clone() = C() }',
      { shows: ['1.five + f()', '6'] },
    ],
    'a val that a loop assigns, a call with no parentheses, and a second semicolon': [
      'fun f(): Any { val all = ArrayList<Int>\n  val a = 1;; val n: Int; for (i in 1..2) { n = i; all.add(n) }\n  return all }',
      'fun f(): Any { val all = ArrayList<Int>()\n  val a = 1; var n: Int; for (i in 1..2) { n = i; all.add(n) }\n  return all }',
      { shows: ['f()', '[1, 2]'] },
    ],
    'a val that a closure holds is left': [
      'fun f(all: MutableList<() -> Int>) { val n: Int; for (i in 1..2) { n = i; all.add { n } } }',
      SAME,
      LEFT,
    ],
    'arithmetic on a Byte': [
      'fun f(): Byte { var b: Byte = 100; b *= 1 + 1; b -= 1; return b }',
      'fun f(): Byte { var b: Byte = 100; b = (b * (1 + 1)).toByte(); b = (b - 1).toByte(); return b }',
      { shows: ['f()', '-57'] },
    ],
    'a default value in an override goes, unless a call relies on it': [
      'open class A { open fun f(n: Int) = n; open fun g(n: Int = 1) = n }\nclass B : A() { override fun f(n: Int = 2) = n; override fun g(n: Int = 2) = n }\nval a = B().f(3) + B().g()',
      'open class A { open fun f(n: Int) = n; open fun g(n: Int = 1) = n }\nclass B : A() { override fun f(n: Int) = n; override fun g(n: Int = 2) = n }\nval a = B().f(3) + B().g()',
      LEFT,
    ],
    'a shared field that is no literal is left': ['val Int.all = Any()', SAME, LEFT],
    'calls and literals': [
      'fun f(g: (n: Int) -> Int, a: Array<Int>?, p: Pair<Int, Int>?): Float { val (x, y) = p; listOf(*a); g(n = x + y); return 1.5 }\nval low: Float = -0.5',
      'fun f(g: (n: Int) -> Int, a: Array<Int>?, p: Pair<Int, Int>?): Float { val (x, y) = p!!; listOf(*a!!); g(x + y); return 1.5f }\nval low: Float = (-0.5).toFloat()',
      { shows: ['f({ it }, arrayOf(1), 1 to 2) + low', '1.0'] },
    ],
    'a toString that admitted null': [
      'class A(val s: String) { fun toString(): String? = s }\nclass B(val s: String?) { fun toString(): String? = s }',
      'class A(val s: String) { override fun toString(): String = s }\nclass B(val s: String?) { override fun toString(): String = s.toString() }',
      { reports: ['changed-behaviour'], shows: ['"${A("a")} ${B(null)}"', 'a null'] },
    ],
    'members that iterators and collections had': [
      'class I : Iterator<Int> {\n    override val hasNext: Boolean get() = false\n    override fun next() = if (hasNext) 1 else 0\n}\nabstract class C : Collection<Int> { override fun toArray(): Array<Any?> = arrayOf(1) }',
      'class I : Iterator<Int> {\n    override fun hasNext(): Boolean = false\n    override fun next() = if (hasNext()) 1 else 0\n}\nabstract class C : Collection<Int> { fun toArray(): Array<Any?> = arrayOf(1) }',
      { shows: ['I().next()', '0'] },
    ],
  }));

describe('members', () =>
  fixCases(compilers, M4, {
    'a private setter that is abstract': [
      'interface I {\n  var a: Int\n    private set\n}\nabstract class C { abstract var b: Int private set }',
      'interface I {\n  var a: Int\n}\nabstract class C { abstract var b: Int protected set }',
    ],
    'a static property that becomes a constant': [
      'object O { @JvmStatic val WHY = "old" }\n@Deprecated(O.WHY) fun run() {}',
      'object O { const val WHY = "old" }\n@Deprecated(O.WHY) fun run() {}',
    ],
    "the methods of Java's Object": [
      'class T : Thread() {\n  fun own() = getClass().getName()\n  fun nap(other: Thread) = synchronized(other) { other.wait(1); other.notifyAll() }\n  fun wake() = synchronized(this) { notify() }\n}',
      'class T : Thread() {\n  fun own() = javaClass.getName()\n  fun nap(other: Thread) = synchronized(other) { (other as java.lang.Object).wait(1); (other as java.lang.Object).notifyAll() }\n  fun wake() = synchronized(this) { (this as java.lang.Object).notify() }\n}',
      { shows: ['T().run { nap(Thread()); wake(); own().takeLast(1) }', 'T'] },
    ],
  }));

describe('words that became syntax', () =>
  fixCases(
    compilers,
    { from: '0.12' },
    {
      'enum entries with arguments': [
        'enum class K(val s: Int) { a(0), context(1), data(2), init(3), constructor(4), inner(5), suspend(6), value(7) }',
        'enum class K(val s: Int) { a(0), `context`(1), `data`(2), `init`(3), `constructor`(4), `inner`(5), `suspend`(6), `value`(7) }',
        { shows: ['K.entries.size', '8'] },
      ],
      'calls before a declaration': [
        'fun context(s: String) {}\nfun t(a: String) {\n  context("a")\n  val x = 1\n  context(a)\n  fun y() {}\n}',
        SAME,
      ],
    },
  ));
