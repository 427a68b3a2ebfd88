import { describe, expect, test } from 'vitest';
import { SAME } from '../helpers/cases.js';
import { textOf, tree } from '../helpers/command.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { compileIn, fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('later-library');
const cases = (name, table) => describe(name, () => fixCases(compilers, { from: '1.3' }, table));
const told = (count = 1) => ({ reports: Array(count).fill('changed-behaviour') });
const left = (count = 1) => ({ reports: Array(count).fill('compile-error') });

cases('a number in a range of another type', {
  'is converted as it was from 1.1 on': [
    'fun f(x: Double, n: Int, r: IntRange) = listOf(x in 0..100, x !in 1..3, x in r, n in 0.5..2.5, when (x) { in r -> 1; else -> 0 })',
    'fun f(x: Double, n: Int, r: IntRange) = listOf(x.takeUnless { it.isNaN() }?.toInt() in 0..100, x.toInt() !in 1..3, ' +
      'x.takeIf { it in Int.MIN_VALUE.toDouble()..Int.MAX_VALUE.toDouble() }?.toInt() in r, n.toDouble() in 0.5..2.5, ' +
      'when (x.takeIf { it in Int.MIN_VALUE.toDouble()..Int.MAX_VALUE.toDouble() }?.toInt()) { in r -> 1; else -> 0 })',
    {
      shows: ['f(3.5, 2, 0..3) + f(Double.NaN, 3, 0..3)', '[true, false, true, true, 1, false, true, false, false, 0]'],
    },
  ],
  'is compared as a whole in 1.0': [
    'fun f(x: Double, r: IntRange) = listOf(x in 1..3, x in r)',
    'fun f(x: Double, r: IntRange) = listOf(x in 1.0..3.0, x in r.let { it.start.toDouble()..it.endInclusive.toDouble() })',
    { from: '1.0', shows: ['f(3.5, 0..3) + f(2.5, 0..3)', '[false, false, true, true]'] },
  ],
  'is reported where the version does not tell': [
    'fun f(x: Double) = x in 1..3',
    'fun f(x: Double) = x.toInt() in 1..3',
    { from: undefined, ...told() },
  ],
  'gets no type arguments where it cannot be converted': [
    'fun f(x: Double) = when (x) { in 1..3 -> 1; 0.5 -> 2; else -> 0 }',
    SAME,
    left(),
  ],
});

cases('a call keeps its function', {
  'a bound that would send another call to an overload': [
    'class Box<V : Any>(val value: V)\nfun <T> kind(items: List<T>, box: Box<T>?) = "list"\nfun kind(items: Any, box: Any?) = "any"\n' +
      'val a = kind(listOf(1, null), null)',
    SAME,
    left(),
  ],
  'a chain that starts from a missing class': [
    'import lost.Bag\nfun f(b: Bag) = b.getMessage().length()\nfun g(b: Bag): Int { val m = b.getMessage(); return m.length() }',
    SAME,
    left(),
  ],
});

cases('max and min', {
  'lose their !! where null cannot stand': [
    'fun twice(n: Int) = n * 2\nval l = listOf(1, 2)\nval a = l.max()!!\nval b = l.min()!! + twice(l.max()!!) + l.maxBy { -it }!!.inc()',
    'fun twice(n: Int) = n * 2\nval l = listOf(1, 2)\nval a: Int = l.max()\nval b = l.min() + twice(l.max()) + l.maxBy { -it }.inc()',
    { shows: ['a to b', '(2, 7)'] },
  ],
  'keep it elsewhere': [
    'fun f(l: List<Int>?) = listOf(l?.max()!! + 1, l.min()!!)',
    'fun f(l: List<Int>?) = listOf(l?.maxOrNull()!! + 1, l.minOrNull()!!)',
  ],
  'keep it where the exception is caught': [
    'fun f(l: List<Int>) = try { l.max()!! + 1 } catch (e: NullPointerException) { 0 }',
    'fun f(l: List<Int>) = try { l.maxOrNull()!! + 1 } catch (e: NullPointerException) { 0 }',
    { shows: ['f(listOf())', '0'] },
  ],
  "beside the project's own maxOrNull": [
    'fun List<Int>.maxOrNull() = 0\nval a = listOf(3).max()',
    'import kotlin.collections.maxOrNull as kotlinMaxOrNull\nfun List<Int>.maxOrNull() = 0\nval a = listOf(3).kotlinMaxOrNull()',
    { shows: ['a', '3'] },
  ],
});

