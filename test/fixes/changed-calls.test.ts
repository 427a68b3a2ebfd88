import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const CHANGED = { reports: ['changed-behaviour'] };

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
    'a sort whose result is unused': ['fun f(l: MutableList<Int>) { l.sort() }', SAME, CHANGED],
    'an array sorted in place then too': ['fun f(a: IntArray) { a.sort() }', SAME],
    'split by a pattern, by plain text, and into an array': [
      'val a = "a.b".split("\\\\.") + "c,,".split(",")\nval b: Array<String> = "d e".split(\' \')',
      'val a = "a.b".split("\\\\.".toRegex()).dropLastWhile { it.isEmpty() } + "c,,".split(",").dropLastWhile { it.isEmpty() }\n' +
        'val b: Array<String> = "d e".split(\' \').dropLastWhile { it.isEmpty() }.toTypedArray()',
      { shows: ['a + b', '[a, b, c, d, e]'] },
    ],
    'split from M13 on': ['val a = "a.b".split(".")', SAME, { from: 'M13' }],
    'split with no known milestone': ['val a = "a.b".split(".")', SAME, { from: '0.1-SNAPSHOT', ...CHANGED }],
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
