import { describe } from 'vitest';
import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('collisions');
const OLD = { from: '0.7' };
const RENAMED = 'renamed-declaration';
const lines = (...all) => all.join('\n');

describe('a property that the class now inherits', () =>
  fixCases(compilers, OLD, {
    "an enum's name, in templates, arguments, overrides and other files": [
      lines(
        'interface Named { val name: String }',
        'class Tag(override val name: String) : Named',
        'enum class Shade(override val name: String, val ordinal: Int) : Named {',
        '    PALE(name = "light", ordinal = 7);',
        '    fun label() = "<$name ${name()} $ordinal ${ordinal()}>"',
        '}',
      ),
      lines(
        'interface Named { val namedName: String }',
        'class Tag(override val namedName: String) : Named',
        'enum class Shade(override val namedName: String, val shadeOrdinal: Int) : Named {',
        '    PALE(namedName = "light", shadeOrdinal = 7);',
        '    fun label() = "<$namedName ${name} $shadeOrdinal ${ordinal}>"',
        '}',
      ),
      {
        files: { 'Use.kt': 'fun all(name: String) = Tag(name = name).name + Shade.PALE.name + Shade.PALE.label()' },
        changed: {
          'Use.kt':
            'fun all(name: String) = Tag(namedName = name).namedName + Shade.PALE.namedName + Shade.PALE.label()',
        },
        reports: [RENAMED, RENAMED],
        shows: ['all("a")', 'alight<light PALE 7 0>'],
      },
    ],
    "an enum's name that was an alias, and a backing field": [
      lines(
        'interface Named { val name: String }',
        'enum class Tab : Named {',
        '    A;',
        '    override val name: String get() = name()',
        '    private var ordinal: Int = 0',
        '    init { $ordinal = 5 }',
        '    fun both() = name + ordinal + ordinal()',
        '}',
      ),
      lines(
        'interface Named { val name: String }',
        'enum class Tab : Named {',
        '    A;',
        '    private var _ordinal: Int = 0',
        '    init { _ordinal = 5 }',
        '    fun both() = name + _ordinal + ordinal',
        '}',
      ),
      { shows: ['Tab.A.both() + (Tab.A as Named).name', 'A50A'] },
    ],
    'a use whose receiver has a type only later': [
      lines(
        'enum class Shade(val name: String) { PALE("light") }',
        'class Box(val shade: Shade) { fun minus() = shade }',
        'val both = (-Box(Shade.PALE)).name + (-Box(Shade.PALE)).name()',
      ),
      lines(
        'enum class Shade(val shadeName: String) { PALE("light") }',
        'class Box(val shade: Shade) { operator fun unaryMinus() = shade }',
        'val both = (-Box(Shade.PALE)).shadeName + (-Box(Shade.PALE)).name',
      ),
      { reports: [RENAMED], shows: ['both', 'lightPALE'] },
    ],
    'sizes: private, the same as size(), and an alias of it': [
      lines(
        'abstract class Ones : java.util.AbstractList<Int>() { override fun get(index: Int) = 1 }',
        'class Tally : Ones() {',
        '    private var size = 0',
        '    fun bump(): Tally { size++; this.size += size(); return this }',
        '    override fun size() = size + 1',
        '}',
        'class Fixed(val size: Int) : Ones() {',
        '    override fun size() = size',
        '}',
        'class Two : Ones() {',
        '    val size: Int get() = size()',
        '    override fun size() = 2',
        '}',
        'val sizes = listOf(Tally().bump().size, Fixed(size = 3).size(), Two().size)',
      ),
      lines(
        'abstract class Ones : java.util.AbstractList<Int>() { override fun get(index: Int) = 1 }',
        'class Tally : Ones() {',
        '    private var _size = 0',
        '    fun bump(): Tally { _size++; this._size += size; return this }',
        '    override val size get() = _size + 1',
        '}',
        'class Fixed(override val size: Int) : Ones() {',
        '}',
        'class Two : Ones() {',
        '    override val size get() = 2',
        '}',
        'val sizes = listOf(Tally().bump().size, Fixed(size = 3).size, Two().size)',
      ),
      { shows: ['sizes', '[4, 3, 2]'] },
    ],
    "an exception's message and cause": [
      lines(
        'class Refusal(val message: String, val cause: Exception) : Exception(message, cause)',
        'open class Coded(val message: Int) : Exception("code $message")',
        'class Missing : Coded(message = 404)',
        'val texts = listOf(Refusal("no", Missing()).cause.getMessage(), Missing().message)',
      ),
      lines(
        'class Refusal(override val message: String, override val cause: Exception) : Exception(message, cause)',
        'open class Coded(val codedMessage: Int) : Exception("code $codedMessage")',
        'class Missing : Coded(codedMessage = 404)',
        'val texts = listOf(Refusal("no", Missing()).cause.message, Missing().codedMessage)',
      ),
      { reports: [RENAMED], shows: ['texts', '[code 404, 404]'] },
    ],
  }));

