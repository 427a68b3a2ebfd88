// What a name means decides the rewrite.
import { describe } from 'vitest';
import { cases, M11, MODERN, OLD, SAME } from '../helpers/cases.js';

const AMBIGUOUS = { reports: ['ambiguous-name'] };
const JSON_CLASS = { 'Json.kt': 'class Json { fun array(n: Int) = n }\nfun json(init: Json.() -> Unit) {}' };

describe('a name that is read', () =>
  cases(OLD, {
    'a local function, only after its declaration': [
      'fun f() { array(1); fun array(n: Int) {}; array(2) }',
      'fun f() { arrayOf(1); fun array(n: Int) {}; array(2) }',
    ],
    "another function's parameter": [
      'fun f(array: (Int) -> Unit) = array(1)\nfun g() = array(2)',
      'fun f(array: (Int) -> Unit) = array(1)\nfun g() = arrayOf(2)',
    ],
    'a value that can be invoked': ['class F { fun invoke(n: Int) = n }\nfun f(array: F) = array(1)', SAME],
    "a lambda's parameter": ['val a = makers.map { array -> array(1) }', SAME],
    'a member, an inherited one and an extended one': [
      'class A : Json() { val a = array(1) }\nfun Json.f() = array(1)\nval b = json { array(1) }\nval c = array(1)',
      'class A : Json() { val a = array(1) }\nfun Json.f() = array(1)\nval b = json { array(1) }\nval c = arrayOf(1)',
      { files: JSON_CLASS },
    ],
    'through two Java classes': [
      'import j.Leaf\nclass A : Leaf() { val a = array("x"); val b = intArray(1) }',
      'import j.Leaf\nclass A : Leaf() { val a = array("x"); val b = intArrayOf(1) }',
      {
        files: {
          'Leaf.java':
            'package j; import k.Root; public class Leaf extends Root<String> { private int intArray(int n) {} }',
          'Root.java': 'package k; public class Root<T> { @Deprecated protected <U> Map<T, U> array(U... items) {} }',
        },
      },
    ],
    'what a companion inherits': [
      'class A { val a = array(1); companion object : Json() }',
      SAME,
      { files: JSON_CLASS },
    ],
    'a superclass in a file that does not parse': [
      'class A : B() { val a = array(1) }',
      'class A : B() { val a = arrayOf(1) }',
      { files: { 'B.kt': 'open class B {\n fun f() = 1\n object < \n}' } },
    ],
    'a smart cast of this': ['fun Any.f() = this is Json && array(1) > 0', SAME, { ...AMBIGUOUS, files: JSON_CLASS }],
    'a function that a call gave': ['fun mk() = { n: Int -> n }\nfun f() { val array = mk(); array(1) }', SAME],
    'the lambda of a secondary constructor': [
      'class A { constructor(f: Json.() -> Any) }\nval a = A { array(1) }',
      SAME,
      { files: JSON_CLASS },
    ],
    'a variable that is named like a class': ['fun f(A: Any) = javaClass<A>()', SAME, { reports: ['name-capture'] }],
    "a companion's": ['class A { val a = array(1); companion object { fun array(n: Int) = n } }', SAME],
    "a library's superclass": ['import lib.Base\nclass A : Base() { val a = array(1) }', SAME, AMBIGUOUS],
    "the JDK's superclass": ['class A : Thread() { val a = array(1) }', 'class A : Thread() { val a = arrayOf(1) }'],
    "the block of a library's builder, and a plain lambda": [
      'import lib.*\nval a = json { array(1) }\nval b = c.map { array(1) }',
      'import lib.*\nval a = json { array(1) }\nval b = c.map { arrayOf(1) }',
      AMBIGUOUS,
    ],
    'a receiver of unknown type': ['val a = with(b) { array(1) }', SAME, { ...AMBIGUOUS, files: JSON_CLASS }],
    'classes that extend each other': [
      'class A : B() { val a = array(1) }\nclass B : A()',
      'class A : B() { val a = arrayOf(1) }\nclass B : A()',
    ],
    'qualified, and under an alias': [
      'import kotlin.array as items\nval a = kotlin.array(1)',
      'import kotlin.arrayOf as items\nval a = kotlin.arrayOf(1)',
    ],
    'a package that a parameter hides': [
      'import a.b\nval c = b.f() + d.map { b -> b.g() }',
      'val c = a.b.f() + d.map { b -> b.g() }',
      { files: { 'B.kt': 'package a.b\nfun f() = 1' } },
    ],
    'a package whose first name is hidden': [
      'import a.b\nfun g(a: Int) = b.f()',
      SAME,
      { files: { 'B.kt': 'package a.b\nfun f() = 1' }, reports: ['name-capture'] },
    ],
    'a property of the library that is named like a package': [
      'import kotlin.jvm.java\nclass A : java.io.Serializable',
      SAME,
    ],
    'an unqualified entry': [
      'import E.A\nenum class E { A, B; fun f() = this is B }\nval a = e is A',
      'import E.A\nenum class E { A, B; fun f() = this == B }\nval a = e == A',
    ],
    'a Delegates of its own': ['import kotlin.properties.*\nobject Delegates\nval a by Delegates.lazy { 1 }', SAME],
    'a Unit of its own': ['enum class Unit { VALUE }\nval a = Unit.VALUE', SAME],
    'an assignment to another variable': [
      'fun f(var n: Int) { g { var n = 1; n++ } }',
      'fun f(n: Int) { g { var n = 1; n++ } }',
    ],
  }));

