import { describe, expect, test } from 'vitest';
import { KotlinVersion } from '../../src/kotlin-version.js';
import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('kept-milestones');
const [RENAMED, CHANGED] = ['renamed-declaration', 'changed-behaviour'];
const DEFAULT = 'java.nio.charset.Charset.defaultCharset()';
const lines = (...all) => all.join('\n');

describe('a property that meets an inherited one', () =>
  fixCases(
    compilers,
    { from: '0.7' },
    {
      'through an interface, with and without the old function': [
        lines(
          'interface Sized { val size: Int }',
          'class Bag(override val size: Int) : java.util.ArrayList<Int>(listOf(1, 2)), Sized',
          'abstract class Ones : java.util.AbstractList<Int>(), Sized { override fun get(index: Int) = 1; override fun size() = 0 }',
          'class Nine : Ones() { override val size = 9 }',
          'val all = listOf(Bag(7).size, Bag(7).size(), Nine().size, Nine().size())',
        ),
        lines(
          'interface Sized { val sizedSize: Int }',
          'class Bag(override val sizedSize: Int) : java.util.ArrayList<Int>(listOf(1, 2)), Sized',
          'abstract class Ones : java.util.AbstractList<Int>(), Sized { override fun get(index: Int) = 1; override val size get() = 0 }',
          'class Nine : Ones() { override val sizedSize = 9 }',
          'val all = listOf(Bag(7).sizedSize, Bag(7).size, Nine().sizedSize, Nine().size)',
        ),
        { reports: [RENAMED], shows: ['all', '[7, 2, 9, 0]'] },
      ],
      'from another supertype': [
        lines(
          'open class Base { open val size = 7 }',
          'class Bag : Base(), Collection<Int> by listOf(1, 2)',
          'val both = listOf(Bag().size, Bag().size())',
        ),
        lines(
          'open class Base { open val baseSize = 7 }',
          'class Bag : Base(), Collection<Int> by listOf(1, 2)',
          'val both = listOf(Bag().baseSize, Bag().size)',
        ),
        { reports: [RENAMED], shows: ['both', '[7, 2]'] },
      ],
      'an alias that overrides, and one of a wider type': [
        lines(
          'interface Sized { val size: Int }',
          'class Bag : java.util.ArrayList<Int>(), Sized { override val size: Int get() = size() }',
          'class Wide : java.util.ArrayList<Int>() { val size: Any get() = size() }',
          'fun kind(value: Any) = "any"',
          'fun kind(value: Int) = "int"',
          'val both = kind(Wide().size) + Bag().size',
        ),
        lines(
          'interface Sized { val size: Int }',
          'class Bag : java.util.ArrayList<Int>(), Sized { }',
          'class Wide : java.util.ArrayList<Int>() { val wideSize: Any get() = size }',
          'fun kind(value: Any) = "any"',
          'fun kind(value: Int) = "int"',
          'val both = kind(Wide().wideSize) + Bag().size',
        ),
        { reports: [RENAMED], shows: ['both', 'any0'] },
      ],
      'a message that is not public, and a cause that is text': [
        lines(
          'open class Refusal(protected val message: String) : Exception("other")',
          'class Denial(val cause: String) : Exception(cause)',
          'val all = listOf(Refusal("no").getMessage(), Denial("why").cause, Denial("why").getCause())',
        ),
        lines(
          'open class Refusal(override val message: String) : Exception("other")',
          'class Denial(val denialCause: String) : Exception(denialCause)',
          'val all = listOf(Refusal("no").message, Denial("why").denialCause, Denial("why").cause)',
        ),
        { reports: [RENAMED], shows: ['all', '[no, why, null]'] },
      ],
      'a message that overrides already': [
        'interface Told { val message: String }\nclass Refusal(override val message: String) : Exception(), Told',
        SAME,
      ],
      'a name that toString prints': [
        'data class Coded(private val message: Int) : Exception()',
        'data class Coded(private val _message: Int) : Exception()',
        { reports: [CHANGED] },
      ],
      "a companion's property, and one outside a lambda": [
        lines(
          'enum class Tab { A; fun own() = name; companion object { val name = "tabs" } }',
          'class Job(val values: Int) { fun own() = with(hashMapOf(1 to 2)) { values } }',
        ),
        SAME,
        { reports: [CHANGED, CHANGED] },
      ],
    },
  ));