describe('one name on the JVM', () =>
  fixCases(compilers, OLD, {
    'a final property keeps its old getter, and an open one is renamed': [
      lines(
        'open class Gate {',
        '    val isOpen: Boolean get() = false',
        '    fun isOpen() = true',
        '    open val isWide = false',
        '    fun isWide() = true',
        '}',
        'class Arch : Gate() { override val isWide = isOpen() }',
        'val all = listOf(Gate().isOpen, Gate().isOpen(), Gate().isWide, Gate().isWide(), Arch().isWide)',
      ),
      lines(
        'open class Gate {',
        '    @get:JvmName("getIsOpen")',
        '    val isOpen: Boolean get() = false',
        '    fun isOpen() = true',
        '    open val gateIsWide = false',
        '    fun isWide() = true',
        '}',
        'class Arch : Gate() { override val gateIsWide = isOpen() }',
        'val all = listOf(Gate().isOpen, Gate().isOpen(), Gate().gateIsWide, Gate().isWide(), Arch().gateIsWide)',
      ),
      { reports: [RENAMED], shows: ['all', '[false, true, false, true, true]'] },
    ],
    "an inherited function, and a list's getSize": [
      lines(
        'class Row(val isEmpty: Boolean) : java.util.AbstractList<Int>() {',
        '    override fun get(index: Int) = 1',
        '    override fun size() = 1',
        '    fun getSize() = 40',
        '}',
        'val all = listOf(Row(true).isEmpty, Row(true).isEmpty(), Row(true).getSize(), Row(true).size())',
      ),
      lines(
        'class Row(@get:JvmName("getIsEmpty") val isEmpty: Boolean) : java.util.AbstractList<Int>() {',
        '    override fun get(index: Int) = 1',
        '    override val size get() = 1',
        '    fun rowGetSize() = 40',
        '}',
        'val all = listOf(Row(true).isEmpty, Row(true).isEmpty(), Row(true).rowGetSize(), Row(true).size)',
      ),
      { reports: [RENAMED], shows: ['all', '[true, false, 40, 1]'] },
    ],
  }));

const MONTH = 'val java.util.Date.month: Int get() = getMonth() + 1\nval first = java.util.Date(100, 0, 15).month';
const TO_INT = 'fun Any.toInt(): Int = -1\nval both = "12".toInt() + Any().toInt()';

