// What collections had for a few milestones, or only in the betas.
import { PRIMITIVES } from '../../../../src/definitions/platform.js';
import type { FormerFunction } from '../../../../src/rewrite/fix.js';
import { forEachOf, importing, JOIN_ARGUMENTS, JOIN_PARAMETERS, row } from './rows.js';

const EAGER = ['Iterable<T>', 'Array<out T>'];
const SEARCHED = [...EAGER, 'Sequence<T>'];

export const EARLY_COLLECTIONS: readonly FormerFunction[] = [
  // The builder of lists is an ArrayList. Building emptied it.
  ...forEachOf(['listBuilder', 'ImmutableArrayListBuilder'], row('fun <T> #(): ArrayList<T>', 'arrayListOf<T>()')),
  row('fun <T> ArrayList<T>.build(): List<T>', 'this.run { toList().also { clear() } }'),

  row('fun Collection<*>.toArray(): Array<Any?>', 'this.toTypedArray<Any?>()'),
  row('fun <T> Collection<*>.toArray(target: Array<T>): Array<T>', 'ArrayList(this).toArray(target)'),
  ...forEachOf(['Collection<*>', 'Array<*>', 'String'], row('fun #.notEmpty(): Boolean', 'this.isNotEmpty()')),
  row('fun String?.notEmpty(): Boolean', '!this.isNullOrEmpty()'),
  row('fun <T : Any> Iterable<T?>?.filterNotNull(): List<T>', 'this?.filterNotNull().orEmpty()'),
  row('fun <T : Any> Array<out T?>?.filterNotNull(): List<T>', 'this?.filterNotNull().orEmpty()'),
  row(
    'fun <T : Comparable<T>> Iterable<T>.toSortedList(comparator: Comparator<T>): List<T>',
    'this.sortedWith(comparator)',
  ),
  ...forEachOf(
    EAGER,
    row('fun <T> #.toCollection(): Collection<T>', 'this.toList()'),
    ...['takeWhileTo', 'dropWhileTo'].map((name) =>
      row(
        `fun <T, C : MutableCollection<in T>> #.${name}(result: C, predicate: (T) -> Boolean): C`,
        `this.${name.slice(0, -2)}(predicate).toCollection(result)`,
      ),
    ),
  ),
  row(
    'fun <T, R> Iterable<T>.foldRight(initial: R, operation: (T, R) -> R): R',
    'this.toList().foldRight(initial, operation)',
  ),
  row('fun <T> Iterable<T>.reduceRight(operation: (T, T) -> T): T', 'this.toList().reduceRight(operation)'),
  row('fun <T> Sequence<T>.toSequence(): Sequence<T>', 'this.asSequence()'),
  row(
    'fun <K, V, R> Map<K, V>.groupBy(key: (Map.Entry<K, V>) -> R): Map<R, List<Map.Entry<K, V>>>',
    'this.entries.groupBy(key)',
  ),
  row(
    'fun <K, V : Any> java.util.concurrent.ConcurrentMap<K, V>.concurrentGetOrPut(key: K, default: () -> V): V',
    'this.getOrPut(key, default)',
  ),

  // Arrays of primitives, and strings
  ...forEachOf(
    ['Byte', 'Char', 'Short', 'Long', 'Float', 'Double'],
    row(
      'fun #Array.binarySearch(from: Int, to: Int, key: #): Int',
      'Arrays.binarySearch(this, from, to, key)',
      importing('java.util.Arrays'),
    ),
  ),
  ...forEachOf(
    PRIMITIVES,
    row('fun <K> #Array.toMapBy(selector: (#) -> K): Map<K, #>', 'this.associateBy(selector)'),
    row('fun <R : Comparable<R>> #Array.toSortedListBy(order: (#) -> R): List<#>', 'this.sortedBy(order)'),
    row('fun <V> #Array.merge(other: #Array, transform: (#, #) -> V): List<V>', 'this.zip(other, transform)'),
    row(
      `fun #Array.appendString(buffer: Appendable, ${JOIN_PARAMETERS}): Any`,
      `this.joinTo(buffer, ${JOIN_ARGUMENTS})`,
    ),
  ),
  row('fun <K> CharSequence.toMapBy(selector: (Char) -> K): Map<K, Char>', 'this.associateBy(selector)'),
  row(`fun String.makeString(${JOIN_PARAMETERS}): String`, `this.asIterable().joinToString(${JOIN_ARGUMENTS})`),

  // In the betas, these took an argument of any type.
  ...forEachOf(
    SEARCHED,
    row('fun <T> #.containsRaw(item: Any?): Boolean', 'this.contains<Any?>(item)'),
    row('fun <T> #.indexOfRaw(item: Any?): Int', 'this.indexOf<Any?>(item)'),
    row('fun <T> #.lastIndexOfRaw(item: Any?): Int', 'this.lastIndexOf<Any?>(item)'),
  ),
  row('fun <V> Map<*, V>.getRaw(key: Any?): V?', 'this.get<Any?, V>(key)'),
  row('fun Map<*, *>.containsKeyRaw(key: Any?): Boolean', 'this.containsKey<Any?>(key)'),
  row('fun <K> Map<K, *>.containsValueRaw(value: Any?): Boolean', 'this.containsValue<K, Any?>(value)'),
  row('fun Collection<*>.containsAllRaw(items: Collection<Any?>): Boolean', 'this.containsAll<Any?>(items)'),
  row('fun MutableCollection<*>.removeRaw(item: Any?): Boolean', 'this.remove<Any?>(item)'),
  row('fun <V> MutableMap<*, V>.removeRaw(key: Any?): V?', 'this.remove<Any?, V>(key)'),
  row('fun MutableCollection<*>.removeAllRaw(items: Collection<Any?>): Boolean', 'this.removeAll<Any?>(items)'),
  row('fun MutableCollection<*>.retainAllRaw(items: Collection<Any?>): Boolean', 'this.retainAll<Any?>(items)'),
];
