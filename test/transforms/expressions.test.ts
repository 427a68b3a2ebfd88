import { describe } from 'vitest';
import { cases, MODERN, OLD, SAME } from '../helpers/cases.js';

describe('lambda-parameters', () => {
  cases(MODERN, {
    'no parameters': ['val a = f {() -> 1 }', 'val a = f {-> 1 }'],
    'a typed destructuring': ['val a = m.map { (k, v): Map.Entry<K, V> -> k }', SAME],
    'a destructuring among parameters': [
      'trait T\nval a = f { i, (k, v) -> k }',
      'interface T\nval a = f { i, (k, v) -> k }',
    ],
    'other old syntax as evidence': ['trait T\nval a = f { (k, v)-> k }', 'interface T\nval a = f { k, v -> k }'],
    'evidence from a skipped transform': [
      'trait T\nval a = f { (k) -> k }',
      'trait T\nval a = f { k -> k }',
      { only: ['lambda-parameters'] },
    ],
    'a when entry': [
      'trait T\nval a = when (b) { (c) -> 1; else -> 2 }',
      'interface T\nval a = when (b) { (c) -> 1; else -> 2 }',
    ],
  });
  cases(OLD, {
    'a declared type says it all': [
      'val f: Int.(Int) -> Any = { Int.(a): Any -> a }',
      'val f: Int.(Int) -> Any = { a -> a }',
    ],
    'a wider result, on its own': ['val f = { (a: Int): Any -> a }', 'val f = fun(a: Int): Any = a'],
    'several statements': [
      'val f = { (a: Int): Long ->\n  g()\n  1\n}',
      'val f = fun(a: Int): Long {\n  g()\n  return 1\n}',
    ],
    'a Unit result': ['val f = { (): Unit -> g() }', 'val f = fun(): Unit { g() }'],
    'a receiver': ['val f = { Int.(a: Int) -> this + a }', 'val f = fun Int.(a: Int) = this + a'],
    'a receiver and several statements': ['val f = { Int.() -> g(); this }', 'val f = fun Int.() = run { g(); this }'],
    'called at once': [
      'val a = 1.{ Int.() -> 2 }() + { (): Long -> 1 }()',
      'val a = 1.(fun Int.() = 2)() + (fun(): Long = 1)()',
    ],
    'a wider result, as an argument': ['val a = b.map { (c): Any? -> c }', 'val a = b.map { c -> run<Any?> { c } }'],
    'a Unit result that goes nowhere': [
      'fun f() { b.forEach { (c): Unit -> g(c) } }',
      'fun f() { b.forEach { c -> g(c) } }',
    ],
    'a label that run would capture': [
      'val a = run { (): B -> c ?: return@run d }',
      'val a = run { -> (c ?: return@run d) as B }',
    ],
    'comments in the header': ['val a = f { (/* a */ a, b /* b */) -> a }', 'val a = f { /* a */ a, b /* b */ -> a }'],
  });
});

describe('type-assertions', () =>
  cases(MODERN, {
    'tight, and in arguments': ['val a = f(b: C, d.e() : List<F>?)', 'val a = f(b as C, run<List<F>?> { d.e() })'],
    integers: [
      'val a = listOf(-1 : Long, 2 : Byte?, 3 : Int)',
      'val a = listOf((-1).toLong(), run<Byte?> { 2 }, 3 as Int)',
    ],
    'a lambda': ['val a = { it } : (Int) -> Int', 'val a = run<(Int) -> Int> { { it } }'],
    'a labelled this': ['val a = this@b : C', 'val a = this@b as C'],
    'other colons': [
      'class A<T : B>(c: C) : D(c) where T : E {\n  constructor() : this(F)\n  val g: G get(): G = h { i: I -> object : J {} }\n}',
      SAME,
    ],
  }));

describe('when-conditions, function-expressions and if-values', () =>
  cases(MODERN, {
    'an if among the conditions': [
      'val a = when { if (b) c else d,e -> 1; else -> 2 }',
      'val a = when { (if (b) c else d) || e -> 1; else -> 2 }',
    ],
    'a subject or a trailing comma': ['val a = when (b) { 1, 2 -> when { c, -> 1; else -> 2 } else -> 3 }', SAME],
    'a name that is a label': ['val a = f(fun Int.g() { return@g })', 'val a = f(g@ fun Int.() { return@g })'],
    'a local function': ['fun f() { @A fun g() {}; if (a) fun h() {} }', SAME],
    'an if with no else as a value': [
      'val a = if (b) c() else if (d) e()',
      'val a = run<Unit> { if (b) c() else if (d) e() }',
    ],
    'an if with no branch': ['fun f() { val a = if (b); }', SAME],
    'an if with an else below': ['val a = if (b)\n  c\nelse if (d) e\nelse f', SAME],
  }));

