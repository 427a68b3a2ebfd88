import { lastSegment } from '../../syntax/parts/header.js';
import { PLACES, type Definition, type Element, type Place } from './definition.js';

/** Packages whose annotations every file sees without an import, in the order in which they are searched. */
export const DEFAULT_PACKAGES = ['kotlin', 'kotlin.annotation', 'kotlin.jvm', 'kotlin.js', 'java.lang'];

/** Annotations of pre-1.0 Kotlin, and what each is called now. */
export const RENAMED_ANNOTATIONS: ReadonlyMap<string, string> = new Map([
  ['kotlin.deprecated', 'Deprecated'],
  ['kotlin.suppress', 'Suppress'],
  ['kotlin.extension', 'ExtensionFunctionType'],
  ['kotlin.volatile', 'Volatile'],
  ['kotlin.jvm.volatile', 'Volatile'],
  ['kotlin.transient', 'Transient'],
  ['kotlin.jvm.transient', 'Transient'],
  ['kotlin.strictfp', 'Strictfp'],
  ['kotlin.jvm.strictfp', 'Strictfp'],
  ['kotlin.synchronized', 'Synchronized'],
  ['kotlin.jvm.synchronized', 'Synchronized'],
  ['kotlin.throws', 'Throws'],
  ['kotlin.jvm.throws', 'Throws'],
  ['kotlin.jvm.overloads', 'JvmOverloads'],
  ['kotlin.jvm.jvmOverloads', 'JvmOverloads'],
  ['kotlin.jvm.jvmStatic', 'JvmStatic'],
  ['kotlin.jvm.jvmName', 'JvmName'],
  ['kotlin.jvm.publicField', 'JvmField'],
  ['kotlin.platform.platformStatic', 'JvmStatic'],
  ['kotlin.platform.platformName', 'JvmName'],
]);

/** Annotations of pre-1.0 Kotlin that are modifiers now. */
export const ANNOTATIONS_NOW_MODIFIERS: ReadonlyMap<string, string> = new Map([
  ['kotlin.data', 'data'],
  ['kotlin.inline', 'inline'],
  ['kotlin.noinline', 'noinline'],
  ['kotlin.crossinline', 'crossinline'],
  ['kotlin.inlineOptions', 'crossinline'],
  ['kotlin.tailRecursive', 'tailrec'],
  ['kotlin.tailrec', 'tailrec'],
  ['kotlin.native', 'external'],
  ['kotlin.jvm.native', 'external'],
  ['kotlin.external', 'external'],
]);

const vararg = (name: string, type: string): Element => ({
  name,
  type,
  isArray: true,
  isVararg: true,
  hasDefault: false,
});

/** Those whose targets or elements a decision depends on. */
const DETAILS = new Map<string, { targets?: readonly Place[]; elements?: readonly Element[] }>([
  ['Suppress', { elements: [vararg('names', 'String')] }],
  ['SuppressWarnings', { elements: [vararg('value', 'String')] }],
  [
    'Throws',
    {
      targets: ['FUNCTION', 'PROPERTY_GETTER', 'PROPERTY_SETTER', 'CONSTRUCTOR'],
      elements: [vararg('exceptionClasses', 'KClass')],
    },
  ],
  ['Target', { targets: ['ANNOTATION_CLASS'], elements: [vararg('allowedTargets', 'AnnotationTarget')] }],
  ['Retention', { targets: ['ANNOTATION_CLASS'] }],
  ['Repeatable', { targets: ['ANNOTATION_CLASS'] }],
  ['MustBeDocumented', { targets: ['ANNOTATION_CLASS'] }],
  ['Volatile', { targets: ['FIELD'] }],
  ['Transient', { targets: ['FIELD'] }],
  ['JvmField', { targets: ['FIELD'] }],
  ['Synchronized', { targets: ['FUNCTION', 'PROPERTY_GETTER', 'PROPERTY_SETTER'] }],
  ['Strictfp', { targets: ['FUNCTION', 'CONSTRUCTOR', 'PROPERTY_GETTER', 'PROPERTY_SETTER', 'CLASS'] }],
  ['JvmStatic', { targets: ['FUNCTION', 'PROPERTY', 'PROPERTY_GETTER', 'PROPERTY_SETTER'] }],
  ['JvmName', { targets: ['FUNCTION', 'PROPERTY_GETTER', 'PROPERTY_SETTER', 'FILE'] }],
  ['JvmOverloads', { targets: ['FUNCTION', 'CONSTRUCTOR'] }],
  [
    'Deprecated',
    { targets: ['CLASS', 'FUNCTION', 'PROPERTY', 'CONSTRUCTOR', 'PROPERTY_SETTER', 'PROPERTY_GETTER', 'TYPEALIAS'] },
  ],
]);

const inPackage = (packageName: string, names: string): string[] =>
  names.split(' ').map((name) => `${packageName}.${name}`);

const CURRENT = [
  ...inPackage(
    'kotlin',
    'Deprecated Suppress ReplaceWith OptIn RequiresOptIn DslMarker PublishedApi SinceKotlin UnsafeVariance ExtensionFunctionType Throws',
  ),
  ...inPackage('kotlin.annotation', 'Target Retention Repeatable MustBeDocumented target annotation'),
  ...inPackage(
    'kotlin.jvm',
    'Volatile Transient Strictfp Synchronized Throws JvmOverloads JvmStatic JvmName JvmField JvmInline JvmSynthetic JvmWildcard JvmSuppressWildcards JvmMultifileClass JvmRecord',
  ),
  ...inPackage('kotlin.js', 'nativeGetter nativeSetter nativeInvoke JsName JsExport'),
  ...inPackage('java.lang', 'Deprecated Override SuppressWarnings SafeVarargs FunctionalInterface'),
  ...inPackage('java.lang.annotation', 'Target Retention Documented Inherited Repeatable Native'),
];

const BUILT_IN = new Set([...CURRENT, ...RENAMED_ANNOTATIONS.keys(), ...ANNOTATIONS_NOW_MODIFIERS.keys()]);

export function builtInDefinition(qualifiedName: string): Definition | undefined {
  if (!BUILT_IN.has(qualifiedName)) return undefined;
  const name = RENAMED_ANNOTATIONS.get(qualifiedName) ?? lastSegment(qualifiedName);
  const details = qualifiedName === 'java.lang.Deprecated' ? undefined : DETAILS.get(name);
  // All count as Kotlin's: none of Java's own has an element that would need its name.
  const { targets = PLACES, elements = [] } = details ?? {};
  return {
    qualifiedName,
    language: 'kotlin',
    elements,
    targets,
    retention: 'SOURCE',
    isRepeatable: false,
    isBuiltIn: true,
  };
}

const OLD_NAMES = new Set([...RENAMED_ANNOTATIONS.keys(), ...ANNOTATIONS_NOW_MODIFIERS.keys()].map(lastSegment));

export const isOldBuiltInName = (simpleName: string): boolean => OLD_NAMES.has(simpleName);