describe('an extension property', () =>
  fixCases(
    compilers,
    { from: '0.7' },
    {
      'of an implicit receiver, of a range, and one that refused null': [
        lines(
          'class Dates { val java.util.Date.month: Int get() = getMonth() + 1 }',
          'val IntRange.first: Int get() = 100',
          'val java.io.File.parent: String get() = getParent()!!',
          'val all = listOf(with(Dates()) { java.util.Date(100, 0, 15).month }, (1..3).first, java.io.File("a/b").parent)',
        ),
        lines(
          'class Dates { val java.util.Date.dateMonth: Int get() = getMonth() + 1 }',
          'val IntRange.intRangeFirst: Int get() = 100',
          'val java.io.File.fileParent: String get() = getParent()!!',
          'val all = listOf(with(Dates()) { java.util.Date(100, 0, 15).dateMonth }, (1..3).intRangeFirst, java.io.File("a/b").fileParent)',
        ),
        { reports: [RENAMED, RENAMED, RENAMED], shows: ['all', '[1, 100, a]'] },
      ],
      'came before a property further out': [
        lines(
          'val java.util.Date.month: Int get() = getMonth() + 1',
          'class Job(val name: String, val month: Int) {',
          '    val both = with(java.io.File("a.txt")) { name } + with(java.util.Date(100, 0, 15)) { month }',
          '}',
        ),
        lines(
          'val java.util.Date.dateMonth: Int get() = getMonth() + 1',
          'class Job(val name: String, val month: Int) {',
          '    val both = with(java.io.File("a.txt")) { name } + with(java.util.Date(100, 0, 15)) { dateMonth }',
          '}',
        ),
        { reports: [RENAMED], shows: ['Job("outer", 40).both', 'a.txt1'] },
      ],
      "lost to an enum's name from the first beta on": [
        'enum class Tab { A }\nval Tab.name: String get() = "own"\nval name = Tab.A.name',
        SAME,
        { from: '1.0.0-beta-1103' },
      ],
    },
  ));

const PATHS = 'fun both(file: java.io.File) = listOf(file.parent, file.relativeTo(file))';

describe('a name that a newer member takes', () =>
  fixCases(
    compilers,
    { from: '0.11' },
    {
      'a new name that a getter hides too': [
        'private val java.awt.Font.name: String get() = "mine"\nfun f(font: java.awt.Font) = font.name',
        'private val java.awt.Font.ownName: String get() = "mine"\nfun f(font: java.awt.Font) = font.ownName',
      ],
      "a field of Java's further out, and a static one": [
        'import p.Ranks.priority\nclass Job : p.Base() { val t = object : Thread("t") { fun both() = name + priority } }',
        'import p.Ranks.priority\nclass Job : p.Base() { val t = object : Thread("t") { fun both() = this@Job.name + p.Ranks.priority } }',
        {
          files: {
            'p/Base.java': 'package p; public class Base { protected String name; }',
            'p/Ranks.java': 'package p; public class Ranks { public static int priority; }',
          },
        },
      ],
      'an alias, the step of a range, and functions of the project': [
        lines(
          'import kotlin.math.PI as name',
          'val t = object : Thread() { fun own() = "$name" }',
          'class Stair(val step: String) { fun f() = with(1..3) { "$step" } }',
          'fun Int.rem(other: Int) = 55',
          'fun <T> MutableList<T>.removeAt(index: Int) = this[index]',
          'val both = 7.rem(2) + 7 % 2 + arrayListOf(1).removeAt(0) + 7L.rem(2L)',
        ),
        SAME,
        { reports: Array(4).fill(CHANGED) },
      ],
      'an old accessor in Java': [
        'open class Door { open val isOpen = false; open val isShut = true }',
        SAME,
        {
          reports: [CHANGED],
          files: { 'Gate.java': 'class Gate extends Door { public boolean getIsOpen() { return true; } }' },
        },
      ],
      "a method of Java's Object, inside a class of Kotlin": [
        'class W : Thread() { inner class In { fun type() = getClass() } }',
        SAME,
        { reports: ['compile-error'] },
      ],
      'compareBy put null first, which compareValuesBy does not': [
        'fun f(a: String?, b: String?) = compareBy(a, b, { 1 })',
        SAME,
        { reports: ['removed-library', ...Array(4).fill('compile-error')] },
      ],
    },
  ));

