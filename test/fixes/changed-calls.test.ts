import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const CHANGED = { reports: ['changed-behaviour'] };
const ONES = 'class Ones : List<Int> by listOf(1)\nclass Few : java.util.ArrayList<Int>(listOf(1))';

fixCases(
  recordedCompilers('changed-calls'),
  { from: '0.11' },
  {
    'a sequence from a function': [
      'var n = 0\nval next = { if (n < 2) n++ else null }\nval a = sequence(next).toList()',
      'var n = 0\nval next = { if (n < 2) n++ else null }\nval a = generateSequence(next).toList()',
      { shows: ['a', '[0, 1]'] },
    ],
    'copies of a mutable list': [
      'val l = arrayListOf(1, 3, 2)\nval a = l.sortBy { -it } + l.reverse() + l.sortDescending()',
      'val l = arrayListOf(1, 3, 2)\nval a = l.sortedBy { -it } + l.reversed() + l.sortedDescending()',
      { shows: ['a to l', '([3, 2, 1, 2, 3, 1, 3, 2, 1], [1, 3, 2])'] },
    ],
    'the stream of a list': [
      'val a = listOf(1, 2).stream().map { -it }.toList()',
      'val a = listOf(1, 2).asSequence().map { -it }.toList()',
      { shows: ['a', '[-1, -2]'] },
    ],
    'an assertion about a list that equals no other kind': [
      `import kotlin.test.*\n${ONES}\nfun f() { assertEquals(listOf(1), Ones(), "m"); assertNotEquals(Ones(), listOf(1)); assertEquals(listOf(1), Few()) }`,
      `import kotlin.test.*\n${ONES}\nfun f() { assertTrue(listOf(1) == Ones(), "m"); assertTrue(Ones() != listOf(1)); assertEquals(listOf(1), Few()) }`,
      { shows: ['f()', 'kotlin.Unit'] },
    ],
    'an import that one file cannot take is still added to another': [
      `import kotlin.test.assertEquals\n${ONES}\nfun f() = assertEquals(listOf(1), Ones())`,
      `import kotlin.test.assertEquals\nimport kotlin.test.assertTrue\n${ONES}\nfun f() = assertTrue(listOf(1) == Ones())`,
      {
        ...CHANGED,
        files: {
          'Own.kt':
            'package own\nimport kotlin.test.assertEquals\nclass Twos : List<Int> by listOf(2)\nfun assertTrue(it: Boolean) {}\nfun g() { assertTrue(true); assertEquals(listOf(2), Twos()) }',
        },
      },
    ],
    'a sort whose result is unused': ['fun f(l: MutableList<Int>) { l.sort() }', SAME, CHANGED],
    'an array sorted in place then too': ['fun f(a: IntArray) { a.sort() }', SAME],
    'split by a pattern, by plain text, and into an array': [
      'val a = "a.b".split("\\\\.").toList() + "c,,".split(",")\nval b: Array<String> = "d e".split(\' \')',
      'val a = "\\\\.".toPattern().split("a.b").toList() + ",".toPattern().split("c,,")\n' +
        'val b: Array<String> = " ".toPattern().split("d e")',
      { shows: ['a + b', '[a, b, c, d, e]'] },
    ],
    'split of an empty string, and by a special character': [
      'fun f(s: String?, c: Char) = s?.split(c)?.size()',
      'fun f(s: String?, c: Char) = s?.let { Regex.escape(c.toString()).toPattern().split(it) }?.size',
      { shows: [`f("", '.') to f("a.b.", '.')`, '(1, 2)'] },
    ],
    'plus by its name': [
      "val a = array(1).plus(2).toString() + 'a'.plus(1)",
      "val a = arrayOf(1).toList().plus(2).toString() + 'a'.code.plus(1)",
      { shows: ['a', '[1, 2]98'] },
    ],
    'a reference': [
      'val a = listOf(listOf<Int>()).map(List<Int>::max)',
      'val a = listOf(listOf<Int>()).map { it.maxOrNull() }',
      { from: '1.2', shows: ['a', '[null]'] },
    ],
    'an index behind a smart cast': [
      'fun f(l: MutableList<Int>, i: Int?) { if (i != null) l.remove(i) }',
      'fun f(l: MutableList<Int>, i: Int?) { if (i != null) l.removeAt(i) }',
    ],
    'the remainder of a BigInteger': [
      'val a = java.math.BigInteger("-7") % java.math.BigInteger("3")',
      'val a = java.math.BigInteger("-7").mod(java.math.BigInteger("3"))',
      { shows: ['a', '2'] },
    ],
    'an infix call of one': ['val a = arrayListOf(2, 1) sortBy { it }', 'val a = arrayListOf(2, 1).sortedBy { it }'],
    'a name that a member now takes': [
      'class A(val message: String) { val e = object : Exception() { fun m() = message } }',
      SAME,
      CHANGED,
    ],
    "an argument with the name of a row's parameter": [
      'fun f(other: Float) = floatArrayOf(1f, 2f).indexOf(other)',
      'fun f(other: Float) = other.let { item -> floatArrayOf(1f, 2f).indexOfFirst { other -> other == item } }',
      { shows: ['f(2f)', '1'] },
    ],
    'split from M13 on': ['val a = "a.b".split(".")', SAME, { from: 'M13' }],
    'split with no known milestone': ['val a = "a.b".split(".")', SAME, { from: '0.1-SNAPSHOT', ...CHANGED }],
    "split where another file's syntax rules M13 out": [
      'val a = "a.b".split("[.]")',
      'val a = "[.]".toPattern().split("a.b")',
      {
        from: '0.1-SNAPSHOT',
        files: { 'Old.kt': 'class Old { class object }' },
        changed: { 'Old.kt': 'class Old { companion object }' },
      },
    ],
    replaceFirst: [
      'val a = "ab".replaceFirst(".", "c")',
      'val a = "ab".replaceFirst(".".toRegex(), "c")',
      { shows: ['a', 'cb'] },
    ],
    'the end of replaceRange': [
      'fun f(r: IntRange) = "abc".replaceRange(r, "-")',
      'fun f(r: IntRange) = "abc".replaceRange(r.first, r.last, "-")',
      { shows: ['f(0..1)', '-bc'] },
    ],
    'max in 1.3': [
      'val a = listOf<Int>().maxBy { it }',
      'val a = listOf<Int>().maxByOrNull { it }',
      { from: '1.3', shows: ['a', 'null'] },
    ],
    'max today': ['val a = listOf(1).max()', SAME, { from: '2.2' }],
    'max with nothing to go by': ['val a = listOf(1).max()', SAME, { from: undefined }],
    'mapNotNull and distinct': [
      'val a = listOf(1, null).mapNotNull { "$it" } to listOf(1, 1).distinct()',
      'val a = listOf(1, null).filterNotNull().map { "$it" } to listOf(1, 1).toSet()',
      { shows: ['a == (listOf("1") to setOf(1))', 'true'] },
    ],
    'remove by index from a list of numbers': [
      'val a = arrayListOf(5, 0).remove(0)',
      'val a = arrayListOf(5, 0).removeAt(0)',
      { shows: ['a', '5'] },
    ],
    'plus on an array, a set and a Char': [
      "val a = listOf(arrayOf(1) + 2, setOf(1) + 1, 'a' + 1)",
      "val a = listOf(arrayOf(1).toList() + 2, setOf(1).toList() + 1, 'a'.code + 1)",
      { shows: ['a', '[[1, 2], [1, 1], 98]'] },
    ],
    'mod of a negative number': ['val a = (-1).mod(3)', 'val a = (-1).rem(3)', { from: '1.0', shows: ['a', '-1'] }],
    'a null in a map': ['fun f(m: Map<Int, Int?>) = m.getOrElse(1) { 2 }', SAME, CHANGED],
    'a cast to a mutable collection': [
      'abstract class A : List<Int>\nfun f(a: A) = a as MutableList<Int>',
      SAME,
      CHANGED,
    ],
    'buildSequence of 1.2': [
      'import kotlin.coroutines.experimental.buildSequence\nval a = buildSequence { yield(1) }',
      'val a = sequence { yield(1) }',
      { from: '1.2', shows: ['a.toList()', '[1]'] },
    ],
  },
);
