import { describe } from 'vitest';
import { cases, MODERN, SAME } from '../helpers/cases.js';

describe('traits and keyword-names', () =>
  cases(MODERN, {
    'a nested trait': ['class A { private trait B<T> : C }', 'class A { private interface B<T> : C }'],
    'trait as a name': ['fun f(trait: T) {\n  trait to { 1 }\n  trait shl 2\n}', SAME],
    'interface in a path and a label': [
      'import a.interface.B\nval c = f(interface = d.typeof)',
      'import a.`interface`.B\nval c = f(`interface` = d.`typeof`)',
    ],
    "today's interfaces": ['fun interface A { fun f() }\nsealed interface b\nval `interface` = 1', SAME],
    'underscores as names': [
      'infix fun String._(n: Int) = n\nval a = "x" _ 1',
      'infix fun String.`_`(n: Int) = n\nval a = "x" `_` 1',
    ],
    'underscores for what is unused': ['val a = f<_, B> { _, (_, c) -> try {} catch (_: E) {} }', SAME],
  }));

describe('companion-objects, init-blocks and constructor-keyword', () =>
  cases(MODERN, {
    'a default object': ['class A { public default object : B() {} }', 'class A { public companion object : B() {} }'],
    'a class literal above an object': ['class A {\n  val c = B::class\n  object D\n}', SAME],
    'a block after a semicolon and an annotation': [
      'class A {\n  val b = c();\n  [D] { e() }\n}',
      'class A {\n  val b = c();\n  @D init { e() }\n}',
    ],
    'a lambda or body on its own line': ['class A {\n  val b = c()\n  { d }\n  fun e(): Int\n  { return 1 }\n}', SAME],
    'an object literal': ['val a = object : B() {{ c() }}', 'val a = object : B() {init { c() }}'],
    'a modifier and no parameters': ['class A private : B()', 'class A private constructor() : B()'],
    'an annotation from a careless replace': [
      'class A @Inject (val b: B) {}',
      'class A @Inject constructor(val b: B) {}',
    ],
  }));

describe('enum-entries', () =>
  cases(MODERN, {
    'semicolons between entries': ['enum class E { A; B; fun f() {} }', 'enum class E { A, B; fun f() {} }'],
    'an entry above a function': ['enum class E {\n  A\n  fun f() {}\n}', 'enum class E {\n  A;\n  fun f() {}\n}'],
    'members only': ['enum class E { fun f() {} }', 'enum class E {; fun f() {} }'],
    'names that became modifiers': ['enum class E { value other }', 'enum class E { value, other }'],
    'moved with their comments': [
      'enum class E(n: Int) { // e\n  A : E(1)\n  val x = 1 // x\n  /** b */\n  B : E(2) // two\n}',
      'enum class E(n: Int) { // e\n  A(1),\n  /** b */\n  B(2); // two\n  val x = 1 // x\n}',
    ],
    'moved on one line': ['enum class E { fun f() {} A B }', 'enum class E { A, B; fun f() {} }'],
    "today's enums": [
      'enum class E { @A open, B(1) { }, ; fun f() {} }\nenum class F { ; val a = 1 }\nenum class G { A; init {} }',
      SAME,
    ],
  }));

describe('type-parameters and parameter-keywords', () =>
  cases(MODERN, {
    'bounds with a function type': [
      'fun <A> A.f() {}\nfun Map<K, V>.g <K : (Int) -> V, V>(k: K) {}',
      'fun <A> A.f() {}\nfun <K : (Int) -> V, V> Map<K, V>.g(k: K) {}',
    ],
    'a catch and a secondary constructor': [
      'class A(val a: Int) { constructor(val b: B) { try {} catch (val e: E) {} } }',
      'class A(val a: Int) { constructor(b: B) { try {} catch (e: E) {} } }',
    ],
    'a var that is assigned to': ['fun f(var n: Int) {\n  n++\n}', 'fun f(n: Int) {\n  var n = n\n  n++\n}'],
    'a var with no block to copy it in': ['fun f(var n: Int) = n++', SAME, { reports: ['unsupported-syntax'] }],
    'a subject of when': ['val a = when (val b = c) { else -> b }', SAME],
  }));

describe('backing-fields', () =>
  cases(MODERN, {
    'with this, and in a template': [
      'class A { var a = 1\n get() = this.$a + "${$a} $a".length }',
      'class A { var a = 1\n get() = field + "${field} $a".length }',
    ],
    "hidden by a constructor's parameter": [
      'class A(a: Int) { val a: Int\n init { $a = a } }',
      'class A(a: Int) { val a: Int\n init { this.a = a } }',
    ],
    'hidden inside a lambda': [
      'class A { var a = 1\n fun f(a: Int) = g { $a = a } }',
      'class A { var a = 1\n fun f(a: Int) = g { this@A.a = a } }',
    ],
    'a read past a setter is harmless': [
      'class A { var a = 1\n set(v) {}\n fun f() = $a }',
      'class A { var a = 1\n set(v) {}\n fun f() = a }',
    ],
    'an increment past a setter': [
      'class A { var a = 1\n set(v) {}\n fun f() = ++$a }',
      SAME,
      { reports: ['backing-field-outside-accessor'] },
    ],
    'an open property': [
      'open class A { open var a = 1\n fun f() = $a }',
      SAME,
      { reports: ['backing-field-outside-accessor'] },
    ],
    'a member called field': [
      'class A(val field: Int) { var a = 1\n get() = $a + field }',
      'class A(val field: Int) { var a = 1\n get() = field + this.field }',
    ],
    'an inherited property': ['class A : B() { fun f() = $b }', SAME, { reports: ['backing-field-outside-accessor'] }],
    'half migrated': ['var a = 1\n get() = $a + field', 'var a = 1\n get() = field + field'],
  }));

describe('smaller changes', () =>
  cases(MODERN, {
    'members of Any': [
      'class A { public fun equals(other: Any?) = true; fun equals(a: A) = true }\nfun A.toString() = ""',
      'class A { public override fun equals(other: Any?) = true; fun equals(a: A) = true }\nfun A.toString() = ""',
    ],
    'an override that throws': ['class A : B { override fun f() = throw E() }', SAME],
    'a semicolon before an accessor on the same line': ['var a = 1; private set', SAME],
    'late imports below a package': [
      'package p\nclass A\nimport b.B // why',
      'package p\n\nimport b.B // why\nclass A\n',
    ],
  }));

describe('removed-syntax', () =>
  cases(
    { ...MODERN, reports: ['unsupported-syntax'] },
    {
      'a label with no name': ['val a = f @{ 1 }', SAME],
      'the root package': ['val a = package.b', SAME],
      'a constraint on the class object': ['class A<T> where class object T : B', SAME],
      'a local trait': ['fun f() { trait A }', 'fun f() { interface A }'],
      'a protected member of an interface': ['interface A { protected fun f() }', SAME],
      'an open data class': ['open data class A(val b: Int)', SAME],
      'an annotated package': ['[A] package p', '@A package p'],
    },
  ));