describe('the library, release by release', () =>
  fixCases(
    compilers,
    {},
    {
      M1: [
        lines(
          'fun order(list: List<Int>) = list.sort()',
          'val items = arrayListOf(3, 1, 2)',
          'val all = listOf(order(items).head, items.tail, items.foldRight(0) { a, b -> a + b })',
        ),
        lines(
          'fun order(list: List<Int>) = list.also { list -> java.util.Collections.sort(list) }',
          'val items = arrayListOf(3, 1, 2)',
          'val all = listOf(order(items)[0], items.lastOrNull(), items.foldRight(0) { a, b -> a + b })',
        ),
        { from: 'M1', reports: [CHANGED, CHANGED], shows: ['all', '[1, 3, 6]'] },
      ],
      'the empty strings of kotlin.dom': [
        lines(
          'import kotlin.dom.*',
          'fun all(node: org.w3c.dom.Node): List<String?> {',
          '    node.textContent = "x"',
          '    return listOf(node.nodeValue, node.text, node.getNodeValue())',
          '}',
        ),
        lines(
          'fun all(node: org.w3c.dom.Node): List<String?> {',
          '    node.textContent = "x"',
          '    return listOf(node.nodeValue.orEmpty(), node.textContent.orEmpty(), node.getNodeValue())',
          '}',
        ),
        {
          from: 'M7',
          shows: [
            'all(javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument())',
            '[, , null]',
          ],
        },
      ],
      "the machine's charset, the bytes that were copied, and a filtered map": [
        lines(
          'fun all(from: java.io.File, to: java.io.File): List<Any> {',
          '    from.writeText("abc")',
          '    return listOf(from.copyTo(to), to.readText(), mapOf(1 to 2).filter { true })',
          '}',
        ),
        lines(
          'fun all(from: java.io.File, to: java.io.File): List<Any> {',
          `    from.writeText("abc", ${DEFAULT})`,
          `    return listOf(from.copyTo(to, overwrite = true).length(), to.readText(${DEFAULT}), mapOf(1 to 2).entries.filter { true })`,
          '}',
        ),
        { from: 'M7', shows: ['all(java.io.File("a"), java.io.File("b"))', '[3, abc, [1=2]]'] },
      ],
      M13: [
        `val both = listOf('a' + 1, "\\u2003a".trimLeading())`,
        `val both = listOf('a' + 1, "\\u2003a".trimStart())`,
        { from: 'M13', shows: ['both', '[b, a]'] },
      ],
      'the first beta': [
        'val all = listOf(1, null).mapNotNull { null }',
        'val all = listOf(1, null).filterNotNull().map { null }',
        { from: '1.0.0-beta-1103', shows: ['all', '[null]'] },
      ],
      'the fourth beta': [
        lines(PATHS, 'val map = listOf(1).toMap { it to 2 }'),
        lines(PATHS.replace('relativeTo', 'toRelativeString'), 'val map = listOf(1).associate { it to 2 }'),
        { from: '1.0.0-beta-4589', shows: ['map', '{1=2}'] },
      ],
      'the candidate': [lines(PATHS, 'val ranges = sequenceOf(1..2)'), SAME, { from: '1.0.0-rc-1036' }],
    },
  ));

test('a beta with no number may be any of the four', () => {
  const version = KotlinVersion.parse('1.0-beta');
  expect([version.isFrom('1.0-beta2'), version.isBefore('1.0-beta4'), version.isBefore('1.0-rc')]).toEqual([
    false,
    false,
    true,
  ]);
});
