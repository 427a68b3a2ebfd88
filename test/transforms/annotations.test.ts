import { describe } from 'vitest';
import { cases, MODERN, SAME } from '../helpers/cases.js';

const files = {
  'Annotations.java': `
    import java.lang.annotation.*;
    @interface Pair { int a(); String in(); }
    @interface Sizes { String name(); int[] sizes(); }
    @interface Late { int n() default 0; String value(); }
    @interface Paths { String[] value() default "/"; int n() default 0; }
    @interface Outer { Pair[] pairs(); }
    @interface Anywhere { String value() default ""; }
    @Target(ElementType.FIELD) @interface OnField {}
    @Target({ElementType.FIELD, ElementType.METHOD}) @interface Column {}`,
  'Lib.kt': 'annotation class Many(vararg val all: String)\nannotation class Listed(val all: Array<String>)',
};

describe('named-arguments', () =>
  cases(
    { files },
    {
      'an element named like a keyword': ['[Pair(1, "x")] class C', '@Pair(a = 1, `in` = "x") class C'],
      'a primitive vararg': ['[Sizes("s", 1, 2)] class C', '@Sizes(name = "s", sizes = intArray(1, 2)) class C'],
      'a spread array': ['[Sizes("s", *intArray(1))] class C', '@Sizes(name = "s", sizes = intArray(1)) class C'],
      'nested annotations': ['[Outer(Pair(1, "x"))] class C', '@Outer(pairs = array(Pair(a = 1, `in` = "x"))) class C'],
      'a late value as it is passed today': ['@Late("x") class C', SAME],
      'a late value in brackets': ['[Late(1)] class C', '@Late(n = 1) class C'],
      'a vararg value': ['@Paths("/a", "/b") class C', SAME],
      'too many arguments': [
        '[Pair(1, "x", 3)] class C',
        '@Pair(1, "x", 3) class C',
        { reports: ['argument-mismatch'] },
      ],
      'an unknown annotation, once': [
        '[U(1, 2)] class C\n[U(3, 4)] class D',
        '@U(1, 2) class C\n@U(3, 4) class D',
        { reports: ['unresolved-annotation'] },
      ],
      'two definitions that are equally near and differ': [
        '[R(1, 2)] class C',
        '@R(1, 2) class C',
        {
          files: { 'a/R.java': '@interface R { int x(); int y(); }', 'b/R.java': '@interface R { int y(); int x(); }' },
          reports: ['unresolved-annotation'],
        },
      ],
      'two definitions that agree': [
        '[R(1, 2)] class C',
        '@R(x = 1, y = 2) class C',
        {
          files: { 'a/R.java': '@interface R { int x(); int y(); }', 'b/R.java': '@interface R { int x(); int y(); }' },
        },
      ],
      'an unknown annotation in current code': ['@U(1, 2) class C', SAME],
      'an import that hides the project': ['import x.Pair\n[Pair(1)] class C', 'import x.Pair\n@Pair(1) class C'],
      'a call that is no annotation': ['fun f() {\n  Pair(1, "x")\n  val a = 1\n}', SAME],
    },
  ));

describe('annotation-arrays', () =>
  cases(
    { ...MODERN, files },
    {
      'an array value before another position': ['[Paths(array("/a"), 2)] class C', '@Paths("/a", n = 2) class C'],
      'an empty array, which must not fall to the default': ['[Paths(array())] class C', '@Paths(value = []) class C'],
      'an array in parentheses': [
        'annotation class A(val i: IntArray)\n@A(i = (intArrayOf(1))) class C',
        SAME,
        { from: '2.2' },
      ],
      'a spread': ['[Many(*array("a", "b"))] class C', '@Many("a", "b") class C'],
      "a Kotlin annotation's array": ['[Listed(array("a"))] class C', '@Listed(["a"]) class C'],
      'comments among the items': [
        '[Paths(array(/* a */ "/a" /* b */))] class C',
        '@Paths(/* a */ "/a" /* b */ ) class C',
      ],
      "today's forms": ['@Listed(arrayOf("a")) @Many(*["b"]) @Paths(value = ["c"]) class C', SAME],
    },
  ));

