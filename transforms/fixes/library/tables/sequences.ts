import type { FormerFunction } from '../../../../src/rewrite/fix.js';
import { forEachOf, gone, importing, inPackage, JOIN_ARGUMENTS, JOIN_PARAMETERS, RECENT, row } from './rows.js';

/** An iterator had the operations of a sequence. */
const lazily = (signature: string, call: string): FormerFunction =>
  row(`fun ${signature}`, `this.asSequence().${call}.iterator()`);
const eagerly = (signature: string, call: string): FormerFunction =>
  row(`fun ${signature}`, `this.asSequence().${call}`);

export const SEQUENCES: readonly FormerFunction[] = [
  ...forEachOf(
    ['sequence', 'stream'],
    ...['Iterable<T>', 'Array<out T>', 'Sequence<T>', 'Iterator<T>'].map((type) =>
      row(`fun <T> ${type}.#(): Sequence<T>`, 'this.asSequence()'),
    ),
    row('fun <K, V> Map<K, V>.#(): Sequence<Map.Entry<K, V>>', 'this.asSequence()'),
    row('fun CharSequence.#(): Sequence<Char>', 'this.asSequence()'),
    row('fun <T : Any> #(seed: T, next: (T) -> T?): Sequence<T>', 'generateSequence<T>(seed, next)'),
  ),
  ...forEachOf(
    ['stream', 'FunctionSequence', 'FunctionStream'],
    row('fun <T : Any> #(next: () -> T?): Sequence<T>', 'generateSequence<T>(next)'),
  ),
  row('fun <T : Any> sequence(first: () -> T?, next: (T) -> T?): Sequence<T>', 'generateSequence<T>(first, next)'),
  row('fun <T> streamOf(vararg items: T): Sequence<T>', 'sequenceOf<T>(*items)'),
  ...forEachOf(
    ['iterate', 'FunctionIterator'],
    row('fun <T : Any> #(next: () -> T?): Iterator<T>', 'generateSequence<T>(next).iterator()'),
  ),
  row('fun <T : Any> iterate(seed: T, next: (T) -> T?): Iterator<T>', 'generateSequence<T>(seed, next).iterator()'),
  row('fun <T> SingleIterator(item: T): Iterator<T>', 'listOf<T>(item).iterator()'),
  gone('fun <T : Any> ((T) -> T?).toGenerator(seed: T): () -> T?', 'use generateSequence(seed, next)'),
  gone('fun <T> countTo(n: Int): (T) -> Boolean', 'use take(n)'),
  ...inPackage(
    'kotlin.coroutines.experimental',
    row('fun <T> buildSequence(block: suspend SequenceScope<T>.() -> Unit): Sequence<T>', 'sequence<T>(block)', RECENT),
    row('fun <T> buildIterator(block: suspend SequenceScope<T>.() -> Unit): Iterator<T>', 'iterator<T>(block)', RECENT),
  ),

  lazily('<T, R> Iterator<T>.map(transform: (T) -> R): Iterator<R>', 'map(transform)'),
  ...['filter', 'filterNot', 'takeWhile'].map((name) =>
    lazily(`<T> Iterator<T>.${name}(predicate: (T) -> Boolean): Iterator<T>`, `${name}(predicate)`),
  ),
  ...['filterNotNull', 'requireNoNulls'].map((name) =>
    lazily(`<T : Any> Iterator<T?>.${name}(): Iterator<T>`, `${name}()`),
  ),
  lazily('<T> Iterator<T>.take(n: Int): Iterator<T>', 'take(n)'),
  lazily('<T> Iterator<T>.skip(n: Int): Iterator<T>', 'drop(n)'),
  lazily('<T, R> Iterator<T>.filterIsInstance(type: Class<R>): Iterator<R>', 'filterIsInstance(type)'),
  lazily('<T, R> Iterator<T>.zip(other: Iterator<R>): Iterator<Pair<T, R>>', 'zip(other.asSequence())'),
  lazily('<T> Iterator<T>.plus(other: Iterator<T>): Iterator<T>', 'plus(other.asSequence())'),
  lazily('<T> Iterator<T>.plus(other: Iterable<T>): Iterator<T>', 'plus(other)'),
  lazily('<T> Iterator<T>.plus(item: T): Iterator<T>', 'plusElement(item)'),
  lazily('<T> Iterator<T>.withIndices(): Iterator<Pair<Int, T>>', 'mapIndexed { index, item -> index to item }'),
  lazily(
    '<T, R> Iterator<T>.flatMap(transform: (T) -> Iterator<R>): Iterator<R>',
    'map(transform).flatMap { it.asSequence() }',
  ),

  ...['all', 'any'].map((name) =>
    eagerly(`<T> Iterator<T>.${name}(predicate: (T) -> Boolean): Boolean`, `${name}(predicate)`),
  ),
  eagerly('<T> Iterator<T>.count(predicate: (T) -> Boolean): Int', 'count(predicate)'),
  eagerly('<T> Iterator<T>.find(predicate: (T) -> Boolean): T?', 'find(predicate)'),
  eagerly('<T> Iterator<T>.drop(n: Int): List<T>', 'drop(n).toList()'),
  eagerly('<T> Iterator<T>.dropWhile(predicate: (T) -> Boolean): List<T>', 'dropWhile(predicate).toList()'),
  eagerly('<T> Iterator<T>.partition(predicate: (T) -> Boolean): Pair<List<T>, List<T>>', 'partition(predicate)'),
  eagerly('<T, R> Iterator<T>.fold(initial: R, operation: (R, T) -> R): R', 'fold(initial, operation)'),
  eagerly('<T> Iterator<T>.reduce(operation: (T, T) -> T): T', 'reduce(operation)'),
  eagerly('<T, K> Iterator<T>.groupBy(key: (T) -> K): Map<K, List<T>>', 'groupBy(key)'),
  ...['max', 'min'].flatMap((name) => [
    eagerly(`<T : Comparable<T>> Iterator<T>.${name}(): T?`, `${name}OrNull()`),
    eagerly(`<T, R : Comparable<R>> Iterator<T>.${name}By(key: (T) -> R): T?`, `${name}ByOrNull(key)`),
  ]),
  eagerly('<T> Iterator<T>.reverse(): List<T>', 'toList().reversed()'),
  eagerly('<T, R : Comparable<R>> Iterator<T>.sortBy(key: (T) -> R): List<T>', 'sortedBy(key).toList()'),
  ...['List', 'Set', 'HashSet'].map((type) => eagerly(`<T> Iterator<T>.to${type}(): ${type}<T>`, `to${type}()`)),
  eagerly('<T : Comparable<T>> Iterator<T>.toSortedSet(): SortedSet<T>', 'toSortedSet()'),
  eagerly(
    '<T : Comparable<T>> Iterator<T>.toSortedSet(comparator: Comparator<T>): SortedSet<T>',
    'toSortedSet(comparator)',
  ),
  {
    ...eagerly('<T> Iterator<T>.toTreeSet(): TreeSet<T>', 'toCollection(TreeSet())'),
    ...importing('java.util.TreeSet'),
  },
  ...forEachOf(
    ['toLinkedSet', 'toLinkedHashSet'],
    eagerly('<T> Iterator<T>.#(): LinkedHashSet<T>', 'toCollection(linkedSetOf())'),
  ),
  eagerly('<T> Iterator<T>.toCollection(): Collection<T>', 'toList()'),
  eagerly('<T> Iterator<T>.reduceRight(operation: (T, T) -> T): T', 'toList().reduceRight(operation)'),
  eagerly(
    '<T, R> Iterator<T>.foldRight(initial: R, operation: (T, R) -> R): R',
    'toList().foldRight(initial, operation)',
  ),
  eagerly(
    '<T : Any, C : MutableCollection<in T>> Iterator<T?>.filterNotNullTo(result: C): C',
    'filterNotNullTo(result)',
  ),
  ...['takeWhile', 'dropWhile'].map((name) =>
    eagerly(
      `<T, C : MutableCollection<in T>> Iterator<T>.${name}To(result: C, predicate: (T) -> Boolean): C`,
      `${name}(predicate).toCollection(result)`,
    ),
  ),
  gone('fun <T> AbstractIterator<T>.peek(): T', 'keep the next item in a property of your own'),
  eagerly('<T> Iterator<T>.toArrayList(): ArrayList<T>', 'toCollection(arrayListOf())'),
  {
    ...eagerly('<T> Iterator<T>.toLinkedList(): LinkedList<T>', 'toCollection(LinkedList())'),
    ...importing('java.util.LinkedList'),
  },
  eagerly('<T, C : MutableCollection<in T>> Iterator<T>.toCollection(result: C): C', 'toCollection(result)'),
  ...['filterTo', 'filterNotTo'].map((name) =>
    eagerly(
      `<T, C : MutableCollection<in T>> Iterator<T>.${name}(result: C, predicate: (T) -> Boolean): C`,
      `${name}(result, predicate)`,
    ),
  ),
  eagerly(
    '<T, R, C : MutableCollection<in R>> Iterator<T>.mapTo(result: C, transform: (T) -> R): C',
    'mapTo(result, transform)',
  ),
  eagerly(
    '<T, R, C : MutableCollection<in R>> Iterator<T>.flatMapTo(result: C, transform: (T) -> Iterable<R>): C',
    'flatMapTo(result, transform)',
  ),
  eagerly(`<T> Iterator<T>.makeString(${JOIN_PARAMETERS}): String`, `joinToString(${JOIN_ARGUMENTS})`),
  eagerly(
    `<T> Iterator<T>.appendString(buffer: Appendable, ${JOIN_PARAMETERS}): Any`,
    `joinTo(buffer, ${JOIN_ARGUMENTS})`,
  ),
];
