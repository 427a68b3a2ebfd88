import { describe } from 'vitest';
import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('behaviour');
const cases = (id, table) => describe(id, () => fixCases(compilers, { from: '1.3' }, table));
const told = (count = 1) => ({ reports: Array(count).fill('changed-behaviour') });
const buildWith = (flag) => ({
  files: { 'build.gradle': `apply plugin: 'kotlin'\ncompileKotlin { kotlinOptions.freeCompilerArgs = ['${flag}'] }` },
});

const KEYED = 'annotation class Key\nclass A(@Key val a: Int)';

cases('annotation-places', {
  'only what has a second place': [
    '@Target(AnnotationTarget.VALUE_PARAMETER) annotation class P\nannotation class Key\n' +
      'class A(@Key @P val a: Int, @Key b: Int, @get:Key @Deprecated("") val c: Int, @[Key] var d: Int)',
    '@Target(AnnotationTarget.VALUE_PARAMETER) annotation class P\nannotation class Key\n' +
      'class A(@param:Key @P val a: Int, @Key b: Int, @get:Key @Deprecated("") val c: Int, @param:[Key] var d: Int)',
    { shows: ['A::a.annotations + A::d.annotations', '[]'] },
  ],
  'a build that has chosen': [KEYED, SAME, buildWith('-Xannotation-default-target=param-property')],
  'a later file': [KEYED, SAME, { from: '2.4' }],
  'a file of unknown age': [KEYED, SAME, { from: undefined }],
});

cases('null-exceptions', {
  'a catch, an assertion and a class literal': [
    'fun f(x: Any?) = try { x as String } catch (e: TypeCastException) { "none" }\n' +
      'fun g(s: String?) = kotlin.test.assertFailsWith<KotlinNullPointerException> { s!! }\nval c = KotlinNullPointerException::class',
    'fun f(x: Any?) = try { x as String } catch (e: NullPointerException) { "none" }\n' +
      'fun g(s: String?) = kotlin.test.assertFailsWith<NullPointerException> { s!! }\nval c = NullPointerException::class',
    { ...told(), shows: ['f(null) to c.isInstance(g(null))', '(none, true)'] },
  ],
  'one that the project throws too': [
    'class Mine : KotlinNullPointerException()\nfun f() = try { throw TypeCastException() } catch (e: TypeCastException) { 1 }',
    SAME,
    told(),
  ],
  'a shared exception, where a null check can be behind it': [
    'fun home(): String = System.getProperty("a")\nfun f() = try { home() } catch (e: IllegalStateException) { "" }\n' +
      'fun g(m: Map<Int, Any>) = try { m[1] as Int } catch (e: ClassCastException) { 0 }',
    SAME,
    told(2),
  ],
  'a shared exception with another cause': [
    'fun home(): String { check(false); return System.getProperty("a") }\nfun f() = try { home() } catch (e: IllegalStateException) { "" }\n' +
      'fun g(x: Any) = try { x as Int } catch (e: ClassCastException) { 0 }\n' +
      'fun h(x: Any?) = try { x as Int } catch (e: ClassCastException) { 0 } catch (e: NullPointerException) { 0 }',
    SAME,
  ],
  'a receiver, an assignment, a parameter and a wider catch': [
    'var h = ""\nfun String.n() = length\nfun a() = try { System.getProperty("a").n() } catch (e: IllegalStateException) { 0 }\n' +
      'fun b() { try { val p = System.getProperty("a"); h = p } catch (e: IllegalStateException) { } }\n' +
      'fun c() = try { Use.go() } catch (e: IllegalArgumentException) { 0 }\n' +
      'fun d(x: Any?) = try { x as Int } catch (e: NullPointerException) { 0 }',
    SAME,
    { ...told(4), files: { 'Use.java': 'public class Use { public static int go() { return CaseKt.n(null); } }' } },
  ],
  'a string that names one': ['val n = listOf("kotlin.TypeCastException", "not a TypeCastException")', SAME, told()],
  'a build that keeps the old checks': [
    'fun f(e: Any) = e is KotlinNullPointerException',
    SAME,
    buildWith('-Xno-unified-null-checks'),
  ],
});

cases('early-constants', {
  'one that is made of another, and one that nothing reads early': [
    'object O { val a = f(); val h = 20; val w = h * 2; val late = 1; val b by lazy { late }; fun f() = "$w" }',
    'object O { val a = f(); const val h = 20; const val w = h * 2; val late = 1; val b by lazy { late }; fun f() = "$w" }',
    { shows: ['O.a', '40'] },
  ],
  'one that a superclass reads': [
    'open class B { val n = size(); open fun size() = 0 }\nobject O : B() { val w = 4; override fun size() = w }',
    'open class B { val n = size(); open fun size() = 0 }\nobject O : B() { const val w = 4; override fun size() = w }',
    { shows: ['O.n', '4'] },
  ],
  'values that were not set early': [
    'class P { val a = f(); val w = 4; fun f() = w }\nval b = g()\nval n = "ab".hashCode()\nvar v = 1\nfun g() = n + v',
    SAME,
  ],
  'one that cannot be const': [
    'interface I { val w: Int }\nobject O : I { val a = f(); override val w = 4; fun f() = w }',
    SAME,
    told(),
  ],
});