describe('extensions', () =>
  fixCases(compilers, OLD, {
    'a property that a Java getter hides, unless it only calls that': [
      lines(
        'import dates.month',
        'import dates.time',
        'val first = java.util.Date(100, 0, 15).month + java.util.Date(5).time',
      ),
      lines(
        'import dates.dateMonth',
        'import dates.time',
        'val first = java.util.Date(100, 0, 15).dateMonth + java.util.Date(5).time',
      ),
      {
        files: {
          'Dates.kt':
            'package dates\nval java.util.Date.month: Int get() = getMonth() + 1\nval java.util.Date.time: Long get() = getTime()',
        },
        changed: {
          'Dates.kt':
            'package dates\nval java.util.Date.dateMonth: Int get() = getMonth() + 1\nval java.util.Date.time: Long get() = getTime()',
        },
        reports: [RENAMED],
        shows: ['first', '6'],
      },
    ],
    "a property that an enum's name hides": [
      'enum class Tab { A }\nval Tab.name: String get() = name() + "!"\nval both = Tab.A.name + Tab.A.name()',
      'enum class Tab { A }\nval Tab.tabName: String get() = name + "!"\nval both = Tab.A.tabName + Tab.A.name',
      { reports: [RENAMED], shows: ['both', 'A!A'] },
    ],
    "a function that was less specific than the library's": [
      TO_INT,
      'fun Any.anyToInt(): Int = -1\nval both = "12".toInt() + Any().anyToInt()',
      { reports: [RENAMED], shows: ['both', '11'] },
    ],
    'a rival that the library may not have had yet': [
      'fun <T> Iterable<T>.lastOrNull(): T? = null\nval last = listOf(1).lastOrNull()',
      SAME,
      { reports: ['changed-behaviour'] },
    ],
    'code that may be of either side of the change': [
      MONTH,
      SAME,
      { from: undefined, assumeOld: true, reports: ['changed-behaviour'] },
    ],
    'a property further out that a getter hides': [
      lines(
        'package jobs',
        'val priority = 40',
        'class Job(val name: String) {',
        '    companion object { val state = "new" }',
        '    val thread = object : Thread("inner") { override fun toString() = "$name $priority " + state + getName() }',
        '}',
      ),
      lines(
        'package jobs',
        'val priority = 40',
        'class Job(val name: String) {',
        '    companion object { val state = "new" }',
        '    val thread = object : Thread("inner") { override fun toString() = "${this@Job.name} ${jobs.priority} " + Job.state + getName() }',
        '}',
      ),
      { shows: ['jobs.Job("outer").thread', 'outer 40 newinner'] },
    ],
    'code of 1.0': [lines(MONTH, TO_INT, 'class Grid { fun get(n: Int) = n }'), SAME, { from: '1.0' }],
  }));

describe('conventions', () =>
  fixCases(compilers, OLD, {
    'hasNext as a property': [
      lines(
        'class Once : Iterator<Int> {',
        '    override var hasNext = true',
        '    override fun next(): Int { hasNext = false; return 1 }',
        '}',
        'class Same(val all: Iterator<Int>) : Iterator<Int> {',
        '    override val hasNext: Boolean get() = all.hasNext',
        '    override fun next() = all.next()',
        '}',
        'val first = Same(Once()).hasNext',
      ),
      lines(
        'class Once : Iterator<Int> {',
        '    override fun hasNext(): Boolean = hasNext',
        '    var hasNext = true',
        '    override fun next(): Int { hasNext = false; return 1 }',
        '}',
        'class Same(val all: Iterator<Int>) : Iterator<Int> {',
        '    override fun hasNext(): Boolean = all.hasNext()',
        '    override fun next() = all.next()',
        '}',
        'val first = Same(Once()).hasNext()',
      ),
      { shows: ['first to Same(Once()).asSequence().toList()', '(true, [1])'] },
    ],
    'what clients may use as an operator': [
      lines(
        'class Grid { fun get(n: Int) = n; fun contains(n: Int) = n; private fun plus(n: Int) = n; fun next() = 1 }',
        'fun Grid.times(n: Int) = n',
        'fun minus(n: Int) = n',
      ),
      lines(
        'class Grid { operator fun get(n: Int) = n; fun contains(n: Int) = n; private fun plus(n: Int) = n; fun next() = 1 }',
        'operator fun Grid.times(n: Int) = n',
        'fun minus(n: Int) = n',
      ),
      { shows: ['Grid()[2] + Grid() * 3', '5'] },
    ],
    'a member extension invoke': [
      lines(
        'class Spec {',
        '    private fun String.invoke(n: Int) = this + n',
        '    val key = "b"',
        '    fun all() = "a"(1) + key(2)',
        '}',
      ),
      lines(
        'class Spec {',
        '    private operator fun String.invoke(n: Int) = this + n',
        '    val key = "b"',
        '    fun all() = "a"(1) + key(2)',
        '}',
      ),
      { shows: ['Spec().all()', 'a1b2'] },
    ],
    'an extension function value on an implicit receiver': [
      lines(
        'class Rule(val test: String.(Int) -> Int, val all: List<String.() -> Int>)',
        'fun String.score(rule: Rule) = rule.test(1) + rule.all[0]() + with(1) { rule.test(2) }',
      ),
      lines(
        'class Rule(val test: String.(Int) -> Int, val all: List<String.() -> Int>)',
        'fun String.score(rule: Rule) = rule.test(this, 1) + rule.all[0]() + with(1) { rule.test(this@score, 2) }',
      ),
      { shows: ['"abc".score(Rule({ length * it }, listOf({ length })))', '12'] },
    ],
  }));