cases('members of later JDKs', {
  'a reversed copy stays a copy': [
    'val s = java.util.TreeSet(listOf(1, 2))\nval a = s.reverse() + java.util.LinkedList(s).reverse() + s.reversed()',
    'val s = java.util.TreeSet(listOf(1, 2))\nval a = s.toList().reversed() + java.util.LinkedList(s).toList().reversed() + s.toList().reversed()',
    { from: '0.11', shows: ['a', '[2, 1, 2, 1, 2, 1]'] },
  ],
  "the project's extension would be hidden": [
    'fun <T> MutableList<T>.removeLast() = removeAt(0)\nfun f(l: MutableList<Int>, d: java.util.LinkedList<Int>) = l.removeLast() + d.removeLast()',
    SAME,
    told(),
  ],
  "the library's extension does the same as the member": [
    'fun f(l: MutableList<Int>) = l.removeLast()',
    SAME,
    { from: '1.4' },
  ],
});

cases('the library since 1.0', {
  'temporary files': [
    'val a = createTempFile(suffix = ".x")',
    'import java.io.File\nval a = File.createTempFile("tmp", ".x")',
    { shows: ['a.extension to a.delete()', '(x, true)'] },
  ],
  durations: [
    'import kotlin.time.seconds\nval a = 90.seconds.inMinutes',
    'import kotlin.time.Duration.Companion.seconds\nimport kotlin.time.DurationUnit\nval a = 90.seconds.toDouble(DurationUnit.MINUTES)',
    { shows: ['a', '1.5'] },
  ],
  "an import is not written over the project's own extension": [
    'import kotlin.time.*\nval Long.seconds get() = "own"\nval a = 1L.seconds\nval b = 90.seconds',
    SAME,
    { reports: ['compile-error'] },
  ],
  'a printed duration': [
    'fun f(d: kotlin.time.Duration) { println(d); println("$d ${d * 2} ${d.isFinite()}" + d.toString()); listOf(d) }',
    SAME,
    told(4),
  ],
  'an empty match, and a range past the end': [
    'val gap = Regex("")\nfun f(s: String) = s.split(gap) + Regex(",?").split(s) + s.split(Regex(",+"))\n' +
      'fun g(a: IntArray) = a.copyOfRange(1, 4) + a.copyOfRange(1, a.size)',
    SAME,
    { from: '1.2', ...told(3) },
  ],
  'renamed parameters, a size hint and mod': [
    'val a = "abc".subSequence(start = 1, end = 2).toString() + "d".byteInputStream().readBytes(9).size + (-7).toBigDecimal().mod(3.toBigDecimal())',
    'val a = "abc".subSequence(startIndex = 1, endIndex = 2).toString() + "d".byteInputStream().readBytes().size + (-7).toBigDecimal().rem(3.toBigDecimal())',
    { from: '1.2', shows: ['a', 'b1-1'] },
  ],
});

cases('layout', {
  'a chain keeps its line breaks': [
    'val a = " a,b"\n    .trim()\n    .split(",")\n    .size()',
    'val a = " a,b"\n    .trim()\n    .let { ",".toPattern().split(it) }\n    .size',
    { from: '0.11', shows: ['a', '2'] },
  ],
  'a lambda needs no run around it': [
    'import kotlin.test.*\nfun f(s: StringBuilder) = listOf("a").forEach { 2.times { s.append(it) } }\n' +
      'fun g() = failsWith(javaClass<Error>()) { listOf(1).map { throw Error("$it") } }',
    'import kotlin.test.*\nfun f(s: StringBuilder) = listOf("a").forEach { repeat(2) { _ -> s.append(it) } }\n' +
      'fun g() = assertFailsWith(Error::class) { listOf(1).map { throw Error("$it") } }',
    { from: '0.11', shows: ['StringBuilder().also(::f).append(g().message)', 'aa1'] },
  ],
});

test('what Lombok would declare is not taken for old code', async () => {
  const folder = tree({
    'build.gradle': "plugins { id 'org.jetbrains.kotlin.plugin.lombok' }",
    'User.java': 'public class User { String name; }',
    'Case.kt': 'fun f(u: User) = u.name() + listOf(1).size()',
  });
  const { files } = await compileIn(folder, compilers, { write: true });
  const { findings } = files.find(({ path }) => path === 'Case.kt');
  expect(textOf(folder, 'Case.kt')).toBe('fun f(u: User) = u.name() + listOf(1).size');
  expect(findings.map(({ message }) => message).join()).toContain("lacks the build's lombok");
});
