// Classes with new names, and imports with new homes.
import { PRIMITIVES } from '../../../../src/definitions/platform.js';

/** By the old simple name. A `<*>` gives the type arguments that the old class did not have. */
export const RENAMED_TYPES: ReadonlyMap<string, string> = new Map([
  ['Stream', 'kotlin.sequences.Sequence'],
  ['Range', 'kotlin.ranges.ClosedRange'],
  ['ComparableRange', 'kotlin.ranges.ClosedRange'],
  ['DoubleRange', 'kotlin.ranges.ClosedFloatingPointRange<Double>'],
  ['FloatRange', 'kotlin.ranges.ClosedFloatingPointRange<Float>'],
  ['PropertyMetadata', 'kotlin.reflect.KProperty<*>'],
  ['KMemberProperty', 'kotlin.reflect.KProperty1'],
  ['KMutableMemberProperty', 'kotlin.reflect.KMutableProperty1'],
  ['KExtensionProperty', 'kotlin.reflect.KProperty1'],
  ['KTopLevelExtensionProperty', 'kotlin.reflect.KProperty1'],
  ['KMutableTopLevelExtensionProperty', 'kotlin.reflect.KMutableProperty1'],
  ['KMemberExtensionProperty', 'kotlin.reflect.KProperty2'],
  ['KTopLevelVariable', 'kotlin.reflect.KProperty0'],
  ['KMutableTopLevelVariable', 'kotlin.reflect.KMutableProperty0'],
  ...[0, 1, 2, 3, 4].flatMap((arity) =>
    ['KMemberFunction', 'KExtensionFunction'].map(
      (old) => [`${old}${arity}`, `kotlin.reflect.KFunction${arity + 1}`] as const,
    ),
  ),
  ['Tuple0', 'kotlin.Unit'],
  ['Tuple2', 'kotlin.Pair'],
  ['Tuple3', 'kotlin.Triple'],
  ['ImmutableArrayListBuilder', 'kotlin.collections.ArrayList'],
  ...PRIMITIVES.map((type) => [`${type}Iterable`, `kotlin.collections.Iterable<${type}>`] as const),
  ['SequenceBuilder', 'kotlin.sequences.SequenceScope'],
  ['KeyMissingException', 'kotlin.NoSuchElementException'],
  ['EmptyIterableException', 'kotlin.NoSuchElementException'],
  ['AbstractIterator', 'kotlin.collections.AbstractIterator'],
]);

const advised = (advice: string, ...names: readonly string[]): [string, string][] =>
  names.flatMap((line) => line.split(' ')).map((name) => [name, advice]);

