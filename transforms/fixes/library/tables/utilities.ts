import type { FormerFunction } from '../../../../src/rewrite/fix.js';
import { forEachOf, gone, importing, inPackage, primitiveIn, RECENT, row } from './rows.js';

const READ_ONLY = importing('kotlin.properties.ReadOnlyProperty');
const MEMBER_PROPERTIES = importing('kotlin.reflect.full.memberProperties');
const DECLARED_PROPERTIES = importing('kotlin.reflect.full.declaredMemberProperties');
const KEY_MISSING = 'a key that is missing throws NoSuchElementException now, and no longer KeyMissingException';
const KEYS_ON_THIS: Pick<FormerFunction, 'except'> = {
  except: {
    before: 'M10',
    note: 'from M3 to M9, a key got the item as this, and now gets it as it; check the names in each key',
  },
};

export const UTILITIES: readonly FormerFunction[] = [
  row('fun Any?.identityEquals(other: Any?): Boolean', 'this === other'),
  row('inline fun <reified T : Any> javaClass(): Class<T>', 'T::class.java'),
  row('fun Int.times(body: () -> Unit): Unit', 'repeat(this) { _ -> run(body) }'),
  row('fun runnable(action: () -> Unit): Runnable', 'Runnable(action)'),
  row(
    'fun <T> callable(action: () -> T): java.util.concurrent.Callable<T>',
    'Callable<T>(action)',
    importing('java.util.concurrent.Callable'),
  ),
  row('fun <T : Any> KClass<T>.getJava(): Class<T>', 'this.java'),
  row('fun <T : Any> Class<T>.getKotlin(): KClass<T>', 'this.kotlin'),
  row('fun <T : Annotation> T.annotationType(): Class<out T>', 'this.annotationClass.java'),
  ...['byteValue', 'shortValue', 'intValue', 'longValue', 'floatValue', 'doubleValue'].map((name) =>
    row(`fun Number.${name}(): ${primitiveIn(name)}`, `this.to${primitiveIn(name)}()`),
  ),
  gone('val ASSERTIONS_ENABLED: Boolean', 'use javaClass.desiredAssertionStatus()'),

  // Java's Object, whose methods the first milestones showed on every Java class
  ...[
    row('fun <T : Any> T.getClass(): Class<T>', 'this.javaClass'),
    ...['wait', 'notify', 'notifyAll'].map((name) =>
      row(`fun Any.${name}(): Unit`, `(this as java.lang.Object).${name}()`),
    ),
    row('fun Any.wait(millis: Long): Unit', '(this as java.lang.Object).wait(millis)'),
  ].map((each) => ({ ...each, isOfJava: true })),

  // Comparators
  row('fun <T> comparator(comparison: (T, T) -> Int): Comparator<T>', 'Comparator<T>(comparison)'),
  row('fun <T> comparator(vararg keys: (T) -> Comparable<*>?): Comparator<T>', 'compareBy<T>(*keys)', KEYS_ON_THIS),
  row(
    'fun <T : Any> compareBy(a: T, b: T, vararg keys: (T) -> Comparable<*>?): Int',
    'compareValuesBy<T>(a, b, *keys)',
    KEYS_ON_THIS,
  ),
  gone(
    'fun <T : Any> compareBy(a: T?, b: T?, vararg keys: (T) -> Comparable<*>?): Int',
    'it put null first, so use nullsFirst(compareBy<T>(…)).compare(a, b)',
  ),

  // Ranges
  row('val <T : Comparable<T>> ClosedRange<T>.end: T', 'this.endInclusive'),
  ...forEachOf(['Int', 'Long', 'Char'], row('val #Progression.start: #', 'this.first')),
  ...forEachOf(['Int', 'Char'], row('val #Progression.increment: Int', 'this.step')),
  row('val LongProgression.increment: Long', 'this.step'),
  ...forEachOf(
    ['Int', 'Long'],
    row('fun #Progression(start: #, end: #, step: #): #Progression', '#Progression.fromClosedRange(start, end, step)'),
  ),
  ...forEachOf(
    ['Double', 'Float'],
    row('fun #Range(start: #, end: #): ClosedFloatingPointRange<#>', 'start..end'),
    row(
      'fun ClosedFloatingPointRange<#>.step(step: #): Iterable<#>',
      'generateSequence(this.start) { last -> last + step }.takeWhile { next -> next <= this.endInclusive }.asIterable()',
    ),
    row(
      'fun #.downTo(end: #): Iterable<#>',
      'generateSequence(this) { last -> last - 1 }.takeWhile { next -> next >= end }.asIterable()',
    ),
  ),

  // Delegates
  ...forEachOf(
    ['lazy', 'blockingLazy'],
    row(
      'fun <T> Delegates.#(initializer: () -> T): ReadOnlyProperty<Any?, T>',
      'lazy<T>(initializer).let { held -> ReadOnlyProperty { _: Any?, _ -> held.value } }',
      READ_ONLY,
    ),
  ),
  row('fun <T> Delegates.mapVal(map: Map<in String, Any?>): ReadOnlyProperty<Any?, T>', 'map', { note: KEY_MISSING }),
  row('fun <T> Delegates.mapVar(map: MutableMap<in String, Any?>): ReadWriteProperty<Any?, T>', 'map', {
    note: KEY_MISSING,
  }),
  gone(
    'fun <T> Delegates.mapVal(map: Map<in String, Any?>, default: (Any?, String) -> T): ReadOnlyProperty<Any?, T>',
    'delegate to map.withDefault { key -> … }',
  ),
  gone(
    'fun <T> Delegates.mapVar(map: MutableMap<in String, Any?>, default: (Any?, String) -> T): ReadWriteProperty<Any?, T>',
    'delegate to map.withDefault { key -> … }',
  ),
  row(
    'fun <R, T> ReadOnlyProperty<R, T>.get(thisRef: R, property: KProperty<*>): T',
    'this.getValue(thisRef, property)',
  ),
  row(
    'fun <R, T> ReadWriteProperty<R, T>.set(thisRef: R, property: KProperty<*>, value: T): Unit',
    'this.setValue(thisRef, property, value)',
  ),

  ...inPackage(
    'kotlin.concurrent',
    row('val currentThread: Thread', 'Thread.currentThread()'),
    row('val Thread.alive: Boolean', 'this.isAlive'),
    row('var Thread.daemon: Boolean', 'this.isDaemon'),
    row('fun java.util.concurrent.Executor.invoke(action: () -> Unit): Unit', 'this.execute(action)'),
    row(
      'fun <T> java.util.concurrent.ExecutorService.invoke(action: () -> T): java.util.concurrent.Future<T>',
      'this.submit<T>(action)',
    ),
    gone(
      'fun <T> Int.latch(operation: java.util.concurrent.CountDownLatch.() -> T): T',
      'make a CountDownLatch, and await it',
    ),
  ),

  ...inPackage(
    'kotlin.math',
    ...forEachOf(['java.math.BigDecimal', 'java.math.BigInteger'], row('fun #.minus(): #', '-this')),
  ),
  row('fun java.math.BigDecimal.mod(other: java.math.BigDecimal): java.math.BigDecimal', 'this.rem(other)', RECENT),

  ...inPackage(
    'kotlin.test',
    row('fun fails(block: () -> Unit): Throwable', 'assertFails(block)', {
      ...importing('kotlin.test.assertFails'),
      except: {
        before: 'M9',
        note: 'up to M7, fails also passed if its block threw nothing; check that this one throws',
      },
    }),
    row(
      'fun <T : Throwable> failsWith(type: Class<T>, block: () -> Any?): T',
      'assertFailsWith(type.kotlin) { run(block) }',
      importing('kotlin.test.assertFailsWith'),
    ),
    row(
      'fun <T : Throwable> assertFailsWith(type: Class<T>, block: () -> Unit): T',
      'assertFailsWith(type.kotlin, block)',
    ),
    row(
      'inline fun <reified T : Throwable> failsWith(block: () -> Any?): T',
      'assertFailsWith<T> { run(block) }',
      importing('kotlin.test.assertFailsWith'),
    ),
    row(
      'fun <T : Throwable> assertFailsWith(type: Class<T>, message: String?, block: () -> Unit): T',
      'assertFailsWith(type.kotlin, message, block)',
    ),
    row(
      'fun assertNot(block: () -> Boolean): Unit',
      'assertFalse(block = block)',
      importing('kotlin.test.assertFalse'),
    ),
    row(
      'fun assertNot(message: String, block: () -> Boolean): Unit',
      'assertFalse(message, block)',
      importing('kotlin.test.assertFalse'),
    ),
  ),

  row('val <T : Any> KClass<T>.properties: Collection<KProperty1<T, *>>', 'this.memberProperties', MEMBER_PROPERTIES),
  row(
    'fun <T : Any> KClass<T>.getProperties(): Collection<KProperty1<T, *>>',
    'this.memberProperties',
    MEMBER_PROPERTIES,
  ),
  row(
    'val <T : Any> KClass<T>.extensionProperties: Collection<KProperty2<T, *, *>>',
    'this.memberExtensionProperties',
    importing('kotlin.reflect.full.memberExtensionProperties'),
  ),
  row(
    'val <T : Any> KClass<T>.declaredExtensionProperties: Collection<KProperty2<T, *, *>>',
    'this.declaredMemberExtensionProperties',
    importing('kotlin.reflect.full.declaredMemberExtensionProperties'),
  ),
  row(
    'val <T : Any> KClass<T>.declaredProperties: Collection<KProperty1<T, *>>',
    'this.declaredMemberProperties',
    DECLARED_PROPERTIES,
  ),
  row(
    'fun <T : Any> KClass<T>.getDeclaredProperties(): Collection<KProperty1<T, *>>',
    'this.declaredMemberProperties',
    DECLARED_PROPERTIES,
  ),
  ...inPackage(
    'kotlin.reflect.jvm',
    row('var KProperty<*>.accessible: Boolean', 'this.isAccessible', importing('kotlin.reflect.jvm.isAccessible')),
    row(
      'val java.lang.reflect.Field.kotlin: KProperty<*>?',
      'this.kotlinProperty',
      importing('kotlin.reflect.jvm.kotlinProperty'),
    ),
    gone('val Class<*>.kotlinPackage: Any', "use Java's reflection on the file's class"),
  ),
];
