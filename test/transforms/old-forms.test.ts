// Rarer forms, each of which gets a rewrite or a finding, and the layout around rewrites.
import { describe, expect, test } from 'vitest';
import { migrateSource, replace, rewrite } from '../../src/index.js';
import { cases, M11, MODERN, OLD, SAME } from '../helpers/cases.js';

const UNSUPPORTED = { reports: ['unsupported-syntax'] };

describe('nothing is left in silence', () =>
  cases(OLD, {
    'an inferred javaClass': ['val a: Class<B> = javaClass()', 'val a: Class<B> = B::class.java'],
    'one that only types could infer': ['val a = f(javaClass())', SAME, UNSUPPORTED],
    'an erased type parameter': ['fun <T> f() = javaClass<T>()', SAME, UNSUPPORTED],
    'type arguments that matter, and that do not': [
      'val a = f(javaClass<List<B>>()) + javaClass<List<B>>().getName() + javaClass<List<*>>()',
      'val a = f(List::class.java as Class<List<B>>) + List::class.java.getName() + List::class.java',
    ],
    'an extension function as a supertype': [
      'class A : ExtensionFunction0<B, C>',
      SAME,
      { reports: ['removed-library'] },
    ],
    'a generic property': ['val <X> f = { x: X -> x }', SAME, UNSUPPORTED],
    'a nullable toString': [
      'class A { fun toString(): String? = "a" }',
      'class A { override fun toString(): String = "a" }',
    ],
    'one that may give null': [
      'class A { fun toString(): String? = b }',
      'class A { override fun toString(): String? = b }',
      UNSUPPORTED,
    ],
    'a namespace with a block': ['namespace a { trait B }', 'namespace a { interface B }', UNSUPPORTED],
    'a local trait with a small name': [
      'fun f() { trait a { fun g() } }',
      'fun f() { interface a { fun g() } }',
      UNSUPPORTED,
    ],
    'a local trait, with only the check': ['fun f() { trait A }', SAME, { ...UNSUPPORTED, only: ['removed-syntax'] }],
    'a constructor in brackets, with only its keyword': [
      'class B [Inject] (c: C)',
      'class B [Inject] constructor(c: C)',
      { only: ['constructor-keyword'] },
    ],
    "a star for a class object's members": [
      'import A.*\nclass A { companion object { fun f() = 1 } }\nval a = f()',
      SAME,
      UNSUPPORTED,
    ],
    'an element that is read': [
      'annotation class A(val type: Class<*>)\n',
      'import kotlin.reflect.KClass\nannotation class A(val type: KClass<*>)\n',
      { files: { 'B.kt': 'fun f(a: A) = a.type' }, reports: ['changed-behaviour'] },
    ],
    'entries named like modifiers': ['enum class E(n: Int) { inline : E(1) }', 'enum class E(n: Int) { `inline`(1) }'],
  }));

describe('the milestone decides', () => {
  const files = { 'Route.java': '@interface Route { String name() default ""; String[] value() default {}; }' };
  cases(
    { ...MODERN, files },
    {
      'a position up to M11': ['Route("/") class A', '@Route(name = "/") class A', { from: 'M11' }],
      'a position from M12 on': ['Route("/") class A', '@Route("/") class A', { from: 'M12' }],
      'a position with no milestone': ['Route("/") class A', '@Route("/") class A', { reports: ['argument-mismatch'] }],
      'split up to M12': ['val a = b.split(".")', SAME, { from: 'M12', reports: ['changed-behaviour'] }],
      'split from M13 on': ['val a = b.split(".")', SAME, { from: 'M13' }],
      'retention with no milestone': ['annotation class A', SAME, { assumeOld: true }],
    },
  );
});