/** What to use in place of a class that is gone, or of what served it. A common name counts only with its import. */
export const REMOVED_NAMES: ReadonlyMap<string, string> = new Map([
  ...advised('IntRange or IntProgression', 'ByteRange ByteProgression ShortRange ShortProgression'),
  ...advised('a Sequence from generateSequence', 'Progression DoubleProgression FloatProgression'),
  ...advised('Any, which has hashCode and equals', 'Hashable'),
  ...advised('a persistent collection of kotlinx.collections.immutable', 'FunctionalList FunctionalQueue'),
  ...advised('java.beans.PropertyChangeSupport or Delegates.observable', 'ChangeEvent ChangeListener ChangeSupport'),
  ...advised(
    'a delegate with getValue and setValue of your own',
    'MapVal MapVar FixedMapVal FixedMapVar SynchronizedVar readOnlyProperty',
  ),
  ...advised('Delegates.notNull()', 'NotNullVar'),
  ...advised(
    'lazy { }',
    'LazyVal NullableLazyVal VolatileLazyVal VolatileNullableLazyVal AtomicLazyVal AtomicNullableLazyVal',
  ),
  ...advised('a property reference', 'PropertyMetadataImpl'),
  ...advised("Java's reflection on the file's class", 'KPackage'),
  ...advised('an exception of your own', 'DuplicateKeyException'),
  ...advised('java.nio.file.Path', 'FilePathComponents'),
  ...advised(
    'a string template or java.text.MessageFormat',
    'StringTemplate ToStringFormatter LocaleFormatter HtmlFormatter',
    'kotlin.template.Formatter kotlin.template.toHtml kotlin.template.toLocale kotlin.template.defaultLocale',
  ),
  ...advised('TimeSource and TimeMark', 'MonoClock ClockMark TestClock AbstractLongClock AbstractDoubleClock'),
  ...advised('assertEquals or assertContentEquals', 'CollectionAssertionSession'),
  ...advised('withIndex()', 'IndexingIterable IndexingIterator IndexingStream IndexingSequence'),
  ...advised(
    'the function of Sequence that made it',
    'FilteringStream TransformingStream TransformingIndexedStream MergingStream ZippingStream FlatteningStream',
    'Multistream LimitedStream TakeStream TakeWhileStream DropStream DropWhileStream',
    'FilteringSequence TransformingSequence TransformingIndexedSequence MergingSequence FlatteningSequence',
    'MultiSequence TakeSequence TakeWhileSequence DropSequence DropWhileSequence',
  ),
  ...advised(
    'the functions of Sequence',
    'FilterIterator FilterNotNullIterator FilterIsIterator MapIterator FlatMapIterator TakeWhileIterator',
    'FunctionIterator CompositeIterator SingleIterator IndexIterator PairIterator SkippingIterator',
  ),
]);

/** Extensions for which Java's own members now answer, so that only their imports must go. */
export const JAVAS_MEMBERS: ReadonlySet<string> = new Set([
  'kotlin.getStackTrace',
  ...['name', 'path', 'canonicalPath', 'listFiles'].map((name) => `kotlin.io.${name}`),
  ...['name', 'priority', 'contextClassLoader', 'execute', 'submit'].map((name) => `kotlin.concurrent.${name}`),
]);

/** Packages of the library that are gone as a whole. */
export const REMOVED_PACKAGES: ReadonlyMap<string, string> = new Map([
  ['kotlin.dom', 'org.w3c.dom directly'],
  ['kotlin.browser', 'kotlinx.browser'],
  ['kotlin.jdbc', 'java.sql directly'],
  ['kotlin.swing', 'javax.swing directly'],
  ['kotlin.template', 'string templates'],
  ['kotlin.nullable', 'safe calls, let and takeIf'],
  ['kotlin.beans', 'java.beans directly'],
  ['kotlin.modules', 'a Gradle or Maven build'],
]);

/** Packages of the library that have another name. */
export const RENAMED_PACKAGES: ReadonlyMap<string, string> = new Map([
  ['kotlin.coroutines.experimental', 'kotlin.coroutines'],
  ['kotlin.coroutines.experimental.intrinsics', 'kotlin.coroutines.intrinsics'],
]);

const homed = (packageName: string, names: string): [string, string][] =>
  names.split(' ').map((name) => [name, `${packageName}.${name}`]);

/** By simple name, the imports of today for what stood in another package of the library. */
export const NEW_HOMES: ReadonlyMap<string, string> = new Map([
  ...homed(
    'kotlin.reflect.full',
    'companionObject companionObjectInstance createInstance createType declaredFunctions declaredMemberExtensionFunctions declaredMemberExtensionProperties ' +
      'declaredMemberFunctions declaredMemberProperties defaultType functions memberExtensionFunctions memberExtensionProperties memberFunctions memberProperties ' +
      'primaryConstructor staticFunctions staticProperties IllegalCallableAccessException NoSuchPropertyException',
  ),
  ...homed('kotlin.jvm', 'java kotlin javaClass'),
  ...homed('kotlin.system', 'measureTimeMillis measureNanoTime'),
  ...homed('kotlin.collections', 'AbstractIterator'),
  ...homed('kotlin.text', 'Regex RegexOption MatchResult Charsets'),
  ...homed('kotlin', 'plus minus times div mod lazy'),
  ...homed('kotlin.collections', 'getValue setValue'),
]);