describe('class-literals', () =>
  cases(MODERN, {
    'an array keeps its type argument': [
      'val c = javaClass<Array<String>>().getName()',
      'val c = Array<String>::class.java.getName()',
    ],
    'a nullable primitive is boxed': ['val c = javaClass<Int?>()', 'val c = Int::class.javaObjectType'],
    'the property and a method': ['val c = a.javaClass to a.javaClass<B>()', SAME],
    "a project's function": [
      'val c = javaClass<B>()',
      SAME,
      { files: { 'U.kt': 'inline fun <reified T> javaClass() = T::class.java' } },
    ],
    'a function type': ['val c = javaClass<() -> Unit>()', SAME, { reports: ['unsupported-syntax'] }],
    'elements and defaults, below a package': [
      'package p // ours\n\nannotation class A(val all: Array<Class<*>>, val one: Class<out B> = javaClass<B>())',
      'package p // ours\n\nimport kotlin.reflect.KClass\n\nannotation class A(val all: Array<KClass<*>>, val one: KClass<out B> = B::class)',
    ],
    'an import goes below a licence and above a doc comment': [
      '// Licence\n\n/** Doc */\nannotation class A(val c: Class<*>)',
      '// Licence\n\nimport kotlin.reflect.KClass\n/** Doc */\nannotation class A(val c: KClass<*>)',
    ],
    'a taken name': [
      'import x.KClass\nannotation class A(val c: Class<*>)',
      'import x.KClass\nannotation class A(val c: kotlin.reflect.KClass<*>)',
    ],
  }));

describe('use-site-targets', () => {
  cases(
    {},
    {
      'a list of targets in brackets': [
        'class C([field, parameter: A B] val x: Int)',
        'class C(@field:A @param:A @field:B @param:B val x: Int)',
      ],
      'a comment in a wrapper': ['class C(@get(/* c */ @A(1)) val x: Int)', 'class C(/* c */ @get:A(1) val x: Int)'],
      'an unknown target': ['@ceiling:A val x = 1', SAME, { reports: ['unknown-target'] }],
      'a declared field that is used': [
        'val x = 1\n  @A field _x\n  get() = _x',
        SAME,
        { reports: ['unsupported-syntax'] },
      ],
    },
  );
  cases(
    { ...MODERN, files },
    {
      'a parameter and a field, with arguments': [
        'class C(Anywhere("x") val a: Int)',
        'class C(@param:Anywhere("x") @field:Anywhere("x") val a: Int)',
      ],
      'no backing field': ['interface I { [Column] val a: Int }', 'interface I { @get:Column val a: Int }'],
      'a field that only an accessor shows': [
        'class C { [Anywhere] var a: Int get() = $a }',
        'class C { @field:Anywhere var a: Int get() = field }',
      ],
      'a delegate': ['[OnField] val a by b', '@delegate:OnField val a by b'],
      'an @ that was already there': ['class C(@Anywhere val a: Int)', SAME],
      'a built-in and a local': [
        '[suppress("X")] val a = run { [Anywhere] val b = 1 }',
        '@Suppress("X") val a = run { @Anywhere val b = 1 }',
      ],
    },
  );
});

describe('annotation-options', () =>
  cases(MODERN, {
    'a star import is narrowed to what is still used': [
      'import java.lang.annotation.*\nInherited Retention(RetentionPolicy.RUNTIME) annotation class A',
      'import java.lang.annotation.Inherited\n@Inherited @Retention(AnnotationRetention.RUNTIME) annotation class A',
    ],
    "Java's class is still needed": [
      'import java.lang.annotation.Target\nimport java.lang.annotation.ElementType.FIELD\nTarget(FIELD) annotation class A\nval t: Target? = null',
      'import java.lang.annotation.Target\n@kotlin.annotation.Target(AnnotationTarget.FIELD) annotation class A\nval t: Target? = null',
    ],
    'an alias': [
      'import java.lang.annotation.Retention as keep\nimport java.lang.annotation.RetentionPolicy.*\nkeep(CLASS) annotation class A',
      '@Retention(AnnotationRetention.BINARY) annotation class A',
    ],
    "Java's options in current code": [
      '@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.CLASS) annotation class A',
      SAME,
    ],
    'an option that is not known': ['@annotation(colour = RED) class A', SAME, { reports: ['unsupported-syntax'] }],
  }));