describe('types and results', () =>
  cases(M11, {
    'a declared type that is wider': ['val f: () -> Any = { (): Long -> 1 }', 'val f: () -> Any = fun(): Long = 1'],
    'a Unit result that is kept': [
      'fun f() { a.mapTo(b) { (c): Unit -> c + 1 } }',
      'fun f() { a.mapTo(b) { c -> run<Unit> { c + 1 } } }',
    ],
    'a result that takes its type from the header': [
      'fun <T> mk(): T = g()\nval a = b.map { (c): String -> mk() }',
      'fun <T> mk(): T = g()\nval a = b.map { c -> run<String> { mk() } }',
    ],
    'a receiver that nothing else gives': [
      'val a = listOf({ String.(): Int -> length })',
      'val a = listOf(fun String.(): Int = length)',
    ],
    'a semicolon after a function': [
      'fun f() { val a = { (): Long -> 1 }; a() }',
      'fun f() { val a = (fun(): Long = 1); a() }',
    ],
    'a write past a setter, in parentheses': [
      'class A { var a = 1\n set(v) {}\n fun f() { ($a)++; -++$a } }',
      SAME,
      { reports: ['backing-field-outside-accessor', 'backing-field-outside-accessor'] },
    ],
    'an if of several lines': ['val a = if (b) {\n  c()\n}', 'val a = run<Unit> {\n  if (b) {\n    c()\n  }\n}'],
    'an early result': [
      'val a = b.map { (c): Long -> if (c) return@map 1; 2 }',
      'val a = b.map { c -> if (c) return@map run<Long> { 1 }; run<Long> { 2 } }',
    ],
    'an assigned parameter of a lambda': [
      'val a = { (var n: Int) -> n++; n }',
      'val a = { n: Int -> var n = n; n++; n }',
    ],
    'an if in a when that is a value': [
      'val a = when (b) { 1 -> if (c) println()\n 2 -> { if (c) d.add(1) }\n else -> {} }',
      'val a = when (b) { 1 -> if (c) println() else Unit\n 2 -> { run<Unit> { if (c) d.add(1) } }\n else -> {} }',
    ],
    'an if after an elvis and as an argument': [
      'fun f() { a ?: if (b) return\n g(if (b) println()) }',
      'fun f() { a ?: if (b) return else Unit\n g(if (b) println() else Unit) }',
    ],
    'an if after the elvis of a statement': [
      'fun f() { a ?: if (b) c.add(1)\n x = a ?: if (b) c.add(1)\n a ?: if (b) { if (c) d.add(1) } }',
      'fun f() { a ?: if (b) c.add(1) else Unit\n x = a ?: run<Unit> { if (b) c.add(1) }\n a ?: run<Unit> { if (b) { if (c) d.add(1) } } }',
    ],
    'ifs that are statements': [
      'fun f() = g { when (a) { 1 -> if (b) c() } }\nval d = try { e } finally { if (b) c() }',
      SAME,
    ],
    'a suppressed Nothing': ['@file:Suppress("IMPLICIT_NOTHING_RETURN_TYPE")\nfun f() = throw E()', SAME],
    'a string that only names the error': [
      'fun f() = throw E("IMPLICIT_NOTHING")',
      'fun f(): Nothing = throw E("IMPLICIT_NOTHING")',
    ],
  }));

describe('comments and layout', () =>
  cases(M11, {
    'a line comment before identityEquals': [
      'fun f() = a // left\n  .identityEquals(b)',
      'fun f() = a === // left\n  b',
    ],
    'a body of several lines, with a raw string': [
      'fun f() = if (a) {\n  g("""\n""")\n} // done',
      'fun f() {\n  if (a) {\n    g("""\n""")\n  } // done\n}',
    ],
    'a body below its function': ['fun f() =\n  if (a) g()', 'fun f() {\n  if (a) g()\n}'],
    'a receiver in jet': [
      'fun <E> jet.List<E>.f(): jet.Int = 1',
      'fun <E> kotlin.collections.List<E>.f(): kotlin.Int = 1',
    ],
    'the last imports': ['package p\n\nimport jet.Int\nimport jet.Long\n\nclass A', 'package p\n\nclass A'],
    'an import that KDoc uses': [
      'import kotlin.properties.Delegates\n/** [Delegates] */\nval a by Delegates.lazy { 1 }',
      'import kotlin.properties.Delegates\n/** [Delegates] */\nval a by lazy { 1 }',
    ],
  }));

test.each([
  ['===', 'failed'],
  ['*', 'failed'],
  ['&&', 'changed'],
  ['?:', 'changed'],
])('a rewrite that starts a line with %s has %s', (operator, status) => {
  const breaking = {
    id: 'breaking',
    targets: ['modern'],
    run: ({ syntax }) => syntax.tokens.named('op').map((token) => rewrite(replace(token, `// note\n${operator}`))),
  };
  expect(migrateSource('fun f() { return a op b }', { to: 'modern', transforms: [breaking] }).status).toBe(status);
});
