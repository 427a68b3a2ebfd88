import { PRIMITIVES } from '../../../../src/definitions/platform.js';
import type { FormerFunction } from '../../../../src/rewrite/fix.js';
import { forEachOf, importing, JOIN_ARGUMENTS, JOIN_PARAMETERS, OF_PAIRS, primitiveIn, RECENT, row } from './rows.js';

const EAGER = ['Iterable<T>', 'Array<out T>'];
const ALL = [...EAGER, 'Sequence<T>'];
const LINKED_LIST = importing('java.util.LinkedList');

const WAS_ITERATOR: Pick<FormerFunction, 'except'> = {
  except: {
    before: 'M7',
    note: 'before M7, withIndices was lazy, and now copies the items at once; check that it is read only once, and that they do not change meanwhile',
  },
};

export const COLLECTIONS: readonly FormerFunction[] = [
  // Making them
  row('inline fun <reified T> array(vararg items: T): Array<T>', 'arrayOf<T>(*items)'),
  ...'booleanArray byteArray charArray shortArray intArray longArray floatArray doubleArray'.split(' ').map((name) => {
    const type = primitiveIn(name);
    return row(`fun ${name}(vararg items: ${type}): ${type}Array`, `${name}Of(*items)`);
  }),
  row('fun <T> arrayList(vararg items: T): ArrayList<T>', 'arrayListOf<T>(*items)'),
  row('fun <T> hashSet(vararg items: T): HashSet<T>', 'hashSetOf<T>(*items)'),
  row('fun <T> sortedSet(vararg items: T): TreeSet<T>', 'sortedSetOf<T>(*items)'),
  row('fun <K, V> hashMap(vararg items: Pair<K, V>): HashMap<K, V>', 'hashMapOf<K, V>(*items)'),
  row('fun <K, V> linkedMap(vararg items: Pair<K, V>): LinkedHashMap<K, V>', 'linkedMapOf<K, V>(*items)'),
  row('fun <K : Comparable<K>, V> sortedMap(vararg items: Pair<K, V>): SortedMap<K, V>', 'sortedMapOf<K, V>(*items)'),
  ...forEachOf(
    ['linkedListOf', 'linkedList'],
    row('fun <T> #(): LinkedList<T>', 'LinkedList<T>()', LINKED_LIST),
    row('fun <T> #(vararg items: T): LinkedList<T>', 'LinkedList(listOf<T>(*items))', LINKED_LIST),
  ),

  // Properties
  ...forEachOf(['Collection<*>', 'Map<*, *>'], row('val #.empty: Boolean', 'this.isEmpty()')),
  row('val Collection<*>.notEmpty: Boolean', 'this.isNotEmpty()'),
  ...forEachOf(
    ['first', 'head'],
    row('val <T> List<T>.#: T?', 'this.firstOrNull()', { except: { before: 'M6', now: 'this[0]' } }),
  ),
  row('val <T> List<T>.last: T?', 'this.lastOrNull()'),
  row('val <T> List<T>.tail: List<T>', 'this.drop(1)', {
    except: {
      before: 'M2',
      now: 'this.lastOrNull()',
      note: 'tail was the last item in M1, and all but the first from M2 on; write drop(1) if that is meant',
    },
  }),
  row('val Int.indices: IntRange', '0 until this'),

  // Copies
  row('inline fun <reified T> Collection<T>.copyToArray(): Array<T>', 'this.toTypedArray<T>()'),
  ...forEachOf(
    ALL,
    row('fun <T> #.toArrayList(): ArrayList<T>', 'this.toCollection(arrayListOf())'),
    row('fun <T> #.toLinkedList(): LinkedList<T>', 'this.toCollection(LinkedList())', LINKED_LIST),
    row('fun <T, K> #.toMap(selector: (T) -> K): Map<K, T>', 'this.associateBy(selector)', OF_PAIRS),
    row(
      'fun <T, K, V> #.toMap(selector: (T) -> K, transform: (T) -> V): Map<K, V>',
      'this.associateBy(selector, transform)',
    ),
    row('fun <T, K> #.toMapBy(selector: (T) -> K): Map<K, T>', 'this.associateBy(selector)'),
    row(
      'fun <T, K, V> #.toMapBy(selector: (T) -> K, transform: (T) -> V): Map<K, V>',
      'this.associateBy(selector, transform)',
    ),
  ),
  row('fun <K, V> Map<K, V>.toLinkedMap(): MutableMap<K, V>', 'this.toMutableMap()'),

  // Order. From M3 on, these all gave a new list.
  ...forEachOf(
    EAGER,
    row('fun <T> #.sortBy(comparator: Comparator<in T>): List<T>', 'this.sortedWith(comparator)'),
    row('fun <T, R : Comparable<R>> #.sortDescendingBy(order: (T) -> R): List<T>', 'this.sortedByDescending(order)'),
    row('fun <T, R : Comparable<R>> #.sortedDescendingBy(order: (T) -> R): List<T>', 'this.sortedByDescending(order)'),
    row('fun <T : Comparable<T>> #.toSortedList(): List<T>', 'this.sorted()'),
    row('fun <T, R : Comparable<R>> #.toSortedListBy(order: (T) -> R): List<T>', 'this.sortedBy(order)'),
  ),
  row('fun <T : Comparable<T>> Iterable<T>.sort(): List<T>', 'this.sorted()', {
    except: { before: 'M3', now: 'this.also { list -> java.util.Collections.sort(list) }' },
  }),
  row('fun <T> Iterable<T>.sort(comparator: Comparator<in T>): List<T>', 'this.sortedWith(comparator)', {
    except: { before: 'M3', now: 'this.also { list -> java.util.Collections.sort(list, comparator) }' },
  }),
  row('fun <T, R : Comparable<R>> Iterable<T>.sortBy(order: (T) -> R): List<T>', 'this.sortedBy(order)'),
  row('fun <T : Comparable<T>> Iterable<T>.sortDescending(): List<T>', 'this.sortedDescending()'),
  row('fun <T> Iterable<T>.reverse(): List<T>', 'this.reversed()'),
  row('fun <T : Comparable<T>> Sequence<T>.toSortedList(): List<T>', 'this.sorted().toList()'),
  row(
    'fun <T, R : Comparable<R>> Sequence<T>.toSortedListBy(order: (T) -> R): List<T>',
    'this.sortedBy(order).toList()',
  ),

  // Pairs and indices
  ...forEachOf(
    EAGER,
    row('fun <T, R, V> #.merge(other: Iterable<R>, transform: (T, R) -> V): List<V>', 'this.zip(other, transform)'),
    row('fun <T, R, V> #.merge(other: Array<out R>, transform: (T, R) -> V): List<V>', 'this.zip(other, transform)'),
    row(
      'fun <T> #.withIndices(): List<Pair<Int, T>>',
      'this.mapIndexed { index, item -> index to item }',
      WAS_ITERATOR,
    ),
  ),
  row(
    'fun <T, R, V> Sequence<T>.merge(other: Sequence<R>, transform: (T, R) -> V): Sequence<V>',
    'this.zip(other, transform)',
  ),
  row('fun <T> Sequence<T>.withIndices(): Sequence<Pair<Int, T>>', 'this.mapIndexed { index, item -> index to item }'),
  row('fun <T> List<T>.forEachWithIndex(operation: (Int, T) -> Unit): Unit', 'this.forEachIndexed(operation)'),
  row('fun <T> Iterable<T>.containsItem(item: T): Boolean', 'this.contains(item)'),
  row('fun Iterable<*>.collectionSizeOrNull(): Int?', '(this as? Collection<*>)?.size'),
  row('fun Iterable<*>.collectionSizeOrDefault(default: Int): Int', '(this as? Collection<*>)?.size ?: default'),

  ...['Iterable', 'Sequence'].map((type) =>
    row(
      `fun <T> ${type}<T>.scanReduce(operation: (T, T) -> T): ${type === 'Sequence' ? type : 'List'}<T>`,
      'this.runningReduce(operation)',
      RECENT,
    ),
  ),

  // Text
  ...forEachOf(
    ['Iterable<String>', 'Array<String>', 'Sequence<String>'],
    row(`fun #.join(${JOIN_PARAMETERS}): String`, `this.joinToString(${JOIN_ARGUMENTS})`),
  ),
  ...forEachOf(
    ALL,
    row(`fun <T> #.makeString(${JOIN_PARAMETERS}): String`, `this.joinToString(${JOIN_ARGUMENTS})`),
    row(
      `fun <T> #.appendString(buffer: Appendable, ${JOIN_PARAMETERS}): Any`,
      `this.joinTo(buffer, ${JOIN_ARGUMENTS})`,
    ),
  ),

  // Maps
  row('fun <K, V> MutableMap<K, V>.putAll(vararg pairs: Pair<K, V>): Unit', 'this.putAll(listOf(*pairs))'),
  row('fun <K, V> Map<K, V>.getOrImplicitDefault(key: K): V', 'this.getValue(key)'),

  // Arrays of primitives
  ...forEachOf(
    ['Float', 'Double'],
    row('fun #Array.indexOf(item: #): Int', 'this.indexOfFirst { other -> other == item }', RECENT),
    row('fun #Array.lastIndexOf(item: #): Int', 'this.indexOfLast { other -> other == item }', RECENT),
    row('fun #Array.contains(item: #): Boolean', 'this.any { other -> other == item }', RECENT),
  ),
  ...forEachOf(
    PRIMITIVES,
    row('fun #Array.toArrayList(): ArrayList<#>', 'this.toCollection(arrayListOf())'),
    row('fun #Array.toLinkedList(): LinkedList<#>', 'this.toCollection(LinkedList())', LINKED_LIST),
    row('fun #Array.toSortedList(): List<#>', 'this.toList().sorted()'),
    row('fun <K> #Array.toMap(selector: (#) -> K): Map<K, #>', 'this.associateBy(selector)', OF_PAIRS),
    row('fun <R, V> #Array.merge(other: Iterable<R>, transform: (#, R) -> V): List<V>', 'this.zip(other, transform)'),
    row(
      'fun #Array.withIndices(): List<Pair<Int, #>>',
      'this.mapIndexed { index, item -> index to item }',
      WAS_ITERATOR,
    ),
    row('fun #Array.sequence(): Sequence<#>', 'this.asSequence()'),
    row('fun #Array.stream(): Sequence<#>', 'this.asSequence()'),
    row(`fun #Array.makeString(${JOIN_PARAMETERS}): String`, `this.joinToString(${JOIN_ARGUMENTS})`),
  ),
];