describe('short-annotations', () =>
  cases(MODERN, {
    'one that is called trait': ['fun f(trait vararg y: Int) {}', 'fun f(@trait vararg y: Int) {}'],
    'every place': [
      'a.B<C>(1) class D<E T>(F public val x: Int) {\n  G\n  override fun f(H vararg y: Int) {}\n  var z = 1\n    set(I v) {}\n}',
      '@a.B<C>(1) class D<@E T>(@F public val x: Int) {\n  @G\n  override fun f(@H vararg y: Int) {}\n  var z = 1\n    set(@I v) {}\n}',
      { reports: ['unresolved-annotation'] },
    ],
    'on a primary constructor': [
      'class A<T> B private C(1) constructor(x: T) {\n  class D\n  E constructor()\n  class F\n  G fun g() {}\n}',
      'class A<T> @B private @C(1) constructor(x: T) {\n  class D\n  @E constructor()\n  class F\n  @G fun g() {}\n}',
    ],
    'after values of every kind': [
      'val a = b to\n  c\nT fun f() = if (x)\n  g()\nelse h\nU("x")\nfun i(): List<J>\nV\nclass K',
      'val a = b to\n  c\n@T fun f() = if (x)\n  g()\nelse h\n@U("x")\nfun i(): List<J>\n@V\nclass K',
    ],
    'a call above a local or in a script': [
      'println("x")\nval a get() = 1\nfun f() {\n  g(1)\n  fun h() {}\n}',
      SAME,
      { path: 'a.kts' },
    ],
  }));

describe('annotation-modifiers', () =>
  cases(MODERN, {
    'a strategy and its import': [
      'import kotlin.InlineOption.ONLY_LOCAL_RETURN\ninline fun f([inlineOptions(ONLY_LOCAL_RETURN)] g: () -> Unit) {}',
      'inline fun f(crossinline g: () -> Unit) {}',
    ],
    'a local enum': [
      'fun f() { @enum class E { A B } }',
      'fun f() { enum class E { A, B } }',
      { reports: ['unsupported-syntax'] },
    ],
    "somebody's annotation": ['import x.data\n[data] [value] class C', 'import x.data\n@data @value class C'],
    'native with a name': ['@native("x") fun f()', SAME, { reports: ['unsupported-syntax'] }],
  }));

describe('renamed-annotations', () =>
  cases(MODERN, {
    'a qualified name and an alias': [
      'import kotlin.platform.platformStatic as static\nobject A { static kotlin.deprecated(value = "x") fun f() {} }',
      'object A { @JvmStatic @Deprecated(message = "x") fun f() {} }',
    ],
    'the new name is taken': [
      'import java.lang.Deprecated\ndeprecated("x") fun f() {}',
      'import java.lang.Deprecated\n@kotlin.Deprecated("x") fun f() {}',
    ],
    'a star import in current code': ['import lib.*\n@throws fun f() {}', SAME],
    'a star import of the old package': [
      'import kotlin.platform.*\nobject A { platformStatic fun f() {} }',
      'object A { @JvmStatic fun f() {} }',
    ],
  }));

describe('annotation-checks', () =>
  cases(
    { ...MODERN, files },
    {
      'one annotation on two use sites': ['class C(@param:Anywhere @field:Anywhere val a: Int)', SAME],
      'a field annotation on a function': ['@OnField fun f() {}', SAME, { reports: ['wrong-target'] }],
      'no definition, no finding': ['@U @U val a: @U Int = 1', SAME],
    },
  ));
