import { describe } from 'vitest';
import { cases, MODERN, SAME } from '../helpers/cases.js';

const table = {
  'context parameters': [
    'context(log: Log, _: Tx) fun f(g: context(Log) () -> Unit) {}\ncontext(A) val b: B get() = c',
    SAME,
  ],
  'guards in when': [
    'val a = when (b) {\n  is C if b.d > 1 -> 1\n  !in e, -> 2\n  else if f -> 3\n  else -> 4\n}',
    SAME,
  ],
  'multi-dollar strings': ['val a = $$"""${[A] b} $$c $${ d[E] }""" + $$$"$$x"', SAME],
  'trailing commas': ['fun <A, B,> f(a: A, b: Map<A, B,>,) = g[a, b,].h { c, d, -> }', SAME],
  'destructuring by name and in brackets': [
    'fun f() {\n  val [a, b] = c\n  for ([d, e] in g) h { [i, j] -> }\n  (val k, val l = m) = n\n}',
    SAME,
  ],
  'an explicit backing field': [
    'class A {\n  val b: List<C>\n    field = mutableListOf()\n  val d: E field: F = g()\n}',
    SAME,
  ],
  'later modifiers and types': [
    '@JvmInline value class A(val b: Int)\ndata object C\nexpect fun <T> d(e: T & Any, f: suspend A.() -> Unit)\ntypealias G<T> = (T) -> Unit',
    SAME,
  ],
  'annotations everywhere': [
    '@file:[A B(1)]\npackage p\nclass C @D internal constructor(@get:E @all:F val g: @H (I) -> @J K) {\n  @L init { @M l@ for (n in o) { p @Q { } } }\n}',
    SAME,
  ],
  'modifiers as names': [
    'fun f(value: Int, data: D) {\n  open(data)\n  value\n    .inc()\n  val inner = data.sealed\n  get("/") { }\n}',
    SAME,
  ],
  'comparisons that look like type arguments': [
    '@A val a = f(b < c, d > e, g<H>(i) >= 1, j<K>::l, m as? N ?: o)',
    SAME,
  ],
  'imports that look like packages': [
    'import kotlin.jvm.java\nimport lib.model\nimport android.app.toast\nclass A : java.io.Serializable, model.User',
    SAME,
  ],
  'a Gradle script': [
    'plugins { kotlin("jvm") version "2.1.0" apply false }\nval a: String by project\nextra["b"] = listOf(1)[0]\ntasks.named<Test>("test") {\n  useJUnit()\n}\nval c by tasks.registering(Jar::class) { }',
    SAME,
    { path: 'build.gradle.kts' },
  ],
};

describe('with --to modern', () => cases(MODERN, table));
describe('in a project of today', () =>
  cases({ ...MODERN, files: { 'gradle.properties': 'grpcKotlinVersion=0.2.1\nkotlinVersion=2.2.0' } }, table));
describe('with the default target', () => cases({}, table));