describe('identity-equals and enum-tests', () =>
  cases(OLD, {
    'looser operators between': ['val a = b ?: c identityEquals d + 1 == e', 'val a = b ?: (c === d + 1) == e'],
    'a suffix, and no receiver': [
      'val a = b.c.identityEquals(d).not() || identityEquals(e)',
      'val a = (b.c === d).not() || this === e',
    ],
    'a safe call': ['val a = b?.identityEquals(c)', SAME, { reports: ['removed-library'] }],
    "the project's own": ['fun A.identityEquals(b: B) = true\nval c = a identityEquals b', SAME],
    'entries of an enum in another file': [
      'val a = when (b) { is E.A -> c !is E.B; is S.T -> true }',
      'val a = when (b) { E.A -> c != E.B; is S.T -> true }',
      { files: { 'E.kt': 'enum class E { A B }\nclass S { class T }' } },
    ],
  }));

describe('reference-calls and tuples', () =>
  cases(MODERN, {
    'a stored reference': [
      'class A { fun f() {} }\nfun g(a: A, b: B) { val x = A::f; a.x(); b.x() }',
      'class A { fun f() {} }\nfun g(a: A, b: B) { val x = A::f; x(a); b.x() }',
      OLD,
    ],
    'a chain': ['val a = !b.c().(C::f)(1).d', 'val a = !(C::f)(b.c(), 1).d'],
    'an object is bound': ['object O\nval a = O.(O::f)(1)', 'object O\nval a = (O::f)(1)'],
    'nested tuples': ['val a: #(A, #()) = #(b, #())', 'val a: Pair<A, Unit> = Pair(b, Unit)'],
    'a part of a tuple': ['val a = #(1, 2)._1', 'val a = Pair(1, 2)._1', { reports: ['removed-library'] }],
    'a long tuple': ['val a = #(1, 2, 3, 4)', SAME, { reports: ['unsupported-syntax'] }],
  }));

describe('when-patterns', () =>
  cases(MODERN, {
    constants: [
      'val a = when (b) { is 1, is -2 -> c; is "d" -> e; is null -> f; is G -> h; is * -> i }',
      'val a = when (b) { 1, -2 -> c; "d" -> e; null -> f; is G -> h; else -> i }',
    ],
    'a subject gets a free name where a guard needs one': [
      'val a = when (#(parts, b, c)) {\n  is #(*, 0, "x") -> 1\n  is #(*, *, *) -> 2\n  else -> 3\n}',
      'val a = when (val parts2 = Triple(parts, b, c)) {\n  is Triple<*, *, *> if parts2.second == 0 && parts2.third == "x" -> 1\n  is Triple<*, *, *> -> 2\n  else -> 3\n}',
    ],
    'others are reported': [
      'val a = when (b) { !is 1 -> c; is #(Int, 0) -> d; is #(0, *), is 2 -> e; is * -> f; else -> g }',
      SAME,
      { reports: Array(4).fill('unsupported-syntax') },
    ],
  }));

describe('the library', () =>
  cases(OLD, {
    'a variable of the same name': ['val array = array<Int>(1)', 'val array = arrayOf<Int>(1)'],
    'a function of another package': [
      'val a = array(1)',
      'val a = arrayOf(1)',
      { files: { 'U.kt': 'package u\nfun array(n: Int) = n' } },
    ],
    'a function behind a star import': [
      'import u.*\nval a = array(1)',
      SAME,
      { files: { 'U.kt': 'package u\nfun <T> array(n: T) = n' } },
    ],
    'a method that takes other arguments': [
      'val a = array(1)',
      'val a = arrayOf(1)',
      { files: { 'U.kt': 'class U { fun array() = 1 }' } },
    ],
    'the new name is taken': ['fun arrayOf(n: Int) = array(n)', 'fun arrayOf(n: Int) = kotlin.arrayOf(n)'],
    "a buffer's method": ['fun ByteBuffer.f() = array()', SAME, { reports: ['ambiguous-name'] }],
    'moved imports': [
      'import jet.List as L\nimport kotlin.util.*\nval a = measureTimeNano {}',
      'import kotlin.collections.List as L\nimport kotlin.system.measureNanoTime as measureTimeNano\nval a = measureTimeNano {}',
    ],
    "a project's package": [
      'import a.b\nval c = b.f()',
      'val c = a.b.f()',
      { files: { 'B.kt': 'package a.b\nfun f() = 1' } },
    ],
    'a property that is named like a package': [
      'import a.b\nval c = b.f()',
      SAME,
      { files: { 'B.kt': 'package a.b', 'A.kt': 'package a\nval b = 1' } },
    ],
    'an unknown package': ['import x.y\nval c = y.Zed()', SAME, { reports: ['ambiguous-name'] }],
    'Delegates is still used': [
      'import kotlin.properties.Delegates\nval a by Delegates.blockingLazy(l) { 1 }\nvar b: B by Delegates.notNull()',
      'import kotlin.properties.Delegates\nval a by lazy(l) { 1 }\nvar b: B by Delegates.notNull()',
    ],
    'a pattern that is no pattern today': [
      'val a = b.split("\\\\s+") + b.split(",") + b.split("[.]".toRegex())',
      SAME,
      { reports: ['changed-behaviour'] },
    ],
    'what needs types': ['class A { fun plus(b: A) = b }\nfun f(c: List<Int>) = c.size() max 1', SAME],
  }));
