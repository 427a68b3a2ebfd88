// What is known of Kotlin's library, the JDK and Android, whose classes are not read.

export const PRIMITIVES = ['Boolean', 'Byte', 'Char', 'Short', 'Int', 'Long', 'Float', 'Double'];

export const isPrimitive = (name: string | undefined): boolean => PRIMITIVES.includes(name ?? '');

/** The `Int` of `IntArray`. */
export const primitiveOfArray = (name: string): string | undefined =>
  PRIMITIVES.find((primitive) => name === `${primitive}Array`);

/** The functions that made arrays before they gained an `Of`. */
export const ARRAY_MAKERS = ['array', ...PRIMITIVES.map((primitive) => `${primitive.toLowerCase()}Array`)];

export const COLLECTION_MAKERS = ['arrayList', 'hashMap', 'hashSet', 'linkedMap', 'sortedMap', 'sortedSet', 'streamOf'];

export const isPlatform = (path: string): boolean =>
  /^(kotlin|jet|java|javafx|android|javax\.(swing|xml|net|crypto|sound|imageio|sql))(\.|$)/.test(path) &&
  !/^android\.support\b/.test(path);

/** The platform's classes that are named like one that a rewrite writes. */
const NAMESAKES = new Set([
  'android.test.suitebuilder.annotation.Suppress',
  'android.util.Pair',
  'java.beans.Transient',
  'java.lang.Deprecated',
  'java.lang.annotation.Repeatable',
  'java.lang.annotation.Retention',
  'java.lang.annotation.Target',
  'javafx.util.Pair',
]);

export const isPlatformNamesake = (qualifiedName: string): boolean => NAMESAKES.has(qualifiedName);

/** No library of the time has these names: Kotlin made them up, or all code needs them. */
export const isKotlinCoinage = (name: string): boolean =>
  /^Jvm[A-Z]|[a-z]Of$|^K(Class|Property)$|^(generateSequence|Unit|Class|ExtensionFunctionType|MustBeDocumented|Annotation(Target|Retention))$/.test(
    name,
  );

const NO_MEMBER_NAMES = new Set([
  ...ARRAY_MAKERS,
  ...COLLECTION_MAKERS,
  'field',
  'identityEquals',
  'javaClass',
  'lazy',
  'sequence',
]);

/** Whether a class of the platform may have a member that takes so many arguments. No class name stands for any. */
export function mayBePlatformMember(className: string | undefined, name: string, given: number | undefined): boolean {
  if (name === 'array') return given === 0 && (className?.endsWith('Buffer') ?? true);
  if (name === 'run') return given === 0;
  return className !== 'Any' && !NO_MEMBER_NAMES.has(name) && !isKotlinCoinage(name) && !/^[A-Z][a-z]/.test(name);
}

/** Functions of the library whose lambda has a receiver. */
export const givesReceiver = (name: string): boolean =>
  /^(with|apply|run|sequence|iterator|StringBuilder|build[A-Z]\w*)$/.test(name);

/** Functions of the library whose lambda has none. */
export const takesPlainLambda = (name: string): boolean =>
  /^(let|also|use|lazy|blockingLazy|thread|synchronized|repeat|times|all|any|none|count|find|first|last|single|partition|zip|getOr\w+|(map|flatMap|filter|forEach|fold|reduce|sort|sorted|group|associate|take|drop|sum|max|min|assert|fails)([A-Z]\w*)?|(Int|Long)?Array|Runnable|Thread)$/.test(
    name,
  );