cases('rival-declarations', {
  'entries in the enum and further out': [
    'enum class E { A, B; fun n() = entries.size; companion object Named { val entries = listOf(A) } }\n' +
      'val entries = listOf(1)\nenum class F { A, B; fun n() = entries.size }\nenum class G(val entries: Int) { A(1); fun n() = entries }',
    'enum class E { A, B; fun n() = Named.entries.size; companion object Named { val entries = listOf(A) } }\n' +
      'val entries = listOf(1)\nenum class F { A, B; fun n() = entries.size }\nenum class G(val entries: Int) { A(1); fun n() = entries }',
    { ...told(), shows: ['E.A.n()', '1'] },
  ],
  'an entry, a field and a SAM type': [
    'enum class M { A; companion object { val A = "" } }\nval a = M.A\nval b = M.A.name\n' +
      'class D : Base() { val label get() = "property" }\nval c = D().label\n' +
      'fun post(f: () -> Unit) = 1\nclass H { fun post(r: Runnable) = 2; fun go() = post { } + post(Runnable { }) }',
    SAME,
    { ...told(3), files: { 'Base.java': 'public class Base { public String label = "field"; }' } },
  ],
  'a needless safe call that chose an overload': [
    'class U(val n: String)\nfun s(x: String) = 1\nfun s(x: Any?) = 2\nfun f(u: U, v: U?) = listOf(s(u?.n), s(v?.n), u?.n)',
    'class U(val n: String)\nfun s(x: String) = 1\nfun s(x: Any?) = 2\nfun f(u: U, v: U?) = listOf(s(u.n), s(v?.n), u?.n)',
    { shows: ['f(U("a"), null)', '[1, 2, a]'] },
  ],
});

const ON_LAMBDAS =
  'import java.io.Serializable\nclass Rule(val check: () -> Int, @Transient val other: () -> Int) : Serializable\n' +
  'fun f(g: () -> Int) = listOf(g as Serializable, g.javaClass.name, g.javaClass.classLoader)\nenum class E(val f: () -> Int)';

cases('generated-code', {
  lambdas: [ON_LAMBDAS, SAME, told(3)],
  'lambdas that stay classes': [ON_LAMBDAS, SAME, buildWith('-Xlambdas=class')],
  'lambdas behind other types': [
    'fun save(out: java.io.ObjectOutput, x: Any) = out.writeObject(x)\nfun name(x: Any) = x::class.java.name\nfun plain(x: Any) = x.javaClass\n' +
      'fun f(out: java.io.ObjectOutput, g: () -> Int) = listOf(save(out, listOf(g)), name(g), plain(1), "$g", "${g()}")',
    SAME,
    told(3),
  ],
  'generated names, and a method handle': [
    'val names = listOf("size\\$annotations", "a.Job\\$run\\$1", "Map\\$Entry")\nfun f(h: java.lang.invoke.MethodHandle) = h.invoke(1)',
    SAME,
    told(3),
  ],
  'a SAM object': ['val r = Runnable { }\nval n = r.javaClass.name', SAME, told()],
  'fields whose order is used, and has changed': [
    'class A(val a: Int) { val b = 1 }\nclass B(val a: Int)\nval x = A::class.java.declaredFields[0]\n' +
      'val y = B::class.java.declaredFields[0]\nval z = A::class.java.declaredFields.any { it.isSynthetic }',
    SAME,
    told(),
  ],
  'default methods': ['interface I { fun f() = 1 }\nval a = I::class.java.methods[0].isDefault', SAME, told()],
});

cases('evaluation-checks', {
  'each kind': [
    'class B(val l: List<Int>)\noperator fun List<Int>?.get(s: String) = 0\nfun a(b: B?) = b?.l["a"]\n' +
      'fun b(x: Any, y: Double) = x is Double && x == y\n' +
      'class G { operator fun set(x: Int, y: Int = 7, v: Int) {} }\nfun c(g: G) { g[1] = 2 }\n' +
      'fun n() = 1\ntailrec fun d(i: Int, a: Int = n(), b: Int = n()): Int = if (i == 0) a else d(i - 1)\n' +
      'fun e() { var a = intArrayOf(1); for (x in a) a = intArrayOf(x) }',
    SAME,
    { ...told(5), from: '1.2' },
  ],
  'equals with null': ['val a = Integer.getInteger("a").equals(null)', SAME, { ...told(), from: '1.1' }],
  'a null from Java for a type parameter, where a catch may be waiting for it': [
    'val q = java.util.LinkedList<Long>()\nval m = mutableMapOf<Int, Long>()\nval n = mutableMapOf<Int, Long?>()\n' +
      'fun a() { try { m[1] = q.poll(); n[1] = q.poll(); m.put(1, q.poll()); listOf(q.poll()) } catch (e: Exception) { m[1] = q.poll() } }\n' +
      'fun b() { m[1] = q.poll(); try { m[1] = q.poll() } catch (e: java.io.IOException) {} }',
    SAME,
    { ...told(), from: '1.9' },
  ],
  'their harmless neighbours': [
    'class B(val l: List<Int>, var n: Int)\noperator fun List<Int>?.get(s: String) = 0\nfun a(b: B?) { b?.n = (b?.l)["a"] }\n' +
      'fun b(x: Any, y: Double) = x is Double && x + 1 > y\n' +
      'class G { operator fun set(x: Int, y: Int = 7, v: Int) {} }\nfun c(g: G) { g[1, 2] = 2 }',
    SAME,
  ],
});