describe('a name that is written', () =>
  cases(MODERN, {
    "the JDK's Transient": [
      'import java.beans.*\ntransient var a = 1',
      'import java.beans.*\n@kotlin.jvm.Transient var a = 1',
    ],
    "a library's star": [
      'import lib.*\nvolatile var a = 1\njvmOverloads fun f() {}',
      'import lib.*\n@kotlin.jvm.Volatile var a = 1\n@JvmOverloads fun f() {}',
    ],
    'a Java class of the package': [
      'deprecated("") class A',
      '@kotlin.Deprecated("") class A',
      { files: { 'Deprecated.java': 'class Deprecated {}' } },
    ],
    'an inherited nested class': [
      'open class A { class Pair }\nclass B : A() { val c: #(C, D)? = null }',
      'open class A { class Pair }\nclass B : A() { val c: kotlin.Pair<C, D>? = null }',
    ],
    'a companion that is called Default': [
      'class A { default object }\nclass B { default object }',
      'class A { companion object Default }\nclass B { companion object }',
      { files: { 'Use.kt': 'val a = A.Default' } },
    ],
    'a property that a loop variable hides': [
      'class A { var a = 1\n fun f() { for ((a, b) in c) $a = a\n $a = 2 } }',
      'class A { var a = 1\n fun f() { for ((a, b) in c) this.a = a\n a = 2 } }',
    ],
    'a name with a dollar': ['val a = 1\nfun f(`$a`: Int) = $a', SAME],
  }));

describe('the word field', () => {
  const plain = 'class A(val field: Int) { val a: Int get() = field + "$field".length }';
  cases(M11, {
    'a member': [plain, 'class A(val field: Int) { val a: Int get() = this.field + "${this.field}".length }'],
    'from M14 on': [plain, SAME, { from: 'M14' }],
    'with no known milestone': [plain, SAME, { from: '0.1-SNAPSHOT', ...AMBIGUOUS }],
    "an outer class's": [
      'class A(val field: Int) { inner class B { val b: Int get() = field } }',
      'class A(val field: Int) { inner class B { val b: Int get() = this@A.field } }',
    ],
    "the package's": [
      'package p\nval field = 1\nval a: Int get() = field',
      'package p\nval field = 1\nval a: Int get() = p.field',
    ],
    'beside the backing field': [
      'class A(val field: Int) { var a = 1\n set(v) { $a = field + v } }',
      'class A(val field: Int) { var a = 1\n set(v) { field = this.field + v } }',
    ],
    'where a second run could not tell the two apart': [
      'class A(val field: Int) { val a = 1\n get() = $a }',
      SAME,
      { reports: ['name-capture'] },
    ],
  });
});

describe('a declaration in any valid layout', () => {
  const CALL = 'package p\nval a = array(1)';
  const elsewhere = (text) => [CALL, SAME, { files: { 'Own.kt': text } }];
  const inJava = (text, supertype) => [
    `class K : ${supertype}() { val a = array(1) }`,
    SAME,
    { files: { 'J.java': text } },
  ];
  const IN_K = 'class K { fun array(n: Int) = n }\n';
  cases(OLD, {
    'a header behind a comment': elsewhere('/*\n package other\n*/ package /* c */ `p`\nfun array(n: Int) = n'),
    'a header behind an annotation': elsewhere('@file:JvmName("Q") package p\nfun array(n: Int) = n'),
    'type parameters on two lines': elsewhere('package p\nfun <T,\n U : T> array(n: U) = n'),
    'a comment in the head': elsewhere('package p\nfun /* a=b */ // c\narray(n: Int) = n'),
    'a body that does not parse': [
      CALL,
      SAME,
      { files: { 'Own.kt': 'package p\nfun array(n: Int) = 1 +* 2' }, ...AMBIGUOUS },
    ],
    'a receiver on its own line': [
      'package p\nfun String.f() = array(1)',
      SAME,
      { files: { 'Own.kt': 'package p\nfun String\n.array(n: Int) = n' } },
    ],
    'a bound after where': [`${IN_K}fun <T> T.f() where T : K = array(1)`, SAME],
    'an extension of Enum': ['fun Enum<*>.array(n: Int) = n\nenum class E { A; val a = array(1) }', SAME],
    'an object with an extension invoke': ['object array\nfun array.invoke(n: Int) = n\nval a = array(1)', SAME],
    'a builder under an alias': [
      'import p.b as bb\nval a = bb { array(1) }',
      SAME,
      { files: { 'B.kt': `package p\n${IN_K}fun b(f: K.() -> Any) {}` } },
    ],
    'a variable that may hold a function': ['fun f() { val array = makers[0]; array(1) }', SAME, AMBIGUOUS],
    'a variable that holds data': [
      'fun f() { val array = array(1); array(2) }',
      'fun f() { val array = arrayOf(1); arrayOf(2) }',
    ],
    'a Java class from further out': inJava(
      'class J { static class B { int array(int n) {} } static class M { static class N extends B {} } }',
      'J.M.N',
    ),
    'a Java method with parentheses in its annotation': inJava(
      'class J { @A(value = (("a"))) int array(int n) {} }',
      'J',
    ),
    'the nearer of two Java classes': [
      'class K : J() { val a = array(1) }',
      SAME,
      { path: 'b/K.kt', files: { 'a/J.java': 'class J {}', 'b/J.java': 'class J { int array(int n) {} }' } },
    ],
    'a variable named like an enum': [
      'enum class E { A }\nfun f(x: Any, E: String) = x is E.A',
      SAME,
      { reports: ['name-capture'] },
    ],
  });
});
