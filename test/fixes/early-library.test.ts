import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

fixCases(
  recordedCompilers('early-library'),
  { from: '0.1.1' },
  {
    'sure, tuples, upto and the statics of numbers': [
      'val t = #(1, "6" as String?)\nval a = (t._1 upto 3).toList() + Long.parseLong(t._2.sure()) + Long.toString(7)',
      'val t = Pair(1, "6" as String?)\n' +
        'val a = (t.first..3).toList() + java.lang.Long.parseLong(t.second!!) + 7L.toString()',
      { shows: ['a', '[1, 2, 3, 6, 7]'] },
    ],
    "Java's collections, mutable where they are changed": [
      'import java.util.List\nfun fresh(): List<Int> = arrayList(1).map { -it }\n' +
        'fun fill(all: java.util.Map<Int, List<Int>>, seen: List<Int>) { val own = fresh(); own.add(2); all[0] = own + seen }',
      'fun fresh(): MutableList<Int> = arrayListOf(1).map { -it }.toMutableList()\n' +
        'fun fill(all: MutableMap<Int, List<Int>>, seen: List<Int>) { val own = fresh(); own.add(2); all[0] = own + seen }',
      { shows: ['hashMapOf<Int, List<Int>>().also { fill(it, listOf(3)) }', '{0=[-1, 2, 3]}'] },
    ],
    'a list that is changed after it came out of a map': [
      'import java.util.List\nval all = hashMapOf<Int, List<Int>>()\nval names: List<String>? = null\nfun f() = (all[1] ?: ArrayList<Int>()).add(2)',
      'val all = hashMapOf<Int, MutableList<Int>>()\nval names: List<String>? = null\nfun f() = (all[1] ?: ArrayList<Int>()).add(2)',
      { shows: ['f()', 'true'] },
    ],
    'a list inside what is wanted': [
      'import java.util.List\nfun row(): List<Int> = arrayList(1)\nval rows = arrayList(row())\nval all: ArrayList<MutableList<Int>> = rows',
      'fun row(): MutableList<Int> = arrayListOf(1)\nval rows = arrayListOf(row())\nval all: ArrayList<MutableList<Int>> = rows',
    ],
    'a range of bytes as a type': [
      'fun Byte.isLast(range: ByteRange) = this == range.end',
      'fun Byte.isLast(range: ClosedRange<Byte>) = this == range.endInclusive',
      { reports: ['changed-behaviour'] },
    ],
    "a class that implements Java's iterator": [
      'import java.util.Iterator\nclass Ones : Iterator<Int> { override fun hasNext() = true; override fun next() = 1; override fun remove() {} }',
      'class Ones : MutableIterator<Int> { override fun hasNext() = true; override fun next() = 1; override fun remove() {} }',
    ],
    "Java's collections in an old project of no known version": [
      'import java.util.List\ntrait Named\nval a: List<Int> = arrayListOf(1)',
      'interface Named\nval a: List<Int> = arrayListOf(1)',
      { from: undefined },
    ],
    "Java's interface in today's code": [
      'import java.util.List\nfun count(all: List<Int>) = all.size',
      SAME,
      { from: undefined },
    ],
    'one function for each kind of Iterable': [
      'fun java.lang.Iterable<Int>.total() = fold(0) { (a, b) -> a + b }\nfun Iterable<Int>.total() = fold(0) { (a, b: Int) -> a + b }',
      'fun Iterable<Int>.total() = fold(0) { a, b -> a + b }\n@JvmName("totalTwin")\n' +
        `@Deprecated("Java's collections are Kotlin's now", level = DeprecationLevel.HIDDEN)\n` +
        'fun Iterable<Int>.total() = fold(0) { a, b: Int -> a + b }',
      { shows: ['(1..3).total()', '6'] },
    ],
    'a builder is empty once it has built': [
      'val b: ImmutableArrayListBuilder<Int> = listBuilder<Int>()\nfun f(): List<Int> { b.add(1); return b.build() + b.build() }',
      'val b: ArrayList<Int> = arrayListOf<Int>()\n' +
        'fun f(): List<Int> { b.add(1); return b.run { toList().also { clear() } } + b.run { toList().also { clear() } } }',
      { from: '0.6', shows: ['f()', '[1]'] },
    ],
    'toArray, called and overridden': [
      'abstract class Bag(val items: List<Int>) : Collection<Int> { override fun toArray(): Array<Any?> = items.toArray() }',
      'abstract class Bag(val items: List<Int>) : Collection<Int> { fun toArray(): Array<Any?> = items.toTypedArray<Any?>() }',
      { from: '0.3' },
    ],
    'equals on null': [
      'fun f(a: Int?) = !a.equals(1)',
      'fun f(a: Int?) = !(a == 1)',
      { from: '0.6', shows: ['f(null)', 'true'] },
    ],
    'the class of an array': [
      'fun f(x: Any) = x is Array<String>\nfun g(x: Any) = x != 1 && x !is Array<out Number?>\n' +
        'fun h(x: Any) = when (x) { is Array<String> -> x.size; else -> 0 }',
      'fun f(x: Any) = x is Array<*> && x.isArrayOf<String>()\nfun g(x: Any) = x != 1 && (x !is Array<*> || !x.isArrayOf<Number>())\n' +
        'fun h(x: Any) = when (x) { is Array<*> if x.isArrayOf<String>() -> x.size; else -> 0 }',
      {
        from: '0.12',
        shows: ['listOf(f(arrayOf(1)), g(arrayOf(1)), g("a"), h(arrayOf("a")))', '[false, false, true, 1]'],
      },
    ],
    'calls that still compile, of M1': [
      'val l = arrayList(2, 1)\nval a = l.sort().to(java.util.TreeSet<Int>())',
      'val l = arrayListOf(2, 1)\nval a = l.also { list -> java.util.Collections.sort(list) }.toCollection(java.util.TreeSet<Int>())',
      { shows: ['a to l', '([1, 2], [1, 2])'] },
    ],
    'calls that still compile, of M6': [
      'val a = intArray(5, 6, 7).binarySearch(0, 3, 7)\nval b = ",".toRegex().split("c,,").toList()\n' +
        'val c get() = java.util.concurrent.ForkJoinPool.commonPool().let { pool: java.util.concurrent.ExecutorService -> pool.submit { 4 }.get() }',
      'val a = java.util.Arrays.binarySearch(intArrayOf(5, 6, 7), 0, 3, 7)\nval b = ",".toRegex().toPattern().split("c,,").toList()\n' +
        'val c get() = java.util.concurrent.ForkJoinPool.commonPool().let { pool: java.util.concurrent.ExecutorService -> pool.submit(java.util.concurrent.Callable { 4 }).get() }',
      { from: '0.6', shows: ['listOf(a, b, c)', '[2, [c], 4]'] },
    ],
    'the parent of a file, and the members that Java has': [
      'import kotlin.io.listFiles\nval a = java.io.File("x/y").parent?.name\nval b = java.io.File("none").listFiles { it.isFile }',
      'val a = java.io.File("x/y").parentFile?.name\nval b = java.io.File("none").listFiles { it.isFile }',
      { from: '0.12', shows: ['a', 'x'] },
    ],
    'a range from its size': ['val a = IntRange(2, 3)', SAME, { reports: ['changed-behaviour'] }],
  },
);
