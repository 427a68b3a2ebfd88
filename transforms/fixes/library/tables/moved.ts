// Classes with new names, and imports with new homes.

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
  ['SequenceBuilder', 'kotlin.sequences.SequenceScope'],
  ['KeyMissingException', 'kotlin.NoSuchElementException'],
  ['EmptyIterableException', 'kotlin.NoSuchElementException'],
  ['AbstractIterator', 'kotlin.collections.AbstractIterator'],
]);

/** What to use in place of a class that is gone. */
export const REMOVED_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^(Byte|Short)(Range|Progression)$/, 'IntRange or IntProgression'],
  [/^(Double|Float|)Progression$/, 'a Sequence from generateSequence'],
  [/^Functional(List|Queue)$/, 'a persistent collection of kotlinx.collections.immutable'],
  [/^Change(Event|Listener|Support)$/, 'java.beans.PropertyChangeSupport or Delegates.observable'],
  [/^(Fixed)?MapVa[lr]$/, 'a delegate with getValue and setValue of your own'],
  [/^PropertyMetadataImpl$/, 'a property reference'],
  [/^(MonoClock|ClockMark|TestClock|Abstract(Long|Double)Clock)$/, 'TimeSource and TimeMark'],
  [/^CollectionAssertionSession$/, 'assertEquals or assertContentEquals'],
  [/^KPackage$/, "Java's reflection on the file's class"],
  [/^(StringTemplate|(ToString|Locale|Html)Formatter)$/, 'a string template or java.text.MessageFormat'],
  [
    /^(Filtering|Transforming(Indexed)?|Indexing|Merging|Flattening|Multi|(Take|Drop)(While)?)(Stream|Sequence)$/,
    'the function of Sequence that made it',
  ],
  [
    /^(Filter(NotNull|Is)?|Map|FlatMap|TakeWhile|Function|Composite|Single|Index|Pair|Skipping)Iterator$/,
    'the functions of Sequence',
  ],
];

/** Packages of the library that are gone as a whole. */
export const REMOVED_PACKAGES: ReadonlyMap<string, string> = new Map([
  ['kotlin.dom', 'org.w3c.dom directly'],
  ['kotlin.browser', 'kotlinx.browser'],
  ['kotlin.jdbc', 'java.sql directly'],
  ['kotlin.swing', 'javax.swing directly'],
  ['kotlin.template', 'string templates'],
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
